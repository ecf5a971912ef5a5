using LADR.Core.Events.Positions;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Searching;

/// <summary>Narrows and orders positions in the database.</summary>
internal static class PositionPredicates
{
    /// <summary>Those that the view covers. Show each through <see cref="EventView.Show"/>.</summary>
    public static IQueryable<Position> PositionsOf(this LadrDb db, EventView view)
    {
        var key = view.Key;
        var sender = view.LastKnown.OrganisationId;
        var positions = db.Set<Position>().Where(p => p.EventKey == key);
        return view.IsWhole ? positions : positions.Where(p => p.OrganisationId == sender);
    }

    /// <summary>The whole track, in order and as the view shows it.</summary>
    public static async Task<IReadOnlyList<Position>> TrackOfAsync(this LadrDb db, EventView view, CancellationToken ct)
    {
        var positions = await db.PositionsOf(view).InTrackOrder().ToListAsync(ct);
        return [.. positions.Select(view.Show).OfType<Position>()];
    }

    public static IQueryable<Position> InTrackOrder(this IQueryable<Position> positions) =>
        positions.OrderBy(p => p.OrderTime).ThenBy(p => p.Id);

    public static IQueryable<Position> After(this IQueryable<Position> positions, RowPlace? place)
    {
        if (place is null)
        {
            return positions;
        }

        var (time, id) = place.Value;
        return positions.Where(p => p.OrderTime >= time && (p.OrderTime > time || p.Id > id));
    }

    /// <summary>See <see cref="Box.Admits"/>.</summary>
    public static IQueryable<Position> AdmittedBy(this IQueryable<Position> positions, Box box)
    {
        var (west, south, east, north) = box;
        var crosses180 = box.Crosses180;
        return positions.Where(p =>
            (p.Flags & PositionMarks.NoFix) != 0
            || (
                p.Latitude >= south
                && p.Latitude <= north
                && (
                    (p.Longitude >= west && p.Longitude <= east)
                    || (crosses180 && (p.Longitude >= west || p.Longitude <= east))
                )
            )
        );
    }

    /// <summary>A position with no fix lies in no box.</summary>
    public static IQueryable<Position> In(this IQueryable<Position> positions, Box box)
    {
        var (west, south, east, north) = box;
        positions = positions.Where(p =>
            p.Latitude >= south && p.Latitude <= north && (p.Flags & PositionMarks.NoFix) == 0
        );
        return box.Crosses180
            ? positions.Where(p => p.Longitude >= west || p.Longitude <= east)
            : positions.Where(p => p.Longitude >= west && p.Longitude <= east);
    }
}
