using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Notifications.Notices;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Notifications;

public sealed class TimelineTests
{
    private static readonly List<Reason> Everything =
    [
        Reason.FirTransit,
        Reason.Cancelled,
        Reason.Validated,
        Reason.SignalLost,
    ];

    [SkippableTheory, MemberData(nameof(TestLadr.Stores), MemberType = typeof(TestLadr))]
    public async Task A_hundred_positions_give_one_notification_and_a_restart_a_second(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync();

        await t.FlyAsync([.. Enumerable.Range(0, 100).Select(i => -79.9 + (i * 0.04))]);
        Assert.Equal(["DISTRESS"], await t.ToldAsync());

        await t.PassAsync(16);
        await t.FlyAsync(-76, -76.01);
        Assert.Equal(["DISTRESS", "DISTRESS"], await t.ToldAsync());
    }

    [Fact]
    public async Task Each_further_fir_gives_one_even_outside_the_filter_and_weaving_gives_no_more()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(new() { Firs = ["KZID"] });
        await t.SubscribeAsync(new() { Address = "quiet@rcc.example", Reasons = [] });

        await t.FlyAsync(-83, -82.9, -80.01, -80.05);
        Assert.Equal(["DISTRESS"], await t.ToldAsync());
        await t.FlyAsync(-79.99, -80.01, -79.99, -80.01, -79.99, -74.9, -75.1, -74.9);

        Assert.Equal(["DISTRESS", "DISTRESS ENTERED KZDC", "DISTRESS ENTERED KZWY"], await t.ToldAsync());
        Assert.Equal(["DISTRESS"], await t.ToldAsync("quiet@rcc.example"));
    }

    [Fact]
    public async Task An_ansp_is_told_at_80_nm_and_then_on_entry_but_not_of_firs_before()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(by: Cast.Ansp);

        await t.FlyAsync(-84, -81.72);
        Assert.Empty(await t.ToldAsync());
        await t.FlyAsync(-81.64, -79, -78.95);

        Assert.Equal(["DISTRESS", "DISTRESS ENTERED KZDC"], await t.ToldAsync());
    }

    [Fact]
    public async Task Overlapping_subscriptions_and_one_message_fifty_times_at_once_give_no_repeat()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync();
        await t.SubscribeAsync(new() { Address = "Desk@RCC.example", Firs = ["KZDC"] }, shared: false);
        await t.SubscribeAsync(by: Cast.Operator);

        await Task.WhenAll(Enumerable.Range(0, 50).Select(_ => t.Ladr.SendAsync(t.Ladr.Report())));
        await t.FlyAsync(-77.4, -74, -73.95);

        Assert.Equal(["DISTRESS", "DISTRESS ENTERED KZWY"], await t.ToldAsync());
    }

    [SkippableTheory, MemberData(nameof(TestLadr.Stores), MemberType = typeof(TestLadr))]
    public async Task A_merge_tells_nobody_twice(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        var byRegistration = await t.FilterAsync(new() { Aircraft = ["N123AA"] });
        var byAddress = await t.FilterAsync(new() { Aircraft = ["AC82EC"] });
        await t.SubscribeAsync(new() { FilterIds = [byRegistration] });
        await t.SubscribeAsync(new() { Address = "other@rcc.example", FilterIds = [byAddress] });
        await t.Ladr.SendAsync(t.Ladr.Report());
        await t.Ladr.SendAsync(t.Ladr.Report() with { Address = null, Registration = "N123AA" });

        await t.Ladr.SendAsync(t.Ladr.Report().After(5) with { Registration = "N123AA" });
        await t.Ladr.SingleEventAsync();
        await t.FlyAsync(-74, -73.95);

        Assert.Equal(["DISTRESS", "DISTRESS ENTERED KZWY"], await t.ToldAsync());
        Assert.Equal(["DISTRESS", "DISTRESS ENTERED KZWY"], await t.ToldAsync("other@rcc.example"));
    }

    [Fact]
    public async Task A_late_backlog_in_reverse_tells_the_same_organisations_once()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(new() { Reasons = [Reason.FirTransit, Reason.Cancelled] });
        await t.SubscribeAsync(new() { Address = "ansp@ansp.example" }, Cast.Ansp);

        for (var i = 0; i < 20; i++)
        {
            await t.Ladr.SendAsync(t.Ladr.Report().After(-3600 - (i * 300)).At(37.5, -65 - i));
        }

        await t.PassAsync(10);
        Assert.Equal(["DISTRESS"], await t.ToldAsync());
        Assert.Equal(["DISTRESS"], await t.ToldAsync("ansp@ansp.example"));
    }

    [Fact]
    public async Task No_filter_reaches_beyond_its_owners_scope_or_confinement()
    {
        await using var t = await Timeline.StartAsync();
        var foreign = await t.FilterAsync(new() { Operators = ["DAL"] }, Cast.Operator);
        await t.SubscribeAsync(new() { FilterIds = [foreign] }, Cast.Operator);
        await t.SubscribeAsync(new() { Firs = ["KZWY"] }, Cast.Ansp);
        await t.SubscribeAsync(by: Cast.State);
        await t.SubscribeAsync(shared: false);
        await t.SubscribeAsync(new() { Address = "all@rcc.example" });
        var user = t.Ladr.As(Cast.Rcc).Id;
        var confinement = await t.FilterAsync(new() { Firs = ["KZID"] });
        await t.Ladr.Store.WriteAsync(async db =>
            (await db.Users.SingleAsync(u => u.Id == user)).FilterId = confinement
        );

        await t.Ladr.SendAsync(t.Ladr.Report().At(37.5, -65) with { Operator = "DAL" });

        Assert.Empty(await t.ToldAsync());
        Assert.Equal(["DISTRESS"], await t.ToldAsync("all@rcc.example"));
    }

    [Fact]
    public async Task A_suspended_user_or_organisation_gets_nothing_more()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(shared: false);
        await t.SubscribeAsync(new() { Address = "ansp@ansp.example" }, Cast.Ansp);
        await t.FlyAsync(-77);
        await t.PassAsync(0);
        var user = t.Ladr.As(Cast.Rcc).Id;
        var organisation = t.Ladr.As(Cast.Ansp).OrganisationId;

        await t.Ladr.Store.WriteAsync(async db =>
        {
            (await db.Users.SingleAsync(u => u.Id == user)).IsSuspended = true;
            (await db.Set<Organisation>().SingleAsync(o => o.Id == organisation)).Accreditation =
                Accreditation.Suspended;
        });
        await t.FlyAsync(-74, -73.95);
        await t.Ladr.SendAsync(t.Ladr.Report() with { Address = "A00001" });

        Assert.Equal(["DISTRESS"], await t.ToldAsync());
        Assert.Equal(["DISTRESS"], await t.ToldAsync("ansp@ansp.example"));
    }

    [Fact]
    public async Task Signal_lost_validated_and_cancelled_come_once_each_and_only_if_asked_for()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(new() { Reasons = Everything });
        await t.SubscribeAsync(new() { Address = "default@rcc.example" });

        await t.FlyAsync(-77);
        await t.PassAsync(4);
        await t.PassAsync(4);
        await t.ValidateAsync(EventValidation.Genuine);
        await t.Ladr.SendAsync(t.Ladr.Report() with { Cancellation = true });
        await t.Ladr.SendAsync(t.Ladr.Report().After(10) with { Cancellation = true });

        Assert.Equal(
            ["DISTRESS", "DISTRESS SIGNAL LOST", "DISTRESS CONFIRMED", "DISTRESS CANCELLED"],
            await t.ToldAsync()
        );
        Assert.Equal(["DISTRESS"], await t.ToldAsync("default@rcc.example"));
    }

    [Fact]
    public async Task Everyone_who_was_told_is_alerted_afresh_when_a_false_activation_is_reset()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(new() { Reasons = [Reason.Validated] });
        await t.SubscribeAsync(new() { Address = "default@rcc.example" });
        await t.FlyAsync(-77);
        await t.ValidateAsync(EventValidation.FalseActivation);
        await t.SubscribeAsync(new() { Address = "late@rcc.example" });
        await t.PassAsync(1);

        await t.Ladr.SendAsync(t.Ladr.Report() with { Contributor = "003" }, Cast.Tracker);

        Assert.Equal(["DISTRESS", "FALSE ACTIVATION", "DISTRESS"], await t.ToldAsync());
        Assert.Equal(["DISTRESS, MARKED FALSE", "DISTRESS"], await t.ToldAsync("late@rcc.example"));
        Assert.Equal(["DISTRESS", "DISTRESS"], await t.ToldAsync("default@rcc.example"));
    }

    [Fact]
    public async Task One_told_of_a_cancellation_is_told_once_more_if_another_device_has_not_cancelled()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync();
        await t.Ladr.SendAsync(t.Ladr.Report() with { Cancellation = true });
        await t.Ladr.SendAsync(t.Ladr.Report().After(-60));
        Assert.Equal(["DISTRESS, ALREADY CANCELLED"], await t.ToldAsync());

        await t.Ladr.SendAsync(t.Ladr.Report().After(-20) with { Contributor = "003" }, Cast.Tracker);
        await t.Ladr.SendAsync(t.Ladr.Report().After(20) with { Contributor = "003", Callsign = "AAL1" }, Cast.Tracker);

        Assert.Equal(["DISTRESS, ALREADY CANCELLED", "DISTRESS"], await t.ToldAsync());
    }

    [Fact]
    public async Task A_position_with_no_fix_notifies_by_everything_but_place()
    {
        await using var t = await Timeline.StartAsync();
        await t.Ladr.LoadFirsAsync(TestAreas.Fir("DGAC", -5, -5, 5, 5));
        await t.SubscribeAsync();
        await t.SubscribeAsync(new() { Address = "guinea@rcc.example", Firs = ["DGAC"] });

        await t.Ladr.SendAsync(t.Ladr.Report().At(0, 0));

        Assert.Empty(await t.ToldAsync("guinea@rcc.example"));
        Assert.EndsWith("(no position fix)", Assert.Single(t.Mail.To(Timeline.Desk)).Subject, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_new_subscription_hears_of_the_last_hour_and_not_of_the_days_history()
    {
        await using var t = await Timeline.StartAsync();
        await t.Ladr.SendAsync(t.Ladr.Report() with { Address = "A00001" });
        await t.PassAsync(60);
        await t.FlyAsync(-77);

        await t.SubscribeAsync();

        Assert.Equal(["DISTRESS"], await t.ToldAsync());
        Assert.Contains("AC82EC", t.Mail.Received[0].Subject, StringComparison.Ordinal);
    }

    [SkippableTheory, MemberData(nameof(TestLadr.Stores), MemberType = typeof(TestLadr))]
    public async Task An_escalation_comes_once_when_its_own_organisation_has_not_acknowledged(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync(new() { EscalateAfterMinutes = 5 });
        await t.SubscribeAsync(new() { Address = "chief@ansp.example", EscalateAfterMinutes = 5 }, Cast.Ansp);
        await t.Ladr.SendAsync(t.Ladr.Report() with { Address = "A00001" });
        await t.Ladr.SendAsync(t.Ladr.Report().After(1) with { Address = "A00001", Cancellation = true });
        var id = (await t.Ladr.SendAsync(t.Ladr.Report())).EventId!.Value;
        Timeline.AssertDone(await t.Ladr.Get<EventActions>().AcknowledgeAsync(t.Ladr.As(Cast.Ansp), id));

        await t.PassAsync(4.9);
        Assert.Empty(await t.ToldAsync());
        await t.Ladr.RestartAsync();
        await t.PassAsync(0.1);
        await t.FlyAsync(-77.4, -74, -73.95);
        await t.PassAsync(10);

        Assert.Equal(["DISTRESS NOT ACKNOWLEDGED", "DISTRESS ENTERED KZWY"], await t.ToldAsync());
        Assert.Empty(await t.ToldAsync("chief@ansp.example"));
    }

    [Theory]
    [InlineData("exercise", "EXERCISE LADR DISTRESS")]
    [InlineData("integration", "TEST LADR DISTRESS")]
    [InlineData("pre-production", "TEST LADR DISTRESS")]
    public async Task Outside_production_it_says_so_first(string environment, string opening)
    {
        await using var t = await Timeline.StartAsync(settings: new() { ["Ladr:Environment"] = environment });
        await t.SubscribeAsync();

        await t.FlyAsync(-77);

        Assert.StartsWith(opening, (await t.Mail.WaitFor(Timeline.Desk)).Subject, StringComparison.Ordinal);
    }
}
