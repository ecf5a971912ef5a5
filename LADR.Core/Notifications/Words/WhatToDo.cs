using LADR.Core.Events.Coordination;
using LADR.Core.Notifications.Notices;

namespace LADR.Core.Notifications.Words;

/// <summary>The sentence that follows what has happened. It suits every role, and never tells anyone to stop a search.</summary>
internal static class WhatToDo
{
    private const string Begin = "Start your distress procedure, and acknowledge in LADR.";
    private const string GoOn = "Continue your distress procedure.";
    private const string Verify = "Make sure that the aircraft is safe before you stop work.";
    private const string Search = "Plan the search from the last known position.";
    private const string Nothing = "Note this in your log.";

    /// <summary>Null for a letter or a test, whose own text says what to do.</summary>
    public static string? Of(Notice notice) =>
        notice switch
        {
            { Event: null } => null,
            { Summons.Kind: SummonsKind.CalledIn } => "Contact that centre now, and acknowledge in LADR.",
            { Summons.Kind: SummonsKind.SituationReport } => "Read the report, which is also in the event's log.",
            { Summons.Kind: SummonsKind.HandoverOffered } => "Accept or decline the handover in LADR.",
            { Summons.Kind: SummonsKind.HandoverDeclined or SummonsKind.CoordinationReturned } =>
                "Continue to coordinate the search.",
            { Summons.Kind: SummonsKind.RestartTaken or SummonsKind.CoordinationLost } =>
                "Contact the other centre, and agree who coordinates.",
            { Reason: Reason.Contradicted } => "Do not search at the earlier position.",
            { Reason: Reason.WentBack } => "Check the event against your own log, and record again what is missing.",
            { OtherOpenEvent: not null } => "Continue your work on this aircraft.",
            { Event.Rescue.Closure: not null } => Nothing,
            { Cause: Cause.PhaseChanged } => "Follow your procedure for this phase.",
            { Reason: Reason.SignalLost or Reason.SignOfImpact, IsDoubtful: true } =>
                "Look up the last known position in LADR before you plan a search.",
            { Reason: Reason.SignOfImpact } => Search,
            { Reason: Reason.Validated, Event.Validation: "genuine" } => GoOn,
            { Event.Status: "cancelled" } or { Event.Validation: "false-activation" } => Verify,
            { Event: { TestBeacon: true, Validation: not "genuine", Rescue: null } } =>
                "Check whether a beacon test is planned.",
            {
                Cause: Cause.CancellationLapsed
                    or Cause.TestProvedReal
                    or Cause.FalseActivationReset
                    or Cause.Reopened
                    or Cause.ReopenedByHand
            } => "Treat this as a real distress.",
            { Reason: Reason.NewEvent or Reason.Unacknowledged } => Begin,
            { Reason: Reason.FirTransit } => "Tell the air traffic unit and the rescue centre of that FIR.",
            { Reason: Reason.SignalLost } => Search,
            { Reason: Reason.SignalRestored } => "Use the new position.",

            { Cause: Cause.CaseChanged } => "Read the event's log.",
            { Reason: Reason.Coordination } => Nothing,
            _ => GoOn,
        };
}
