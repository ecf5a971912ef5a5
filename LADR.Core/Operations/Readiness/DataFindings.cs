using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Mending;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Operations.Backups;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Readiness;

/// <summary>The checklist's lines on backups and on damaged data.</summary>
internal sealed class DataFindings(BackupWatch backups, Secrets secrets, Store store, TimeProvider clock)
{
    private const int DamageShownForDays = 7;
    private const int MaxNamed = 10;

    public async Task<List<Finding>> ReadAsync(CancellationToken ct) => [await BackupAsync(ct), await DamageAsync(ct)];

    private async Task<Finding> BackupAsync(CancellationToken ct)
    {
        const string Subject = "Backup";
        if (!backups.IsNeeded)
        {
            return new(Subject, Grade.Note, "The schedule is off, so LADR makes none.");
        }

        return await backups.LookAsync(ct) switch
        {
            (_, { } problem) => new(
                Subject,
                Grade.Fault,
                problem,
                "Check Ladr:Backup:Directory and the server's log.",
                "admin/audit"
            ),
            ({ } last, _) => new(Subject, Grade.Good, $"The last was made at {last:u}, and read back whole."),
            _ => new(Subject, Grade.Note, "None has been made yet."),
        };
    }

    /// <summary>It reports what the <see cref="Mender"/> has found. A server runs that every 20 seconds.</summary>
    private async Task<Finding> DamageAsync(CancellationToken ct)
    {
        const string Subject = "Stored data";
        if (await OwnersOfDamagedSecretsAsync(ct) is [_, ..] owners)
        {
            return new(
                Subject,
                Grade.Fault,
                $"A stored secret cannot be decrypted for: {string.Join(", ", owners.Take(MaxNamed))}.",
                "Check the disk. Delete such a webhook and enter it again. Reset such a user's authenticator.",
                "admin/organisations"
            );
        }

        var since = clock.Now().AddDays(-DamageShownForDays);
        var mended = await store.ReadAsync(db =>
            db.Set<AuditEntry>()
                .CountAsync(
                    entry =>
                        entry.Log == AuditLogName.Administrative
                        && entry.At > since
                        && entry.Kind == RowMending.AuditKind,
                    ct
                )
        );
        return mended == 0
            ? new(Subject, Grade.Good, "The organisations, the live events and the outbox can be read.")
            : new(
                Subject,
                Grade.Note,
                $"Damaged rows that were mended in the last {DamageShownForDays} days: {mended}.",
                "Check the disk and the memory, and read the audit log for what was lost.",
                "admin/audit"
            );
    }

    private Task<List<string>> OwnersOfDamagedSecretsAsync(CancellationToken ct) =>
        store.ReadAsync(async db =>
        {
            var webhooks = await db.Set<Subscription>()
                .Where(one => one.Secret != null)
                .Join(
                    db.Set<Organisation>(),
                    one => one.OrganisationId,
                    o => o.Id,
                    (one, o) => Tuple.Create("a webhook of " + o.Name, one.Secret!)
                )
                .ToListAsync(ct);
            var authenticators = await db
                .UserTokens.Where(token => token.Value != null)
                .Join(
                    db.Users,
                    token => token.UserId,
                    user => user.Id,
                    (token, user) => Tuple.Create(user.Email!, token.Value!)
                )
                .ToListAsync(ct);
            return webhooks
                .Concat(authenticators)
                .Where(one => secrets.TryOpen(one.Item2) is null)
                .Select(one => one.Item1)
                .Distinct()
                .ToList();
        });
}
