using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations;

internal sealed class FeedbackInbox(Store store, Roster roster, OperationsMail mail, TimeProvider clock)
{
    public const int LongestText = 4000;
    public const int MaxPerHour = 10;

    /// <summary>The administrator's own desks, for what cannot wait for the inbox.</summary>
    public IEnumerable<(OperationalContact Desk, DateTime? ConfirmedAt)> ServiceDesks =>
        roster
            .Current.Accredited.Where(organisation => organisation.IsAdministrator)
            .SelectMany(o => o.Contacts, (o, desk) => (desk, o.ContactsConfirmedAt));

    public Task<Result> SendAsync(Viewer viewer, string text, CancellationToken ct = default) =>
        store.WriteAsync(
            async db =>
            {
                viewer = roster.Renew(viewer);
                text = text.Replace("\0", "").Trim();
                if (!viewer.IsUser)
                {
                    return Result.Forbidden("Sign in to send feedback.");
                }

                if (text.Length is 0 or > LongestText)
                {
                    return Result.Invalid($"Write between 1 and {LongestText:N0} characters.");
                }

                var hourAgo = clock.Now().AddHours(-1);
                var sent = await db.Set<Feedback>().CountAsync(f => f.At > hourAgo && f.UserId == viewer.Id, ct);
                if (sent >= MaxPerHour)
                {
                    return Result.Invalid(
                        $"You have sent {MaxPerHour} messages in an hour. Please send this one later."
                    );
                }

                var sender = $"{viewer.Name}, {viewer.OrganisationName}";
                db.Add(
                    new Feedback
                    {
                        At = clock.Now(),
                        UserId = viewer.Id,
                        Sender = sender,
                        Text = text,
                    }
                );
                mail.ToAdministrator(db, $"Feedback from {sender}", text, "admin/feedback");
                return Result.Done;
            },
            ct
        );

    /// <summary>What is still open comes first, and then the newest.</summary>
    public async Task<(List<Feedback> Items, int Total)> ListAsync(
        Viewer viewer,
        int skip,
        int take,
        ListOrder order = default,
        CancellationToken ct = default
    )
    {
        if (!roster.MayInspect(viewer))
        {
            return ([], 0);
        }

        return await store.ReadAsync(async db =>
        {
            var all = db.Set<Feedback>();
            var sorted = order.Column switch
            {
                "sent" => order.Sort(all, f => f.At),
                "from" => order.Sort(all, f => f.Sender),
                "message" => order.Sort(all, f => f.Text),
                _ => order.Sort(all, f => f.ClosedAt != null),
            };
            var page = await sorted.ThenByDescending(f => f.Id).Skip(skip).Take(take).ToListAsync(ct);
            return (page, await all.CountAsync(ct));
        });
    }

    public async Task<Result> MarkAsync(Viewer viewer, long id, bool closed, CancellationToken ct = default)
    {
        if (!roster.MayAdminister(viewer))
        {
            return Administration.Refused;
        }

        return await store.WriteAsync(
            async db =>
            {
                if (await db.FindAsync<Feedback>([id], ct) is not { } feedback)
                {
                    return Result.NotFound("There is no such feedback.");
                }

                feedback.ClosedAt = closed ? clock.Now() : null;
                var kind = closed ? "feedback-closed" : "feedback-reopened";
                var text = $"From {feedback.Sender}.";
                db.Add(AuditEntry.By(viewer, clock.Now(), AuditLogName.Administrative, kind, text));
                return Result.Done;
            },
            ct
        );
    }
}
