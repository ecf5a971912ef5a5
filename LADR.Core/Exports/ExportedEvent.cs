using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Rescue.Search;

namespace LADR.Core.Exports;

/// <summary>An event as its viewer sees it, with what a file must say for itself once it has left LADR.</summary>
/// <param name="Environment">The installation's, so that an exercise is not taken for a real distress.</param>
internal sealed record ExportedEvent(EventView View, DateTime Now, string Environment)
{
    /// <summary>In time order.</summary>
    public IReadOnlyList<Position> Positions { get; init; } = [];

    /// <summary>None until the event is silent.</summary>
    public IReadOnlyList<SearchArea> SearchAreas => SearchAreaQueries.IfDue(View, Positions, Now);

    public string Title =>
        (Environment == "production" ? "" : $"{Environment.ToUpperInvariant()}: ")
        + View.Label
        + (View.IsTestBeacon ? " (test beacon)" : "");

    public bool IsLastKnown(Position position) => position.Id == View.LastKnown.Id;
}
