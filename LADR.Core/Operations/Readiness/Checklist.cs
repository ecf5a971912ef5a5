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
                .. Organisations(survey),
                .. await QuietContributorsAsync(ct),
                .. Cycle(),
                .. Links(),
                .. servers,
                .. stored,
            ]
        );
    }

    private IEnumerable<Finding> Organisations(SubscriptionSurvey survey)
    {
        foreach (var organisation in roster.Current.Accredited.OrderBy(o => o.Name))
        {
            var page = $"admin/organisations/{organisation.Id}";
            if (survey.Shortfall(organisation) is { } shortfall)
            {
                // Any other role may choose to watch the board, or to hear from its rescue centre.
                yield return new(
                    organisation.Name,
                    organisation.IsRcc ? Grade.Fault : Grade.Note,
                    shortfall,
                    "Its super user adds or mends an address under Notifications, Shared addresses.",
                    page
                );
            }

            if (SubscriptionSurvey.NeedsTelling(organisation) && !survey.CanSignIn(organisation))
            {
                yield return new(
                    organisation.Name,
                    Grade.Note,
                    SubscriptionSurvey.NobodyCanSignIn,
                    "Invite a user, or send the invitation again.",
                    page
                );
            }

            foreach (var mute in survey.Examiner.MutesOfEverything.Where(m => m.OrganisationId == organisation.Id))
            {
                var isShared = mute.UserId is null;
                yield return new(
                    organisation.Name,
                    organisation.IsRcc && isShared ? Grade.Fault : Grade.Note,
                    $"{mute.Author} has muted every aircraft for {(isShared ? "its shared" : "their own")} addresses "
                        + $"until {mute.EndsAt:yyyy-MM-dd HH:mm}Z.",
                    "It can lift the mute under Notifications.",
                    page
                );
            }

            foreach (var problem in ScopePlaces.Problems(organisation, atlas.Index))
            {
                yield return new(
                    organisation.Name,
                    Grade.Fault,
                    problem,
                    "Correct its scope, or import that area.",
                    page
                );
            }

            foreach (var health in survey.Health[organisation.Id])
            {
                foreach (var fault in health.Faults)
                {
                    yield return new(
                        organisation.Name,
                        Grade.Fault,
                        $"{health.Title}: {fault.Cause}",
                        fault.Remedy,
                        page
                    );
                }
            }
        }
    }

    private async Task<IEnumerable<Finding>> QuietContributorsAsync(CancellationToken ct) =>
        (await heartbeats.SummaryAsync(ct)).Quiet.Select(name => new Finding(
            name,
            Grade.Fault,
            "It has not been heard when expected. Distress positions may be missing.",
            "Ask its desk, or change its interval under Admin, Heartbeats.",
            "admin/heartbeats"
        ));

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
