using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Reachability;

/// <summary>Tells those who can put a failing address right, once for each run of failures.</summary>
internal sealed class FailureReports(Store store, SubscriptionSurveyor surveyor, PlainMail mail, TimeProvider clock)
{
    private const string AuditKind = "address-failing";

    public async Task SendDueAsync(CancellationToken ct)
    {
        var survey = await surveyor.SurveyAsync(ct);
        var failing = survey.Health.SelectMany(all => all).Where(health => health.Failure is { AreTests: false });
        foreach (var health in failing)
        {
            await store.WriteAsync(db => ReportAsync(db, survey.Examiner.Roster, health, ct), ct);
        }
    }

    private static IEnumerable<string> Keepers(RosterSnapshot roster, SubscriptionHealth health)
    {
        var subscription = health.Subscription;
        return roster
            .Users.Values.Where(user => user.OrganisationId == subscription.OrganisationId && !user.IsSuspended)
            .Where(user => user.IsSuperUser || user.Id == subscription.UserId)
            .Select(user => user.Email!)
            .Where(email => !email.Equals(subscription.Address, StringComparison.OrdinalIgnoreCase));
    }

    // The audit entry is the record that it was reported, which every node sees.
    private async Task ReportAsync(LadrDb db, RosterSnapshot roster, SubscriptionHealth health, CancellationToken ct)
    {
        var organisationId = health.Subscription.OrganisationId;
        var failure = health.Failure!;
        var headline = $"{health.Title} is failing";
        var wasReported = await db.Set<AuditEntry>()
            .Where(entry => entry.OrganisationId == organisationId && entry.At >= failure.Since)
            .AnyAsync(entry => entry.Kind == AuditKind && entry.Text == headline, ct);
        if (wasReported)
        {
            return;
        }

        db.Add(
            new AuditEntry
            {
                At = clock.Now(),
                Log = AuditLogName.Administrative,
                Kind = AuditKind,
                Text = headline,
                OrganisationId = organisationId,
            }
        );
        var letter = new Letter(
            headline,
            $"Notifications of distress are not reaching this address. {failure.Cause}\n\n"
                + "Put the address or its receiver right, then send it a test.",
            health.Subscription.UserId is null ? "/organisation/notifications" : "/notifications"
        );
        foreach (var email in Keepers(roster, health))
        {
            mail.Queue(db, email, letter);
        }
    }
}
