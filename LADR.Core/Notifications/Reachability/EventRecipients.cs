using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Reachability;

/// <summary>Who was told of an event and who was not (UN-M-220). It names organisations, never an address.</summary>
internal sealed class EventRecipients(
    Store store,
    Roster roster,
    Audience audience,
    EventQueries events,
    TimeProvider clock
)
{
    private static readonly TimeSpan FreshFor = TimeSpan.FromSeconds(1);

    private volatile Reading? latest;

    /// <summary>Null for one who does not see the whole event.</summary>
    public async Task<IReadOnlyList<ToldOrganisation>?> OfAsync(Viewer viewer, Guid eventId)
    {
        var view = await events.FindAsync(viewer, eventId);
        return view is { IsWhole: true } ? await ReadAndShareAsync(view) : null;
    }

    /// <summary>For a screen that asks every few seconds. Most boards show the same event, and share a reading.</summary>
    public async Task<IReadOnlyList<ToldOrganisation>?> RecentAsync(Viewer viewer, Guid eventId)
    {
        if (await events.FindAsync(viewer, eventId) is not { IsWhole: true } view)
        {
            return null;
        }

        var reading = latest;
        var isFresh =
            reading is not null
            && reading.EventId == view.Id
            && reading.Sequence == view.Sequence
            && (clock.Now() - reading.At).Duration() < FreshFor;
        return isFresh ? reading!.Reaches : await ReadAndShareAsync(view);
    }

    private async Task<IReadOnlyList<ToldOrganisation>> ReadAndShareAsync(EventView view)
    {
        var at = clock.Now();
        var reaches = await ReadAsync(view);

        // Most readings find the event as it was. The boards then go on holding one copy.
        var before = latest?.Reaches ?? [];
        if (before.Count == reaches.Count && before.Zip(reaches).All(pair => AreAlike(pair.First, pair.Second)))
        {
            reaches = before;
        }

        latest = new Reading(view.Id, view.Sequence, at, reaches);
        return reaches;
    }

    private async Task<IReadOnlyList<ToldOrganisation>> ReadAsync(EventView view)
    {
        var keys = view.Family.Select(member => member.Key).ToList();
        var findings = view.Findings;
        var deliveries = await store.ReadAsync(db => SentNotification.Among(db.Set<Delivery>(), keys).ToListAsync());
        var sent = deliveries
            .Where(d => !findings.IsFromUndoneMerge(d.EventKey, d.Sequence))
            .Select(d => Sent.Of(d, findings))
            .ToList();
        var calls = await Calls.ReadAsync(store, view);
        var snapshot = roster.Current;
        var listeners = await audience.CurrentAsync();
        var concerns = snapshot.ConcernedWith(view).ToLookup(tie => tie.Id, tie => tie.Concern);
        var listening = listeners.All.ToLookup(listener => listener.Subscription.OrganisationId);
        var byOrganisation = sent.ToLookup(d => d.OrganisationId);
        var byRecipient = sent.ToLookup(d => d.Recipient);
        var seeing = listeners.All.Where(l => l.Owner.VisibilityOf(view.Tags, () => view.Tags) == Visibility.Whole);
        var unreached = new UndeliveredAlerts(findings, deliveries, clock.Now()).Unreached(seeing);
        return
        [
            .. from id in concerns
                .Select(ties => ties.Key)
                .Union(byOrganisation.Select(rows => rows.Key))
                .Union(view.Acknowledgements.Select(ack => ack.OrganisationId))
                .Union(calls.Keys)
            where snapshot.Organisations.ContainsKey(id)
            select Of(id),
        ];

        ToldOrganisation Of(Guid id)
        {
            var now = clock.Now();
            var matching = listening[id].Where(l => l.IsConcernedBy(view.Tags)).ToList();

            // An address that two organisations share is told once, under the name of the first.
            var channels = byOrganisation[id]
                .Union(matching.SelectMany(l => byRecipient[l.Subscription.Recipient]))
                .GroupBy(d => d.Channel)
                .Where(rows => rows.Any(d => d.IsFirst))
                .Select(OnChannel)
                .OrderBy(channel => channel.Channel)
                .ToList();
            var heard = matching.FindAll(l => !l.IsMuted(view.Tags, now));
            var state = channels.Count > 0 ? channels.Min(channel => channel.State) : WhyNot(view, listening[id], now);
            var acknowledgedAt = view.Acknowledgements.FirstOrDefault(by => by.OrganisationId == id)?.At;
            var call = calls.GetValueOrDefault(id);
            var isCallUnanswered = call is not null && (call.IsHandover || !(acknowledgedAt >= call.At));
            var isCallOverdue =
                isCallUnanswered
                && call!.State != ToldState.Delivered
                && (call.State >= ToldState.NotSetUp || now - call.At >= UndeliveredAlerts.OverdueAfter);
            var phones = snapshot.Organisations[id].Contacts.Select(contact => contact.Phone);
            return new ToldOrganisation(
                id,
                snapshot.Organisations[id].Name,
                [.. concerns[id]],
                call is not null && (isCallUnanswered || channels.Count == 0) ? call.State : state,
                channels,
                matching.Count > 0 && heard.Count == 0,
                acknowledgedAt
            )
            {
                Call = call,
                ShouldBePhoned =
                    (isCallOverdue || (unreached.Contains(id) && acknowledgedAt is null)) && !view.IsStoodDownAt(now),
                Phone =
                    concerns.Contains(id) || call is not null
                        ? phones.FirstOrDefault(phone => !string.IsNullOrWhiteSpace(phone))
                        : null,
            };
        }
    }

    private static bool AreAlike(ToldOrganisation one, ToldOrganisation other) =>
        one.Concerns.SequenceEqual(other.Concerns)
        && one.Channels.SequenceEqual(other.Channels)
        && other == one with { Concerns = other.Concerns, Channels = other.Channels };

    private static ToldState WhyNot(EventView view, IEnumerable<Listener> listeners, DateTime now)
    {
        var judged = listeners.ToLookup(listener => listener.AlertingFor(view.Tags, now));
        var isNews =
            !view.IsCancelled
            && !view.Findings.IsOldNews
            && view.IsLiveAt(now)
            && judged[Alerting.AtOnce].Any(listener => listener.WasListeningTo(view));
        return judged.Min(same => (Alerting?)same.Key) switch
        {
            null => ToldState.NotSubscribed,
            Alerting.AtOnce => isNews ? ToldState.Sending : ToldState.NotListeningThen,
            Alerting.OnEscalation => ToldState.EscalationOnly,
            Alerting.Muted => ToldState.Muted,
            _ => ToldState.FilteredOut,
        };
    }

    private static ToldChannel OnChannel(IGrouping<ChannelKind, Sent> rows)
    {
        var firsts = rows.Where(d => d.IsFirst).ToList();
        var addresses = firsts.GroupBy(d => d.Address).Select(at => at.Min(d => d.ToldState)).ToList();
        return new ToldChannel(
            rows.Key,
            addresses.Min(),
            addresses.Count(state => state == ToldState.Delivered),
            addresses.Count,
            firsts.Where(d => d.ToldState == ToldState.Delivered).Min(d => d.TriedAt),
            rows.Count(d => !d.IsFirst && d.ToldState == ToldState.Failed)
        );
    }

    private sealed record Reading(Guid EventId, long Sequence, DateTime At, IReadOnlyList<ToldOrganisation> Reaches);

    private sealed record Sent(
        Guid OrganisationId,
        ChannelKind Channel,
        string Address,
        bool IsFirst,
        DeliveryState State,
        int Attempts,
        DateTime? TriedAt
    )
    {
        public Recipient Recipient => Recipient.Of(Channel, Address, OrganisationId);

        public ToldState ToldState => Calls.StateOf(State, Attempts);

        /// <summary>After a stand-down is overturned, only the fresh alert counts as telling.</summary>
        public static Sent Of(SentNotification d, EventFindings findings)
        {
            var isFirst = d.Reason.IsAlert() && !(d.Sequence < findings.FreshAlert?.Number);
            return new Sent(d.OrganisationId, d.Channel, d.Address, isFirst, d.State, d.Attempts, d.TriedAt);
        }
    }
}
