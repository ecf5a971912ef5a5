using System.Collections.Concurrent;
using System.Collections.Immutable;
using LADR.Console.Auth;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Watching;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Console.Components.Live;

/// <summary>The live events that one browser tab may see, kept current for every component on it.</summary>
internal sealed class LivePicture(
    SignedIn me,
    ChangeFeed feed,
    EventQueries queries,
    TimeProvider clock,
    ILogger<LivePicture> log
) : IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource closed = new();
    private ImmutableList<Func<PictureChange, Task>> followers = [];
    private volatile ConcurrentDictionary<Guid, EventView> events = [];
    private volatile bool behind;
    private Task? opening;
    private EventWatch? watch;

    public IReadOnlyDictionary<Guid, EventView> ById => events;

    /// <summary>In no order.</summary>
    public IEnumerable<EventView> Events => events.Select(entry => entry.Value);

    public bool IsLoaded { get; private set; }

    /// <summary>False when the screen may be missing something.</summary>
    public bool IsCurrent => feed.IsCurrent && !behind;

    public void Follow(Func<PictureChange, Task> follower) =>
        ImmutableInterlocked.Update(ref followers, all => all.Add(follower));

    public void Unfollow(Func<PictureChange, Task> follower) =>
        ImmutableInterlocked.Update(ref followers, all => all.Remove(follower));

    /// <summary>Marks the screen as stale until everything has been read again.</summary>
    public void FellBehind() => behind = true;

    public Task OpenAsync(bool keepCurrent) => opening ??= FirstLoadAsync(keepCurrent);

    public void Dispose()
    {
        closed.Cancel();
        closed.Dispose();
        watch?.Dispose();
    }

    private async Task FirstLoadAsync(bool keepCurrent)
    {
        var viewer = me.Viewer;
        var ct = closed.Token;

        // Watching starts before reading, so nothing falls between the two.
        watch = keepCurrent ? feed.Watch(viewer) : null;
        behind = !await TryLoadAsync(viewer, ct);
        if (watch is { } changes)
        {
            _ = Task.Run(() => KeepCurrentAsync(changes, viewer, ct), ct);
        }
    }

    private async Task KeepCurrentAsync(EventWatch changes, Viewer viewer, CancellationToken ct)
    {
        try
        {
            Task<EventChanges>? next = null;
            var shownAt = clock.Now();
            while (true)
            {
                next ??= changes.NextAsync(ct);
                await ((Task)next).WaitAsync(Tick, clock, ct).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                ct.ThrowIfCancellationRequested();
                var now = clock.Now();
                var isDue = (now - shownAt).Duration() >= Tick;
                var aged = isDue && Age(shownAt, now);
                var change = aged ? PictureChange.None : null;
                shownAt = isDue ? now : shownAt;
                var reload = behind;
                if (next.IsCompleted)
                {
                    var taken = await next;
                    viewer = taken.Viewer;
                    reload = reload || taken.Reload;
                    next = null;
                    change = Apply(taken);
                }

                if (reload)
                {
                    behind = !await TryLoadAsync(viewer, ct);
                    change = behind ? change : PictureChange.Everything;
                }

                if (change is not null)
                {
                    var shown = change with { Aged = aged };
                    await Task.WhenAll(followers.Select(follower => follower(shown)));
                }
            }
        }
        catch (Exception error)
        {
            behind = true;
            log.Log(ct.IsCancellationRequested ? LogLevel.Trace : LogLevel.Error, error, "A screen stopped following");
        }
    }

    private bool Age(DateTime then, DateTime now)
    {
        var hasAged = false;
        foreach (var e in Events)
        {
            if (e.IsLiveAt(now))
            {
                hasAged |= e.StatusAt(then) != e.StatusAt(now) || e.IsReceivingAt(then) != e.IsReceivingAt(now);
            }
            else
            {
                events.TryRemove(e.Id, out _);
                hasAged = true;
            }
        }

        return hasAged;
    }

    private PictureChange Apply(EventChanges taken)
    {
        var now = clock.Now();
        foreach (var (changed, _) in taken.Changed)
        {
            // The first read can be newer than the first changes.
            if (events.GetValueOrDefault(changed.Id)?.Sequence > changed.Sequence)
            {
                continue;
            }

            if (changed.IsLiveAt(now))
            {
                events[changed.Id] = changed;
            }
            else
            {
                // An old event leaves the board when it is resolved.
                events.TryRemove(changed.Id, out _);
            }
        }

        foreach (var id in taken.Gone)
        {
            events.TryRemove(id, out _);
        }

        return new PictureChange(taken.Changed, taken.Gone, taken.Quarantined, false);
    }

    private async Task<bool> TryLoadAsync(Viewer viewer, CancellationToken ct)
    {
        try
        {
            events = new((await queries.LiveAsync(viewer, ct)).ToDictionary(e => e.Id));
            IsLoaded = true;
            return true;
        }
        catch (Exception error) when (Store.IsUnavailable(error))
        {
            log.LogDebug(error, "A screen could not read the live events");
            return false;
        }
    }
}
