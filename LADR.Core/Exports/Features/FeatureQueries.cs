using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Paging;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Geography;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using NetTopologySuite.Geometries;
using Position = LADR.Core.Events.Positions.Position;

namespace LADR.Core.Exports.Features;

internal sealed record ExportedPosition(ExportedEvent Event, Position Position);

/// <summary>Reads events, positions and tracks as map features, newest receipt first, as the viewer may see them now.</summary>
internal sealed class FeatureQueries(
    Store store,
    Roster roster,
    EventQueries events,
    LadrSettings settings,
    TimeProvider clock
)
{
    /// <summary>A page of tracks ends early once it has this many positions.</summary>
    private const int MaxTrackPositions = 50_000;

    public ExportedEvent Describe(EventView view) => new(view, clock.Now(), settings.EnvironmentName);

    public async Task<ExportedEvent> WithTrackAsync(EventView view, CancellationToken ct) =>
        Describe(view) with
        {
            Positions = await events.TrackAsync(view, ct),
            Marks = await events.MarksAsync(view, ct),
        };

    /// <summary>Events whose last known position lies in the box, and those with no fix.</summary>
    public async Task<Slice<ExportedEvent>> EventsAsync(Viewer viewer, EventSearch search, CancellationToken ct)
    {
        var page = await events.SearchAsync(viewer, search with { LastKnownOnly = true }, ct);
        return new Slice<ExportedEvent>([.. page.Items.Select(Describe)], page.Next);
    }

    /// <summary>Events whose line passes through the box, even between two positions, and those with no line.</summary>
    public Task<Slice<ExportedEvent>> TracksAsync(Viewer viewer, EventSearch search, CancellationToken ct)
    {
        if (search.Box is { } box)
        {
            search = search with { TrackTest = track => Admits(box, TrackLine.Of(track)) };
        }

        return store.ReadSnapshotAsync(db => TracksAsync(db, roster.Renew(viewer), search, ct), ct);
    }

    /// <summary>Positions in the box and the span of time.</summary>
    public Task<Slice<ExportedPosition>> PositionsAsync(
        Viewer viewer,
        EventSearch search,
        PositionFeatureCursor? after,
        CancellationToken ct
    ) => store.ReadSnapshotAsync(db => PositionsAsync(db, roster.Renew(viewer), search, after ?? new(), ct), ct);

    public Task<ExportedPosition?> FindPositionAsync(Viewer viewer, long id, CancellationToken ct) =>
        store.ReadSnapshotAsync(db => FindPositionAsync(db, roster.Renew(viewer), id, ct), ct);

    private async Task<Slice<ExportedEvent>> TracksAsync(
        LadrDb db,
        Viewer viewer,
        EventSearch search,
        CancellationToken ct
    )
    {
        var found = await EventPages.ReadAsync(db, viewer, search, clock.Now(), ct);
        List<ExportedEvent> tracks = [];
        var positions = 0;
        foreach (var view in found.Take(search.Limit).Select(listed => listed.View))
        {
            tracks.Add(Describe(view) with { Positions = await db.TrackOfAsync(view, ct) });
            positions += view.PositionCount;
            if (positions >= MaxTrackPositions)
            {
                break;
            }
        }

        return new Slice<ExportedEvent>(tracks, found.ToSlice(tracks.Count).Next);
    }

    private async Task<Slice<ExportedPosition>> PositionsAsync(
        LadrDb db,
        Viewer viewer,
        EventSearch search,
        PositionFeatureCursor cursor,
        CancellationToken ct
    )
    {
        // The box is for each position. So is From: an event's span leaves out positions that are dated in the future.
        var ofEvents = search with { Box = null, From = null };
        var list = await EventList.OpenAsync(db, viewer, ofEvents, cursor.Start, clock.Now(), ct);
        var walk = new PositionFeatureWalk(list, search, cursor);
        var found = (await walk.NextAsync(search.Skip + search.Limit + 1, ct)).Skip(search.Skip).ToList();
        List<ExportedPosition> page =
        [
            .. found.Take(search.Limit).Select(listed => new ExportedPosition(Describe(listed.Event), listed.Position)),
        ];
        if (found.Count <= search.Limit)
        {
            return new Slice<ExportedPosition>(page, null);
        }

        return new Slice<ExportedPosition>(page, cursor with { Start = list.Start, BeforeId = page[^1].Position.Id });
    }

    private async Task<ExportedPosition?> FindPositionAsync(LadrDb db, Viewer viewer, long id, CancellationToken ct)
    {
        var position = await db.Set<Position>().SingleOrDefaultAsync(p => p.Id == id, ct);
        if (position is null)
        {
            return null;
        }

        var e = await db.Set<DistressEvent>().SingleOrDefaultAsync(e => e.Key == position.EventKey, ct);
        var view = e?.ViewFor(viewer);
        var shown = view?.Show(position);
        return view is null || shown is null ? null : new ExportedPosition(Describe(view), shown);
    }

    private static bool Admits(Box box, List<List<GeoPoint>> line) =>
        line.Count == 0 || line.Exists(piece => Meets(box, piece));

    private static bool Meets(Box box, List<GeoPoint> points)
    {
        var line = Plane.Factory.CreateLineString([
            .. points.Select(point => new Coordinate(point.Longitude, point.Latitude)),
        ]);
        bool Between(double west, double east) =>
            Plane.Factory.ToGeometry(new Envelope(west, east, box.South, box.North)).Intersects(line);
        return box.Crosses180 ? Between(box.West, 180) || Between(-180, box.East) : Between(box.West, box.East);
    }
}
