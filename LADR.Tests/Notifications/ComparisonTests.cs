using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Planning;

namespace LADR.Tests.Notifications;

/// <summary>The branches that the stories of the other tests do not tell apart.</summary>
public sealed class ComparisonTests
{
    private static readonly EventState State = new() { HasPlace = true, Firs = ["KZDC"] };
    private static readonly PlanningFacts Facts = new()
    {
        EventKey = 1,
        State = State,
        Tags = new HashSet<string>(),
        BelievedTags = new HashSet<string>(),
        DisprovedAreas = new([]),
        Unconfirmed = new([]),
        Findings = new(),
        Rescue = RescueRecord.None,
        Acknowledgements = [],
        IsLive = true,
        IsStoodDown = false,
        IsUnheardSinceRestore = false,
        NewsForSubscriptionsBefore = DateTime.MaxValue,
        Disproved = [],
        IsPlaceInDispute = false,
        HasStayed = true,
        FirsCloseBy = new([]),
    };
    private static readonly Situation Now = new(Facts, Match.Certain) { IsNews = true };
    private static readonly LastNotified Alerted = new() { Last = State };
    private static readonly LastNotified Doubting = new() { Last = State with { Involvement = Involvement.Doubtful } };

    [Fact]
    public void A_first_alert_says_how_the_address_is_concerned()
    {
        Assert.Equal([Cause.FirstMatch], Comparison.Owed(LastNotified.Nothing, Now with { StandsIn = true }));
        Assert.Equal([Cause.DoubtfulMatch], Comparison.Owed(LastNotified.Nothing, Now with { Match = Match.Doubtful }));
        Assert.Equal(
            [Cause.PassedOn],
            Comparison.Owed(LastNotified.Nothing, Now with { Match = Match.None, StandsIn = true })
        );
    }

    [Fact]
    public void Only_a_doubt_that_is_wholly_contradicted_releases_an_address()
    {
        var contradicted = Now with { Match = Match.Disproved };

        Assert.Equal([Cause.DoubtContradicted], Comparison.Owed(Doubting, contradicted));
        Assert.Equal(
            Involvement.Released,
            Comparison.InvolvementAfter(Cause.DoubtContradicted, Doubting, contradicted)
        );
        Assert.Empty(Comparison.Owed(Doubting, contradicted with { Match = Match.Doubtful }));
        Assert.Empty(Comparison.Owed(Doubting, contradicted with { Match = Match.None }));
    }

    [Fact]
    public void A_fresh_alert_is_not_sent_for_a_stand_down_that_holds_again()
    {
        var findings = new EventFindings
        {
            FreshAlert = new FreshAlert(1, TestLadr.Start, Overturn.FalseActivationReset),
        };
        IReadOnlyList<Cause> OwedIn(EventState state) =>
            Comparison.Owed(Alerted, Now with { Facts = Facts with { Findings = findings, State = state } });

        Assert.Equal([Cause.FalseActivationReset], OwedIn(State));
        Assert.Empty(OwedIn(State with { Validation = EventValidation.FalseActivation }));
        Assert.Empty(OwedIn(State with { Closure = ClosureOutcome.Landed }));
    }

    [Fact]
    public void Nothing_is_owed_while_nothing_has_changed() =>
        Assert.Empty(Comparison.Owed(Alerted, Now with { Wanted = Enum.GetValues<Reason>() }));

    [Fact]
    public async Task A_position_that_only_moves_the_aircraft_on_leaves_the_facts_equal_and_so_needs_no_planning()
    {
        await using var t = await Timeline.StartAsync();
        Task<PlanningFacts> FactsAsync() =>
            t
                .Ladr.Get<EventWriter>()
                .RunAsync(async batch =>
                {
                    var e = await batch.FindAsync((await t.Ladr.SingleEventAsync()).Id);
                    return PlanningFacts.Of(e!, t.Ladr.Get<Atlas>().Index, batch.Now, justHeard: true);
                });
        await t.FlyAsync(-75.3);
        var first = await FactsAsync();

        await t.FlyAsync(-75.2, -75.1);
        Assert.Equal(first, await FactsAsync());

        await t.FlyAsync(-74.99);
        Assert.NotEqual(first, await FactsAsync());
    }
}
