using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Rescue.Search;

namespace LADR.Core.Exports;

/// <summary>An event as its viewer sees it, with what a file must say for itself once it has left LADR.</summary>
/// <param name="Environment">The installation's, so that an exercise is not taken for a real distress.</param>
internal sealed record ExportedEvent(EventView View, DateTime Now, string Environment)
{
    /// <summary>In time order.</summary>
    public IReadOnlyList<Position> Positions { get; init; } = [];

    public IReadOnlyList<CaseMark> Marks { get; init; } = [];

    /// <summary>Those of the saved plan. None until the event is silent.</summary>
    public IReadOnlyList<SearchArea> SearchAreas => SearchAreaQueries.IfDue(View, Positions, Now);

    /// <summary>Null in production.</summary>
    public string? Marking => Environment == "production" ? null : Environment.ToUpperInvariant();

    public string Title =>
        (Marking is null ? "" : $"{Marking}: ") + View.Label + (View.IsTestBeacon ? " (test beacon)" : "");

    public bool IsLastKnown(Position position) => position.Id == View.LastKnown.Id;
}
