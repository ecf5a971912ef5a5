using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Tracks;
using LADR.Core.Events.Writing;
using LADR.Core.Setup;

namespace LADR.Core.Events.Correlation;

/// <summary>
/// Finds the place in the track for a report whose own time cannot give it. Its receipt comes near, but the sender's other
/// reports know better, and they also keep the order when it is the server's clock that has gone back.
/// </summary>
internal static class Ordering
{
    /// <summary>Reports that a clock orders, but cannot date, stand this much closer together than that clock says.</summary>
    private const int Closer = 10_000;

    private static readonly TimeSpan LongestStep = TimeSpan.FromHours(1);

    /// <summary>Uploads that arrive together may be stored in another order than that of their receipts.</summary>
    private static readonly TimeSpan ReceiptsAgreeWithin = TimeSpan.FromSeconds(5);

    /// <param name="candidates">Events that share some identifier with the report.</param>
    public static async Task<Position> PlaceAsync(
        EventBatch batch,
        Track report,
        List<DistressEvent> candidates,
        TimeSpan gap
    )
    {
        var position = report.Latest;
        var current = candidates
            .Where(e => position.HasDoubtfulTime || !e.Whole.HasTimedReport)
            .Where(e => position.ReceivedAt - e.Whole.LastIdReceivedAt <= gap)
            .Where(e => report.Identity.IsEmpty || SameAircraft.Are(report.Identity, position, e))
            .MaxBy(e => (position.Has(PositionMarks.NoTime) && IsNextOfItsSender(position, e), e.Whole.LastId));
        if (current is null)
        {
            return position;
        }

        if (position.Has(PositionMarks.NoTime))
        {
            return position with { OrderTime = BySendersDelay(position, current) };
        }

        if (position.Has(PositionMarks.FutureTime))
        {
            return position with { OrderTime = ByItsClock(position, await batch.ExcerptAsync(current), gap) };
        }

        if (position.ReceivedAt - position.Time > gap && IsNextOfItsSender(position, current))
        {
            await TakeTimeFromAsync(batch, current, position);
        }

        return position;
    }

    /// <summary>A report without a time is as late as its sender's last one, which may be from a clock that is far too slow.</summary>
    private static DateTime BySendersDelay(Position position, DistressEvent e)
    {
        if (!IsNextOfItsSender(position, e))
        {
            return position.OrderTime;
        }

        var part = e.Parts[position.OrganisationId];
        var elapsed = position.ReceivedAt - part.LastIdReceivedAt;
        return Clock.Earlier(
            position.OrderTime,
            (part.LastDistressAt ?? part.Last) + elapsed - ArrivalFlags.FutureAfter
        );
    }

    private static DateTime ByItsClock(Position position, List<Position> others, TimeSpan gap)
    {
        static TimeSpan Step(TimeSpan apart) =>
            TimeSpan.FromMicroseconds(
                1 + (long)(Math.Min(apart.TotalMicroseconds, LongestStep.TotalMicroseconds) / Closer)
            );

        var order = position.OrderTime;
        var latest = DateTime.MaxValue;
        foreach (var other in others.Where(other => !other.Has(PositionMarks.NoTime)))
        {
            var apart = position.Time - other.Time;
            var isOwn = other.HasSenderOf(position);
            var isAhead =
                other.Has(PositionMarks.FutureTime) || other.ReceivedAt - position.ReceivedAt > ReceiptsAgreeWithin;
            if (apart >= TimeSpan.Zero && (isOwn || (isAhead && apart <= gap)))
            {
                order = Clock.Later(order, other.OrderTime + Step(apart));
            }
            else if (
                isOwn
                && isAhead
                && -apart <= gap
                && position.ReceivedAt - other.ReceivedAt <= EventTimes.SilentAfter
            )
            {
                latest = Clock.Earlier(latest, other.OrderTime - Step(-apart));
            }
        }

        return Clock.Earlier(order, latest);
    }

    /// <summary>Its sender has just reported the event's aircraft from near the same place.</summary>
    private static bool IsNextOfItsSender(Position position, DistressEvent e)
    {
        if (!e.Parts.TryGetValue(position.OrganisationId, out var part))
        {
            return false;
        }

        bool IsNear(Position other) =>
            position.Has(PositionMarks.NoFix)
            || other.Has(PositionMarks.NoFix)
            || Separation.CouldFly(
                Separation.LeastNm(other, position) - Separation.FarNm,
                position.ReceivedAt - other.ReceivedAt
            );

        // Its last report may have been a wild one, and so may the only one of an aircraft that is known by name.
        var mayBeAllWild = !e.Whole.Identity.IsEmpty && !e.Reading.IsCorroborated;
        return mayBeAllWild || IsNear(part.Latest) || IsNear(e.Reading.LastKnown);
    }

    /// <summary>Left at the times of their receipts, untimed reports would stay the last known while a slow clock's arrive.</summary>
    private static async Task TakeTimeFromAsync(EventBatch batch, DistressEvent e, Position timed) =>
        TrackRebuild.Apply(batch, e, await batch.TrackAsync(e), untimed =>
            untimed with
            {
                OrderTime = timed.Time - (timed.ReceivedAt - untimed.ReceivedAt) - ArrivalFlags.FutureAfter,
            }
        );
}
