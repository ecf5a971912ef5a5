using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts;

/// <summary>One browser's sign-in, as its cookie tells it.</summary>
internal sealed record Session(Guid UserId, string Stamp, string Id);

/// <summary>
/// Whether a sign-in still holds. The roster answers, so open pages go on while the database is away.
/// </summary>
internal sealed class Sessions(
    Store store,
    Roster roster,
    ReferenceCaches caches,
    RefusalLog refusals,
    PlainMail mail,
    TimeProvider clock
)
{
    /// <summary>How long a sign-in lasts without use. An open page counts as use.</summary>
    public static readonly TimeSpan Lifetime = TimeSpan.FromDays(90);

    public bool Holds(Session session) =>
        !roster.ViewerOf(session.UserId).IsNobody
        && roster.Current.Users.TryGetValue(session.UserId, out var user)
        && user.SecurityStamp == session.Stamp
        && !user.EndedSessions.Exists(ended => ended.Id == session.Id);

    /// <summary>The same, allowing for a sign-in on another node that this one has yet to hear of.</summary>
    public async ValueTask<bool> HoldsAsync(Session session, CancellationToken ct)
    {
        if (!Holds(session))
        {
            await caches.CatchUpAsync(await store.ReadLedgerAsync(ct));
        }

        return Holds(session);
    }

    public Task EndAsync(Session session) =>
        store.WriteAsync(async db =>
        {
            var now = clock.Now();
            if (await db.Users.SingleOrDefaultAsync(known => known.Id == session.UserId) is { } user)
            {
                user.EndedSessions =
                [
                    .. user.EndedSessions.Where(ended => now - ended.At < Lifetime),
                    new(session.Id, now),
                ];
                user.MarkChanged();
                db.Add(Entry(user, "signed-out", "Signed out."));
            }
        });

    /// <summary>Writes to the security log. A database that cannot be written to does not keep anyone out.</summary>
    public async Task RecordAsync(User user, string kind, string text)
    {
        try
        {
            await store.WriteUnorderedAsync(db => Task.FromResult(db.Add(Entry(user, kind, text))));
        }
        catch (Exception error) when (Store.IsUnavailable(error))
        {
            refusals.Record(Entry(user, kind, text));
        }
    }

    /// <summary>Logs a change to the way that a user signs in, and mails it to them.</summary>
    public Task RecordChangeAsync(User user, string kind, string text, Letter letter) =>
        store.WriteUnorderedAsync(db =>
        {
            mail.Queue(db, user.Email!, letter);
            return Task.FromResult(db.Add(Entry(user, kind, text)));
        });

    public AuditEntry Entry(User user, string kind, string text) =>
        new()
        {
            At = clock.Now(),
            Log = AuditLogName.Security,
            Kind = kind,
            Text = text,
            OrganisationId = user.OrganisationId,
            Actor = user.Name,
        };
}
