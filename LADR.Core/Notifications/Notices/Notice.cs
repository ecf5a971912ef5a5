using System.Text.Json;
using System.Text.Json.Serialization;
using LADR.Core.Events;
using LADR.Core.Messages;

namespace LADR.Core.Notifications.Notices;

/// <summary>Why something is sent. The numbers are stored.</summary>
public enum Reason
{
    NewEvent = 0,
    FirTransit = 1,
    Cancelled = 2,
    Validated = 3,
    SignalLost = 4,
    Unacknowledged = 5,

    /// <summary>One position, for a queue that asked for them all.</summary>
    Position = 6,
    Test = 7,

    /// <summary>Plain mail that is about no event, such as an invitation.</summary>
    Letter = 8,

    /// <summary>It goes to those who were told that the signal was lost.</summary>
    SignalRestored = 9,

    /// <summary>A position that an address was told of has proved wrong.</summary>
    Contradicted = 10,

    /// <summary>The phase, the coordinating centre or the closure has changed.</summary>
    Coordination = 11,

    /// <summary>An operator is checking, or says that it is not its aircraft. It goes to those who want verdicts.</summary>
    OperatorAnswer = 12,

    SignOfImpact = 13,

    /// <summary>LADR was restored from a backup. It goes to everyone who was told of a live event.</summary>
    WentBack = 14,
}

internal static class Reasons
{
    /// <summary>It calls for attention to an event as if for the first time.</summary>
    public static bool IsAlert(this Reason reason) => reason is Reason.NewEvent or Reason.Unacknowledged;
}

/// <summary>All that a notification says, fixed when it became owed, so that sending needs nothing else.</summary>
internal sealed record Notice(Reason Reason, DateTime IssuedAt)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
    };

    /// <summary>Null unless it is about an event.</summary>
    public Cause? Cause { get; init; }

    public EventFacts? Event { get; init; }

    /// <summary>The event concerns its recipient only by <see cref="EventFacts.Unconfirmed"/>.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>Set as it is sent, if it stands an event down while another of the same aircraft is open.</summary>
    public Guid? OtherOpenEvent { get; init; }

    /// <summary>Set as an alert is sent, if its recipient may see that case.</summary>
    public NearbyCase? NearbyCase { get; init; }

    /// <summary>The FIR that was entered, for a transit.</summary>
    public string? Fir { get; init; }

    /// <summary>Set if it is addressed to its organisation by name, past every filter and mute.</summary>
    public SummonsFacts? Summons { get; init; }

    /// <summary>What others have changed, for the centre that coordinates the case.</summary>
    public IReadOnlyList<CaseNews>? News { get; init; }

    /// <summary>Its recipient has lost sight of the event, so it names the aircraft and says nothing else of it.</summary>
    public bool IsOutOfSight { get; init; }

    /// <summary>The page on which its recipient can mute the aircraft, if the beacon keeps restarting.</summary>
    public string? MutePath { get; init; }

    public Letter? Letter { get; init; }

    public FedPosition? Position { get; init; }

    public static Notice FromJson(string json) => JsonSerializer.Deserialize<Notice>(json, Json)!;

    public string ToJson() => JsonSerializer.Serialize(this, Json);
}

/// <param name="Path">A page of the console to link to, such as <c>/admin/notifications</c>.</param>
internal sealed record Letter(string Subject, string Text, string? Path = null);

internal sealed record FedPosition(Guid EventId, PositionReport Report, DateTime ReceivedAt);
