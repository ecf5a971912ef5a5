using LADR.Core.Events.Coordination;
using LADR.Core.Rescue.Flights;

namespace LADR.Core.Notifications.Notices;

/// <summary>What a notification says of the rescue work.</summary>
internal sealed record RescueFacts(EmergencyPhase? Phase, string? Coordinator, ClosureOutcome? Closure)
{
    /// <summary>A case that nobody has closed, whatever has been said of it.</summary>
    public bool IsOpenCase => Closure is null && (Phase is not null || Coordinator is not null);

    public string? ClosureReason { get; init; }

    /// <summary>The centre to which a handover is on offer.</summary>
    public string? OfferedTo { get; init; }

    public int? PersonsOnBoard { get; init; }

    /// <summary>Null if nobody has done any.</summary>
    public static RescueFacts? Of(RescueRecord rescue)
    {
        if (!rescue.HasOpenWork && !rescue.IsClosed)
        {
            return null;
        }

        return new RescueFacts(rescue.Phase?.Value, rescue.Coordinator?.Organisation, rescue.Closure?.Outcome)
        {
            ClosureReason = rescue.Closure?.Reason,
            OfferedTo = rescue.Offer?.To,
            PersonsOnBoard = rescue.Flight.Where(detail => !detail.IsInDoubt).PersonsOnBoard(),
        };
    }
}

/// <param name="From">The name of the organisation whose act it was. Null if LADR merged two events.</param>
internal sealed record SummonsFacts(SummonsKind Kind, string? From)
{
    /// <summary>A situation report, as its centre issued it.</summary>
    public string? Text { get; init; }
}

/// <summary>An open case whose last known position is near the event that an alert is about.</summary>
internal sealed record NearbyCase(Guid Id, string Label, double DistanceNm, string? Coordinator);
