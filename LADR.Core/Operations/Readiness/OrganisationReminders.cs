using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Audit;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Readiness;

internal enum ReminderOutcome
{
    Queued,
    NothingToDo,
    RemindedRecently,
    NoAddress,
    Suspended,
}

/// <summary>Mails organisations what they have yet to do, in short transactions between which uploads pass.</summary>
internal sealed class OrganisationReminders(
    Store store,
    OrganisationList list,
    SubscriptionSurveyor surveyor,
    AccountChanges changes,
    PasswordLinks links,
    PlainMail mail,
    TimeProvider clock
)
{
    private const int InATransaction = 25;

    private static readonly TimeSpan ShortestGap = TimeSpan.FromDays(1);
    private static readonly TimeSpan AutomaticGap = TimeSpan.FromDays(30);

    /// <summary>A super user who has no password yet is also sent a new invitation.</summary>
    /// <returns>The names of the chosen organisations, by what became of each.</returns>
    public async Task<(Result Result, ILookup<ReminderOutcome, string>? Names)> SendAsync(
        Viewer viewer,
        IReadOnlySet<Guid> chosen,
        Action<int>? progress = null
    )
    {
        if (!changes.Allows(viewer, viewer.OrganisationId, Authority.Accreditor))
        {
            return (Result.Forbidden("Only a super user of the administrator may do this."), null);
        }

        var survey = await surveyor.SurveyAsync();
        if (!links.AreMailed)
        {
            return (
                Result.Conflict("No mail server is set, so no reminder can be sent. Enter one on the Checklist."),
                null
            );
        }

        var rows = (await list.ReadAsync(survey, default)).FindAll(row => chosen.Contains(row.Organisation.Id));
        return (Result.Done, await RemindAsync(rows, new Round(survey, ShortestGap, viewer.Name), progress, default));
    }

    /// <summary>Asks each organisation whose contacts are due, and again each month until it confirms them.</summary>
    public async Task AskForContactsAsync(CancellationToken ct)
    {
        var survey = await surveyor.SurveyAsync(ct);
        if (links.AreMailed)
        {
            var now = clock.Now();
            var due = (await list.ReadAsync(survey, ct)).FindAll(row =>
                ContactConfirmation.IsDue(row.Organisation, now)
            );
            await RemindAsync(due, new Round(survey, AutomaticGap, Sender: null), progress: null, ct);
        }
    }

    private static Letter Write(OrganisationStanding row, SubscriptionSurvey survey)
    {
        var organisation = row.Organisation;
        List<string> parts = [];
        if (row.Has(Shortcoming.NotTold))
        {
            var concerns = survey.ConcernsOf(organisation).Where(text => text != SubscriptionSurvey.NobodyCanSignIn);
            parts.Add($"{string.Join(' ', concerns)} Add or correct an address under Notifications, Shared addresses.");
        }

        if (row.Has(Shortcoming.NoSignIn))
        {
            parts.Add(
                row.CanSignIn
                    ? "LADR has no record that anyone there has signed in. Sign in now, before a distress makes it urgent."
                    : "Nobody there can sign in, so nobody can open or acknowledge an alert. Follow the link in your "
                        + "invitation, or ask the LADR administrator for one."
            );
        }

        if (row.HasOldContacts)
        {
            var last = organisation.ContactsConfirmedAt is { } at
                ? $"were last confirmed on {at:yyyy-MM-dd}"
                : "have not been confirmed";
            parts.Add(
                $"Its operational contacts {last}. Others call them during a distress, so they must be confirmed "
                    + "twice a year. A super user does this under Organisation, Overview."
            );
        }

        return new Letter(
            $"Reminder for {organisation.Name}",
            $"This is not an alert. {organisation.Name} has something to do in LADR, the Location of an Aircraft in "
                + $"Distress Repository.\n\n{string.Join("\n\n", parts)}",
            "/organisation"
        );
    }

    private async Task<ILookup<ReminderOutcome, string>> RemindAsync(
        List<OrganisationStanding> rows,
        Round round,
        Action<int>? progress,
        CancellationToken ct
    )
    {
        List<(ReminderOutcome Outcome, string Name)> done = [];
        foreach (var step in rows.Chunk(InATransaction))
        {
            await Task.Delay(done.Count == 0 ? TimeSpan.Zero : store.RestBetweenWrites, clock, ct);
            done.AddRange(await store.WriteAsync(db => QueueAsync(db, step, round, ct), ct));
            progress?.Invoke(done.Count);
        }

        return done.ToLookup(one => one.Outcome, one => one.Name);
    }

    private async Task<List<(ReminderOutcome, string)>> QueueAsync(
        LadrDb db,
        OrganisationStanding[] step,
        Round round,
        CancellationToken ct
    )
    {
        var ids = step.Select(row => row.Organisation.Id).ToList();
        var activity = await OrganisationActivity.OfAsync(db, ids, ct);
        var superUsers = await db
            .Users.AsNoTracking()
            .Where(user => EF.Parameter(ids).Contains(user.OrganisationId) && user.IsSuperUser && !user.IsSuspended)
            .ToListAsync(ct);
        List<(ReminderOutcome, string)> done = [];
        foreach (var row in step)
        {
            var id = row.Organisation.Id;
            var own = superUsers.FindAll(user => user.OrganisationId == id);
            done.Add((await QueueAsync(db, row, own, activity[id], round), row.Organisation.Name));
        }

        return done;
    }

    private async Task<ReminderOutcome> QueueAsync(
        LadrDb db,
        OrganisationStanding row,
        List<User> superUsers,
        OrganisationActivity activity,
        Round round
    )
    {
        var organisation = row.Organisation;
        var now = clock.Now();
        var addresses =
            superUsers.Count > 0
                ? superUsers.ConvertAll(user => user.Email!)
                :
                [
                    .. organisation
                        .Contacts.Select(desk => desk.Email)
                        .OfType<string>()
                        .Where(EmailAddress.IsValid)
                        .Distinct(),
                ];
        var outcome =
            organisation.Accreditation != Accreditation.Accredited ? ReminderOutcome.Suspended
            : !row.Has(Shortcoming.Any) ? ReminderOutcome.NothingToDo
            : (now - activity.RemindedAt)?.Duration() < round.Gap ? ReminderOutcome.RemindedRecently
            : addresses.Count == 0 ? ReminderOutcome.NoAddress
            : ReminderOutcome.Queued;
        if (outcome != ReminderOutcome.Queued)
        {
            return outcome;
        }

        // An invitation lets its reader in, so only a person decides to send one.
        foreach (var user in superUsers.Where(user => user.IsInvited && !row.CanSignIn && round.Sender is not null))
        {
            await links.SendAsync(db, user, organisation);
        }

        var letter = Write(row, round.Survey);
        addresses.ForEach(address => mail.Queue(db, address, letter));
        activity.RemindedAt = now;
        db.Add(
            new AuditEntry
            {
                At = now,
                Log = AuditLogName.Administrative,
                Kind = "organisation-reminded",
                OrganisationId = organisation.Id,
                Actor = round.Sender,
                Text = $"{organisation.Name} was sent a reminder.",
            }
        );
        return outcome;
    }

    /// <param name="Gap">An organisation that was reminded more recently than this is left out.</param>
    /// <param name="Sender">Null when LADR reminds by itself.</param>
    private sealed record Round(SubscriptionSurvey Survey, TimeSpan Gap, string? Sender);
}
