using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Tracks;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Planning;

/// <summary>All in which one address's notification can differ from another's.</summary>
internal sealed record NoticeSubject(Cause Cause, Involvement Involvement)
{
    public string? EnteredFir { get; init; }

    /// <summary>The unconfirmed position by which alone the event concerns the address.</summary>
    public Position? Doubt { get; init; }

    public SummonsFacts? Summons { get; init; }

    public IReadOnlyList<CaseNews>? News { get; init; }

    public bool IsOutOfSight { get; init; }

    public string? MutePath { get; init; }
}

/// <summary>Fixes what is said about one event at one moment. Addresses that get the same words share their writing.</summary>
internal sealed class NoticeWriter(DistressEvent e, RosterSnapshot roster, AreaIndex areas, DateTime now)
{
    /// <summary>From this activation on, in an hour and at one place, the alert says that the beacon keeps restarting.</summary>
    public const int KeepsRestartingFrom = 3;

    private const int MaxContacts = 4;

    private readonly Dictionary<NoticeSubject, Delivery> written = [];

    private int Activation => e.Findings.EarlierActivations + 1;

    public Delivery Notify(Subscription to, NoticeSubject subject)
    {
        if (subject.Cause == Cause.FirstMatch && Activation >= KeepsRestartingFrom)
        {
            subject = subject with { MutePath = MutePathFor(to) };
        }

        if (!written.TryGetValue(subject, out var delivery))
        {
            delivery = Write(subject);
            written[subject] = delivery;
        }

        return delivery.To(to);
    }

    private Delivery Write(NoticeSubject subject)
    {
        var view = e.WholeView;
        var state = EventState.Of(e, now) with { Involvement = subject.Involvement };
        var notice = new Notice(subject.Cause.ToReason(), now)
        {
            Cause = subject.Cause,
            Event = subject.IsOutOfSight
                ? NameAlone(view)
                : AfterRestore(Facts(view, subject.Doubt ?? view.Unconfirmed)),
            News = subject.News,
            IsOutOfSight = subject.IsOutOfSight,
            MutePath = subject.MutePath,
            Fir = subject.EnteredFir,
            Summons = subject.Summons,
            IsDoubtful = subject.Doubt is not null,
        };
        return Delivery.Of(notice, default, "") with { EventKey = e.Key, EventState = state };
    }

    /// <summary>A stand-down from before a restore may have been overturned in the time that was lost, so it is left out.</summary>
    private EventFacts AfterRestore(EventFacts facts)
    {
        if (e.Findings.WentBack is not { } back)
        {
            return facts;
        }

        facts = facts with { WentBackTo = back.To };
        if (
            e.Annotations.Validation is { Value: EventValidation.FalseActivation } verdict
            && !(verdict.By?.At > back.To)
        )
        {
            facts = facts with
            {
                Validation = ApiNames.Of(EventValidation.Undetermined),
                ValidatedBy = null,
                ValidationReason = null,
                StoodDown = false,
            };
        }

        if (e.IsCancelled && e.IsUnheardSinceRestore)
        {
            facts = facts with { Status = ApiNames.Of(EventStatus.Silent), CancelledBy = null, StoodDown = false };
        }

        if (e.Rescue.Closure?.By.At <= back.To)
        {
            facts = facts with
            {
                Rescue = facts.Rescue! with { Closure = null, ClosureReason = null },
                StoodDown = false,
            };
        }

        return facts;
    }

    private string? MutePathFor(Subscription to)
    {
        var aircraft = e.WholeView.Aircraft;
        var name = aircraft.Registration
            ?? aircraft.Address
            ?? (aircraft.Beacons is [var beacon, ..] ? Tags.Normalise(beacon) : aircraft.Callsign);
        var page = to.UserId is null ? "organisation/notifications" : "notifications";
        return name is null ? null : $"/{page}?mute={Uri.EscapeDataString(name)}";
    }

    private EventFacts NameAlone(EventView view) =>
        new()
        {
            Id = view.Id,
            Operator = view.Operator,
            Aircraft = view.Aircraft,
            Point = null,
            PositionTime = now,
            TestBeacon = view.IsTestBeacon,
        };

    private EventFacts Facts(EventView view, Position? unconfirmed)
    {
        var position = view.LastKnown;
        return new EventFacts
        {
            Id = view.Id,
            Operator = view.Operator,
            Aircraft = view.Aircraft,
            Point = position.Has(PositionMarks.NoFix) ? null : position.Point,
            PositionTime = position.Time,
            ReceivedAt = position.ReceivedAt,
            HasNoTime = position.Has(PositionMarks.NoTime),
            AltitudeFt = position.AltitudeFt,
            GroundSpeedKt = position.GroundSpeedKt,
            UncertaintyM = position.UncertaintyM,
            Height = view.Height,
            Motion = view.Motion,
            Stop = view.Stop,
            ImpactSign = view.ImpactSign,
            Activation = Activation,
            Firs = position.Firs,
            NearbyFirs = position.NearbyFirs,
            FirNames = Names(position.Firs.Concat(position.NearbyFirs).Concat(unconfirmed?.Firs ?? [])),
            Flags = position.Flags.Names(),
            Faults = position.Faults,
            Unconfirmed = unconfirmed is null ? null : UnconfirmedPlace.Of(unconfirmed),
            Status = ApiNames.Of(view.StatusAt(now)),
            Receiving = view.IsReceivingAt(now),
            Validation = ApiNames.Of(view.Validation.Value),
            ValidatedBy = view.Validation.By?.Organisation,
            ValidationReason = view.Validation.Reason,
            Remarks =
            [
                .. view
                    .Remarks.OrderByDescending(one => one.By.Number)
                    .Select(one => new RemarkFacts(one.Answer, one.By.Organisation, one.Reason)),
            ],
            CancelledBy = view.Cancellations.Count == 0 ? null : Cancellation.Authors(view.Cancellations, roster),
            StoodDown = view.IsStoodDownAt(now),
            TestBeacon = view.IsTestBeacon,
            Rescue = RescueFacts.Of(view.Rescue),
            Contacts =
            [
                .. roster
                    .WhomToPhone(view)
                    .Take(MaxContacts)
                    .Select(call => new PhoneContact(call.Organisation.Name, call.Phone)),
            ],
        };
    }

    private Dictionary<string, string> Names(IEnumerable<string> firs) =>
        firs.Distinct()
            .Select(fir => areas.Find(new AreaKey(AreaKind.Fir, fir)))
            .OfType<Area>()
            .Where(area => !string.IsNullOrWhiteSpace(area.Name) && area.Name != area.Key.Code)
            .ToDictionary(area => area.Key.Code, area => area.Name);
}
