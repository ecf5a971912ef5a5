using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Planning;

/// <summary>
/// All of an event that decides which notifications it owes. The rules see nothing else of the event, so a position
/// that leaves these facts equal needs no planning, and a new rule cannot be left out of that test.
/// </summary>
internal sealed record PlanningFacts
{
    /// <summary>A return to an earlier FIR counts from this distance or time. Until then the flight may be following the boundary.</summary>
    private const double SettlesAtNm = 10;
    private static readonly TimeSpan SettlesAfter = TimeSpan.FromMinutes(5);

    public required long EventKey { get; init; }

    /// <summary>Without the ID of the position, which changes with each one.</summary>
    public required EventState State { get; init; }

    public required IReadOnlySet<string> Tags { get; init; }

    public required IReadOnlySet<string> BelievedTags { get; init; }

    public required ValueList<string> DisprovedAreas { get; init; }

    public required ValueList<Position> Unconfirmed { get; init; }

    public required EventFindings Findings { get; init; }

    public required RescueRecord Rescue { get; init; }

    public required IReadOnlyList<Attribution> Acknowledgements { get; init; }

    public required bool IsLive { get; init; }

    public required bool IsStoodDown { get; init; }
    public required bool IsUnheardSinceRestore { get; init; }

    /// <summary>It is news to subscriptions that began before this time. Null if it is news to none.</summary>
    public required DateTime? NewsForSubscriptionsBefore { get; init; }

    /// <summary>Positions that were once the last known, and that more than one burst has since shown to be wrong.</summary>
    public required IReadOnlyList<long> Disproved { get; init; }

    /// <summary>One burst stands against another, so nobody can say yet where the aircraft is.</summary>
    public required bool IsPlaceInDispute { get; init; }

    /// <summary>The aircraft has been in its present FIRs for long, or has fallen silent there.</summary>
    public required bool HasStayed { get; init; }

    /// <summary>The FIRs that it has been in, and may only be skirting.</summary>
    public required ValueList<string> FirsCloseBy { get; init; }

    /// <param name="justHeard">Positions arrived in this transaction, as opposed to a change of filters, mutes or areas.</param>
    public static PlanningFacts Of(DistressEvent e, AreaIndex areas, DateTime now, bool justHeard = false)
    {
        var view = e.WholeView;
        var reading = e.Reading;
        var last = reading.LastKnown;
        var state = EventState.Of(e, now);
        var isOver = e.Findings.IsOldNews || (e.IsCancelled && e.Rescue is not { IsCase: true, IsClosed: false });
        bool IsCloseBy(string fir) =>
            last.Has(PositionMarks.Jump) || areas.DistanceNm(last.Point, new AreaKey(AreaKind.Fir, fir)) < SettlesAtNm;

        return new PlanningFacts
        {
            EventKey = e.Key,
            State = state with { PositionId = null, Firs = new ValueList<string>(state.Firs) },
            Tags = view.Tags,
            BelievedTags = view.BelievedTags,
            DisprovedAreas = new(e.DisprovedAreas),
            Unconfirmed = new(reading.Unconfirmed),
            Findings = e.Findings,
            Rescue = e.Rescue,
            Acknowledgements = e.Annotations.Acknowledgements,
            IsLive = e.IsLiveAt(now),
            IsStoodDown = view.IsStoodDownAt(now),
            IsUnheardSinceRestore = e.IsUnheardSinceRestore,
            NewsForSubscriptionsBefore =
                justHeard ? DateTime.MaxValue
                : isOver ? null
                : Listener.NewsUntil(view),
            Disproved = reading.IsCorroborated && e.Findings.Disproved.Count > 0 ? e.Findings.Disproved : [],
            IsPlaceInDispute = !reading.IsCorroborated && reading.Unconfirmed.Count > 0,
            HasStayed = state.IsSignalLost || (reading.AliveAt ?? last.OrderTime) - reading.InFirSince >= SettlesAfter,
            FirsCloseBy = new(view.FirsEntered.Where(fir => !state.Firs.Contains(fir) && IsCloseBy(fir))),
        };
    }

    public bool HasAcknowledged(Guid organisationId) => Acknowledgements.Any(by => by.OrganisationId == organisationId);

    /// <summary>On the boundary itself the aircraft has left none of those FIRs.</summary>
    public bool HasSettledOutside(IReadOnlyList<string> formerFirs)
    {
        var left = formerFirs.Except(State.Firs).ToList();
        return HasStayed || (left.Count > 0 && !left.Exists(FirsCloseBy.Contains));
    }
}
