using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Planning;

/// <summary>Tells whom an event concerns for certain, whom only by an unconfirmed position, and whom only by a wrong one.</summary>
internal sealed class Matching(PlanningFacts facts)
{
    private readonly HashSet<string>? withDisprovedAreas =
        facts.DisprovedAreas.Count > 0 ? [.. facts.Tags, .. facts.DisprovedAreas] : null;

    public bool IsCertain(Listener listener) => listener.IsConcernedBy(facts.BelievedTags);

    /// <summary>Whether it would be concerned if every report were believed, and has taken no part in the work.</summary>
    public bool WasMisled(Listener listener) =>
        withDisprovedAreas is not null
        && listener.IsConcernedBy(withDisprovedAreas)
        && !ConcernedOrganisations.HasAPartIn(facts.Rescue, listener.Owner.Organisation);

    /// <summary>The latest position that awaits confirmation, and would concern one of these if it were true.</summary>
    public Position? Doubt(IReadOnlyList<Listener> listeners)
    {
        foreach (var position in facts.Unconfirmed)
        {
            var tags = facts.BelievedTags.Concat(position.Inside).Concat(position.Nearby).ToHashSet();
            if (listeners.Any(listener => listener.IsConcernedBy(tags)))
            {
                return position;
            }
        }

        return null;
    }

    public Match Of(IReadOnlyList<Listener> listeners)
    {
        if (listeners.Any(IsCertain))
        {
            return Match.Certain;
        }

        if (Doubt(listeners) is not null)
        {
            return Match.Doubtful;
        }

        return listeners.Any(WasMisled) ? Match.Disproved : Match.None;
    }
}
