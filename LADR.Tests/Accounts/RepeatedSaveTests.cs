using LADR.Core.Accounts;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Operations;
using LADR.Core.Setup;

namespace LADR.Tests.Accounts;

/// <summary>What is sent twice, even at one moment, is stored once.</summary>
public sealed class RepeatedSaveTests
{
    [SkippableTheory, BothStores]
    public async Task A_maintenance_window_is_planned_once_and_overlaps_no_other(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var maintenance = ladr.Get<Maintenance>();
        var start = ladr.Now.AddDays(1);
        Task<Result> PlanAsync(int later, int minutes = 60, string reason = "Patches") =>
            maintenance.PlanAsync(ladr.As(Cast.Admin), start.AddMinutes(later), minutes, reason);

        await TwiceAsync(() => PlanAsync(0));

        Assert.Contains("overlaps", (await PlanAsync(59)).Message);
        Assert.Contains("1 to 120 minutes", (await PlanAsync(60, minutes: 180)).Message);
        Assert.Contains("longer than 200", (await PlanAsync(60, reason: new string('a', 201))).Message);
        Assert.Single(await maintenance.ListAsync());
        Assert.Equal(Result.Done, await PlanAsync(60));
    }

    [Fact]
    public async Task A_subscription_is_saved_once_and_is_not_edited_into_a_copy_of_another()
    {
        await using var ladr = await TestLadr.StartAsync();
        var actions = ladr.Get<SubscriptionActions>();
        Task<Result> SaveAsync(Subscription wanted) => actions.SaveAsync(ladr.As(Cast.Rcc), shared: true, wanted);
        Task<List<Subscription>> ListAsync() => actions.ListAsync(ladr.As(Cast.Rcc), shared: true);

        await TwiceAsync(() => SaveAsync(new() { Address = "desk@rcc.example" }));
        Assert.Equal(Result.Done, await SaveAsync(Assert.Single(await ListAsync())));
        Assert.Equal(Result.Done, await SaveAsync(new() { Address = "desk@rcc.example", EscalateAfterMinutes = 5 }));

        var escalation = (await ListAsync()).Single(one => one.EscalateAfterMinutes == 5);
        Assert.Equal(ResultKind.Conflict, (await SaveAsync(escalation with { EscalateAfterMinutes = null })).Kind);
        Assert.Equal([null, 5], (await ListAsync()).Select(one => one.EscalateAfterMinutes).Order());
    }

    [Theory]
    [InlineData("G-ABCD", "gabcd")]
    [InlineData(null, null)]
    public async Task One_mute_of_an_aircraft_is_in_force_and_a_longer_one_takes_its_place(string? first, string? again)
    {
        await using var ladr = await TestLadr.StartAsync();
        var actions = ladr.Get<SubscriptionActions>();
        Task<Result> MuteAsync(string? aircraft, int hours) =>
            actions.MuteAsync(ladr.As(Cast.Rcc), shared: true, aircraft, TimeSpan.FromHours(hours), "In the hangar");

        await TwiceAsync(() => MuteAsync(first, hours: 1));
        ladr.Clock.Advance(TimeSpan.FromSeconds(20));
        Assert.Contains("muted already, until 2026-01-05 11:00", (await MuteAsync(again, hours: 1)).Message);
        Assert.Equal(Result.Done, await MuteAsync(again, hours: 8));

        var mutes = await actions.MutesAsync(ladr.As(Cast.Rcc), shared: true);
        Assert.Equal([ladr.Now.AddHours(8), ladr.Now], mutes.Select(mute => mute.EndsAt));
    }

    [Fact]
    public async Task A_request_for_accreditation_is_filed_once()
    {
        await using var ladr = await TestLadr.StartAsync();
        var requests = ladr.Get<AccreditationRequests>();
        var application = new Application
        {
            Scope = new() { Name = "Coast centre", IsRcc = true },
            SuperUserName = "Chief",
            SuperUserEmail = "chief@coast.example",
            Desk = "Operations room",
            DeskPhone = "+44 20 7946 0001",
            Evidence = "Listed in the regional plan.",
            ContactsAreCurrent = true,
        };

        await TwiceAsync(() => requests.SubmitAsync(application, "127.0.0.1"));

        Assert.Single(await requests.WaitingAsync(ladr.As(Cast.Admin)));
    }

    private static async Task TwiceAsync(Func<Task<Result>> save)
    {
        var results = await Task.WhenAll(Task.Run(save), Task.Run(save));
        Assert.Single(results, result => result == Result.Done);
        Assert.Single(results, result => result.IsDone && result.Message.Contains("already"));
    }
}
