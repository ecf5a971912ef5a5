using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations;

/// <summary>Something that the administrator is told once, unless its kind was last told before a time.</summary>
internal sealed record Alert(string Kind, DateTime OnceSince, string Subject, string Text, string Page);

/// <summary>Mail about the running of the repository. It is sent only if the caller's transaction commits.</summary>
internal sealed class OperationsMail(PlainMail mail, Roster roster, TimeProvider clock)
{
    public void ToAdministrator(LadrDb db, string subject, string text, string page) =>
        mail.QueueForAdministrator(db, new Letter(subject, text, $"/{page}"));

    public void ToSuperUsers(LadrDb db, string subject, string text)
    {
        foreach (var user in roster.Current.Users.Values.Where(user => roster.ViewerOf(user.Id).IsSuperUser))
        {
            mail.Queue(db, user.Email!, new Letter(subject, text));
        }
    }

    /// <summary>Its entry in the administrative log is what keeps it from being raised again, on any node.</summary>
    public async Task RaiseAsync(LadrDb db, Alert alert)
    {
        const AuditLogName log = AuditLogName.Administrative;
        var until = clock.Now() + ClockWatch.Tolerance;
        if (
            !await db.Set<AuditEntry>()
                .AnyAsync(e => e.Log == log && e.At >= alert.OnceSince && e.At <= until && e.Kind == alert.Kind)
        )
        {
            db.Add(
                new AuditEntry
                {
                    At = clock.Now(),
                    Log = log,
                    Kind = alert.Kind,
                    Text = alert.Text,
                }
            );
            ToAdministrator(db, alert.Subject, alert.Text, alert.Page);
        }
    }
}
