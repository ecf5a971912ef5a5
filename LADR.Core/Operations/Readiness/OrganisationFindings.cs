using LADR.Core.Access;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Operations.Readiness;

/// <summary>The checklist's lines on organisations.</summary>
internal static class OrganisationFindings
{
    private const string List = "admin/organisations";
    private const string AddAnAddress =
        "A super user adds or corrects an address under Notifications, Shared addresses.";

    private static readonly FindingGroup CentreNotTold = new(
        "These rescue centres would not be told of every distress in their regions",
        AddAnAddress,
        $"{List}?role={OrganisationRole.RescueCentre}&needs={Shortcoming.NotTold}"
    );

    private static readonly FindingGroup NotTold = new(
        "These would not be told of every distress in their own area or fleet",
        AddAnAddress,
        $"{List}?needs={Shortcoming.NotTold}"
    );

    private static readonly FindingGroup NoSignIn = new(
        "Nobody can sign in at these",
        "Invite a user, or send the invitation again.",
        $"{List}?needs={Shortcoming.NoSignIn}"
    );

    private static readonly FindingGroup OldContacts = new(
        $"These have not confirmed their contacts for {ContactConfirmation.EveryMonths} months",
        "A super user confirms them under Organisation, Overview.",
        $"{List}?needs={Shortcoming.OldContacts}"
    );

    private static readonly FindingGroup Muted = new(
        "Every aircraft is muted for some addresses of these",
        "The organisation can lift the mute under Notifications."
    );

    private static readonly FindingGroup UnknownPlace = new(
        "The scope of these names an area that is not loaded",
        "Correct the scope, or import that area."
    );

    private static readonly FindingGroup FaultyAddress = new(
        "These have a subscription with a fault",
        "The list gives the cause and the remedy for each."
    );

    public static IEnumerable<Finding> Of(SubscriptionSurvey survey, DateTime now) =>
        FindingGroup.Gather(survey.Examiner.Roster.Accredited.OrderBy(o => o.Name).SelectMany(o => Of(o, survey, now)));

    private static IEnumerable<(FindingGroup, Finding)> Of(
        Organisation organisation,
        SubscriptionSurvey survey,
        DateTime now
    )
    {
        (FindingGroup, Finding) Found(FindingGroup group, Grade grade, string text, string? remedy = null) =>
            (group, new(organisation.Name, grade, text, remedy ?? group.Remedy, $"{List}/{organisation.Id}"));

        if (survey.Shortfall(organisation) is { } shortfall)
        {
            // Any other role may choose to watch the board, or to hear from its rescue centre.
            yield return organisation.IsRcc
                ? Found(CentreNotTold, Grade.Fault, shortfall)
                : Found(NotTold, Grade.Note, shortfall);
        }

        if (SubscriptionSurvey.NeedsTelling(organisation) && !survey.CanSignIn(organisation))
        {
            yield return Found(NoSignIn, Grade.Note, SubscriptionSurvey.NobodyCanSignIn);
        }

        if (ContactConfirmation.IsDue(organisation, now))
        {
            var since = organisation.ContactsConfirmedAt ?? organisation.CreatedAt;
            yield return Found(OldContacts, Grade.Note, $"It has not confirmed its contacts since {since:yyyy-MM-dd}.");
        }

        foreach (var mute in survey.Examiner.MutesOfEverything.Where(m => m.OrganisationId == organisation.Id))
        {
            yield return Found(
                Muted,
                organisation.IsRcc && mute.UserId is null ? Grade.Fault : Grade.Note,
                Words(mute)
            );
        }

        foreach (var problem in ScopePlaces.Problems(organisation, survey.Examiner.Areas))
        {
            yield return Found(UnknownPlace, Grade.Fault, problem);
        }

        foreach (var health in survey.Health[organisation.Id])
        {
            foreach (var fault in health.Faults)
            {
                yield return Found(FaultyAddress, Grade.Fault, $"{health.Title}: {fault.Cause}", fault.Remedy);
            }
        }
    }

    private static string Words(Mute mute) =>
        $"{mute.Author} has muted every aircraft for {(mute.UserId is null ? "its shared" : "their own")} addresses "
        + $"until {mute.EndsAt:yyyy-MM-dd HH:mm}Z.";
}
