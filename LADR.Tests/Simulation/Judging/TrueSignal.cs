using LADR.Core.Notifications.Notices;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>Nobody is told that the signal is lost while new positions arrive, nor that they are arriving when none is.</summary>
internal static class TrueSignal
{
    /// <summary>Safely within the three minutes.</summary>
    private static readonly TimeSpan JustNow = TimeSpan.FromMinutes(2.5);

    public static string? Broken(Run run, List<Told> told)
    {
        foreach (var lost in told.Where(one => one.Reason == Reason.SignalLost))
        {
            var arriving = run.Delivered.Find(one => IsNews(run, one) && IsOnlyOn(run, lost.Link, one));
            if (arriving is not null)
            {
                return $"The signal is said to be lost, just after: {arriving.Message}";
            }
        }

        var isDelayed = run.Board.Find(row => row.Says is { Status: "silent", IsReceiving: true });
        var isAllPrompt =
            isDelayed is not null
            && run.Delivered.TrueForAll(one => one.At - one.Message.Stamp < JustNow && one.Message.HasTime);
        return isAllPrompt ? "Positions are said to be delayed, though each came promptly." : null;
    }

    private static bool IsNews(Run run, Delivered one) =>
        one is { GavePosition: true, Message: { Saying: Saying.Distress, HasPlace: true } }
        && one.Moment < run.Moment
        && run.Now - one.At < JustNow
        && !run.Delivered.Exists(other => other.Moment < one.Moment && other.Message.Point == one.Message.Point);

    private static bool IsOnlyOn(Run run, Guid link, Delivered report) =>
        run.Board.FindAll(row => row.Covers(report)) is [var only]
        && only.Id == link
        && only.Links.Count == 1
        && run.Merge is null;
}
