using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;

namespace LADR.Core.Events.Readings;

/// <summary>What a place that stays means: a frozen fix, an aircraft at rest, or a sign of impact.</summary>
internal static class Stillness
{
    public const double FlyingKt = 80;

    /// <summary>No ground is this high.</summary>
    public const double SurelyAirborneFt = 20_000;

    private const double AtRestKt = 30;

    /// <summary>The top of a beacon's lowest band, with room for rounding.</summary>
    private const double LowFt = 415 / Units.MetresPerFoot;

    /// <summary>A receiver that lies still wanders this far.</summary>
    private const double WanderNm = 0.15;

    /// <summary>Over a shorter time, errors of position hide a slow movement.</summary>
    private const double ShortestLegSeconds = 20;

    private const double LongLegSeconds = 300;

    /// <summary>A fix that froze between two bursts makes a short leg, so the leg before that one counts too.</summary>
    private const double CutLegSeconds = 70;

    // A beacon sends every 5 s for its first two minutes, and then every 10 s or less often.
    private const double QuickGapSeconds = 7;
    private const double QuickPhaseSeconds = 120;
    private const double SlowestGapSeconds = 130;
    private const int QuickGapsOfARestart = 2;
    private const int SlowGapsBeforeARestart = 5;

    /// <summary>A beacon without a new fix repeats its last one for this long.</summary>
    private static readonly TimeSpan RepeatsFor = TimeSpan.FromHours(4);

    /// <param name="earlier">The fine reports that are believed of the same source, oldest first. There is one at least.</param>
    public static bool IsFrozen(Position report, List<Position> earlier)
    {
        var previous = earlier[^1];
        if (report.Point != previous.Point || report.GroundSpeedKt < AtRestKt)
        {
            return false;
        }

        if (!previous.Has(PositionMarks.Frozen))
        {
            return !previous.Has(PositionMarks.AtRest)
                && !report.MayCorrect(previous)
                && report.OrderTime - previous.OrderTime < RepeatsFor
                && WasFlying(earlier);
        }

        var fix = earlier.FindLast(one => !one.Has(PositionMarks.Frozen)) ?? previous;
        return report.OrderTime - fix.OrderTime < RepeatsFor;
    }

    /// <summary>The marks that say that the aircraft has stopped, and why.</summary>
    public static PositionMarks Of(Position report, List<Position> earlier)
    {
        var previous = earlier[^1];
        var stays = report.Point == previous.Point || report.Point.DistanceNmTo(previous.Point) <= WanderNm;
        var impact = stays && !(report.GroundSpeedKt >= AtRestKt) ? SignOfImpact(report, earlier) : PositionMarks.None;
        var isAtRest = report.Has(PositionMarks.Frozen)
            ? previous.Has(PositionMarks.AtRest) || Height.Of(report)?.HighestFt <= LowFt
            : HasStopped(report, earlier);
        return isAtRest || impact != PositionMarks.None ? impact | PositionMarks.AtRest : PositionMarks.None;
    }

    private static bool WasFlying(List<Position> earlier)
    {
        var fix = earlier[^1];
        if (fix.GroundSpeedKt is { } reported)
        {
            return reported >= FlyingKt;
        }

        if (Height.Of(fix)?.LowestFt >= SurelyAirborneFt)
        {
            return true;
        }

        if (earlier is not [.., var before, _])
        {
            return false;
        }

        var leg = new Leg(before, fix);
        return leg.GroundSpeedKt >= FlyingKt
            || (
                leg.Seconds <= CutLegSeconds
                && earlier is [.., var third, _, _]
                && new Leg(third, before).GroundSpeedKt >= FlyingKt
            );
    }

    private static bool HasStopped(Position report, List<Position> earlier)
    {
        if (report.GroundSpeedKt >= AtRestKt || Height.Of(report)?.LowestFt >= SurelyAirborneFt)
        {
            return false;
        }

        if (Leg.EndingAt(report, earlier, ShortestLegSeconds) is not { } leg || !IsSlow(leg))
        {
            return false;
        }

        return leg.Seconds >= LongLegSeconds
            || earlier[^1].Has(PositionMarks.AtRest | PositionMarks.Frozen)
            || (
                Leg.EndingAt(leg.From, earlier, ShortestLegSeconds) is { Seconds: >= ShortestLegSeconds } before
                && IsSlow(before)
            );
    }

    private static bool IsSlow(Leg leg) => leg.GroundSpeedKt < AtRestKt && leg.DistanceNm <= Separation.SamePlaceNm;

    /// <summary>A beacon's crash sensor changes its means of activation, and starts its schedule again.</summary>
    private static PositionMarks SignOfImpact(Position report, List<Position> earlier)
    {
        if ((earlier[^1].Flags & PositionMarkSets.Impact) is not PositionMarks.None and var already)
        {
            return already;
        }

        // The reports from this place, and the one before them.
        List<Position> all = [.. earlier, report];
        var arrival =
            all.FindLastIndex(one => one.Point != report.Point && one.Point.DistanceNmTo(report.Point) > WanderNm) + 1;
        if (HasChangedToCrashSensor(all, arrival))
        {
            return PositionMarks.ImpactByActivation;
        }

        return report.Beacons.Count > 0 && HasRestartedSchedule(all, arrival)
            ? PositionMarks.ImpactBySchedule
            : PositionMarks.None;
    }

    private static bool HasChangedToCrashSensor(List<Position> all, int arrival)
    {
        var change = all.FindLastIndex(one => one.Activation != ActivationCode.ByTheBeacon) + 1;
        if (change == 0 || change == all.Count || all[change - 1].Activation is null)
        {
            return false;
        }

        var stay = new Leg(all[Math.Max(change, arrival)], all[^1]);
        return stay.Seconds > QuickGapSeconds && new Leg(all[change - 1], all[change]).Seconds <= SlowestGapSeconds;
    }

    private static bool HasRestartedSchedule(List<Position> all, int arrival)
    {
        var gaps = all.Zip(all.Skip(1), (from, to) => Separation.Seconds(from, to) ?? double.NaN).ToList();
        var quick = gaps.Index().Where(gap => gap.Item <= QuickGapSeconds).Select(gap => gap.Index).ToList();
        var atThisPlace = quick.FindAll(index => index >= arrival);
        if (atThisPlace.Count < QuickGapsOfARestart)
        {
            return false;
        }

        // The quick gaps of the restart are those since the last long run of slow ones.
        var first = quick.Count - 1;
        while (first > 0 && quick[first] - quick[first - 1] <= SlowGapsBeforeARestart)
        {
            first--;
        }

        var restart = quick[first];
        return quick.Count - first >= QuickGapsOfARestart
            && restart >= SlowGapsBeforeARestart
            && gaps[..restart].Sum() >= QuickPhaseSeconds
            && gaps[(restart - 2)..].TrueForAll(gap => gap <= SlowestGapSeconds);
    }
}
