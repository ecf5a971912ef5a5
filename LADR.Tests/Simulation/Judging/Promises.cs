using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>
/// Judges a run by what really happened, and by what people were shown and told. It uses none of the product's rules, and
/// does not ask which event a message went to. Each part gives a sentence about a broken promise, or null.
/// </summary>
internal sealed class Promises(Run run)
{
    private readonly OpenDistress open = new(run);
    private int toldBefore;

    public string? BrokenNow()
    {
        var told = run.Told[toldBefore..];
        toldBefore = run.Told.Count;
        open.Update();

        // A message that changes no row's claims and tells nobody can break a promise only about itself.
        var isQuiet =
            run.Step is Arrives
            && told.Count == 0
            && run.Board.Select(row => (row.Id, row.Says, row.IsFolded))
                .SequenceEqual(run.BoardBefore.Select(row => (row.Id, row.Says, row.IsFolded)));
        var reports = isQuiet ? open.Reports.FindAll(report => report == run.Arrival) : open.Reports;
        return NeverFalselyStoodDown.Broken(run, reports)
            ?? NeverSilent.Broken(run, reports)
            ?? TrueSignal.Broken(run, told)
            ?? TruePlace.Broken(run, told)
            ?? Discretion.Broken(run, told)
            ?? Responsibility.Broken(run, told)
            ?? Escalating.Broken(run, told);
    }

    public string? BrokenAtTheEnd() =>
        NeverFalselyStoodDown.Forgotten(run)
        ?? LastWordIsTrue.Broken(run)
        ?? TruePlace.BrokenAtTheEnd(run)
        ?? Noise.Broken(run);
}
