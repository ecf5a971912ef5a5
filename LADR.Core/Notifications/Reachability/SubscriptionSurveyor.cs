using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Notifications.Channels.Email;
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

    private volatile SubscriptionSurvey? latest;

    public async Task<SubscriptionSurvey> SurveyAsync(CancellationToken ct = default)
    {
        await mail.RefreshAsync(ct);
        var snapshot = roster.Current;
        var areas = atlas.Index;
        var now = clock.Now();
        var problems = await channels.ProblemsAsync(ct);
        var listeners = await audience.CurrentAsync();
        var survey = await store.ReadAsync(async db =>
        {
            var mutes = await db.Set<Mute>().Where(mute => mute.Aircraft == null && mute.EndsAt > now).ToListAsync(ct);
            var examiner = new SubscriptionExaminer
            {
                Roster = snapshot,
                Areas = areas,
                Now = now,
                MutesOfEverything = mutes,
                Failures = await AddressFailures.ReadAsync(db, now, ct),
                IsSetUp = courier.IsSetUp,
                ChannelProblems = problems,
            };
            var linked = await db.UserLogins.Select(login => login.UserId).ToHashSetAsync(ct);
            return new SubscriptionSurvey(examiner, await db.Set<Subscription>().ToListAsync(ct), listeners, linked);
        });
        latest = survey;
        return survey;
    }

    /// <summary>Every open page asks, so they share a survey until it is old or someone changes a setting.</summary>
    public async ValueTask<SubscriptionSurvey> RecentAsync()
    {
        var survey = latest;
        var isFresh =
            survey is not null
            && survey.Examiner.Roster == roster.Current
            && survey.Examiner.Areas == atlas.Index
            && (clock.Now() - survey.Examiner.Now).Duration() < FreshFor;
        return isFresh ? survey! : await SurveyAsync();
    }
}
