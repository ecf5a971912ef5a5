using System.Text.Json.Serialization;
using LADR.Core.Events;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;

namespace LADR.Core.Notifications.Notices;

/// <summary>What an event is to one address. The numbers are stored.</summary>
internal enum Involvement
{
    Concerned = 0,

    /// <summary>Only an unconfirmed position ties it to the event.</summary>
    Doubtful = 1,

    /// <summary>It has been told that the one position which concerned it was wrong.</summary>
    Released = 2,
}

/// <summary>
/// What a notification says of its event, as far as a later one could contradict it. Every notification says all of
/// this, whatever its reason. It is stored as JSON, so its members keep their names.
/// </summary>
internal sealed record EventState
{
    [JsonPropertyName("Standing")]
    public Involvement Involvement { get; init; }

    public bool HasPlace { get; init; }

    /// <summary>The FIRs that hold the last known position.</summary>
    public IReadOnlyList<string> Firs { get; init; } = [];

    /// <summary>The ID of the last known position.</summary>
    public long? PositionId { get; init; }

    public bool HasImpactSign { get; init; }

    /// <summary>The ledger's number for the latest remark of an operator.</summary>
    public long? LastRemark { get; init; }

    public bool IsCancelled { get; init; }

    public bool IsTest { get; init; }

    public EventValidation Validation { get; init; }

    public bool IsSignalLost { get; init; }

    public EmergencyPhase? Phase { get; init; }

    public Guid? CoordinatorId { get; init; }

    public ClosureOutcome? Closure { get; init; }

    public static EventState Of(DistressEvent e, DateTime now) =>
        new()
        {
            HasPlace = !e.Reading.LastKnown.Has(PositionMarks.NoFix),
            Firs = e.Reading.LastKnown.Firs,
            PositionId = e.Reading.LastKnown.Id,
            HasImpactSign = e.Reading.ImpactSign is not null,
            LastRemark = e.Annotations.Remarks.Max(remark => remark.By.Number),
            IsCancelled = e.IsCancelled,
            IsTest = e.Whole.IsTest,
            Validation = e.Annotations.Validation.Value,
            IsSignalLost = e.IsSignalLostAt(now),
            Phase = e.Rescue.Phase?.Value,
            CoordinatorId = e.Rescue.Coordinator?.OrganisationId,
            Closure = e.Rescue.Closure?.Outcome,
        };

    public StandDown ToStandDown() =>
        new(IsCancelled, Validation == EventValidation.FalseActivation, IsTest, Closure is not null);
}
