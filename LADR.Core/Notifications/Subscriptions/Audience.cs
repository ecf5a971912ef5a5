using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Notifications.Notices;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Subscriptions;

/// <summary>Whether a subscription is alerted to an event, and if not, why. The best comes first.</summary>
internal enum Alerting
{
    AtOnce,
    OnEscalation,
    Muted,
    FilteredOut,
    OutOfSight,
}

/// <summary>A subscription that is on, with the rights, filters and mutes that its owner has now.</summary>
internal sealed class Listener(Subscription subscription, Viewer owner, RosterSnapshot roster, IEnumerable<Mute> mutes)
{
    private static readonly TimeSpan NewsFor = TimeSpan.FromHours(1);

    private readonly TagTest firs = roster.Compile(new Criteria { Firs = subscription.Firs });
    private readonly TagTest[] filters = [.. subscription.FilterIds.Select(id => roster.Compile(id))];

    public Subscription Subscription => subscription;

    public Viewer Owner => owner;

    public bool IsEscalation => subscription.EscalateAfterMinutes is not null;

    public bool SeesEveryEvent =>
        owner is { SeesEverything: true, IsOutsideAnExercise: false, Confinement.Groups.Count: 0 };

    public IReadOnlyList<Mute> Mutes { get; } = [.. mutes];

    /// <summary>A notification draws on every contributor's positions, so seeing one's own is not enough.</summary>
    public bool Sees(IReadOnlySet<string> tags) => owner.VisibilityOf(tags, () => tags) == Visibility.Whole;

    /// <summary>Whether an event with these tags is in its scope and passes its filters.</summary>
    public bool IsConcernedBy(IReadOnlySet<string> tags) => Sees(tags) && Matches(tags);

    /// <summary>The one answer to "would this address be told?", from the same tests that the planner applies.</summary>
    public Alerting AlertingFor(IReadOnlySet<string> tags, DateTime now) =>
        !Sees(tags) ? Alerting.OutOfSight
        : !Matches(tags) ? Alerting.FilteredOut
        : IsMuted(tags, now) ? Alerting.Muted
        : IsEscalation ? Alerting.OnEscalation
        : Alerting.AtOnce;

    /// <summary>Every tag that one of its filters, or its owner's confinement, asks for.</summary>
    public IEnumerable<string> WantedTags =>
        filters.Append(firs).Append(owner.Confinement).SelectMany(test => test.Groups).SelectMany(group => group);

    public bool Matches(IReadOnlySet<string> tags) =>
        firs.Passes(tags) && (filters.Length == 0 || filters.Any(filter => filter.Passes(tags)));

    public bool IsMuted(IReadOnlySet<string> tags, DateTime now) => Mutes.Any(mute => mute.Covers(tags, now));

    /// <summary>An event last heard long before the subscription began is not its news, unless it is unresolved.</summary>
    public static DateTime NewsUntil(EventView view) =>
        view.IsUnresolved ? DateTime.MaxValue : view.LastReceivedAt + NewsFor;

    public bool WasListeningTo(EventView view) => subscription.Since < NewsUntil(view);

    public bool Wants(Reason reason) => subscription.Reasons.Contains(reason);
}

/// <summary>Everyone who is listening, at one revision of the roster.</summary>
internal sealed class Listeners(long revision, IReadOnlyList<Listener> all)
{
    public long Revision => revision;

    public IReadOnlyList<Listener> All => all;

    /// <summary>Those who asked for every position.</summary>
    public IReadOnlyList<Listener> Feeds { get; } = [.. all.Where(listener => listener.Wants(Reason.Position))];

    public ILookup<Recipient, Listener> At { get; } = all.ToLookup(listener => listener.Subscription.Recipient);
}

/// <summary>
/// Keeps the <see cref="Listeners"/> in memory, and reads them again whenever the roster has changed.
/// </summary>
internal sealed class Audience(Store store, Roster roster, TimeProvider clock)
{
    private volatile Listeners? held;

    public async ValueTask<Listeners> CurrentAsync()
    {
        var snapshot = roster.Current;
        return held is { } listeners && listeners.Revision == snapshot.Revision
            ? listeners
            : held = await store.ReadAsync(db => LoadAsync(db, snapshot));
    }

    /// <summary>Includes what another node committed a moment ago.</summary>
    public async Task<Listeners> LatestAsync(CancellationToken ct)
    {
        await roster.CatchUpAsync((await store.ReadLedgerAsync(ct)).RosterRevision, ct);
        return await CurrentAsync();
    }

    private async Task<Listeners> LoadAsync(LadrDb db, RosterSnapshot snapshot)
    {
        var now = clock.Now();
        var mutes = (
            await db.Set<Mute>().Where(mute => mute.EndsAt == null || mute.EndsAt > now).ToListAsync()
        ).ToLookup(mute => mute.OwnerId);
        var subscriptions = await db.Set<Subscription>().Where(s => s.IsOn).OrderBy(s => s.Since).ToListAsync();
        return new Listeners(
            snapshot.Revision,
            [
                .. subscriptions
                    .Select(s => new Listener(s, snapshot.ViewerOf(s.OwnerId, now), snapshot, mutes[s.OwnerId]))
                    .Where(listener => listener.Owner.May(Privileges.Read)),
            ]
        );
    }
}
