using LADR.Core.Events;
using LADR.Core.Events.Positions;

namespace LADR.Core.Upgrades;

/// <summary>What the release that stored an event made of it.</summary>
/// <param name="Track">In track order, with the marks that the release gave.</param>
/// <param name="WasRecent">It had been heard lately enough to be on the board for that alone.</param>
internal sealed record OldEvent(
    List<Position> Track,
    bool IsFormat1,
    bool IsCancelled,
    bool WasRecent,
    bool WasUnresolved
)
{
    public bool WasOnTheBoard => WasRecent || WasUnresolved;

    /// <summary>Those of its last known position.</summary>
    public IReadOnlyList<string> Firs => (Track.FindLast(position => !position.IsSetAside) ?? Track[^1]).Firs;

    /// <summary>The tags of the areas that it was believed to lie in or near.</summary>
    public IEnumerable<string> Areas =>
        Track
            .Where(position => !position.Has(PositionMarks.Unconfirmed))
            .SelectMany(position => position.Inside.Concat(position.Nearby));

    /// <summary>To be called before the event is changed.</summary>
    public static OldEvent Of(EventRows rows, DateTime now)
    {
        var e = rows.Event;
        return new OldEvent(
            [.. rows.Positions.OrderBy(position => (position.OrderTime, position.Id))],
            IsFormat1: e.Parts.Values.All(part => part.DeviceRecords.Count == 0),
            e.IsCancelled,
            WasRecent: now - e.LastReceivedAt < EventTimes.LiveFor,
            WasUnresolved: e.IsListedUnresolved
                || (e.Annotations.Validation.Value == EventValidation.Genuine && !e.IsCancelled)
        );
    }

    /// <summary>The ID of the position that was the last known at this number of the ledger.</summary>
    public long? LastKnownAt(long number) =>
        Track.FindLast(position => position.Id < number && !position.IsSetAside)?.Id;
}
