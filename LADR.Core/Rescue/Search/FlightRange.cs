using LADR.Core.Geography;

namespace LADR.Core.Rescue.Search;

/// <summary>Where a flight can end between one report and the time that the next is due.</summary>
internal sealed class FlightRange(LastCourse course)
{
    /// <summary>An airliner's cruise, for an aircraft whose speed nothing shows.</summary>
    public const double AssumedSpeedKt = 500;

    /// <summary>For an aircraft whose altitude nothing shows.</summary>
    public const double AssumedAltitudeFt = 10_000;

    /// <summary>An aircraft slower than this can gather speed up to it within a minute, as after take-off.</summary>
    private const double AttainableKt = 300;

    /// <summary>An ordinary turn, from which the aircraft rolls out and flies on.</summary>
    private const double OrdinaryBankDeg = 20;

    /// <summary>A stall, a spin or a tight spiral ends this near in any direction, plus a share of the height.</summary>
    private const double FallNm = 1.2;
    private const double FallShareOfHeight = 0.8;

    /// <summary>
    /// A device that falls with the aircraft goes on sending, so a shorter silence holds only part of a fall. The
    /// distance from the straight path grows with the square of the time.
    /// </summary>
    private const double FallSeconds = 60;

    /// <summary>However short the silence, wreckage that falls without the device can land this far to any side.</summary>
    private const double WreckageShareOfHeight = 0.4;

    /// <summary>However steep a turn is, it can be held for this long before the descent shortens it.</summary>
    private const double SteepTurnSeconds = 27;

    /// <summary>For the scatter of wreckage, and for what the model leaves out.</summary>
    public const double ScatterNm = 0.2;
    private const double GravityMPerS2 = 9.81;
    private const double WidestUnseenTurnDeg = 120;
    private const int StepsInATurn = 12;

    /// <summary>
    /// Held turns, up to the 2.5 g that an airliner is built for. The steeper the bank, the steeper and shorter the
    /// descent, and the smaller the share of the path that is covered over the ground.
    /// </summary>
    private static readonly (double BankDeg, double Share)[] HeldTurns = [(30, 1), (45, 0.5), (66, 0.45)];

    /// <summary>To be added all round.</summary>
    public double MarginNm => ScatterNm + course.UncertaintyNm;

    /// <summary>The radius that holds every ending where the direction is not known.</summary>
    public double AnyDirectionNm => course.IsAtRest ? FallRadiusNm : Math.Max(FallRadiusNm, PathNm + HeightNm);

    /// <summary>The radius within which the flight can end in any direction, whatever its track.</summary>
    public double AllRoundNm => course.IsErratic ? Math.Max(FallRadiusNm, PathNm) : FallRadiusNm;

    private double SpeedKt
    {
        get
        {
            var speed = course.SpeedKt ?? AssumedSpeedKt;
            return Math.Max(speed, (speed + AttainableKt) / 2);
        }
    }

    private double Seconds => course.IntervalSeconds + course.UnfixedSeconds;

    private double PathNm => SpeedKt * Seconds / 3600;

    /// <summary>Height becomes distance ahead, about mile for mile: as speed in a dive, or as wreckage thrown on.</summary>
    private double HeightNm => (course.AltitudeFt ?? AssumedAltitudeFt) / LastCourse.FeetPerNm;

    private double FallRadiusNm
    {
        get
        {
            var shareOfFall = course.IsAtRest ? 1 : Math.Min(1, Math.Pow(Seconds / FallSeconds, 2));
            var shareOfHeight = Math.Max(shareOfFall * FallShareOfHeight, WreckageShareOfHeight);
            return (shareOfFall * FallNm) + (shareOfHeight * HeightNm);
        }
    }

    /// <summary>What the steepest turn adds in the second half of the last leg.</summary>
    private double MaxUnseenTurnDeg
    {
        get
        {
            var halfLegNm = SpeedKt * course.LegSeconds / 2 / 3600;
            var turnDeg = double.RadiansToDegrees(halfLegNm / TurnRadiusNm(HeldTurns[^1].BankDeg));
            return Math.Min(turnDeg, WidestUnseenTurnDeg);
        }
    }

    /// <summary>The furthest endings of a flight that was on this track.</summary>
    public IEnumerable<Offset> Endings(double trackDeg)
    {
        // In a steady turn the aircraft heads half a turn beyond its last leg. If the turn began late, far beyond.
        var steadyTurn = trackDeg + (course.UnseenTurnDeg / 2);
        var lateTurn = trackDeg + Math.Clamp(course.UnseenTurnDeg * 2, -MaxUnseenTurnDeg, MaxUnseenTurnDeg);
        return
        [
            .. OrdinaryTurns(trackDeg),
            .. OrdinaryTurns(steadyTurn),
            .. Spirals(trackDeg),
            .. Spirals(steadyTurn),
            .. Spirals(lateTurn),
        ];
    }

    /// <summary>The place reached by turning through an angle, negative to the left, and then flying straight.</summary>
    private static Offset Fly(double trackDeg, double radiusNm, double turnRad, double straightNm)
    {
        var turnDeg = double.RadiansToDegrees(turnRad);
        var chordNm = 2 * radiusNm * Math.Sin(Math.Abs(turnRad) / 2);
        return Offset.Towards(trackDeg + (turnDeg / 2), chordNm) + Offset.Towards(trackDeg + turnDeg, straightNm);
    }

    private IEnumerable<Offset> OrdinaryTurns(double trackDeg)
    {
        var radiusNm = TurnRadiusNm(OrdinaryBankDeg);
        var furthestRad = Math.Min(Math.PI, PathNm / radiusNm);
        for (var step = -StepsInATurn; step <= StepsInATurn; step++)
        {
            var share = (double)step / StepsInATurn;
            var turnRad = furthestRad * share;
            var fromHeightNm = HeightNm * (1 - Math.Abs(share));
            yield return Fly(trackDeg, radiusNm, turnRad, PathNm - (radiusNm * Math.Abs(turnRad)) + fromHeightNm);
        }
    }

    private IEnumerable<Offset> Spirals(double trackDeg)
    {
        foreach (var (bankDeg, share) in HeldTurns)
        {
            var radiusNm = TurnRadiusNm(bankDeg);
            var heldSeconds = Math.Max(share * Seconds, Math.Min(Seconds, SteepTurnSeconds));
            var furthestRad = Math.Min(2 * Math.PI, SpeedKt * heldSeconds / 3600 / radiusNm);
            for (var step = -StepsInATurn; step <= StepsInATurn; step++)
            {
                yield return Fly(trackDeg, radiusNm, furthestRad * step / StepsInATurn, straightNm: 0);
            }
        }
    }

    private double TurnRadiusNm(double bankDeg)
    {
        var metresPerSecond = SpeedKt * Wgs84.MetresPerNm / 3600;
        var sidewaysMPerS2 = GravityMPerS2 * Math.Tan(double.DegreesToRadians(bankDeg));
        return metresPerSecond * metresPerSecond / sidewaysMPerS2 / Wgs84.MetresPerNm;
    }
}
