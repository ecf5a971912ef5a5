using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Geography;

namespace LADR.Core.Rescue.Search;

/// <summary>Where an aircraft in flight will be if it keeps its track and speed. LADR derives it, and says so.</summary>
/// <param name="Ahead">Its place after <see cref="DrawnMinutes"/>.</param>
/// <param name="GlideNm">From the lowest that it may be, in still air and to sea level. Null without an altitude.</param>
public sealed record Outlook(GeoPoint Ahead, string? NextFir, DateTime? EntersAt, double? GlideNm)
{
    public const int DrawnMinutes = 5;

    private const int LookAheadMinutes = 60;
    private const double StepMinutes = 0.25;
    private const double SlowestKt = 50;

    /// <summary>Null unless it is transmitting, and moving on a known track.</summary>
    internal static Outlook? Of(EventView view, AreaIndex areas, DateTime now)
    {
        var last = view.LastKnown;
        var isFlying = view.StatusAt(now) == EventStatus.Active && view.Stop == Stop.None && !view.Rescue.IsClosed;
        if (
            !isFlying
            || !last.IsFix
            || last.Has(PositionMarks.Coarse)
            || view.Motion is not { TrackDeg: { } trackDeg, SpeedKt: >= SlowestKt and var speedKt }
        )
        {
            return null;
        }

        GeoPoint After(double minutes) => last.Point.Towards(trackDeg, speedKt * minutes / 60);
        var glideNm = view.Height?.LowestFt * SearchAreas.GlideNmPer1000Ft / 1000;
        var outlook = new Outlook(After(DrawnMinutes), null, null, glideNm > 0 ? glideNm : null);
        for (var minutes = StepMinutes; minutes <= LookAheadMinutes; minutes += StepMinutes)
        {
            var firs = areas
                .Locate(After(minutes))
                .Inside.Where(key => key.Kind == AreaKind.Fir)
                .Select(key => key.Code);
            if (firs.Except(last.Firs).FirstOrDefault() is { } fir)
            {
                return outlook with { NextFir = fir, EntersAt = last.LikelyTime.AddMinutes(minutes) };
            }
        }

        return outlook;
    }
}
