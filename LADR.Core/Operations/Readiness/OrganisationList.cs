using System.Runtime.CompilerServices;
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
    /// <summary>Judging thousands is slow, and a survey stands until something changes.</summary>
    private readonly ConditionalWeakTable<SubscriptionSurvey, List<OrganisationStanding>> judged = [];

    /// <summary>By name. Empty for anyone but the administrator.</summary>
    public async Task<List<OrganisationStanding>> ReadAsync(Viewer viewer) =>
        roster.Renew(viewer).IsAdministrator ? await ReadAsync(await surveyor.RecentAsync(), default) : [];

    public async Task<List<OrganisationStanding>> ReadAsync(SubscriptionSurvey survey, CancellationToken ct)
    {
        var now = clock.Now();
        var logged = await store.ReadAsync(db => OrganisationActivity.LoggedSignInsAsync(db, ct));
        var activity = await store.ReadAsync(db =>
            db.Set<OrganisationActivity>().ToDictionaryAsync(row => row.OrganisationId, ct)
        );
        return judged
            .GetValue(survey, Judge)
            .ConvertAll(row =>
            {
                var dates = activity.GetValueOrDefault(row.Organisation.Id);
                return row with
                {
                    SignedInAt = logged.TryGetValue(row.Organisation.Id, out var at) ? at : dates?.ArchivedSignInAt,
                    RemindedAt = dates?.RemindedAt,
                    HasOldContacts = ContactConfirmation.IsOld(row.Organisation.ContactsConfirmedAt, now),
                };
            });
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
}
