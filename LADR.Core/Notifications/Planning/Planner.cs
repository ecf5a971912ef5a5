using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Planning;

/// <summary>Puts one event to the <see cref="Comparison"/> for each address, and gives the new rows of the outbox.</summary>
internal sealed class Planner(DistressEvent e, RosterSnapshot roster, AreaIndex areas, DateTime now)
{
    private readonly EventState state = EventState.Of(e, now);
    private readonly Matching matching = new(e);
    private readonly NoticeWriter writer = new(e, roster, areas, now);

    /// <summary>Positions arrived in this transaction, as opposed to a change of filters, mutes or areas.</summary>
    public bool JustHeard { get; init; }

    /// <param name="earlier">The deliveries of this event and of all that it absorbed.</param>
    public List<Delivery> Plan(IEnumerable<Listener> listeners, IEnumerable<Delivery> earlier)
    {
        var history = earlier.OrderBy(delivery => delivery.Sequence).ToLookup(delivery => delivery.Recipient);
        var listening = listeners
            .Where(listener => (listener.Sees(e) || matching.WasMisled(listener)) && !listener.IsMuted(e.AllTags, now))
            .ToList();
        var unreached = Unreached(listening.FindAll(listener => listener.Sees(e)), earlier);
        var addresses = listening.GroupBy(listener => listener.Subscription.Recipient);
        return [.. addresses.SelectMany(address => PlanFor([.. address], history[address.Key], unreached))];
    }

    /// <summary>The organisations whose other shared addresses get the alert, whatever their filters and delays.</summary>
    private HashSet<Guid> Unreached(List<Listener> listeners, IEnumerable<Delivery> earlier)
    {
        var unreached = new UndeliveredAlerts(e.Findings, earlier, now).Unreached(listeners);
        unreached.ExceptWith(e.Annotations.Acknowledgements.Select(by => by.OrganisationId));
        var isPressing =
            unreached.Count > 0 && !e.Findings.IsOldNews && e.IsLiveAt(now) && !e.WholeView.IsStoodDownAt(now);
        return isPressing ? unreached : [];
    }

    /// <param name="listeners">The subscriptions of one address.</param>
    private IEnumerable<Delivery> PlanFor(
        List<Listener> listeners,
        IEnumerable<Delivery> earlier,
        HashSet<Guid> unreached
    )
    {
        var heard = Heard.From(earlier, e);
        var situation = SituationOf(listeners, heard, unreached);
        var causes = Comparison.Owed(heard, situation);

        var escalation = Escalation.Find(
            e,
            listeners.Where(one => IsNewsTo(one) && matching.IsCertain(one)),
            earlier,
            now
        );
        var escalates = escalation?.DueAt <= now;
        if (escalates)
        {
            yield return Notify(escalation!.Listener, Cause.Unacknowledged, heard, situation);
        }
        else if (escalation is { HasTimer: false })
        {
            yield return writer.Reminder(
                escalation.Listener.Subscription,
                Cause.Unacknowledged,
                DeliveryState.Timer,
                escalation.DueAt
            );
        }

        if (causes.Count == 0)
        {
            yield break;
        }

        // Every notification gives the whole state. So when one goes, those that were waiting go with it.
        var sendAt = escalates ? now : causes.Min(cause => Comparison.NotBefore(cause, heard) ?? now);
        if (sendAt <= now)
        {
            foreach (var cause in causes)
            {
                yield return Notify(ListenerFor(cause, listeners), cause, heard, situation);
            }
        }
        else if (!earlier.Any(row => row.State == DeliveryState.Waiting && row.DueAt <= sendAt))
        {
            yield return writer.Reminder(listeners[0].Subscription, causes[0], DeliveryState.Waiting, sendAt);
        }
    }

    private Situation SituationOf(List<Listener> listeners, Heard heard, HashSet<Guid> unreached)
    {
        var prompt = listeners.FindAll(listener => !listener.IsEscalation);
        var match = matching.Of(prompt);
        if (
            match is Match.None or Match.Disproved
            && listeners.Exists(one => matching.IsCertain(one) || (heard.HoldsUnsureStandDown && one.Sees(e)))
        )
        {
            // What it was told may have been of two aircraft. It must hear that if its escalation subscription is still
            // concerned, or if it would be left believing a stand-down.
            match = heard.IsUnsure ? Match.Certain : Match.None;
        }

        var hasLeftFirs = heard.Last is { } last && state.Firs.Except(last.Firs).Any();
        return new Situation(state, match)
        {
            IsLive = e.IsLiveAt(now),
            IsNews = matching.Of(prompt.FindAll(IsNewsTo)) == match,
            StandsIn = listeners.Exists(one =>
                one.Subscription.UserId is null && unreached.Contains(one.Subscription.OrganisationId)
            ),
            FreshAlert = e.Findings.FreshAlert,
            Disproved = e.Reading.IsCorroborated ? e.Findings.Disproved : [],
            IsPlaceInDispute = !e.Reading.IsCorroborated && e.Reading.Unconfirmed.Count > 0,
            IsOutOfSight = !listeners.Exists(listener => listener.Sees(e)),
            MayHaveToSearch = e.Rescue.Coordinator is null && listeners.Exists(one => one.Owner.Organisation.IsRcc),
            HasSettled = hasLeftFirs && HasSettledOutside(heard.Last!.Firs),

            // Filters play no part here: whoever was told of an event hears how it goes on, as long as they may see it.
            Wanted = [.. listeners.SelectMany(listener => listener.Subscription.Reasons)],
        };
    }

    private bool IsNewsTo(Listener listener) =>
        (JustHeard || !(e.Findings.IsOldNews || (e.IsCancelled && e.Rescue is not { IsCase: true, IsClosed: false })))
        && listener.WasListeningTo(e.WholeView);

    private bool HasSettledOutside(IReadOnlyList<string> formerFirs)
    {
        var position = e.Reading.LastKnown;
        if (
            state.IsSignalLost
            || (e.Reading.AliveAt ?? position.OrderTime) - e.Reading.InFirSince >= FirReturn.SettlesAfter
        )
        {
            return true;
        }

        // On the boundary itself it has left none.
        var left = formerFirs.Except(state.Firs).Select(fir => new AreaKey(AreaKind.Fir, fir)).ToList();
        return !position.Has(PositionMarks.Jump)
            && left.Count > 0
            && left.TrueForAll(fir => areas.DistanceNm(position.Point, fir) >= FirReturn.SettlesAtNm);
    }

    /// <summary>The subscription in whose history the delivery will stand.</summary>
    private Listener ListenerFor(Cause cause, List<Listener> listeners) =>
        listeners.Find(listener => listener.Wants(cause.ToReason()))
        ?? listeners.Find(listener =>
            !listener.IsEscalation && matching.Of([listener]) is Match.Certain or Match.Doubtful
        )
        ?? listeners[0];

    private Delivery Notify(Listener listener, Cause cause, Heard heard, Situation situation)
    {
        var standing = Comparison.StandingAfter(cause, heard, situation);
        var subject = new NoticeSubject(cause, standing)
        {
            EnteredFir = cause.ToReason() == Reason.FirTransit ? EnteredFir(heard) : null,
            Doubt = standing == Standing.Doubtful ? matching.Doubt([listener]) : null,
            IsOutOfSight = situation.IsOutOfSight,
        };
        return writer.Notify(listener.Subscription, subject);
    }

    /// <summary>Of overlapping FIRs, one that the address has never heard of comes first.</summary>
    private string EnteredFir(Heard heard) => state.Firs.Except(heard.Last!.Firs).OrderBy(heard.Firs.Contains).First();
}
