using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>An alert that nobody acknowledges goes to the chief, and one that does not arrive goes to another address.</summary>
internal static class Escalating
{
    private static readonly TimeSpan ChiefAfter = TimeSpan.FromMinutes(Stage.Chief.EscalateAfterMinutes!.Value);
    private static readonly TimeSpan SpareAfter = TimeSpan.FromMinutes(1);

    public static string? Broken(Run run, List<Told> told)
    {
        foreach (var one in told.Where(one => one.Reason == Reason.Unacknowledged && run.Merge is null))
        {
            var first = run.ToldTo("once@centre.example").First();
            var wasAcknowledged =
                run.BoardBefore.Exists(row => row.Id == one.Link && row.AcknowledgedBy.Contains(Stage.Centre.Id))
                && run.Step is TimePasses;
            if (one.At - first.At < ChiefAfter || wasAcknowledged)
            {
                return "The chief was woken too soon, or for a distress that the desk had acknowledged.";
            }
        }

        if (run.Step is not TimePasses)
        {
            return null;
        }

        return run
            .Board.Where(row => !row.Says.IsCalledOff)
            .Select(row =>
                Unheard(run, row, "once@centre.example", Stage.Chief, ChiefAfter)
                ?? Unheard(run, row, Stage.DeadDesk.Address, Stage.Spare, SpareAfter)
            )
            .FirstOrDefault(fault => fault is not null);
    }

    private static string? Unheard(Run run, Row row, string desk, Subscription next, TimeSpan after)
    {
        var calledOffAt = row.Links.Max(link => run.CalledOffAt.GetValueOrDefault(link));
        var alert = run.ToldOf(row, desk).FindLast(one => one.IsAlarming && one.Moment > calledOffAt);
        var isOwed =
            run.Now - alert?.At > after
            && !row.AcknowledgedBy.Contains(next.OrganisationId)
            && run.Merge is null
            && !run.Work.Exists(done => done.Step.Deed == Deed.Reopen);
        return
            isOwed
            && !run.ToldOf(row, next.Address)
                .Exists(one => one.IsAlert && (one.Moment > calledOffAt || row.Links.Count > 1))
            ? $"{next.Address} has not been told, though {desk} has not answered."
            : null;
    }
}
