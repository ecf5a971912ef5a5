using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Rescue.Search;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Running;

/// <summary>The claims and facts that a row of the board and a notification both state.</summary>
internal sealed record Stated(string Status, bool IsReceiving, string Validation, bool IsTest, ClosureOutcome? Closure)
{
    public EmergencyPhase? Phase { get; init; }

    public string? Coordinator { get; init; }

    public bool IsCancelled => Status == "cancelled";

    public bool IsFalse => Validation == "false-activation";

    public bool IsSignalLost => Status == "silent" && !IsReceiving;

    /// <summary>Something on it would let a reader stop attending to it.</summary>
    public bool IsCalledOff => IsCancelled || IsFalse || IsTest || Closure is not null;
}

/// <summary>A position as a person reads it. Null stands for "no position".</summary>
internal sealed record StatedPlace(GeoPoint Point, IReadOnlyList<string> Flags, IReadOnlyList<string> Firs);

/// <summary>One row of a rescue centre's board, with its page. The judges know nothing else of an event.</summary>
/// <param name="Links">The IDs that lead to it.</param>
/// <param name="Names">The searches that find it.</param>
internal sealed record Row(
    Guid Id,
    IReadOnlyList<Guid> Links,
    IReadOnlySet<string> Names,
    Stated Says,
    StatedPlace? Place
)
{
    public required string Operator { get; init; }

    public DateTime FirstReceivedAt { get; init; }

    public DateTime LastReceivedAt { get; init; }

    /// <summary>It is folded away at the bottom of the board.</summary>
    public bool IsFolded { get; init; }

    public bool StaysForAWeek { get; init; }

    public bool HasSearchArea { get; init; }

    public bool HasUnconfirmed { get; init; }

    public GeoPoint? LocatedAt { get; init; }

    public IReadOnlyList<string> FirsEntered { get; init; } = [];

    public IReadOnlyList<Guid> AcknowledgedBy { get; init; } = [];

    public static Row Of(EventView view, DateTime now) =>
        new(
            view.Id,
            [.. view.Family.Select(member => member.Id)],
            view.Tags,
            new Stated(
                view.StatusAt(now) switch
                {
                    EventStatus.Active => "active",
                    EventStatus.Silent => "silent",
                    _ => "cancelled",
                },
                view.IsReceivingAt(now),
                view.Validation.Value switch
                {
                    EventValidation.Genuine => "genuine",
                    EventValidation.FalseActivation => "false-activation",
                    _ => "undetermined",
                },
                view.IsTestBeacon,
                view.Rescue.Closure?.Outcome
            )
            {
                Phase = view.Rescue.Phase?.Value,
                Coordinator = view.Rescue.Coordinator?.Organisation,
            },
            view.LastKnown.Has(PositionMarks.NoFix)
                ? null
                : new StatedPlace(view.LastKnown.Point, view.LastKnown.Flags.Names(), view.LastKnown.Firs)
        )
        {
            Operator = view.Operator,
            FirstReceivedAt = view.FirstReceivedAt,
            LastReceivedAt = view.LastReceivedAt,
            IsFolded = view.IsStoodDownAt(now),
            StaysForAWeek = view.IsLiveAt(now.AddDays(7)),
            HasSearchArea = SearchAreaQueries.AreDue(view, now),
            HasUnconfirmed = view.Unconfirmed is not null,
            LocatedAt = view.Rescue.Closure is { Outcome: ClosureOutcome.Located } closure ? closure.Place : null,
            FirsEntered = view.FirsEntered,
            AcknowledgedBy = [.. view.Acknowledgements.Select(by => by.OrganisationId)],
        };

    public bool IsOf(Aircraft aircraft) => Names.Overlaps(aircraft.Searches);

    /// <summary>It was hearing this aircraft when the message came.</summary>
    public bool Covers(Delivered delivered) =>
        FirstReceivedAt <= delivered.At && delivered.At <= LastReceivedAt && IsOf(delivered.Message.Aircraft);
}

/// <summary>A notification as its recipient reads it. Moments count the steps, since several can share a time.</summary>
/// <param name="Cause">As a webhook names it.</param>
internal sealed record Told(
    string Address,
    Guid Link,
    int Moment,
    DateTime At,
    Reason Reason,
    string Cause,
    Stated Says,
    StatedPlace? Place
)
{
    /// <summary>It is given as doubtful, and as the only reason for the notification.</summary>
    public bool IsDoubtful { get; init; }

    public bool IsSummons { get; init; }

    public string? EnteredFir { get; init; }

    public DateTime PositionTime { get; init; }

    public bool IsAlert => Reason is Reason.NewEvent or Reason.Unacknowledged;

    public bool IsAlarming => (IsAlert || Cause == "ReopenedByHand") && !Says.IsCalledOff;

    /// <summary>It says that the aircraft is not where the recipient had been told, and is none of its business.</summary>
    public bool Releases => Cause == "DoubtContradicted";

    public static Told Of(Delivery delivery, Notice notice, int moment)
    {
        var facts = notice.Event!;
        var says = new Stated(facts.Status, facts.Receiving, facts.Validation, facts.TestBeacon, facts.Rescue?.Closure)
        {
            Phase = facts.Rescue?.Phase,
            Coordinator = facts.Rescue?.Coordinator,
        };
        var place = facts.Point is { } point ? new StatedPlace(point, facts.Flags, facts.Firs) : null;
        return new Told(
            delivery.Address,
            facts.Id,
            moment,
            notice.IssuedAt,
            notice.Reason,
            $"{notice.Cause}",
            says,
            place
        )
        {
            IsDoubtful = notice.IsDoubtful,
            IsSummons = notice.Summons is not null,
            EnteredFir = notice.Fir,
            PositionTime = facts.PositionTime,
        };
    }
}
