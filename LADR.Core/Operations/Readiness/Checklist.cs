using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Setup;

namespace LADR.Core.Operations.Readiness;

internal sealed record Findings(IReadOnlyList<Finding> Essentials, IReadOnlyList<Finding> Others)
{
    public IEnumerable<Finding> All => Essentials.Concat(Others);
}

/// <summary>Whether this installation could alert anyone, and what else stands in a notification's way.</summary>
internal sealed class Checklist(
    Essentials essentials,
    ServerProbes probes,
    DataFindings data,
    SubscriptionSurveyor surveyor,
    MailRoute mail,
    Heartbeats heartbeats,
    Roster roster,
    Atlas atlas,
    LadrSettings settings,
    TimeProvider clock
)
{
    /// <summary>The essentials that are still wanting, from what is known without asking another server.</summary>
    public async Task<List<Finding>> OutstandingAsync(Viewer viewer)
    {
        if (!roster.MayInspect(viewer))
        {
            return [];
        }

        var found = await essentials.ReadAsync(await surveyor.RecentAsync(), CancellationToken.None);
        return found.FindAll(finding => finding.Grade != Grade.Good);
    }

    /// <summary>For the administrator and the command line alone: it names every organisation's addresses.</summary>
    public async Task<Findings> RunAsync(CancellationToken ct)
    {
        var probing = probes.RunAsync(ct);
        mail.Problem = await ServerProbes.ProblemOfAsync(mail.KeepWarm, ct);
        var servers = await probing;
        var stored = await data.ReadAsync(ct);
        var survey = await surveyor.SurveyAsync(ct);
        return new Findings(
            await essentials.ReadAsync(survey, ct),
            [
                .. OrganisationFindings.Of(survey, clock.Now()),
                .. await QuietContributorsAsync(ct),
                .. Cycle(),
                .. Links(),
                .. servers,
                .. stored,
            ]
        );
    }

    private async Task<IEnumerable<Finding>> QuietContributorsAsync(CancellationToken ct)
    {
        const string Text = "It has not been heard when expected. Distress positions may be missing.";
        var quiet = new FindingGroup(
            "Distress positions may be missing, because these contributors have not been heard when expected",
            "Ask the contributor's desk, or change its interval under Admin, Heartbeats.",
            "admin/heartbeats"
        );
        var names = (await heartbeats.SummaryAsync(ct)).Quiet;
        return FindingGroup.Gather(
            names.Select(name => (quiet, new Finding(name, Grade.Fault, Text, quiet.Remedy, quiet.Page)))
        );
    }

    private IEnumerable<Finding> Cycle()
    {
        if (atlas.SetOf(AreaKind.Fir) is not null && atlas.FirWarning(clock.Now()) is { } warning)
        {
            var (title, grade) = atlas.HoldsMistakenUirs ? ("UIRs", Grade.Fault) : ("AIRAC cycle", Grade.Note);
            yield return new(title, grade, warning, "Import the current FIRs.", "admin/reference-data");
        }
    }

    private IEnumerable<Finding> Links()
    {
        if (settings.PublicUrl is null || new Uri(settings.PublicUrl).IsLoopback)
        {
            yield return new(
                "Links",
                Grade.Note,
                "Links in notifications lead to the address on which LADR listens, which others may not reach.",
                "Set Ladr:PublicUrl."
            );
        }
    }
}
