using System.Runtime.CompilerServices;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Watching;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Core.Exports;

/// <param name="Number">Where to resume from once this change is taken.</param>
internal sealed record NumberedChange(long Number, EventView Event);

/// <summary>Follows the events in one viewer's sight from a known place in the ledger, with nothing missed.</summary>
internal sealed class ChangedEvents(
    Store store,
    Roster roster,
    ChangeFeed feed,
    EventQueries events,
    TimeProvider clock
)
{
    public static readonly TimeSpan QuietFor = TimeSpan.FromSeconds(15);
    private const int PageSize = 500;

    /// <summary>Where to start: from now, unless the caller has been here before.</summary>
    public async Task<long> StartAsync(long? lastTaken, CancellationToken ct)
    {
        var ledger = await store.ReadLedgerAsync(ct);

        // Such a number was given in the time that a restore lost, so any event may differ from what the caller has.
        var isLost = lastTaken > ledger.Sequence || (lastTaken > ledger.LostAfter && lastTaken <= ledger.LostUntil);
        return isLost ? 0 : lastTaken ?? ledger.Sequence;
    }

    /// <summary>
    /// Gives changes as they come, and an empty list after each quiet spell. It ends when the viewer may read no more,
    /// or when the database has stopped answering and silence would be a lie.
    /// </summary>
    public async IAsyncEnumerable<List<NumberedChange>> FollowAsync(
        Viewer viewer,
        long after,
        [EnumeratorCancellation] CancellationToken ct
    )
    {
        using var watch = feed.Watch(viewer);
        var place = new Place(after);
        var behind = true;
        while (roster.Renew(viewer).May(Privileges.Read) && feed.IsCurrent)
        {
            List<NumberedChange> changes;
            if (behind)
            {
                // A contributor's own changes are not in the order of whole events', so they cannot be paged.
                var seesParts = roster.Renew(viewer) is { SeesEverything: false, OwnTag: not null };
                (var views, var through, behind) = await events.ChangedSinceAsync(
                    viewer,
                    place.Through,
                    seesParts ? int.MaxValue : PageSize,
                    ct
                );
                changes = place.Take(views, clock.Now());
                place.Through = Math.Max(place.Through, behind ? through : 0);
            }
            else
            {
                (changes, behind) = await WaitAsync(watch, place, ct);
            }

            if (feed.IsCurrent)
            {
                yield return changes;
            }
        }
    }

    private async Task<(List<NumberedChange> Changes, bool Behind)> WaitAsync(
        EventWatch watch,
        Place place,
        CancellationToken ct
    )
    {
        using var timeout = new CancellationTokenSource(QuietFor, clock);
        using var quiet = CancellationTokenSource.CreateLinkedTokenSource(ct, timeout.Token);
        try
        {
            while (await watch.NextAsync(quiet.Token) is { Reload: false } next)
            {
                if (place.Take(next.Changed.Select(change => change.Event), clock.Now()) is { Count: > 0 } changes)
                {
                    return (changes, false);
                }
            }

            return ([], true);
        }
        catch (OperationCanceledException) when (!ct.IsCancellationRequested)
        {
            return ([], false);
        }
    }

    private sealed class Place(long after)
    {
        // What a contributor was last told. It hears when that changes, and not when others add to the event.
        private readonly Dictionary<Guid, (long Sequence, (int, int, EventStatus) State)> parts = [];

        public long Through { get; set; } = after;

        public List<NumberedChange> Take(IEnumerable<EventView> views, DateTime now)
        {
            List<NumberedChange> changes = [];
            foreach (var view in views.OrderBy(view => view.Sequence))
            {
                var state = (view.PositionCount, view.Acknowledgements.Count, view.StatusAt(now));
                if (
                    view.Sequence > Through
                    || (
                        parts.TryGetValue(view.Id, out var told)
                        && view.Sequence >= told.Sequence
                        && state != told.State
                    )
                )
                {
                    Through = Math.Max(Through, view.Sequence);
                    changes.Add(new NumberedChange(Through, view));
                    if (!view.IsWhole)
                    {
                        parts[view.Id] = (view.Sequence, state);
                    }
                }
            }

            return changes;
        }
    }
}
