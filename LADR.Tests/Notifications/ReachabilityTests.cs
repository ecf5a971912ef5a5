using LADR.Core.Accounts;
using LADR.Core.Geography;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Notifications.Subscribing;

namespace LADR.Tests.Notifications;

/// <summary>Nothing may look healthy while it cannot work.</summary>
public sealed class ReachabilityTests
{
    private const string Desk = "desk@rcc.example";
    private static readonly Area Shanwick = TestAreas.Fir("EGGX", -30, 45, -10, 61) with { Name = "Shanwick" };

    [Theory]
    [InlineData("EGXG")]
    [InlineData("GEGX")]
    [InlineData("EGGZ")]
    [InlineData("EGX")]
    [InlineData("EGGGX")]
    [InlineData("SHANWICK")]
    public void A_slip_of_the_finger_suggests_the_FIR_that_was_meant(string typed)
    {
        var areas = new AreaIndex([Shanwick, TestAreas.Washington], 1);

        Assert.EndsWith("Did you mean EGGX (Shanwick)?", areas.Problem(new AreaKey(AreaKind.Fir, typed)));
        Assert.DoesNotContain("Did you mean", areas.Problem(new AreaKey(AreaKind.Fir, "LPPO")));
        Assert.Null(areas.Problem(Shanwick.Key));
    }

    [Fact]
    public async Task An_FIR_that_is_not_loaded_is_refused_in_a_subscription_and_in_each_part_of_a_scope()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.LoadFirsAsync(Shanwick);
        var accreditor = ladr.Get<Accreditor>();
        var admin = ladr.As(Cast.Admin);
        var unit = ladr.As(Cast.Ansp).OrganisationId;
        var scope = new ScopeForm { Name = Cast.Ansp, IsAnsp = true };

        var subscribed = await ladr.Get<SubscriptionActions>()
            .SaveAsync(ladr.As(Cast.Rcc), shared: true, new() { Address = Desk, Firs = ["egxg"] });
        var airspace = await accreditor.SetScopeAsync(admin, unit, scope with { Firs = "EGXG" });
        var regions = await accreditor.SetScopeAsync(
            admin,
            unit,
            scope with
            {
                Firs = "EGGX",
                IsRcc = true,
                RescueFirs = "EGXG",
            }
        );

        Assert.All([subscribed, airspace, regions], refusal => Assert.Contains("Did you mean EGGX", refusal.Message));
        Assert.True((await accreditor.SetScopeAsync(admin, unit, scope with { Firs = "KZDC, EGGX" })).IsDone);
        Assert.Contains(await WarningsAsync(ladr, Cast.Ansp), warning => warning.Contains("KZDC is not among"));
    }

    [Fact]
    public async Task A_provisioned_slip_is_a_standing_warning_until_it_is_put_right()
    {
        await using var mail = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync(settings: mail.Settings);
        await ladr.LoadFirsAsync(Shanwick);

        await SubscribeAsync(ladr, "EGXG");
        Assert.Equal(ObstacleKind.CannotMatch, Assert.Single((await HealthAsync(ladr)).Obstacles).Kind);
        Assert.Collection(
            await WarningsAsync(ladr),
            warning => Assert.Contains("would not be told", warning),
            warning => Assert.Contains("Did you mean EGGX", warning)
        );

        await SubscribeAsync(ladr, "EGXG", "EGGX");
        Assert.True((await HealthAsync(ladr)).Works);
        Assert.Contains("Did you mean EGGX", Assert.Single(await WarningsAsync(ladr)));

        await SubscribeAsync(ladr, "EGGX");
        Assert.Empty(await WarningsAsync(ladr));

        await ladr.LoadFirsAsync(TestAreas.Washington);
        Assert.False((await HealthAsync(ladr)).Works);
    }

    [Fact]
    public async Task Every_role_that_must_be_told_is_warned_while_it_has_no_subscription()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.LoadFirsAsync(TestAreas.Washington);

        foreach (var role in new[] { Cast.Rcc, Cast.Ansp, Cast.Operator, Cast.State })
        {
            Assert.Contains("it has no subscription", Assert.Single(await WarningsAsync(ladr, role)));
        }

        Assert.Empty(await WarningsAsync(ladr, Cast.Mcc));
        Assert.Empty(await WarningsAsync(ladr, Cast.Admin));

        await SubscribeAsync(ladr);
        Assert.Equal(ObstacleKind.ChannelNotSetUp, Assert.Single((await HealthAsync(ladr)).Obstacles).Kind);
    }

    [Fact]
    public async Task A_mute_of_everything_is_a_warning_to_its_own_organisation_until_it_ends()
    {
        await using var mail = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync(settings: mail.Settings);
        await SubscribeAsync(ladr);
        var actions = ladr.Get<SubscriptionActions>();

        await actions.MuteAsync(ladr.As(Cast.Rcc), shared: true, "XA-BJH", null, "In the hangar");
        Assert.Empty(await WarningsAsync(ladr));

        await actions.MuteAsync(ladr.As(Cast.Rcc), shared: true, null, TimeSpan.FromHours(1), "Moving rooms");
        Assert.Contains(await WarningsAsync(ladr), warning =>
            warning.EndsWith("Moving rooms", StringComparison.Ordinal)
        );
        Assert.False((await HealthAsync(ladr)).Works);
        Assert.DoesNotContain(await WarningsAsync(ladr, Cast.Operator), warning => warning.Contains("Moving rooms"));

        ladr.Clock.Advance(TimeSpan.FromHours(1));
        Assert.Empty(await WarningsAsync(ladr));
    }

    [SkippableTheory, BothStores]
    public async Task A_failing_address_is_shown_and_reported_once_and_is_well_again_after_a_delivery(StoreKind store)
    {
        await using var mail = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync(store, mail.Settings);
        mail.Answer = (to, _) => Task.FromResult(to == Desk ? MailServer.NoSuchMailbox : null);
        await SubscribeAsync(ladr);

        await ladr.SendAsync(ladr.Report());
        await ladr.SendAsync(ladr.Report().At(10, 10) with { Address = "400001" });
        await Wait.Until(async () => (await HealthAsync(ladr)).Failure?.Count == 2);
        await ladr.RunAsync("report-failing-addresses");
        await ladr.RunAsync("report-failing-addresses");

        Assert.Contains(await WarningsAsync(ladr), warning => warning.Contains("The last 2 deliveries have not"));
        await mail.WaitFor(Cast.Email(Cast.Rcc), $"{Desk} is failing");

        mail.Answer = null;
        ladr.Clock.Advance(TimeSpan.FromMinutes(1));
        var subscription = (await HealthAsync(ladr)).Subscription;
        await ladr.Get<SubscriptionActions>().TestAsync(ladr.As(Cast.Rcc), true, subscription.Id, Guid.NewGuid());
        await Wait.Until(async () => (await HealthAsync(ladr)).Works);
        Assert.Single(mail.To(Cast.Email(Cast.Rcc)));
    }

    private static Task SubscribeAsync(TestLadr ladr, params string[] firs) =>
        ladr.ProvisionAsync(Cast.Member(Cast.Rcc) with { Rcc = true, Subscriptions = [new("email", Desk, [.. firs])] });

    private static async Task<SubscriptionHealth> HealthAsync(TestLadr ladr) =>
        Assert.Single((await ladr.Get<SubscriptionSurveyor>().SurveyAsync()).Health[ladr.As(Cast.Rcc).OrganisationId]);

    private static async Task<List<string>> WarningsAsync(TestLadr ladr, string of = Cast.Rcc) =>
        (await ladr.Get<SubscriptionWarnings>().ForAsync(ladr.As(of))).ConvertAll(warning => warning.Text);
}
