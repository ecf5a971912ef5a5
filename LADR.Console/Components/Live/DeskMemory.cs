using LADR.Core.Access;

namespace LADR.Console.Components.Live;

/// <summary>What someone has chosen in this tab, kept while they move between pages.</summary>
internal sealed class DeskMemory
{
    /// <summary>The named filter that narrows the board and its banner.</summary>
    public Guid? FilterId { get; set; }

    /// <summary>A filter that has been deleted, or is someone else's, hides nothing.</summary>
    public Guid? FilterFor(Viewer viewer, RosterSnapshot roster) =>
        roster.Filters.GetValueOrDefault(FilterId ?? Guid.Empty)?.OrganisationId == viewer.OrganisationId
            ? FilterId
            : null;
}
