using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Notifications;
using LADR.Core.Notifications.Planning;

namespace LADR.Tests.Notifications;

/// <summary>The branches that the stories of the other tests do not tell apart.</summary>
public sealed class ComparisonTests
{
    private static readonly EventState State = new() { HasPlace = true, Firs = ["KZDC"] };
    private static readonly Situation Now = new(State, Match.Certain) { IsLive = true, IsNews = true };
    private static readonly Heard Alerted = new() { Last = State };
    private static readonly Heard Doubting = new() { Last = State with { Standing = Standing.Doubtful } };

    [Fact]
    public void A_first_alert_says_how_the_address_is_concerned()
    {
        Assert.Equal([Cause.FirstMatch], Comparison.Owed(Heard.Nothing, Now with { StandsIn = true }));
        Assert.Equal([Cause.DoubtfulMatch], Comparison.Owed(Heard.Nothing, Now with { Match = Match.Doubtful }));
        Assert.Equal(
            [Cause.PassedOn],
            Comparison.Owed(Heard.Nothing, Now with { Match = Match.None, StandsIn = true })
        );
    }

    [Fact]
    public void Only_a_doubt_that_is_wholly_contradicted_releases_an_address()
    {
        var contradicted = Now with { Match = Match.Disproved };

        Assert.Equal([Cause.DoubtContradicted], Comparison.Owed(Doubting, contradicted));
        Assert.Equal(Standing.Released, Comparison.StandingAfter(Cause.DoubtContradicted, Doubting, contradicted));
        Assert.Empty(Comparison.Owed(Doubting, contradicted with { Match = Match.Doubtful }));
        Assert.Empty(Comparison.Owed(Doubting, contradicted with { Match = Match.None }));
    }

    [Fact]
    public void A_fresh_alert_is_not_sent_for_a_stand_down_that_holds_again()
    {
        var fresh = Now with { FreshAlert = new FreshAlert(1, TestLadr.Start, Overturn.FalseActivationReset) };
        var falseAgain = State with { Validation = EventValidation.FalseActivation };

        Assert.Equal([Cause.FalseActivationReset], Comparison.Owed(Alerted, fresh));
        Assert.Empty(Comparison.Owed(Alerted, fresh with { State = falseAgain }));
        Assert.Empty(Comparison.Owed(Alerted, fresh with { State = State with { Closure = ClosureOutcome.Landed } }));
    }

    [Fact]
    public void Nothing_is_owed_while_nothing_has_changed() =>
        Assert.Empty(Comparison.Owed(Alerted, Now with { Wanted = Enum.GetValues<Reason>(), HasSettled = true }));
}
