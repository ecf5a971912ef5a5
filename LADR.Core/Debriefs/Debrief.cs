using LADR.Core.Events.Queries;
using LADR.Core.Exercises;
using LADR.Core.Notifications.Reachability;

namespace LADR.Core.Debriefs;

/// <summary>What a debrief times for each organisation, in the usual order.</summary>
public enum Milestone
{
    Delivery,
    Acknowledgement,
    Validation,
    Phase,
    Coordination,
    HandoverOffer,
    Closure,
}

/// <summary>One organisation's part in an event.</summary>
/// <param name="Id">Null for one that is known only by the name under which it acted.</param>
/// <param name="Times">When it first reached each milestone.</param>
public sealed record DebriefRow(
    Guid? Id,
    string Organisation,
    IReadOnlyList<Concern> Roles,
    IReadOnlyDictionary<Milestone, DateTime> Times
)
{
    /// <summary>LADR played it, in an exercise.</summary>
    public bool IsPlayed { get; init; }

    /// <summary>Null for one that LADR had no reason to tell.</summary>
    public ToldState? Told { get; init; }

    /// <summary>It takes part in the exercise, and the event lies outside its scope.</summary>
    public bool CannotSee { get; init; }

    public DateTime? At(Milestone milestone) => Times.TryGetValue(milestone, out var time) ? time : null;
}

/// <summary>One of the nine steps of the IAMSAR Manual, Volume II, Appendix V.</summary>
/// <param name="Record">Which of LADR's records stands for the step.</param>
/// <param name="At">Null if LADR has no such record.</param>
public sealed record DebriefStep(int Number, string Title, string Record, DateTime? At, string? Organisation)
{
    /// <summary>The step itself happens outside LADR, so the record is only the nearest sign of it.</summary>
    public bool IsIndirect { get; init; }
}

public sealed record DebriefFinding(DateTime At, string Organisation, string Text);

/// <summary>How an event was handled. It names organisations, never users.</summary>
public sealed record Debrief(Guid EventId, string Aircraft, DateTime FirstReceivedAt)
{
    public ExerciseView? Exercise { get; init; }

    public IReadOnlyList<DebriefRow> Rows { get; init; } = [];

    public IReadOnlyList<DebriefStep> Steps { get; init; } = [];

    /// <summary>What did not happen, as sentences.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];

    public IReadOnlyList<DebriefFinding> Findings { get; init; } = [];

    /// <summary>From the first receipt, to a tenth of a second.</summary>
    public double? SecondsTo(DateTime? time) =>
        time is { } known ? Math.Round((known - FirstReceivedAt).TotalSeconds, 1) + 0.0 : null;
}

internal static class DebriefWords
{
    public static string Words(this Concern role) =>
        role switch
        {
            Concern.Operator => "Operator",
            Concern.AirNavigation => "Air traffic unit",
            Concern.RescueCentre => "Rescue centre",
            Concern.State => "State",
            _ => "Contributor",
        };

    public static string RoleWords(this DebriefRow row) => string.Join(", ", row.Roles.Select(Words));

    /// <summary>Why no alert has reached it. Null if one has, or if none was owed.</summary>
    public static string? WhyNotTold(this DebriefRow row) =>
        row.Told switch
        {
            _ when row.At(Milestone.Delivery) is not null => null,
            _ when row.CannotSee => "the event lies outside its scope",
            null or ToldState.Delivered => null,
            ToldState.Sending => "the alert is still being sent",
            ToldState.Unconfirmed => "the gateway has not confirmed the alert",
            ToldState.Failed => "the alert could not be delivered",
            ToldState.NotSetUp => "its channel is not set up",
            ToldState.NoAddress => "LADR has no address for it",
            ToldState.Muted => "it has muted its notifications",
            ToldState.EscalationOnly => "it has only an escalation address",
            ToldState.NotListeningThen => "it had no subscription at the time",
            ToldState.FilteredOut => "its filters leave this event out",
            _ => "it has no subscription",
        };
}
