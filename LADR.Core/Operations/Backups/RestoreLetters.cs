using LADR.Core.Access;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Storage;

namespace LADR.Core.Operations.Backups;

/// <summary>Tells those who may know of an event that began after the backup, and of which LADR now knows nothing.</summary>
internal sealed class RestoreLetters(Store store, Roster roster, PlainMail mail)
{
    public Task QueueAsync(DateTime wentBackTo, CancellationToken ct)
    {
        var letter = new Letter(
            "LADR's data went back in time",
            $"LADR was restored from a backup of {wentBackTo:u}. "
                + "Whatever it received or recorded after that time is missing, including any distress that began since.\n\n"
                + "Contributors: send everything since that time again.\n\n"
                + "Rescue centres: compare the board with your own log. Check your subscriptions, users and keys too.",
            "/"
        );
        var told = roster.Current.Users.Values.Where(user =>
            roster.ViewerOf(user.Id)
                is {
                    IsSuperUser: true,
                    Organisation: { IsAdministrator: true } or { IsRcc: true } or { IsContributor: true }
                }
        );
        return store.WriteAsync(
            db =>
            {
                told.ToList().ForEach(user => mail.Queue(db, user.Email!, letter));
                return Task.CompletedTask;
            },
            ct
        );
    }
}
