using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Intake;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Readiness;

/// <summary>The four things without which an installation alerts nobody. Reading them calls no other server.</summary>
internal sealed class Essentials(
    Store store,
    Roster roster,
    Atlas atlas,
    MailRoute mail,
    Heartbeats heartbeats,
    TimeProvider clock
)
{
    private const string Organisations = "admin/organisations";

    public async Task<List<Finding>> ReadAsync(SubscriptionSurvey survey, CancellationToken ct) =>
        [Firs(), Mail(survey), await ContributorAsync(ct), RescueCentre(survey)];

    private static string PageOf(Guid organisationId) => $"{Organisations}/{organisationId}";

    private Finding Firs()
    {
        const string Subject = "FIRs";
        var count = atlas.Index.Areas.Count(area => area.Key.Kind == AreaKind.Fir);
        if (count > 0)
        {
            return new(Subject, Grade.Good, $"{count:N0} loaded.");
        }

        return new(
            Subject,
            Grade.Fault,
            "No FIR is loaded, so LADR cannot tell any air traffic unit of a distress.",
            "Import them under Admin, Reference data, or with ladr import firs.",
            "admin/reference-data"
        );
    }

    private Finding Mail(SubscriptionSurvey survey)
    {
        const string Subject = "Mail";
        if (!mail.IsSetUp)
        {
            return new(
                Subject,
                Grade.Fault,
                "No mail server is set, so no email is sent, invitations included.",
                "Enter one under Admin, Checklist, or set Ladr:Mail:Host."
            );
        }

        if (survey.Examiner.ChannelProblems.GetValueOrDefault(ChannelKind.Email) is { } problem)
        {
            return new(
                Subject,
                Grade.Fault,
                problem,
                "Correct the mail settings, or restore the server. Then send a test."
            );
        }

        return new(Subject, Grade.Good, $"It goes to {mail.Settings.Host ?? "the demo's inbox"}.");
    }

    private async Task<Finding> ContributorAsync(CancellationToken ct)
    {
        const string Subject = "Contributor";
        var all = await heartbeats.StatusesAsync(ct);
        if (all.Count == 0)
        {
            var remedy = "Accredit an organisation as a contributor of positions.";
            return new(
                Subject,
                Grade.Fault,
                "There is no contributor, so no position arrives.",
                remedy,
                $"{Organisations}/new"
            );
        }

        var isProduction =
            (await store.ReadLedgerAsync(ct)).Environment == LadrSettings.NameOf(LadrEnvironment.Production);
        var admitted = all.FindAll(one => !isProduction || !IsDevelopmental(one.Id));
        if (admitted.Count == 0)
        {
            var text = $"{all[0].Name} is a developmental submitter, whose uploads production refuses.";
            return new(Subject, Grade.Fault, text, "Record on its page how it was verified.", PageOf(all[0].Id));
        }

        var heard = admitted.FindAll(one => one.LastContactAt is not null && one.State != ContributorState.Quiet);
        if (heard.Count > 0)
        {
            return new(Subject, Grade.Good, $"Heard from {FindingGroup.Names(heard.ConvertAll(one => one.Name))}.");
        }

        var keyHolders = await UploadKeyHoldersAsync(ct);
        var awaited = admitted.Find(one => keyHolders.Contains(one.Id));
        if (awaited is null)
        {
            var text = $"{admitted[0].Name} has no key that may upload.";
            return new(Subject, Grade.Fault, text, "Issue one on its page.", PageOf(admitted[0].Id));
        }

        var isOverdue = admitted.TrueForAll(one => one.State == ContributorState.Quiet);
        return new(
            Subject,
            isOverdue ? Grade.Fault : Grade.Note,
            isOverdue ? "No contributor has been heard when expected." : $"{awaited.Name} has not been heard yet.",
            "Have it send a heartbeat: POST /api/v1/heartbeat, with its key.",
            "admin/heartbeats"
        );
    }

    private bool IsDevelopmental(Guid id) =>
        roster.Current.Organisations.GetValueOrDefault(id)?.IsDevelopmental == true;

    private Task<List<Guid>> UploadKeyHoldersAsync(CancellationToken ct)
    {
        var now = clock.Now();
        return store.ReadAsync(db =>
            db.Set<ApiKey>()
                .Where(key => (key.Privileges & Privileges.Upload) != 0 && (key.EndsAt == null || key.EndsAt > now))
                .Select(key => key.OrganisationId)
                .ToListAsync(ct)
        );
    }

    private Finding RescueCentre(SubscriptionSurvey survey)
    {
        const string Subject = "Rescue centre";
        var centres = roster.Current.Accredited.Where(o => o.IsRcc).ToList();
        if (centres.Count == 0)
        {
            var remedy = "Accredit an organisation as a rescue centre.";
            return new(Subject, Grade.Fault, "There is no rescue centre to tell.", remedy, $"{Organisations}/new");
        }

        var reached = centres.Count(centre => survey.VerdictOn(centre).Told != ToldOf.Nothing);
        if (reached > 0)
        {
            return new(Subject, Grade.Good, $"{reached:N0} of {centres.Count:N0} would be told.");
        }

        var first = centres.MinBy(centre => centre.Name)!;
        return new(
            Subject,
            Grade.Fault,
            $"{first.Name} would not be told: {survey.VerdictOn(first).Why}.",
            "Its super user adds or corrects an address under Notifications, Shared addresses.",
            PageOf(first.Id)
        );
    }
}
