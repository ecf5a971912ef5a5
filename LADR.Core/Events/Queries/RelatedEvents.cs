using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Searching;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Queries;

/// <param name="Earlier">Events of the same aircraft before this one, the previous event first.</param>
/// <param name="Later">Restarts after it, the next first.</param>
/// <param name="PossiblySame">Events of the same time that share an identifier, perhaps one added by hand.</param>
internal sealed record Relatives(
    IReadOnlyList<EventView> Earlier,
    IReadOnlyList<EventView> Later,
    IReadOnlyList<EventView> PossiblySame
);

/// <summary>
/// Finds other events of an aircraft. Worked out when asked, it cannot depend on the order of arrival.
/// </summary>
internal sealed class RelatedEvents(Store store, Roster roster, LadrSettings settings)
{
    public async Task<Relatives> OfAsync(Viewer viewer, EventView view, CancellationToken ct = default)
    {
        var current = roster.Renew(viewer);
        var identifiers = Identifiers(view).ToList();
        var tags = identifiers.SelectMany(id => new[] { Tags.Aircraft(id), Tags.AddedByHand(id) });
        var rows = await store.ReadAsync(db =>
            db.EventsFor(current)
                .WithAnyTag(db, tags)
                .Where(e => e.Key != view.Key)
                .OrderByDescending(e => e.StartedAt)
                .Take(200)
                .ToListAsync(ct)
        );
        var others = rows.Select(e => e.ViewFor(current))
            .OfType<EventView>()
            .Where(other => other.ExerciseId == view.ExerciseId && Identifiers(other).Intersect(identifiers).Any())
            .ToList();
        var earlier = others.FindAll(other => Precedes(other, view));
        var later = others.FindAll(other => Precedes(view, other));
        later.Reverse();
        return new Relatives(
            earlier,
            later,
            [
                .. others
                    .Except(earlier)
                    .Except(later)
                    .Where(other =>
                        Clock.Later(view.StartedAt, other.StartedAt) - Clock.Earlier(view.LastTime, other.LastTime)
                        <= settings.Gap
                    ),
            ]
        );
    }

    /// <summary>The previous event of each that has one in the viewer's sight, by ID.</summary>
    public Task<Dictionary<Guid, Guid>> PreviousAsync(
        Viewer viewer,
        IReadOnlyCollection<EventView> views,
        CancellationToken ct = default
    ) =>
        store.ReadAsync(async db =>
        {
            var current = roster.Renew(viewer);
            var tags = views.SelectMany(view => view.Identity.AircraftTags).Distinct().ToList();
            var tagged = (
                await (
                    from row in db.Set<EventTag>()
                    where EF.Parameter(tags).Contains(row.Tag)
                    join e in db.Set<DistressEvent>() on row.EventKey equals e.Key
                    select new
                    {
                        row.Tag,
                        e.Key,
                        e.StartedAt,
                    }
                ).ToListAsync(ct)
            ).ToLookup(row => row.Tag);

            // Only the few latest before each are read whole: an aircraft with a faulty device can have very many.
            var candidates = views.ToDictionary(
                view => view.Key,
                view =>
                    view.Identity.AircraftTags.SelectMany(tag => tagged[tag])
                        .Where(row => row.Key != view.Key && row.StartedAt < view.StartedAt)
                        .OrderByDescending(row => row.StartedAt)
                        .Select(row => row.Key)
                        .Distinct()
                        .Take(3)
                        .ToList()
            );
            var known = views.ToDictionary(view => view.Key, EventView? (view) => view);
            var keys = candidates.Values.SelectMany(list => list).Except(known.Keys).ToList();
            if (keys.Count > 0)
            {
                foreach (
                    var e in await db.Set<DistressEvent>()
                        .Where(e => EF.Parameter(keys).Contains(e.Key))
                        .ToListAsync(ct)
                )
                {
                    known[e.Key] = e.ViewFor(current);
                }
            }

            return (
                from view in views
                let previous = candidates[view.Key]
                    .Select(known.GetValueOrDefault)
                    .FirstOrDefault(other => other is not null && Precedes(other, view))
                where previous is not null
                select (view.Id, Previous: previous.Id)
            ).ToDictionary(pair => pair.Id, pair => pair.Previous);
        });

    public static bool Precedes(EventView earlier, EventView later) =>
        earlier.LastTime < later.StartedAt
        && earlier.ExerciseId == later.ExerciseId
        && earlier.Identity.CompareWith(later.Identity) == Likeness.Same;

    private static IEnumerable<string> Identifiers(EventView view) =>
        view
            .Identity.AircraftTags.Select(tag => tag[(tag.IndexOf(':', StringComparison.Ordinal) + 1)..])
            .Concat(view.AddedIdentity.Select(added => Tags.Normalise(added.Value)));
}
