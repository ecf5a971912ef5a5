using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Readiness;

/// <summary>How ready each organisation is: whether it signs in, would be told, and has confirmed its contacts.</summary>
internal sealed class OrganisationList(Store store, Roster roster, SubscriptionSurveyor surveyor, TimeProvider clock)
{
    /// <summary>What is written with one time may be committed somewhat later.</summary>
    private static readonly TimeSpan Overlap = TimeSpan.FromMinutes(5);

    private volatile Listed? latest;

    /// <summary>By name. Empty for anyone but the administrator.</summary>
    public async Task<List<OrganisationStanding>> ReadAsync(Viewer viewer) =>
        roster.Renew(viewer).IsAdministrator ? await ReadAsync(await surveyor.RecentAsync(), default) : [];

    /// <summary>Thousands are slow to judge, so while a survey stands only newer sign-ins and reminders are read.</summary>
    public async Task<List<OrganisationStanding>> ReadAsync(SubscriptionSurvey survey, CancellationToken ct)
    {
        var now = clock.Now();
        var earlier = latest is { } held && held.Survey == survey && held.At <= now ? held : null;
        var since = earlier?.At - Overlap ?? DateTime.UnixEpoch;
        var logged = await store.ReadAsync(db => OrganisationActivity.LoggedSignInsAsync(db, since, ct));
        var activity = await store.ReadAsync(db =>
            db.Set<OrganisationActivity>()
                .Where(row => row.RemindedAt >= since || row.ArchivedSignInAt >= since)
                .ToDictionaryAsync(row => row.OrganisationId, ct)
        );
        var rows = (earlier?.Rows ?? Judge(survey)).ConvertAll(row =>
        {
            var dates = activity.GetValueOrDefault(row.Organisation.Id);
            var signedInAt = logged.TryGetValue(row.Organisation.Id, out var at) ? at : dates?.ArchivedSignInAt;
            return row with
            {
                SignedInAt = Clock.Later(row.SignedInAt, signedInAt),
                RemindedAt = dates?.RemindedAt ?? row.RemindedAt,
                HasOldContacts = ContactConfirmation.IsOld(row.Organisation.ContactsConfirmedAt, now),
            };
        });
        latest = new Listed(survey, rows, now);
        return rows;
    }

    private static List<OrganisationStanding> Judge(SubscriptionSurvey survey) =>
        [
            .. survey
                .Examiner.Roster.Organisations.Values.OrderBy(o => o.Name, StringComparer.OrdinalIgnoreCase)
                .Select(o => new OrganisationStanding(RoleNames.Of(o), Told(survey, o), survey.CanSignIn(o))
                {
                    Organisation = o,
                }),
        ];

    private static WouldBeTold Told(SubscriptionSurvey survey, Organisation organisation)
    {
        if (!SubscriptionSurvey.NeedsTelling(organisation))
        {
            return WouldBeTold.NotNeeded;
        }

        if (survey.VerdictOn(organisation).Told == ToldOf.Nothing)
        {
            return WouldBeTold.No;
        }

        var isWhole = survey.ConcernsOf(organisation).TrueForAll(text => text == SubscriptionSurvey.NobodyCanSignIn);
        return isWhole ? WouldBeTold.Yes : WouldBeTold.InPart;
    }

    private sealed record Listed(SubscriptionSurvey Survey, List<OrganisationStanding> Rows, DateTime At);
}
