using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Queries;
using LADR.Core.Notifications.Notices;
using LADR.Core.Operations.Retention;
using LADR.Tests.Notifications;
using Microsoft.EntityFrameworkCore;
using static LADR.Tests.Rescue.RescueScene;

namespace LADR.Tests.Rescue;

public sealed class ClosureTests
{
    [Theory]
    [InlineData(ClosureOutcome.Landed, 1, "same", false)]
    [InlineData(ClosureOutcome.Landed, 1, "cancellation", false)]
    [InlineData(ClosureOutcome.Landed, 1, "device", true)]
    [InlineData(ClosureOutcome.FalseAlert, 1, "code", true)]
    [InlineData(ClosureOutcome.Exercise, 1, "dive", true)]
    [InlineData(ClosureOutcome.Landed, 4, "same", true)]
    [InlineData(ClosureOutcome.Suspended, 600, "same", true)]
    [InlineData(ClosureOutcome.Located, 4, "same", false)]
    [InlineData(ClosureOutcome.Located, 600, "same", false)]
    [InlineData(ClosureOutcome.Located, 1, "moved", false)]
    [InlineData(ClosureOutcome.Located, 1, "moved twice", true)]
    [InlineData(ClosureOutcome.Located, 4, "no fix", false)]
    [InlineData(ClosureOutcome.Located, 4, "device", true)]
    public async Task A_new_sign_of_distress_reopens_and_alerts_but_a_located_beacon_does_not(
        ClosureOutcome outcome,
        int minutesLater,
        string heard,
        bool reopens
    )
    {
        await using var line = await Timeline.StartAsync();
        var ladr = line.Ladr;
        await line.SubscribeAsync();
        var first = ladr.Report() with { AltitudeFt = 9000, Activation = "100001" };
        var id = await ladr.OpenAsync(first);
        await ladr.Rescue().TakeAsync(ladr.As(Cast.Rcc), id).DoneAsync();
        await ladr.Rescue().CloseAsync(ladr.As(Cast.Rcc), id, outcome, "Over").DoneAsync();
        await line.PassAsync(minutesLater);
        var next = first with { Time = ladr.Now };
        if (heard == "moved twice")
        {
            await ladr.SendAsync(next.After(-10).At(37.61, -77.5));
        }

        await ladr.SendAsync(
            heard switch
            {
                "cancellation" => next with { Activation = "100004" },
                "device" => next with { DataSource = "TRACKER" },
                "code" => next with { Activation = "100002" },
                "dive" => next with { AltitudeFt = 1000 },
                "moved" or "moved twice" => next.At(37.62, -77.5),
                "no fix" => next.At(0, 0),
                _ => next,
            }
        );

        var view = await ladr.SingleEventAsync();
        Assert.Equal(!reopens, view.Rescue.IsClosed);
        Assert.Equal(!reopens, view.IsStoodDownAt(ladr.Now));
        Assert.Equal(reopens ? 2 : 1, (await line.OutboxAsync()).Count(sent => sent.Reason == Reason.NewEvent));
    }

    [Fact]
    public async Task An_operator_that_confirms_the_distress_overturns_a_false_alert()
    {
        await using var line = await Timeline.StartAsync();
        var ladr = line.Ladr;
        await line.SubscribeAsync();
        var id = await ladr.OpenAsync();
        await ladr.Rescue().CloseAsync(ladr.As(Cast.Rcc), id, ClosureOutcome.FalseAlert, "No answer").DoneAsync();

        await ladr.Get<EventActions>().ValidateAsync(ladr.As(Cast.Operator), id, EventValidation.Genuine).DoneAsync();

        Assert.Equal(["DISTRESS", "DISTRESS REOPENED"], await line.ToldAsync());
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_coordinated_event_outlasts_the_gap_the_board_and_retention_and_once_closed_is_archived_whole(
        StoreKind store
    )
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var id = await ladr.OpenAsync();
        var centre = ladr.As(Cast.Rcc);
        await ladr.Rescue().TakeAsync(centre, id).DoneAsync();
        await ladr.Rescue().GiveFlightDetailsAsync(centre, id, Details("187")).DoneAsync();
        ladr.Clock.Advance(TimeSpan.FromHours(5));
        Assert.Equal(id, await ladr.OpenAsync(ladr.Report().At(37.55, -77.5)));

        ladr.Clock.Advance(TimeSpan.FromDays(40));
        await ladr.RunAsync("mark-silence");
        await ladr.RunAsync("retention");
        Assert.Single(await ladr.Get<EventQueries>().LiveAsync(centre));

        await ladr.Rescue().CloseAsync(centre, id, ClosureOutcome.Located, "Found").DoneAsync();
        var closed = Core.Storage.JsonColumns.Write((await ladr.EventAsync(id)).Rescue);
        Assert.Empty(await ladr.Get<EventQueries>().LiveAsync(centre));
        ladr.Clock.Advance(TimeSpan.FromDays(40));
        await ladr.RunAsync("retention");
        Assert.Empty(await ladr.EventsAsync());

        var archive = await ladr.Store.ReadAsync(db =>
            db.Set<Archive>().SingleAsync(one => one.Kind == ArchiveKind.Events)
        );
        await ladr.Get<Archives>().ReopenAsync(ladr.As(Cast.Admin), archive.Name).DoneAsync();
        Assert.Equal(closed, Core.Storage.JsonColumns.Write((await ladr.EventAsync(id)).Rescue));
    }
}
