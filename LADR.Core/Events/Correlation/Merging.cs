using LADR.Core.Access;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Writing;
using LADR.Core.Setup;

namespace LADR.Core.Events.Correlation;

/// <summary>Makes two events one. <see cref="Parting"/> undoes it.</summary>
internal static class Merging
{
    /// <param name="reason">Why they are one aircraft, though their reports say that they cannot be.</param>
    public static async Task<Result> ByHandAsync(RecordedAct act, DistressEvent absorbed, string? reason)
    {
        var survivor = act.Event;
        if (absorbed == survivor)
        {
            return Result.Invalid("These are one event already.");
        }

        if (absorbed.ExerciseId != survivor.ExerciseId)
        {
            return Result.Invalid("An event of an exercise cannot be merged with an event from outside that exercise.");
        }

        if (reason is null && SameAircraft.WhyNot(survivor.WholeView, absorbed.WholeView) is { } why)
        {
            return Result.Conflict($"These events cannot be one aircraft. {why} To merge them anyway, give a reason.");
        }

        var before = StandDown.OfAny([survivor, absorbed]);
        await JoinAsync(act.Batch, survivor, absorbed, act.Viewer);
        var text =
            $"Merged with {absorbed.WholeView.Label}, event {absorbed.Id}{(reason is null ? "." : $": {reason}")}";
        var result = act.Record(EventLogKind.Merged, text);
        act.Batch.JoinRescue(survivor, absorbed, act.Viewer);
        before.AlertIfOverturned(act.Batch, survivor);
        return result;
    }

    public static async Task BridgeAsync(EventBatch batch, DistressEvent survivor, DistressEvent absorbed)
    {
        await JoinAsync(batch, survivor, absorbed, actor: null);
        batch.Log(
            survivor,
            EventLogKind.Merged,
            $"A report bridged this event and {absorbed.WholeView.Label}, event {absorbed.Id}."
        );
        batch.JoinRescue(survivor, absorbed, actor: null);
    }

    /// <param name="actor">Null when a report bridged them.</param>
    private static async Task JoinAsync(EventBatch batch, DistressEvent survivor, DistressEvent absorbed, Viewer? actor)
    {
        var mine = survivor.Annotations;
        var theirs = absorbed.Annotations;
        var validation = Verdicts.OfMerged(mine.Validation, theirs.Validation);
        var record = new MergeRecord(
            new EventRef(absorbed.Key, absorbed.Id),
            batch.Now,
            actor?.OrganisationName,
            mine.Validation,
            validation.Version
        )
        {
            Number = batch.NextNumber(),
            Label = absorbed.WholeView.Label,
        };

        batch.Change(absorbed, () => absorbed.MergedIntoKey = survivor.Key);
        batch.Change(survivor, () =>
        {
            survivor.QuarantinedCount += absorbed.QuarantinedCount;
            survivor.AreasRevision = Math.Min(survivor.AreasRevision, absorbed.AreasRevision);
            survivor.IsMarkedSilent &= absorbed.IsMarkedSilent;
            survivor.Findings = survivor.Findings.And(absorbed.Findings);
            survivor.Annotations = mine with
            {
                Validation = validation,
                Remarks = [.. mine.Remarks, .. theirs.Remarks],
                Acknowledgements = [.. mine.Acknowledgements, .. theirs.Acknowledgements],
                AddedIdentity = [.. mine.AddedIdentity, .. theirs.AddedIdentity],
                Holds = [.. mine.Holds, .. theirs.Holds],
                Merges = [.. mine.Merges, record],
                Absorbed = [.. mine.Absorbed, .. absorbed.Family],
                Apart = [.. mine.Apart.Union(theirs.Apart)],
            };
        });

        TrackRebuild.Apply(batch, survivor, await batch.TrackAsync(survivor, absorbed));
        absorbed.Excerpt = null;
        await batch.MoveQuarantinedAsync(absorbed, survivor);
    }
}
