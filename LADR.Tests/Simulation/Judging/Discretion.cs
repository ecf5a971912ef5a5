using LADR.Core.Access;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>Two aircraft are never shown as one, nobody gains by their own upload, and one wild burst gives nobody a say.</summary>
internal static class Discretion
{
    public static string? Broken(Run run, List<Told> told)
    {
        if (
            run.Work is [.., { Step: var work } latest]
            && latest.Moment == run.Moment
            && work.By == Stage.FarUnit
            && run.Merge is null
        )
        {
            var all = run.Of(work.Aircraft);
            var isMisled = all.Exists(one => one.Message.IsWild && Places.Misleads(one, all));
            return isMisled ? null : "A unit on the far side of the world has recorded the phase.";
        }

        if (run.Arrival is not { GavePosition: true } arrival || run.Merge is not null)
        {
            return null;
        }

        var other = run.Delivered.Find(one => one.Message.Aircraft != arrival.Message.Aircraft)?.Message.Aircraft;
        if (other is not null && run.Board.Exists(row => row.IsOf(other) && row.IsOf(arrival.Message.Aircraft)))
        {
            return "One row holds two aircraft.";
        }

        // A row that the aircraft's own operator can find by its designator is one in which the rival's is disputed.
        var disputed = run.Board.FindAll(row =>
            Array.Exists(Stage.Airlines, airline => row.Names.Contains(Tags.Operator(airline.Designators[0])))
        );
        var isGained = disputed.Exists(row =>
            Stage.Rival.Designators.Contains(row.Operator)
            || told.Exists(one => one.Link == row.Id && IsRivals(one) && WasDisputed(run, row))
        );
        return isGained ? "The rival has gained an event by its own upload." : null;
    }

    private static bool IsRivals(Told told) => told.Address.Contains(Stage.Rival.Name, StringComparison.Ordinal);

    private static bool WasDisputed(Run run, Row row) =>
        run.BoardBefore.Exists(before => before.Id == row.Id && !Stage.Rival.Designators.Contains(before.Operator));
}
