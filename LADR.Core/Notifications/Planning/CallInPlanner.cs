using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Geography;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Notifications.Words;

namespace LADR.Core.Notifications.Planning;

/// <summary>Writes a <see cref="Summons"/> to its organisation. It passes filters and mutes, but never widens a scope.</summary>
internal sealed class CallInPlanner(DistressEvent e, RosterSnapshot roster, AreaIndex areas, DateTime now)
{
    private const int LongestPhone = 24;

    private readonly NoticeWriter writer = new(e, roster, areas, now);

    /// <summary>The organisation's operational contacts, as addresses that no subscription stands behind.</summary>
    public static IEnumerable<Subscription> ContactAddresses(Organisation organisation) =>
        from contact in organisation.Contacts
        from typed in new[]
        {
            (Channel: ChannelKind.Email, Text: contact.Email),
            (Channel: ChannelKind.Aftn, Text: contact.Aftn),
        }
        let address = Addresses.Normalise(typed.Channel, typed.Text)
        where address is not null
        select new Subscription
        {
            OrganisationId = organisation.Id,
            Channel = typed.Channel,
            Address = address,
        };

    public static bool Sees(Viewer viewer, EventView view) =>
        viewer.VisibilityOf(view.Tags, () => view.Tags) == Visibility.Whole;

    /// <summary>Its shared addresses. Failing those its contacts, and failing those whoever else listens there.</summary>
    public static List<Subscription> AddressesOf(Viewer called, EventView view, IEnumerable<Listener> listeners)
    {
        // One that may not see the event gets a letter, which no queue or webhook can carry.
        var getsLetter = !Sees(called, view);
        var subscriptions = listeners
            .Where(one => one.Subscription.OrganisationId == called.OrganisationId)
            .Where(one =>
                getsLetter
                    ? one.Subscription.Channel is not (ChannelKind.Amqp or ChannelKind.Webhook)
                    : Sees(one.Owner, view)
            )
            .Select(one => one.Subscription)
            .ToList();
        // A call leaves nothing to read, so it goes beside the other addresses and never in their place.
        var telephones = subscriptions.FindAll(one =>
            one is { Channel: ChannelKind.Voice, EscalateAfterMinutes: null }
        );
        subscriptions.RemoveAll(telephones.Contains);
        List<Subscription>[] choices =
        [
            subscriptions.FindAll(one => one.UserId is null && one.EscalateAfterMinutes is null),
            [.. ContactAddresses(called.Organisation)],
            subscriptions,
        ];
        return
        [
            .. (Array.Find(choices, choice => choice.Count > 0) ?? [])
                .Concat(telephones)
                .DistinctBy(one => one.Recipient),
        ];
    }

    /// <summary>The same, among the channels that carry a whole text.</summary>
    public static List<Subscription> ReportAddressesOf(
        Viewer called,
        EventView view,
        IEnumerable<Listener> listeners
    ) =>
        AddressesOf(
            called,
            view,
            listeners.Where(one =>
                one.Subscription.Channel is ChannelKind.Email or ChannelKind.Aftn or ChannelKind.Webhook
            )
        );

    public List<Delivery> Plan(Summons summons, IEnumerable<Listener> listeners, List<SentNotification> earlier)
    {
        var called = roster.ViewerOf(summons.To, now);
        if (called.IsNobody || !called.TakesPartIn(e.ExerciseId))
        {
            return [];
        }

        var from = summons.From is { } id ? roster.ActorOf(id) : null;
        if (summons.Kind == SummonsKind.HoldLifted)
        {
            var readers = listeners.Where(one => one.Subscription.Channel is ChannelKind.Email or ChannelKind.Aftn);
            var notice = new Notice(Reason.Letter, now) { Letter = RescueWording.HoldLifted(e.WholeView.Label, e.Id) };
            return Sees(called, e.WholeView)
                ? AddressesOf(called, e.WholeView, readers).ConvertAll(to => Delivery.Of(notice, to))
                : [];
        }

        var addresses = summons.Text is null
            ? AddressesOf(called, e.WholeView, listeners)
            : ReportAddressesOf(called, e.WholeView, listeners);
        if (!Sees(called, e.WholeView))
        {
            return from is null ? [] : addresses.ConvertAll(to => Letter(from, to));
        }

        var history = earlier.ToLookup(sent => sent.Recipient);
        var facts = new SummonsFacts(summons.Kind, from?.Name) { Text = summons.Text };
        return addresses.ConvertAll(to => Notify(facts, to, LastNotified.From(history[to.Recipient], e.Findings)));
    }

    /// <summary>
    /// Tells the coordinating centre what others have changed, at each address that is not being told so already. No
    /// telephone rings for that.
    /// </summary>
    /// <param name="planned">What the comparison has just found owed.</param>
    public List<Delivery> Tell(
        List<CaseNews> news,
        IReadOnlyList<Listener> listeners,
        List<SentNotification> earlier,
        List<OwedNotice> planned
    )
    {
        if (news.Count == 0)
        {
            return [];
        }

        var centre = e.Rescue is { Coordinator: { } by, IsClosed: false }
            ? roster.ViewerOf(by.OrganisationId, now)
            : Viewer.Nobody;
        if (!Sees(centre, e.WholeView))
        {
            return [];
        }

        var history = earlier.ToLookup(sent => sent.Recipient);
        var cause = news.Select(one => CauseOf(one.Kind)).OfType<Cause>().DefaultIfEmpty(Cause.CaseChanged).Last();
        var isInEveryNotice = news.TrueForAll(one =>
            CauseOf(one.Kind) is not null || one.Kind == EventLogKind.AlertedAfresh
        );
        return
        [
            .. from to in AddressesOf(
                centre,
                e.WholeView,
                listeners.Where(one => one.Subscription.Channel != ChannelKind.Voice)
            )
            let going = planned.FindAll(one => one.To.Recipient == to.Recipient)
            where going.Count == 0 || !isInEveryNotice
            let missed = going.Count == 0 ? MissedAlert(LastNotified.From(history[to.Recipient], e.Findings)) : null
            let subject = new NoticeSubject(missed ?? cause, Involvement.Concerned) { News = news }
            select writer.Notify(to, subject),
        ];
    }

    /// <summary>For a change that every notification of the event states. Null for one that only its own words give.</summary>
    private static Cause? CauseOf(EventLogKind kind) =>
        kind switch
        {
            EventLogKind.Cancelled => Cause.Cancelled,
            EventLogKind.Validated or EventLogKind.ValidationReset => Cause.Validated,
            EventLogKind.OperatorAnswered => Cause.OperatorAnswered,
            EventLogKind.PhaseRecorded => Cause.PhaseChanged,
            EventLogKind.SignOfImpact => Cause.SignOfImpact,
            _ => null,
        };

    /// <summary>A centre that has taken the event knows of it, so only a fresh alert is an alert to that centre.</summary>
    private Cause? MissedAlert(LastNotified notified) =>
        e.Findings.FreshAlert is { } fresh
        && fresh.Number > Math.Max(notified.LastAlert, e.Rescue.Coordinator!.Number ?? 0)
            ? Causes.Of(fresh.Why)
            : null;

    /// <summary>To an address that has not been alerted, it is the alert.</summary>
    private Delivery Notify(SummonsFacts facts, Subscription to, LastNotified notified)
    {
        var wasAlerted =
            notified.Last?.Involvement == Involvement.Concerned
            && !(e.Findings.FreshAlert?.Number > notified.LastAlert);
        var cause = wasAlerted ? Cause.Summoned : Cause.FirstMatch;
        return writer.Notify(to, new NoticeSubject(cause, Involvement.Concerned) { Summons = facts });
    }

    private Delivery Letter(Organisation from, Subscription to)
    {
        var phone = from
            .Contacts.Select(contact => contact.Phone)
            .FirstOrDefault(one => !string.IsNullOrWhiteSpace(one));
        var letter = RescueWording.CallWithoutSight(
            from.Name,
            phone is null ? null : Wording.OneLine(phone, LongestPhone)
        );
        return Delivery.Of(new Notice(Reason.Letter, now) { Letter = letter }, to) with { EventKey = e.Key };
    }
}
