using System.Diagnostics;
using LADR.Core.Operations.Sites;
using LADR.Tests.Browser;
using Microsoft.Playwright;

namespace LADR.Tests.Cluster.Drills;

/// <summary>One trial meets every fault in turn, so each site is also promoted after it has rejoined.</summary>
[Trait("Category", "Drill")]
[Collection("Drills")]
public sealed class FailoverTests(FailoverTests.SharedTrial shared) : IClassFixture<FailoverTests.SharedTrial>
{
    private const int PauseMs = 50;

    private Trial trial = null!;

    private Deployment Deployment => trial.Deployment;

    [SkippableTheory]
    [InlineData("kill", "primary")]
    [InlineData("freeze", "primary")]
    [InlineData("cut", "primary")]
    [InlineData("part", "primary")]
    [InlineData("kill", "standby")]
    [InlineData("freeze", "standby")]
    [InlineData("cut", "standby")]
    [InlineData("part", "standby")]
    [InlineData("kill", "witness")]
    [InlineData("freeze", "witness")]
    [InlineData("cut", "witness")]
    public async Task Nothing_is_lost_and_nobody_has_to_act(string fault, string role)
    {
        trial = await shared.GetAsync();
        var primary = await trial.MemberThatIsAsync("primary");
        var standby = await trial.MemberThatIsAsync("standby");
        var victim = await trial.MemberThatIsAsync(role);
        await trial.RunAsync("lead", victim);
        await NoEarlierLossStandsAsync();
        await DirectWriter.PrepareAsync(trial.DatabaseOf(primary));
        await using var boardOnA = await BoardAsync("a");
        await using var boardOnB = await BoardAsync("b");
        await using var load = Load(trial.Url, senders: 6);
        await using var loadAtPrimary = Load(trial.UrlOf(primary), senders: 1);
        await using var loadAtStandby = Load(trial.UrlOf(standby), senders: 1);
        await using var toPrimary = new DirectWriter(trial.DatabaseOf(primary));
        await using var toStandby = new DirectWriter(trial.DatabaseOf(standby));
        await load.UntilMoreAccepted(200);

        var lostAt = Stopwatch.GetTimestamp();
        TimeSpan waitAtLoss;
        await trial.RunAsync(fault, victim);
        try
        {
            await AdministratorIsToldAsync(role == "witness" ? SiteState.WithoutEtcd([]) : SiteState.Alone, lostAt);
            await load.UntilEverySenderIsServed();
            waitAtLoss = load.LongestWaitSince(lostAt);
            await ShowANewDistressAsync(load, boardOnA, boardOnB);
        }
        finally
        {
            await trial.RunAsync("return", victim);
        }

        var returnedAt = Stopwatch.GetTimestamp();
        var primaryNow = await trial.MemberThatIsAsync("primary");
        var rejoinedIn = Stopwatch.GetElapsedTime(returnedAt);
        await AdministratorIsToldAsync(SiteState.InStep, returnedAt);
        UploadLoad[] loads = [load, loadAtPrimary, loadAtStandby];
        await Task.WhenAll(loads.Select(one => one.UntilEverySenderIsServed()));
        await ShowANewDistressAsync(load, boardOnA, boardOnB);
        DrillReport.Add(
            $"{fault} {role}",
            waitAtLoss,
            TimeSpan.FromSeconds(role == "primary" ? 30 : 10),
            $"{load.Accepted} uploads; rejoined in {rejoinedIn.TotalSeconds:F0} s, with a wait of {load.LongestWaitSince(returnedAt).TotalSeconds:F1} s"
        );

        await Task.WhenAll(loads.Select(one => one.DisposeAsync().AsTask()));
        foreach (var one in loads)
        {
            await one.AssertNothingIsMissingAsync(trial.Client(trial.Url, Deployment.RescueCentreKey), Deployment.Mail);
        }

        Assert.Equal(role == "primary" ? standby : primary, primaryNow);
        Assert.NotEmpty(toPrimary.Confirmed);
        Assert.Equal(role == "primary", toStandby.Confirmed.Count > 0);
        List<Guid> confirmed = [.. toPrimary.Confirmed, .. toStandby.Confirmed];
        Assert.Empty(confirmed.Except(await DirectWriter.StoredAsync(trial.DatabaseOf(primaryNow))));
    }

    [SkippableFact]
    public async Task A_site_that_missed_positions_does_not_take_over_after_a_second_loss()
    {
        trial = await shared.GetAsync();
        var newer = await trial.MemberThatIsAsync("primary");
        var stale = await trial.MemberThatIsAsync("standby");
        await using var load = Load(trial.Url, senders: 6);
        await load.UntilMoreAccepted(50);
        await trial.RunAsync("kill", stale);
        await load.UntilMoreAccepted(100);

        await trial.RunAsync("kill", newer);
        var refusal = trial.UntilPatroniSays(stale, "i am not the healthiest node");
        await trial.RunAsync("return", stale);
        await refusal;
        await trial.RunAsync("return", newer);

        Assert.Equal(newer, await trial.MemberThatIsAsync("primary"));
        await load.UntilEverySenderIsServed();
        await load.AssertNothingIsMissingAsync(trial.Client(trial.Url, Deployment.RescueCentreKey), Deployment.Mail);
    }

    [SkippableTheory]
    [InlineData("primary")]
    [InlineData("standby")]
    public async Task After_a_second_loss_one_site_goes_on_as_soon_as_it_has_the_witness_again(string role)
    {
        trial = await shared.GetAsync();
        var lost = await trial.MemberThatIsAsync(role);
        await using var load = Load(trial.Url, senders: 6);
        await load.UntilMoreAccepted(50);
        await trial.RunAsync("kill", "witness");
        await trial.RunAsync("kill", lost);
        var left = Trial.Sites.Single(site => site != lost);
        var givingUp = role == "primary" ? $"members/{left} request failed" : "self because DCS is not accessible";
        await trial.UntilPatroniSays(left, givingUp);

        await trial.RunAsync("return", "witness");

        await load.UntilEverySenderIsServed();
        await trial.RunAsync("return", lost);
        await trial.MemberThatIsAsync("standby");
        await load.AssertNothingIsMissingAsync(trial.Client(trial.Url, Deployment.RescueCentreKey), Deployment.Mail);
    }

    private UploadLoad Load(string url, int senders) =>
        new(trial.Client(url, Deployment.ContributorKey), shared.NextFleet(), senders, PauseMs);

    private async Task<Tab> BoardAsync(string node)
    {
        var tab = await Tab.OpenAsync(trial.Url);
        await tab.Page.Context.AddCookiesAsync([
            new Cookie
            {
                Name = "ladr-node",
                Value = node,
                Url = trial.Url,
            },
        ]);
        await tab.Page.GotoAsync("/sign-in");
        await tab.SignInAsync(Cast.Email(Cast.Rcc), Cast.Password);
        await tab.WaitUntilLiveAsync();
        return tab;
    }

    private Task AdministratorIsToldAsync(SiteState state, long since) =>
        Wait.Until(
            () =>
                Deployment
                    .Mail.To(Deployment.AdministratorsMailbox)
                    .Any(mail =>
                        mail.Timestamp > since && mail.Subject.Contains(state.Subject, StringComparison.Ordinal)
                    ),
            $"the administrator is told '{state.Subject}'"
        );

    /// <summary>A loss is no news until the administrator has heard that the previous one is over.</summary>
    private Task NoEarlierLossStandsAsync()
    {
        SiteState[] states =
        [
            SiteState.InStep,
            SiteState.Alone,
            SiteState.WaitingForStandby,
            SiteState.WithoutEtcd([]),
        ];
        return Wait.Until(() =>
            Deployment
                .Mail.To(Deployment.AdministratorsMailbox)
                .SelectMany(mail =>
                    states.Where(state => mail.Subject.Contains(state.Subject, StringComparison.Ordinal))
                )
                .LastOrDefault(SiteState.InStep) == SiteState.InStep
        );
    }

    /// <summary>Nothing is clicked or loaded in the tabs.</summary>
    private static async Task ShowANewDistressAsync(UploadLoad load, params Tab[] boards)
    {
        var earlier = load.Callsigns;
        foreach (var board in boards)
        {
            var failure = await Record.ExceptionAsync(() =>
                Wait.Until(async () => load.Callsigns.Except(earlier).Any((await TextAsync(board)).Contains))
            );
            if (failure is not null)
            {
                var link = await board.Page.Locator("html").GetAttributeAsync("data-link");
                var text = string.Concat((await TextAsync(board)).Take(500));
                Assert.Fail(
                    $"{failure.Message}\n{board.Page.Url} is '{link}': {text}\n{string.Join('\n', board.Errors)}"
                );
            }

            await board.WaitUntilLiveAsync();
        }
    }

    private static async Task<string> TextAsync(Tab board) => await board.Page.Locator("body").TextContentAsync() ?? "";

    public sealed class SharedTrial : IAsyncLifetime
    {
        private Task<Trial>? trial;
        private byte fleet = 0xA0;

        public Task InitializeAsync() => Task.CompletedTask;

        public async Task DisposeAsync()
        {
            if (trial is { IsCompletedSuccessfully: true })
            {
                await (await trial).DisposeAsync();
            }
        }

        /// <summary>It starts inside a test, which can then skip. A test that failed may have left a member away.</summary>
        internal async Task<Trial> GetAsync()
        {
            var started = await (trial ??= Trial.StartAsync());
            foreach (var member in Trial.Sites.Append("witness"))
            {
                await started.RunAsync("return", member);
            }

            return started;
        }

        internal byte NextFleet() => ++fleet;
    }
}
