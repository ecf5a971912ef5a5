using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Sending;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Reachability;

/// <summary>Finds out who could be told of a distress now, and why the others could not.</summary>
internal sealed class SubscriptionSurveyor(
    Store store,
    Roster roster,
    Atlas atlas,
    Courier courier,
    MailRoute mail,
    ChannelHealth channels,
    Audience audience,
    TimeProvider clock
)
{
    private static readonly TimeSpan FreshFor = TimeSpan.FromSeconds(2);

    private volatile Surveyed? latest;

    /// <summary>Reads all that a verdict depends on. Thousands are examined again only if some of that has changed.</summary>
    public async Task<SubscriptionSurvey> SurveyAsync(CancellationToken ct = default)
    {
        await mail.RefreshAsync(ct);
        var snapshot = roster.Current;
        var areas = atlas.Index;
        var now = clock.Now();
        var problems = await channels.ProblemsAsync(ct);
        var listeners = await audience.CurrentAsync();
        var earlier = latest;
        var surveyed = await store.ReadAsync(async db =>
        {
            var mutes = await db.Set<Mute>().Where(mute => mute.EndsAt == null || mute.EndsAt > now).ToListAsync(ct);
            var examiner = new SubscriptionExaminer
            {
                Roster = snapshot,
                Areas = areas,
                Now = now,
                MutesOfEverything = mutes.FindAll(mute => mute is { Aircraft: null, EndsAt: not null }),
                Failures = await AddressFailures.ReadAsync(db, now, ct),
                IsSetUp = courier.IsSetUp,
                ChannelProblems = problems,
            };
            var linked = await db.UserLogins.Select(login => login.UserId).ToHashSetAsync(ct);
            HashSet<object> facts =
            [
                snapshot,
                areas,
                listeners,
                .. mutes.Select(mute => (mute.Id, mute.EndsAt, mute.IsInForce(now))),
                .. examiner.Failures,
                .. problems,
                .. Enum.GetValues<ChannelKind>().Where(courier.IsSetUp),
                .. linked,
            ];
            var survey =
                earlier?.Facts.SetEquals(facts) == true
                    ? earlier.Survey
                    : new SubscriptionSurvey(examiner, await db.Set<Subscription>().ToListAsync(ct), listeners, linked);
            return new Surveyed(survey, facts, now);
        });
        latest = surveyed;
        return surveyed.Survey;
    }

    /// <summary>Every open page asks, so they share a survey until it is old or someone changes a setting.</summary>
    public async ValueTask<SubscriptionSurvey> RecentAsync()
    {
        var surveyed = latest;
        var isFresh =
            surveyed is not null
            && surveyed.Survey.Examiner.Roster == roster.Current
            && surveyed.Survey.Examiner.Areas == atlas.Index
            && (clock.Now() - surveyed.CheckedAt).Duration() < FreshFor;
        return isFresh ? surveyed!.Survey : await SurveyAsync();
    }

    /// <param name="Facts">All that the survey followed from.</param>
    private sealed record Surveyed(SubscriptionSurvey Survey, HashSet<object> Facts, DateTime CheckedAt);
}
