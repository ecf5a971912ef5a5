namespace LADR.Core.Events.Searching;

/// <summary>
/// Where the next page of a list starts. It holds what its caller may not see, so it leaves the server only encrypted.
/// Its members' names are then a wire format.
/// </summary>
internal abstract record Cursor;

/// <summary>The moment of a walk's first page, by the ledger and by the clock.</summary>
internal sealed record WalkStart(long Sequence, DateTime Time);

/// <summary>A row's place in an order by time. The key breaks a tie.</summary>
internal readonly record struct RowPlace(DateTime Time, long Key)
{
    public bool IsOlderThan(RowPlace other) => Time < other.Time || (Time == other.Time && Key < other.Key);
}

/// <summary>Where a walk through events has got to.</summary>
internal sealed record EventCursor : Cursor
{
    /// <summary>Null before the first page.</summary>
    public WalkStart? Start { get; init; }

    /// <summary>The last event listed in order.</summary>
    public RowPlace? After { get; init; }

    /// <summary>Set once the order is through: the log entry of the last merged or parted event listed.</summary>
    public long? AfterRegrouping { get; init; }
}

/// <summary>Where a walk through one event's positions has got to.</summary>
/// <param name="StartSequence">The ledger's number at the first page.</param>
/// <param name="Family">The keys of the event and of all that it had absorbed at the first page.</param>
internal sealed record PositionCursor(RowPlace After, long StartSequence, IReadOnlyList<long> Family) : Cursor;

/// <summary>Where a walk through messages has got to. Their keys never change, so that is all it needs.</summary>
internal sealed record MessageCursor(long BeforeKey) : Cursor;
