using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Notifications.Subscriptions;
using LADR.Tests.Rescue;

namespace LADR.Tests.Notifications;

/// <summary>"Would be told" is judged on an organisation's own area or fleet, and agrees with what is then sent.</summary>
public sealed class OwnScopeTests
{
    private const string Centre = "centre";

    [Theory]
    [InlineData("", "", "All")]
    [InlineData("KZID KZDC", "", "All")]
    [InlineData("KZID", "", "Part")]
    [InlineData("YMMM", "", "Nothing")]
    [InlineData("", "BAW", "Part")]
    [InlineData("YMMM", "BAW", "Nothing")]
    public async Task A_centre_is_judged_on_its_own_regions(string firs, string onlyOperator, string told)
    {
        await using var t = await SceneAsync();
        List<Guid> filters =
            onlyOperator == "" ? [] : [await t.FilterAsync(new Criteria { Operators = [onlyOperator] }, Centre)];

        await t.SubscribeAsync(
            new Subscription
            {
                Firs = [.. firs.Split(' ', StringSplitOptions.RemoveEmptyEntries)],
                FilterIds = filters,
            },
            Centre
        );

        Assert.Equal(told, await VerdictAsync(t, Centre));
    }

    [Fact]
    public async Task Muted_shared_addresses_an_escalation_alone_half_a_fleet_and_a_state_without_operators_are_not_a_yes()
    {
        await using var t = await SceneAsync();
        await t.Ladr.ProvisionAsync(
            Cast.Member("empty") with
            {
                State = new("IS"),
            },
            Cast.Member("group") with
            {
                Operator = new(["BAW", "SHT"]),
            }
        );
        await t.SubscribeAsync(by: "empty");
        await t.SubscribeAsync(
            new Subscription { FilterIds = [await t.FilterAsync(new Criteria { Operators = ["BAW"] }, "group")] },
            "group"
        );
        await t.SubscribeAsync(new Subscription { EscalateAfterMinutes = 5 }, Cast.Ansp);
        await t.SubscribeAsync(by: Cast.State);
        await t.SubscribeAsync(by: Centre);
        await t.SubscribeAsync(by: Centre, shared: false);
        await t.Actions.MuteAsync(t.Ladr.As(Centre), shared: true, null, TimeSpan.FromHours(1), "Exercise").DoneAsync();

        Assert.Equal("Nothing", await VerdictAsync(t, "empty"));
        Assert.Equal("Part", await VerdictAsync(t, "group"));
        Assert.Equal("Part", await VerdictAsync(t, Cast.Ansp));
        Assert.Equal("Part", await VerdictAsync(t, Centre));
        Assert.Equal("All", await VerdictAsync(t, Cast.State));
    }

    [Fact]
    public async Task A_centre_whose_users_are_only_invited_is_said_to_have_nobody_who_can_sign_in()
    {
        await using var t = await SceneAsync();
        await t
            .Ladr.Get<Core.Accounts.Provisioning.Provisioner>()
            .ApplyAsync(
                new([Cast.Member("invited") with { Rcc = true, Subscriptions = [new("email", Timeline.Desk)] }])
            );

        var survey = await t.Ladr.Get<SubscriptionSurveyor>().SurveyAsync();

        Assert.Equal([SubscriptionSurvey.NobodyCanSignIn], survey.ConcernsOf(t.Ladr.As("invited").Organisation));
    }

    [Fact]
    public async Task Whoever_is_forecast_to_be_told_at_once_is_told_and_nobody_else()
    {
        await using var t = await SceneAsync();
        var random = new Random(3);
        string[] owners = [Centre, Cast.Ansp, Cast.Operator, Cast.State];
        string[] firs = ["KZID", "KZDC", "KZWY"];
        string[] operators = ["AAL", "BAW"];
        for (var i = 0; i < 24; i++)
        {
            var owner = owners[i % owners.Length];
            List<Guid> filters =
                random.Next(3) > 0
                    ? []
                    : [await t.FilterAsync(new Criteria { Operators = [.. random.GetItems(operators, 1)] }, owner)];
            await t.SubscribeAsync(
                new Subscription
                {
                    Address = $"a{i}@rcc.example",
                    Firs = [.. random.GetItems(firs, random.Next(3))],
                    FilterIds = filters,
                    EscalateAfterMinutes = random.Next(5) == 0 ? 30 : null,
                },
                owner
            );
        }

        await t.Actions.MuteAsync(t.Ladr.As(Centre), shared: true, "TRY3", null, "Known fault").DoneAsync();
        for (var i = 0; i < 12; i++)
        {
            var report = t.Ladr.Report().At(37, -88 + (i * 2.1)) with
            {
                Address = $"B000{i:00}",
                Callsign = $"TRY{i}",
                Operator = operators[i % 2],
            };
            var forecast = await t
                .Ladr.Get<WhoWouldBeTold>()
                .AskAsync(t.Ladr.As(Cast.Admin), new GeoPoint(37, -88 + (i * 2.1)), report.Operator!, report.Callsign);
            var before = (await t.OutboxAsync()).Count;

            await t.Ladr.SendAsync(report);

            Assert.Equal(
                forecast.Where(one => one.Telling == Telling.AtOnce).Select(one => one.Address).Order(),
                (await t.OutboxAsync()).Skip(before).Select(delivery => $"Email to {delivery.Address}").Order()
            );
        }
    }

    [Theory]
    [InlineData("G-CCCC G-DDDD", false)]
    [InlineData("G-CCCC,G-DDDD", false)]
    [InlineData("AAL106 N321AA", false)]
    [InlineData("BA1/BA2", false)]
    [InlineData("ABC; DEF", false)]
    [InlineData("AAL 106", true)]
    [InlineData("g cccc", true)]
    [InlineData("1C04 273B C0FF BFF", true)]
    [InlineData("AC 82 EC", true)]
    public async Task A_mute_of_several_aircraft_is_refused(string typed, bool isTaken)
    {
        await using var t = await Timeline.StartAsync();

        var result = await t.Actions.MuteAsync(t.Ladr.As(Cast.Rcc), shared: true, typed, null, "Known fault");

        Assert.Equal(isTaken, result.IsDone);
    }

    private static async Task<string> VerdictAsync(Timeline t, string name) =>
        $"{(await t.Ladr.Get<SubscriptionSurveyor>().SurveyAsync()).VerdictOn(t.Ladr.As(name).Organisation).Told}";

    private static async Task<Timeline> SceneAsync()
    {
        var t = await Timeline.StartAsync();
        await t.Ladr.LoadFirsAsync(
            TestAreas.Fir("KZID", -85, 35, -80, 40),
            TestAreas.Washington,
            TestAreas.Fir("KZWY", -75, 35, -60, 40),
            TestAreas.Fir("YMMM", 120, -40, 150, -20)
        );
        await t.Ladr.ProvisionAsync(Cast.Member(Centre) with { Rcc = true, Regions = new(["KZID", "KZDC"]) });
        return t;
    }
}
