using LADR.Core.Access;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>A case belongs to its centre. None believes that it is in charge when it is not, and none misses a call.</summary>
internal static class Responsibility
{
    public static string? Broken(Run run, List<Told> told)
    {
        foreach (
            var row in run.Board.Where(row =>
                row.Says is { Closure: null } says && (says.Phase is not null || says.Coordinator is not null)
            )
        )
        {
            if (row.IsFolded || !row.StaysForAWeek || (row.Says.Status != "active" && !row.HasSearchArea))
            {
                return "A case that nobody has closed has lost its place on the board, or its search area.";
            }

            if (UnheardNews(run, row, told) is { } unheard)
            {
                return unheard;
            }
        }

        return run.Work is [.., var latest] && latest.Moment == run.Moment ? AfterAnAct(run, latest, told) : null;
    }

    private static string? UnheardNews(Run run, Row row, List<Told> told)
    {
        var before = run.BoardBefore.Find(one => one.Id == row.Id);
        if (
            row.Says.Coordinator is not { } centre
            || before?.Says.Coordinator != centre
            || before.Links.Count != row.Links.Count
        )
        {
            return null;
        }

        var isOthersAct = run.Step is not Works work || work.By.Name != centre;
        var hasChanged =
            (before.Says.IsCancelled, before.Says.Validation, before.Says.Phase)
            != (row.Says.IsCancelled, row.Says.Validation, row.Says.Phase);
        var isTold =
            told.Exists(one => one.Link == row.Id && one.Address == $"all@{centre}.example")
            && (
                centre != Stage.Centre.Name
                || told.Exists(one => one.Link == row.Id && one.Address == $"once@{centre}.example")
            );
        return isOthersAct && hasChanged && !isTold
            ? $"{centre} coordinates, and has not heard what others changed."
            : null;
    }

    private static string? AfterAnAct(Run run, Done<Works> done, List<Told> told)
    {
        // News that goes to every subscriber does not say that this centre is the one concerned.
        bool IsSummoned(Organisation centre) =>
            told.Exists(one => one.Address == $"all@{centre.Name}.example" && one.IsSummons);

        var step = done.Step;
        var isFirstOfItsKind = run.Work.Count(one => one.Step.Deed == step.Deed && one.Step.By == step.By) == 1;
        if (step.Deed is Deed.Offer or Deed.CallIn && isFirstOfItsKind && !IsSummoned(step.Other))
        {
            return $"{step.Other.Name} was not told of: {step}";
        }

        var takes = step.Deed is Deed.Take or Deed.TakeOver;
        var former = done.On.Says.Coordinator;
        if (takes && former == step.Other.Name && !IsSummoned(step.Other))
        {
            return $"{step.Other.Name} still believes that it coordinates, despite: {step}";
        }

        if (step.Deed is Deed.Close or Deed.Reopen && former is not null && former != step.By.Name)
        {
            return $"Another than its centre has ended a case: {step}";
        }

        var coordinator = run.Board.Single(row => row.Id == done.On.Id).Says.Coordinator;
        return coordinator == (takes ? step.By.Name : former) ? null : $"The wrong centre coordinates after: {step}";
    }
}
