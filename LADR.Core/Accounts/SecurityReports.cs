using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Messages;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts;

/// <param name="Source">Null where it would name another organisation.</param>
internal sealed record ReportedAttempt(DateTime At, string What, string Detail, string? Source);

/// <summary>
/// Tells a contributor of attempts on its credentials, its code, and the repository that holds its data.
/// </summary>
internal sealed class SecurityReports(Store store, Roster roster)
{
    public const int MaxShown = 100;
    private const int QuarantinedRead = 1000;

    private static readonly Dictionary<string, string> Titles = new()
    {
        ["key-refused"] = "Key refused",
        ["sign-in-failed"] = "Sign-in failed",
        ["sign-in-refused"] = "Sign-in refused",
        ["not-in-sight"] = "Request out of scope",
        ["intrusion"] = "Source blocked",
    };

    /// <summary>The latest first.</summary>
    public async Task<List<ReportedAttempt>> AttemptsAsync(Viewer viewer)
    {
        var own = roster.Renew(viewer).Organisation;
        if (!own.IsContributor)
        {
            return [];
        }

        var kinds = Titles.Keys.ToList();
        return await store.ReadAsync<List<ReportedAttempt>>(async db =>
        {
            var entries = await db.Set<AuditEntry>()
                .Where(e => e.Log == AuditLogName.Security)
                .Where(e => e.Kind == "intrusion" || (e.OrganisationId == own.Id && kinds.Contains(e.Kind)))
                .OrderByDescending(e => e.At)
                .Take(MaxShown)
                .ToListAsync();
            var attempts = entries.Select(entry => AsReported(entry, own)).Concat(await BorrowedCodesAsync(db, own));
            return [.. attempts.OrderByDescending(attempt => attempt.At).Take(MaxShown)];
        });
    }

    /// <summary>The organisation's uploads that were turned away unstored, and so have no receipt.</summary>
    public Task<List<AuditEntry>> RefusedUploadsAsync(Viewer viewer, DateTime since)
    {
        var own = roster.Renew(viewer).OrganisationId;
        return store.ReadAsync(db =>
            db.Set<AuditEntry>()
                .Where(e => e.OrganisationId == own && e.At >= since && e.Kind == "upload-refused")
                .OrderByDescending(e => e.At)
                .Take(10)
                .ToListAsync()
        );
    }

    private static ReportedAttempt AsReported(AuditEntry entry, Organisation own)
    {
        var title = Titles[entry.Kind];
        if (entry.OrganisationId != own.Id)
        {
            return new ReportedAttempt(entry.At, title, "Repeated attempts on LADR, not on your accounts.", null);
        }

        return new ReportedAttempt(entry.At, title, entry.Text, entry.Actor);
    }

    private static async Task<IEnumerable<ReportedAttempt>> BorrowedCodesAsync(LadrDb db, Organisation own) =>
        from message in await db.Set<RawMessage>()
            .Where(m => m.Outcome == MessageOutcome.Quarantined && m.OrganisationId != own.Id)
            .OrderByDescending(m => m.Key)
            .Take(QuarantinedRead)
            .Select(m => new
            {
                m.ReceivedAt,
                m.Salvage,
                m.Errors,
            })
            .ToListAsync()
        let code = message.Salvage?.Contributor
        where own.ContributorCodes.Contains(code) && message.Errors?.Any(e => e.Code == "contributor-code") == true
        select new ReportedAttempt(
            message.ReceivedAt,
            "Your code used",
            $"Another sender used code {code}. It was quarantined.",
            null
        );
}
