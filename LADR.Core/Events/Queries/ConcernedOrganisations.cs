using LADR.Core.Access;
using LADR.Core.Events.Coordination;

namespace LADR.Core.Events.Queries;

public enum Concern
{
    Operator,
    AirNavigation,
    RescueCentre,
    State,

    /// <summary>It sent positions. It is someone to phone, and is owed no alert.</summary>
    Contributor,
}

/// <param name="Because">The designators or areas that tie it to the event.</param>
public sealed record ConcernedOrganisation(
    Guid Id,
    string Name,
    Concern Concern,
    IReadOnlyList<string> Because,
    IReadOnlyList<OperationalContact> Contacts
);

/// <summary>Whose business an event is: whom to phone, and who ought to have been told.</summary>
internal static class ConcernedOrganisations
{
    private static readonly Concern[] Concerns = Enum.GetValues<Concern>();

    /// <summary>
    /// A rescue centre that lists no region is taken to be concerned everywhere. A contributor sees none.
    /// </summary>
    public static IReadOnlyList<ConcernedOrganisation> ConcernedWith(this RosterSnapshot roster, EventView view)
    {
        if (!view.IsWhole)
        {
            return [];
        }

        List<ConcernedOrganisation> ties = [];
        foreach (var organisation in roster.AccreditedIn(view.ExerciseId))
        {
            foreach (var concern in Concerns)
            {
                var because = Because(roster, view, organisation, concern);
                if (because.Length > 0 || (concern == Concern.RescueCentre && NeedsNoRegion(view, organisation)))
                {
                    ties.Add(new(organisation.Id, organisation.Name, concern, because, organisation.Contacts));
                }
            }
        }

        return
        [
            .. ties.OrderByDescending(tie => tie.Concern == Concern.RescueCentre && view.Rescue.IsCoordinatedBy(tie.Id))
                .ThenBy(tie => tie.Concern)
                .ThenBy(tie => tie.Because.Count == 0)
                .ThenBy(tie => tie.Name),
        ];
    }

    /// <summary>Those concerned, and then the contributors that sent the event.</summary>
    public static IReadOnlyList<ConcernedOrganisation> ContactsOf(this RosterSnapshot roster, EventView view) =>
        [
            .. roster.ConcernedWith(view),
            .. from sender in roster.Accredited
            where view.IsWhole && sender.IsContributor && view.Tags.Contains(Tags.SentBy(sender.Id))
            select new ConcernedOrganisation(
                sender.Id,
                sender.Name,
                Concern.Contributor,
                sender.ContributorCodes,
                sender.Contacts
            ),
        ];

    /// <summary>The operator, the centres and air traffic units of the place, and the centres that have a part in the case.</summary>
    public static HashSet<Guid> WhoMustAct(this RosterSnapshot roster, EventView view) =>
        [
            .. roster
                .AccreditedIn(view.ExerciseId)
                .Where(organisation =>
                    HasAPartIn(view.Rescue, organisation)
                    || Array.Exists(Concerns, concern =>
                        concern != Concern.State && Because(roster, view, organisation, concern).Length > 0
                    )
                )
                .Select(organisation => organisation.Id),
        ];

    /// <summary>A centre may work an event outside its own regions.</summary>
    public static bool HasAPartIn(RescueRecord rescue, Organisation centre) =>
        centre.IsRcc
        && (
            rescue.IsCoordinatedBy(centre.Id)
            || rescue.IsOfferedTo(centre.Id)
            || rescue.CallIns.Any(call => call.OrganisationId == centre.Id)
        );

    private static bool NeedsNoRegion(EventView view, Organisation centre) =>
        centre is { IsRcc: true, RescueRegions: [] } || HasAPartIn(view.Rescue, centre);

    private static string[] Because(RosterSnapshot roster, EventView view, Organisation organisation, Concern concern)
    {
        var tags = concern switch
        {
            Concern.Operator when organisation.IsOperator => organisation.Designators.Select(Tags.Operator),
            Concern.AirNavigation => organisation.AirspaceTags,
            Concern.RescueCentre when organisation.IsRcc => organisation.RescueRegions,
            Concern.State when organisation.StateCountry is not null => OperatorsOfState(roster, view, organisation),
            _ => [],
        };
        List<string>? because = null;
        foreach (var tag in tags)
        {
            if (view.Tags.Contains(tag))
            {
                because ??= [];
                because.Add(tag.Split(':', 2)[1]);
            }
        }

        return because?.ToArray() ?? [];
    }

    private static IEnumerable<string> OperatorsOfState(RosterSnapshot roster, EventView view, Organisation state) =>
        view
            .OperatorsWithSay.Where(designator => roster.StateOf(designator) == state.StateCountry)
            .Where(designator => state.StateOperators.Count == 0 || state.StateOperators.Contains(designator))
            .Select(Tags.Operator);
}
