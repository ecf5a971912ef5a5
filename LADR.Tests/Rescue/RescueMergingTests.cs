using LADR.Core.Access;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Files;
using LADR.Core.Rescue.Flights;
using LADR.Tests.Notifications;
using static LADR.Tests.Rescue.RescueScene;

namespace LADR.Tests.Rescue;

public sealed class RescueMergingTests
{
    [SkippableTheory]
    [BothStores]
    public async Task A_merge_keeps_the_gravest_phase_and_the_first_centre_and_its_undoing_gives_each_its_own(
        StoreKind store
    )
    {
        await using var line = await Timeline.StartAsync(store);
        var ladr = line.Ladr;
        var (survivor, absorbed) = await TwoEventsAsync(ladr);
        var rescue = ladr.Rescue();
        await rescue.TakeAsync(ladr.As(Cast.Rcc), absorbed).DoneAsync();
        await rescue.RecordPhaseAsync(ladr.As(Cast.Rcc), absorbed, EmergencyPhase.Distress).DoneAsync();
        await rescue.TakeAsync(ladr.As(West), survivor).DoneAsync();
        await rescue.RecordPhaseAsync(ladr.As(West), survivor, EmergencyPhase.Alert).DoneAsync();
        await rescue.GiveFlightDetailsAsync(ladr.As(West), survivor, Details("1", "RED")).DoneAsync();
        await rescue.GiveFlightDetailsAsync(ladr.As(West), absorbed, Details("2")).DoneAsync();

        // Neither centre may merge the other's case, but a report can show that the two are one.
        Assert.False((await ladr.Get<EventActions>().MergeAsync(ladr.As(Cast.Rcc), survivor, absorbed)).IsDone);
        await ladr.SendAsync(ladr.Report().After(10) with { Registration = "XA-BJH" });
        Assert.Equal("Distress rcc 2 RED open", await DescribeAsync(ladr, survivor));

        await UndoAsync(ladr, survivor, absorbed);
        Assert.Equal("Alert west 1 RED open", await DescribeAsync(ladr, survivor));
        Assert.Equal("Distress rcc 2  open", await DescribeAsync(ladr, absorbed));
        Assert.Equal(
            ["DISTRESS COORDINATION TAKEN OVER", "DISTRESS IS YOURS TO COORDINATE"],
            await line.ToldAsync(WestDesk)
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_closure_while_merged_covers_no_aircraft_whatever_was_merged_after_it(bool undoesLatestFirst)
    {
        await using var ladr = await TestLadr.StartAsync();
        var (survivor, absorbed) = await TwoEventsAsync(ladr);
        var third = await ladr.OpenAsync(ladr.Report() with { Address = null, Callsign = "THIRD" });
        await MergeAsync(ladr, survivor, absorbed);
        await ladr.Rescue().CloseAsync(ladr.As(West), survivor, ClosureOutcome.Landed, "Down").DoneAsync();
        await MergeAsync(ladr, survivor, third);

        await UndoAsync(ladr, survivor, undoesLatestFirst ? third : absorbed);
        await UndoAsync(ladr, survivor, undoesLatestFirst ? absorbed : third);

        Assert.Equal([false, false, false], (await ladr.EventsAsync()).Select(e => e.Rescue.IsClosed));
    }

    [Theory]
    [InlineData(ClosureOutcome.Located, ClosureOutcome.Exercise)]
    [InlineData(ClosureOutcome.Landed, ClosureOutcome.Located)]
    public async Task An_aircraft_that_moves_from_where_it_was_located_reopens_whatever_closure_was_merged_in(
        ClosureOutcome first,
        ClosureOutcome second
    )
    {
        await using var ladr = await TestLadr.StartAsync();
        var (survivor, absorbed) = await TwoEventsAsync(ladr);
        await ladr.Rescue().CloseAsync(ladr.As(West), survivor, first, "Seen").DoneAsync();
        await ladr.Rescue().CloseAsync(ladr.As(West), absorbed, second, "Seen").DoneAsync();
        await MergeAsync(ladr, survivor, absorbed);
        ladr.Clock.Advance(TimeSpan.FromMinutes(1));

        await ladr.SendAsync(ladr.Report().After(-10).At(37.61, -77.5));
        await ladr.SendAsync(ladr.Report().At(37.62, -77.5));

        Assert.False((await ladr.SingleEventAsync()).Rescue.IsClosed);
    }

    [Fact]
    public async Task What_was_done_while_merged_covers_both_unless_it_could_mislead_or_stand_one_down()
    {
        await using var ladr = await TestLadr.StartAsync();
        var (survivor, absorbed) = await TwoEventsAsync(ladr);
        await MergeAsync(ladr, survivor, absorbed);
        await ladr.Rescue().TakeAsync(ladr.As(West), absorbed).DoneAsync();
        await ladr.Rescue().RecordPhaseAsync(ladr.As(West), survivor, EmergencyPhase.Distress).DoneAsync();
        await ladr.Rescue().GiveFlightDetailsAsync(ladr.As(West), survivor, Details("7")).DoneAsync();
        await ladr.Rescue().CloseAsync(ladr.As(West), survivor, ClosureOutcome.Landed, "Down").DoneAsync();

        await UndoAsync(ladr, survivor, absorbed);

        Assert.Equal("Distress west 7  open", await DescribeAsync(ladr, survivor));
        Assert.Equal("Distress west   open", await DescribeAsync(ladr, absorbed));
        Assert.True((await ladr.EventAsync(survivor)).Rescue.Flight[0].IsInDoubt);
        Assert.NotNull((await ladr.EventAsync(absorbed)).AlertedAfreshAt);
        await ladr.Rescue().GiveFlightDetailsAsync(ladr.As(West), survivor, Details("7")).DoneAsync();
        Assert.False((await ladr.EventAsync(survivor)).Rescue.Flight[0].IsInDoubt);
    }

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, false)]
    [InlineData(false, true)]
    public async Task A_closure_does_not_cover_the_event_merged_with_it_and_returns_unless_it_was_heard_since(
        bool survivorIsClosed,
        bool isHeardMeanwhile
    )
    {
        await using var ladr = await TestLadr.StartAsync();
        var (survivor, absorbed) = await TwoEventsAsync(ladr);
        var (closed, open) = survivorIsClosed ? (survivor, absorbed) : (absorbed, survivor);
        await ladr.Rescue().CloseAsync(ladr.As(West), closed, ClosureOutcome.Landed, "Down").DoneAsync();

        await MergeAsync(ladr, survivor, absorbed);
        Assert.False((await ladr.EventAsync(survivor)).Rescue.IsClosed);
        if (isHeardMeanwhile)
        {
            await ladr.SendAsync(ladr.Report().After(10) with { Address = null, Registration = "XA-BJH" });
        }

        await UndoAsync(ladr, survivor, absorbed);
        Assert.Equal(!isHeardMeanwhile, (await ladr.EventAsync(closed)).Rescue.IsClosed);
        Assert.False((await ladr.EventAsync(open)).Rescue.IsClosed);
    }

    private static async Task<(Guid Survivor, Guid Absorbed)> TwoEventsAsync(TestLadr ladr)
    {
        await ladr.ProvisionAsync(WestCentre);
        return (
            await ladr.OpenAsync(),
            await ladr.OpenAsync(ladr.Report() with { Address = null, Registration = "XA-BJH" })
        );
    }

    private static async Task MergeAsync(TestLadr ladr, Guid survivor, Guid absorbed) =>
        await ladr.Get<EventActions>()
            .MergeAsync(await InChargeAsync(ladr, survivor, absorbed), survivor, absorbed)
            .DoneAsync();

    private static async Task UndoAsync(TestLadr ladr, Guid survivor, Guid absorbed) =>
        await ladr.Get<EventActions>()
            .UndoMergeAsync(await InChargeAsync(ladr, survivor, absorbed), survivor, absorbed)
            .DoneAsync();

    private static async Task<Viewer> InChargeAsync(TestLadr ladr, Guid one, Guid other)
    {
        var coordinator = (await ladr.EventAsync(one)).Rescue.Coordinator
            ?? (await ladr.EventAsync(other)).Rescue.Coordinator;
        return ladr.As(coordinator?.Organisation ?? Cast.Rcc);
    }

    private static async Task<string> DescribeAsync(TestLadr ladr, Guid id)
    {
        var work = (await ladr.EventAsync(id)).Rescue;
        return $"{work.Phase?.Value} {work.Coordinator?.Organisation} {work.Flight.PersonsOnBoard()} "
            + $"{work.Flight.Text(FlightField.Colour)} {(work.IsClosed ? "closed" : "open")}";
    }
}
