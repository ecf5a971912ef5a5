using LADR.Core.Events.Coordination;

namespace LADR.Core.Events;

/// <summary>A change that others made to a case. Its coordinating centre hears of it, whatever reasons it chose.</summary>
/// <param name="From">The organisation whose act it was. Null if reports caused it.</param>
/// <param name="Text">As in the event's log.</param>
internal sealed record CaseNews(EventLogKind Kind, string? From, string Text)
{
    /// <summary>A change of responsibility is a <see cref="Summons"/>, and the track's progress has reasons of its own.</summary>
    public static bool IsMadeOf(EventLogKind kind) =>
        kind
            is EventLogKind.Cancelled
                or EventLogKind.CancellationClaimed
                or EventLogKind.AlertedAfresh
                or EventLogKind.SignOfImpact
                or EventLogKind.SecondBeacon
                or EventLogKind.Validated
                or EventLogKind.ValidationReset
                or EventLogKind.OperatorAnswered
                or EventLogKind.PhaseRecorded
                or EventLogKind.FlightDetailsGiven
                or EventLogKind.Note
                or EventLogKind.IdentityAdded
                or EventLogKind.IdentityRemoved
                or EventLogKind.CalledIn
                or EventLogKind.Held
                or EventLogKind.HoldReleased
                or EventLogKind.MarkAdded
                or EventLogKind.MarkCorrected
                or EventLogKind.MarkWithdrawn
                or EventLogKind.MessageIssued;
}
