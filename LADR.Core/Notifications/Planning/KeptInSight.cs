using LADR.Core.Access;
using LADR.Core.Events.Writing;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Planning;

/// <summary>An air traffic unit that was told of an event keeps sight of it when boundaries are imported again.</summary>
internal static class KeptInSight
{
    public static void Apply(EventBatch batch, ChangedEvent change, List<SentNotification> told, Listeners listeners)
    {
        var e = change.Event;

        // An address that two organisations share is told once, under the name of the first.
        var sharing = told.SelectMany(delivery => listeners.At[delivery.Recipient])
            .Select(listener => listener.Owner.OrganisationId);
        var aware = told.Select(delivery => delivery.OrganisationId)
            .Union(sharing)
            .Union(e.Annotations.Acknowledgements.Select(by => by.OrganisationId));
        var tags = aware
            .Select(id => batch.Roster.Organisations.GetValueOrDefault(id))
            .OfType<Organisation>()
            .SelectMany(unit =>
                unit.AirspaceTags.Intersect(change.LostAreas).Select(area => Tags.KeptInSight(area, unit.Id))
            )
            .ToList();
        if (tags.Count > 0)
        {
            batch.Change(e, () =>
                e.Findings = e.Findings with { KeptInSight = [.. e.Findings.KeptInSight.Union(tags)] }
            );
        }
    }
}
