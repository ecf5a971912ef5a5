using LADR.Core.Access;
using LADR.Core.Messages;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations;

/// <summary>
/// Mails the administrator about quarantined messages (DV-M-170): the first at once, and those that follow together.
/// Duplicates are in the validation log too, but lose nothing, and so cause no mail.
/// </summary>
internal sealed class ValidationDigest(
    Store store,
    Roster roster,
    OperationsMail mail,
    OperationsSettings settings,
    TimeProvider clock
)
{
    private const int MaxListed = 20;

    public async Task SendDueAsync(CancellationToken ct)
    {
        var isDue = await store.ReadAsync(async db =>
        {
            var mark = await db.Set<DigestMark>().SingleOrDefaultAsync(ct);
            return !IsTooSoon(mark) && await Unreported(db, mark).AnyAsync(ct);
        });
        if (isDue)
        {
            await store.WriteAsync(db => SendAsync(db, ct), ct);
        }
    }

    private bool IsTooSoon(DigestMark? mark) => mark is not null && clock.Now() - mark.SentAt < settings.DigestEvery;

    private static IQueryable<RawMessage> Unreported(LadrDb db, DigestMark? mark)
    {
        var after = mark?.LastMessageKey ?? 0;
        return db.Set<RawMessage>().Where(m => m.Outcome == MessageOutcome.Quarantined && m.Key > after);
    }

    private async Task SendAsync(LadrDb db, CancellationToken ct)
    {
        var mark = await db.Set<DigestMark>().SingleOrDefaultAsync(ct);
        if (IsTooSoon(mark))
        {
            return;
        }

        var failed = Unreported(db, mark);
        var count = await failed.CountAsync(ct);
        if (count == 0)
        {
            return;
        }

        var listed = await failed
            .OrderBy(m => m.Key)
            .Take(MaxListed)
            .Select(m => new
            {
                m.ReceivedAt,
                m.OrganisationId,
                m.Aircraft,
                m.Errors,
            })
            .ToListAsync(ct);
        var lines = listed.Select(m =>
            $"{m.ReceivedAt:u}, {roster.Current.Organisations.GetValueOrDefault(m.OrganisationId)?.Name}, "
            + $"{m.Aircraft ?? "aircraft unknown"}: {m.Errors![0].Message}"
        );
        var more = count > MaxListed ? $"\n\nAnd {count - MaxListed:N0} more." : "";
        mail.ToAdministrator(
            db,
            $"{count:N0} {(count == 1 ? "message" : "messages")} failed validation",
            $"{string.Join("\n\n", lines)}{more}\n\nA quarantined message may be about a real distress.",
            "quarantine"
        );
        mark ??= db.Add(new DigestMark()).Entity;
        mark.LastMessageKey = db.Ledger!.Sequence;
        mark.SentAt = clock.Now();
    }
}
