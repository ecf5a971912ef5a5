using System.Text.Json.Serialization;

namespace LADR.Core.Events.Coordination;

/// <param name="By">The coordinating centre, which stays responsible until the other accepts.</param>
public sealed record HandoverOffer(Guid ToId, string To, Attribution By);

public sealed record CallIn(Guid OrganisationId, string Organisation, Attribution By);

/// <summary>
/// What people have decided about the search for one aircraft. It is stored as JSON, so its members keep their names.
/// A merge keeps the values of both events, one of which counts, so that undoing it can give each its own back.
/// </summary>
public sealed record RescueRecord
{
    public static RescueRecord None { get; } = new();

    public IReadOnlyList<RecordedPhase> Phases { get; init; } = [];

    public IReadOnlyList<Attribution> Coordinators { get; init; } = [];

    public IReadOnlyList<FlightDetail> Details { get; init; } = [];

    /// <summary>The first counts. The others are those from before a merge.</summary>
    public IReadOnlyList<SearchPlan> Plans { get; init; } = [];

    /// <summary>The number of the latest situation report that was issued.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int ReportsIssued { get; init; }

    public HandoverOffer? Offer { get; init; }

    /// <summary>The latest of each organisation.</summary>
    public IReadOnlyList<CallIn> CallIns { get; init; } = [];

    public Closure? Closure { get; init; }

    /// <summary>Those that the merged events had.</summary>
    public IReadOnlyList<Closure> ClosuresBeforeMerge { get; init; } = [];

    /// <summary>When the coordinating centre last answered a cancellation or a false verdict by going on.</summary>
    public DateTime? KeptOpenAt { get; init; }

    /// <summary>Its phase and centre were lost with damaged data. It stays a case until it is closed.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool WasCaseBeforeDamage { get; init; }

    /// <summary>It has a coordinating centre or a recorded phase, so only its closure ends it.</summary>
    [JsonIgnore]
    public bool IsCase => Phases.Count + Coordinators.Count > 0 || WasCaseBeforeDamage;

    /// <summary>Of merged events, the gravest.</summary>
    [JsonIgnore]
    public RecordedPhase? Phase => Phases.MaxBy(phase => phase.Value);

    /// <summary>Of merged events, the centre that took one first.</summary>
    [JsonIgnore]
    public Attribution? Coordinator => Coordinators.MinBy(by => by.Number);

    [JsonIgnore]
    public SearchPlan Plan => Plans.Count > 0 ? Plans[0] : SearchPlan.None;

    /// <summary>The latest value of each field.</summary>
    [JsonIgnore]
    public IReadOnlyList<FlightDetail> Flight =>
        [.. Details.OrderBy(one => one.Field).ThenByDescending(one => one.By.Number).DistinctBy(one => one.Field)];

    [JsonIgnore]
    public bool IsClosed => Closure is not null;

    /// <summary>Somebody has begun work on it, and nobody has closed it.</summary>
    [JsonIgnore]
    public bool HasOpenWork => !IsClosed && Phases.Count + Coordinators.Count + Details.Count > 0;

    public bool IsCoordinatedBy(Guid organisationId) => Coordinator?.OrganisationId == organisationId;

    public bool IsOfferedTo(Guid organisationId) => Offer?.ToId == organisationId;

    internal RescueRecord Reopened() => this with { Closure = null, ClosuresBeforeMerge = [] };
}
