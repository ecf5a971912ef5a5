using LADR.Core.Files;

namespace LADR.Core.Messages.Tracks;

/// <summary>Sorts positions by time. A file may have the newest first, or a date that misses midnight.</summary>
internal static class TrackOrder
{
    private static readonly TimeSpan Day = TimeSpan.FromDays(1);
    private static readonly TimeSpan HalfADay = TimeSpan.FromHours(12);

    /// <summary>Receivers hand in their reports a little out of turn.</summary>
    private static readonly TimeSpan Jitter = TimeSpan.FromMinutes(1);

    public static List<TrackPoint> Sorted(List<TrackPoint> points, Notes notes)
    {
        points = OldestFirst(points);
        foreach (var (from, to) in Legs(points).Where(leg => leg.From.Time - leg.To.Time > Jitter).Take(1))
        {
            notes.Add($"{StepBack(from, to)}. The positions are put in order of time.");
        }

        return [.. points.OrderBy(point => point.Time)];
    }

    /// <param name="points">As in the file.</param>
    /// <param name="hasDateColumn">Such a date is often that of the start. A timestamp is trusted further.</param>
    /// <param name="notes">Told of each midnight.</param>
    public static List<TrackPoint> AcrossMidnight(List<TrackPoint> points, bool hasDateColumn, Notes notes)
    {
        var longestGap = hasDateColumn ? HalfADay : TimeSpan.FromHours(1);
        bool MissesMidnight((TrackPoint From, TrackPoint To) leg) =>
            leg.To.Time + Day - leg.From.Time is var gap && gap > TimeSpan.Zero && gap < longestGap;

        points = OldestFirst(points);
        var midnights = Legs(points).Where(MissesMidnight).ToList();
        if (midnights.Count == 0)
        {
            return points;
        }

        List<TrackPoint> mended = [points[0]];
        var days = 0;
        foreach (var leg in Legs(points))
        {
            if (MissesMidnight(leg))
            {
                days++;
            }
            else if (days > 0 && leg.To.Time - leg.From.Time >= Day)
            {
                // The date has caught up.
                days--;
            }

            mended.Add(leg.To with { Time = leg.To.Time.AddDays(days) });
        }

        var step = StepBack(midnights[0].From, midnights[0].To);
        if (Legs(mended).Select(leg => leg.To.Time - leg.From.Time).Any(gap => gap < -Jitter || gap > HalfADay))
        {
            throw new InvalidDataException($"{step}. If that is midnight, correct the dates. If not, sort the rows.");
        }

        notes.Add($"{step}. That is taken as midnight, and what follows as the next day.");
        return mended;
    }

    /// <summary>Most steps show the direction. The ends alone would mislead where the date misses midnight.</summary>
    private static List<TrackPoint> OldestFirst(List<TrackPoint> points)
    {
        var direction = Legs(points)
            .Sum(leg =>
            {
                var step = leg.To.Time - leg.From.Time;
                return step > -Day && step < TimeSpan.FromHours(-23) ? 1 : Math.Sign(step.Ticks);
            });
        return direction < 0 ? [.. Enumerable.Reverse(points)] : points;
    }

    private static IEnumerable<(TrackPoint From, TrackPoint To)> Legs(List<TrackPoint> points) =>
        points.Zip(points.Skip(1));

    private static string StepBack(TrackPoint from, TrackPoint to) =>
        $"Line {to.Line}: the time steps back from {TimeSyntax.Write(from.Time)} to {TimeSyntax.Write(to.Time)}";
}
