using LADR.Core.Notifications;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>Nobody is told that the signal is lost while new positions arrive, whatever their times say.</summary>
internal static class TrueSignal
{
    /// <summary>Safely within the three minutes.</summary>
    private static readonly TimeSpan JustNow = TimeSpan.FromMinutes(2.5);

    public static string? Broken(Run run)
    {
        var lost = run.Told.FindAll(told => told.Moment == run.Moment && told.Notice.Cause == Cause.SignalLost);
        var arriving = lost.Count == 0 ? null : run.Delivered.Find(one => IsNewsOf(lost, one, run));
        return arriving is null ? null : $"The signal is said to be lost, just after {arriving.Message}";
    }

    private static bool IsNewsOf(List<Told> lost, Delivered one, Run run) =>
        one is { PositionId: { } id, Message: { Saying: Saying.Distress, HasPlace: true } }
        && one.Moment < run.Moment
        && run.Now - one.At < JustNow
        && lost.Exists(told => told.EventKey == run.Picture.Positions[id].HomeKey)
        && !run.Delivered.Exists(other => other.Moment < one.Moment && other.Message.Point == one.Message.Point);
}
