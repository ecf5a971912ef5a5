using LADR.Core.Events.Readings;

namespace LADR.Core.Events.Writing;

/// <summary>
/// What a notification can depend on besides an event's tags and its log, noted before a position is added. Most
/// positions change none of it, and are spared the planning.
/// </summary>
internal sealed record Newsworthy(StandDown StandDown, bool IsSignalLost, TrackReading Reading)
{
    public static Newsworthy Of(DistressEvent e, DateTime now) =>
        new(StandDown.Of(e), e.IsSignalLostAt(now), e.Reading);

    public bool MayHaveChanged(DistressEvent e, DateTime now)
    {
        var before = Reading.LastKnown;
        var after = e.Reading.LastKnown;
        var hasBeenInOtherFirs = Reading.Counts.Areas.Count(area => area.Value.Inside > 0) > before.Inside.Count;
        var hasSettled = before.OrderTime - Reading.InFirSince >= FirReturn.SettlesAfter;
        return (hasBeenInOtherFirs && !hasSettled)
            || StandDown != StandDown.Of(e)
            || IsSignalLost != e.IsSignalLostAt(now)
            || (Reading.IsCorroborated != e.Reading.IsCorroborated && e.Findings.Disproved.Count > 0)
            || before.IsFix != after.IsFix
            || before.Has(PositionMarks.NoFix) != after.Has(PositionMarks.NoFix)
            || !before.IsInSameFirs(after);
    }
}

/// <summary>When a return to an earlier FIR counts. Until then, the flight may only be following the boundary.</summary>
internal static class FirReturn
{
    public const double SettlesAtNm = 10;

    public static readonly TimeSpan SettlesAfter = TimeSpan.FromMinutes(5);
}
