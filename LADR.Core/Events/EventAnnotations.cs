using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;

namespace LADR.Core.Events;

/// <summary>The operator's word on an event. The numbers are stored.</summary>
public enum EventValidation
{
    FalseActivation = -1,
    Undetermined = 0,
    Genuine = 1,
}

/// <summary>What an operator can say of an event. The last two leave the verdict undetermined. The numbers are stored.</summary>
public enum OperatorAnswer
{
    FalseActivation = -1,
    Undetermined = 0,
    Genuine = 1,

    /// <summary>It is checking with the crew.</summary>
    Checking = 2,
    NotOurAircraft = 3,
}

/// <summary>An operator's answer that is no verdict. Everyone sees it, and it stands nothing down.</summary>
public sealed record OperatorRemark(OperatorAnswer Answer, string? Reason, Attribution By);

public sealed record EventRef(long Key, Guid Id);

public sealed record AddedIdentifier(IdentifierKind Kind, string Value, Attribution By);

public sealed record InvestigationHold(string Reason, Attribution By);

/// <summary>A merge that still stands, with the validation that the survivor had before it.</summary>
public sealed record MergeRecord(
    EventRef Absorbed,
    DateTime At,
    string? Organisation,
    ValidationState Before,
    int VersionAfter
)
{
    /// <summary>From the ledger: what has a higher one came after the merge. </summary>
    public long Number { get; init; }

    /// <summary>Of the absorbed aircraft. Null if that was not recorded.</summary>
    public string? Label { get; init; }
}

/// <param name="Version">Rises with each change, so that each is told once.</param>
/// <param name="By">Null until an operator has spoken, and after a reset.</param>
public sealed record ValidationState(EventValidation Value, int Version, Attribution? By)
{
    public string? Reason { get; init; }

    internal static ValidationState Initial { get; } = new(EventValidation.Undetermined, 0, null);

    internal ValidationState Becomes(EventValidation value, Attribution? by) => new(value, Version + 1, by);
}

/// <summary>What people added to an event, and how it came to be. None of it overwrites what was received.</summary>
internal sealed record EventAnnotations
{
    public ValidationState Validation { get; init; } = ValidationState.Initial;

    public IReadOnlyList<OperatorRemark> Remarks { get; init; } = [];

    public IReadOnlyList<Attribution> Acknowledgements { get; init; } = [];

    public IReadOnlyList<AddedIdentifier> AddedIdentity { get; init; } = [];

    public IReadOnlyList<InvestigationHold> Holds { get; init; } = [];

    public IReadOnlyList<MergeRecord> Merges { get; init; } = [];

    /// <summary>Every event that it absorbed, directly or not.</summary>
    public IReadOnlyList<EventRef> Absorbed { get; init; } = [];

    /// <summary>Keys of events from which a person parted it. They are not merged again automatically.</summary>
    public IReadOnlyList<long> Apart { get; init; } = [];

    /// <summary>Rises with each log entry, so that a screen knows when to read the log again.</summary>
    public int LogVersion { get; init; }
}
