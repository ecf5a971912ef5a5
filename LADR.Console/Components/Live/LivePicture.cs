using System.Collections.Immutable;
using System.Diagnostics;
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
    private static readonly TimeSpan BetweenRenders = TimeSpan.FromMilliseconds(100);
    private readonly CancellationTokenSource closed = new();
    private ImmutableList<Func<PictureChange, Task<bool>>> followers = [];
    private volatile EventTable events = new([]);
    private volatile bool behind;
    private Task? opening;
    private EventWatch? watch;

    public EventTable Events => events;

    public bool IsLoaded { get; private set; }

    /// <summary>False when the screen may be missing something.</summary>
    public bool IsCurrent => feed.IsCurrent && !behind;

    /// <summary>A follower answers whether the change made it render.</summary>
    public void Follow(Func<PictureChange, Task<bool>> follower) =>
        ImmutableInterlocked.Update(ref followers, all => all.Add(follower));

    public void Unfollow(Func<PictureChange, Task<bool>> follower) =>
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
                await ((Task)next).WaitAsync(Tick, ct).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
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
                    await ShowAsync(change with { Aged = aged }, ct);
                }
            }
        }
        catch (Exception error)
        {
            behind = true;
            log.Log(ct.IsCancellationRequested ? LogLevel.Trace : LogLevel.Error, error, "A screen stopped following");
        }
    }

    /// <summary>A page renders at most ten times a second. A marker that moves without a render need not wait.</summary>
    private async Task ShowAsync(PictureChange change, CancellationToken ct)
    {
        var started = Stopwatch.GetTimestamp();
        var rendered = await Task.WhenAll(followers.Select(follower => follower(change)));
        var rest = BetweenRenders - Stopwatch.GetElapsedTime(started);
        if (rendered.Contains(true) && rest > TimeSpan.Zero)
        {
            await Task.Delay(rest, ct);
        }
    }

    private bool Age(DateTime then, DateTime now)
    {
        var hasAged = false;
        foreach (var e in events.ToArray())
        {
            if (e.IsLiveAt(now))
            {
                hasAged |= e.StatusAt(then) != e.StatusAt(now) || e.IsReceivingAt(then) != e.IsReceivingAt(now);
            }
            else
            {
                events.Remove(e.Id);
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
            if (events.Find(changed.Id)?.Sequence > changed.Sequence)
            {
                continue;
            }

            if (changed.IsLiveAt(now))
            {
                events.Put(changed);
            }
            else
            {
                // An old event leaves the board when it is resolved.
                events.Remove(changed.Id);
            }
        }

        foreach (var id in taken.Gone)
        {
            events.Remove(id);
        }

        return new PictureChange(taken.Changed, taken.Gone, taken.Quarantined, false);
    }

    private async Task<bool> TryLoadAsync(Viewer viewer, CancellationToken ct)
    {
        try
        {
            events = new EventTable(await queries.LiveAsync(viewer, ct));
            return IsLoaded = true;
        }
        catch (Exception error) when (Store.IsUnavailable(error))
        {
            log.LogDebug(error, "A screen could not read the live events");
            return false;
        }
    }
}
