using LADR.Core.Access;

namespace LADR.Core.Events.Queries;

internal enum Section : byte
{
    /// <summary>In the organisation's own area or fleet, or one that it coordinates, is offered or is called in to.</summary>
    Own,
    Elsewhere,
    StoodDown,
}

internal enum Urgency : byte
{
    Genuine,
    Unacknowledged,
    Acknowledged,
}

/// <summary>Where an event stands on a board. The lower comes first, field by field.</summary>
/// <param name="HasFaded">Its signal is lost, and not after a steep descent.</param>
internal readonly record struct Rank(Section Section, Urgency Urgency, bool HasFaded)
{
    public int SortKey => ((int)Section << 16) | ((int)Urgency << 8) | (HasFaded ? 1 : 0);
}

/// <summary>Which events one organisation should attend to first.</summary>
internal sealed class WorkList(Viewer viewer)
{
    private readonly string[] ownTags = [.. viewer.Grants, .. viewer.Organisation.RescueRegions];

    // As in the list of those concerned, a centre that names no region answers for everywhere.
    private readonly bool ownsEverything = viewer.Organisation is { IsRcc: true, RescueRegions: [] };

    public bool IsOwn(EventView view) =>
        ownsEverything
        || ConcernedOrganisations.HasAPartIn(view.Rescue, viewer.Organisation)
        || view.Tags.Overlaps(ownTags);

    public bool HasAcknowledged(EventView view) =>
        view.Acknowledgements.Any(by => by.OrganisationId == viewer.OrganisationId);

    public Rank RankOf(EventView view, DateTime now)
    {
        if (view.IsStoodDownAt(now))
        {
            return new Rank(Section.StoodDown, Urgency.Acknowledged, HasFaded: true);
        }

        var section = IsOwn(view) ? Section.Own : Section.Elsewhere;
        return new Rank(section, UrgencyOf(view), view.IsSignalLostAt(now) && !view.WasDescendingSteeply);
    }

    private Urgency UrgencyOf(EventView view)
    {
        if (view.Validation.Value == EventValidation.Genuine)
        {
            return Urgency.Genuine;
        }

        return HasAcknowledged(view) ? Urgency.Acknowledged : Urgency.Unacknowledged;
    }
}
