using LADR.Console.Api;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Notifications;

/// <summary>The latest notification that an address holds agrees with the event.</summary>
public sealed class LastWordTests
{
    private const string Unit = "unit@ansp.example";

    [SkippableTheory, BothStores]
    public async Task A_return_to_an_earlier_fir_is_told_at_10_nm_inside(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync();

        await t.FlyAsync(-75.05, -74.95, -74.85, -74.95, -75.05, -75.15, -75.2);
        Assert.Equal(["DISTRESS", "DISTRESS ENTERED KZWY"], await t.ToldAsync());
        await t.FlyAsync(-75.22);

        Assert.Equal(["DISTRESS", "DISTRESS ENTERED KZWY", "DISTRESS ENTERED KZDC"], await t.ToldAsync());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_return_of_a_mile_is_told_after_five_minutes_or_when_the_signal_is_lost(bool fallsSilent)
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync();
        await t.FlyAsync([-75.02, -74.98, .. Enumerable.Repeat(-75.02, 10)]);
        Assert.Equal(2, (await t.ToldAsync()).Length);

        await (fallsSilent ? t.PassAsync(3) : t.FlyAsync(-75.02));

        Assert.Equal("DISTRESS ENTERED KZDC", (await t.ToldAsync())[^1]);
    }

    [SkippableTheory, BothStores]
    public async Task Lost_back_and_lost_again_ends_with_lost_and_the_repeat_waits_five_minutes(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync(new() { Reasons = [Reason.SignalLost] });
        await t.FlyAsync(-77);
        await t.PassAsync(3);
        await t.FlyAsync(-77);

        await t.PassAsync(4.4);
        Assert.Equal(["DISTRESS", "DISTRESS SIGNAL LOST", "DISTRESS SIGNAL RESTORED"], await t.ToldAsync());
        await t.Ladr.RestartAsync();
        await t.PassAsync(0.1);

        Assert.Equal(["DISTRESS SIGNAL LOST"], (await t.ToldAsync())[3..]);
    }

    [Fact]
    public async Task A_repeat_that_waits_is_dropped_when_it_is_no_longer_true()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(new() { Reasons = [Reason.Validated] });
        await t.FlyAsync(-77);

        await t.ValidateAsync(EventValidation.Genuine);
        await t.ValidateAsync(EventValidation.Undetermined);
        await t.ValidateAsync(EventValidation.Genuine);
        await t.PassAsync(6);

        Assert.Equal(["DISTRESS", "DISTRESS CONFIRMED"], await t.ToldAsync());
        Assert.All(await t.OutboxAsync(), row => Assert.Equal(DeliveryState.Delivered, row.State));
    }

    [SkippableTheory, BothStores]
    public async Task After_a_merge_is_undone_each_aircraft_has_its_own_verdict_and_its_own_audience(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync(new() { Address = Unit }, Cast.Ansp);
        var actions = t.Ladr.Get<EventActions>();
        Report A(double longitude) => t.Ladr.Report().At(37.5, longitude);
        Report B(double longitude) =>
            t.Ladr.Report().At(37.6, longitude) with
            {
                Address = null,
                Registration = "N2BB",
            };
        var a = (await t.Ladr.SendAsync(A(-81.8))).EventId!.Value;
        await t.PassAsync(1);
        var b = (await t.Ladr.SendAsync(B(-81.75))).EventId!.Value;
        await t.ValidateAsync(EventValidation.Genuine);
        Timeline.AssertDone(await actions.MergeAsync(t.Ladr.As(Cast.Rcc), a, b));
        await t.PassAsync(1);
        await t.Ladr.SendAsync(B(-81.6));
        Assert.Equal(["DISTRESS"], await t.ToldAsync(Unit));

        Timeline.AssertDone(await actions.UndoMergeAsync(t.Ladr.As(Cast.Rcc), a, b));
        Assert.Contains($"/events/{b}", (await t.LastWordAsync(Unit)).Text);
        await t.Ladr.SendAsync(A(-81.6));

        Assert.Contains($"/events/{a}", (await t.LastWordAsync(Unit)).Text);
        Assert.Equal(3, (await t.ToldAsync(Unit)).Length);
        Assert.Equal(
            [EventValidation.Undetermined, EventValidation.Genuine],
            (await t.Ladr.EventsAsync()).Select(e => e.Validation.Value)
        );
    }

    [SkippableTheory, BothStores]
    public async Task An_event_lists_all_that_it_absorbed_directly_or_not(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        async Task<Guid> OpenAsync(string registration) =>
            (await ladr.SendAsync(ladr.Report() with { Address = null, Registration = registration })).EventId!.Value;
        var a = await OpenAsync("N1AA");
        var b = await OpenAsync("N2BB");
        var c = await OpenAsync("N3CC");

        await ladr.Get<EventActions>().MergeAsync(ladr.As(Cast.Rcc), a, b, "One aircraft");
        await ladr.Get<EventActions>().MergeAsync(ladr.As(Cast.Rcc), c, a, "One aircraft");

        Assert.Equal([a, b], EventDocument.Of(await ladr.SingleEventAsync(), null, ladr.Now).MergedEventIds);
        Assert.Empty(EventDocument.Of(await ladr.SingleEventAsync(Cast.Mcc), null, ladr.Now).MergedEventIds);
    }

    [SkippableTheory, BothStores]
    public async Task Mail_that_waits_is_not_sent_once_its_owners_scope_is_narrowed(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync(new() { Address = Unit }, Cast.Ansp);
        await t.Mail.Stop();
        await t.Ladr.SendAsync(t.Ladr.Report());
        await Wait.Until(async () => (await t.OutboxAsync()).Single().Attempts > 0);

        await t.Ladr.Store.WriteAsync(async db =>
            (await db.Set<Organisation>().SingleAsync(o => o.Name == Cast.Ansp)).Firs = ["YMMM"]
        );
        await t.Mail.Start();
        t.Ladr.Clock.Advance(TimeSpan.FromMinutes(1));

        Assert.Empty(await t.ToldAsync(Unit));
        Assert.Equal(DeliveryState.Withdrawn, (await t.OutboxAsync()).Single().State);
    }

    [SkippableTheory, BothStores]
    public async Task A_unit_that_was_told_keeps_sight_when_its_boundary_is_redrawn(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.Ladr.ProvisionAsync(Cast.Member("never-told") with { Ansp = new(["KZDC"]) });
        await t.SubscribeAsync(new() { Address = Unit, Reasons = [Reason.Cancelled] }, Cast.Ansp);
        await t.FlyAsync(-77);

        await t.Ladr.LoadFirsAsync(TestAreas.Fir("KZDC", 0, 0, 5, 5));
        await Wait.Until(async () => (await t.Ladr.SingleEventAsync()).LastKnown.Firs.Count == 0);
        await t.Ladr.SendAsync(t.Ladr.Report().After(1) with { Cancellation = true });

        Assert.Single(await t.Ladr.EventsAsync(Cast.Ansp));
        Assert.Empty(await t.Ladr.EventsAsync("never-told"));
        Assert.Equal(["DISTRESS", "DISTRESS CANCELLED"], await t.ToldAsync(Unit));
    }

    [Fact]
    public async Task An_alert_names_the_fir_and_whom_to_phone()
    {
        await using var t = await Timeline.StartAsync();
        await t.Ladr.LoadFirsAsync(TestAreas.Washington with { Name = "Washington" });
        await t.Ladr.Store.WriteAsync(async db =>
            (await db.Set<Organisation>().SingleAsync(o => o.Name == Cast.Operator)).Contacts = [
                new("Operations", "+1 202 555 0100"),
            ]
        );
        await t.SubscribeAsync();

        await t.FlyAsync(-77);

        var text = (await t.LastWordAsync()).Text;
        Assert.Contains("KZDC (Washington)", text);
        Assert.Matches(@"Phone: +\+1 202 555 0100 operator", text);
    }

    [Fact]
    public async Task A_fresh_alert_must_be_acknowledged_afresh_or_it_escalates()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(new() { EscalateAfterMinutes = 5 });
        var id = (await t.Ladr.SendAsync(t.Ladr.Report())).EventId!.Value;
        await t.Ladr.Get<EventActions>().AcknowledgeAsync(t.Ladr.As(Cast.Rcc), id);
        await t.ValidateAsync(EventValidation.FalseActivation);
        await t.PassAsync(8);

        await t.FlyAsync(-77.5);
        await t.PassAsync(4.9);
        Assert.Empty(await t.ToldAsync());
        await t.PassAsync(0.1);

        Assert.Equal(["DISTRESS NOT ACKNOWLEDGED"], await t.ToldAsync());
    }
}
