using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Writing;
using LADR.Core.Setup;

namespace LADR.Core.Events.Actions;

/// <summary>One person's act on one event, inside the writer's transaction and after the check of their rights.</summary>
internal sealed record Act(DatabaseBatch Batch, DistressEvent Event, Viewer Viewer)
{
    public EventAnnotations Notes => Event.Annotations;

    public Attribution By => new(Viewer.OrganisationId, Viewer.OrganisationName, Batch.Now, Event.Key);

    /// <summary>Why this viewer may not do that to the event, or null if they may.</summary>
    public static Result? Refusal(Viewer viewer, DistressEvent? e, EventAct kind, RosterSnapshot roster)
    {
        if (e?.ViewFor(viewer) is not { } view)
        {
            return Result.NotFound("There is no such event.");
        }

        if (!viewer.May(Privileges.Act))
        {
            return Result.Forbidden("You may read events but not act on them. Ask your super user.");
        }

        return viewer.May(kind, view, roster) ? null : Result.Forbidden(EventRights.Who(kind, view));
    }

    public void Annotate(EventAnnotations notes) => Batch.Annotate(Event, _ => notes);

    /// <summary>Writes it to the event's log and to the audit log.</summary>
    public Result Record(EventLogKind kind, string text)
    {
        Batch.Log(Event, kind, text, Viewer);
        return Audit(kind, text);
    }

    /// <summary>Applies a rule that needs no database, and audits what it wrote to the event's log.</summary>
    public async Task<Result> ApplyAsync(Func<RecordedAct, Task<Result>> rule)
    {
        var recorded = new RecordedAct(Batch, Event, Viewer);
        var result = await rule(recorded);
        foreach (var (kind, text) in recorded.Recorded)
        {
            Audit(kind, text);
        }

        return result;
    }

    public Task<Result> ApplyAsync(Func<RecordedAct, Result> rule) =>
        ApplyAsync(recorded => Task.FromResult(rule(recorded)));

    public Result Audit(EventLogKind kind, string text)
    {
        var name = "event-" + ApiNames.Of(kind);
        var entry = AuditEntry.By(Viewer, Batch.Now, AuditLogName.Data, name, text);
        Batch.Insert(entry with { EventId = Event.Id, Aircraft = Event.Whole.Identity.SearchText });
        return Result.Done;
    }
}

/// <summary>Checks the rights for an act, and runs it in one transaction.</summary>
internal sealed class ActRunner(EventWriter writer, Roster roster)
{
    public Task<Result> RunAsync(Viewer viewer, Guid eventId, EventAct kind, Func<Act, Result> act) =>
        RunAsync(viewer, eventId, kind, context => Task.FromResult(act(context)));

    public Task<Result> RunAsync(Viewer viewer, Guid eventId, EventAct kind, Func<Act, Task<Result>> act) =>
        writer.RunAsync(async batch =>
        {
            var current = roster.Renew(viewer);
            var e = await batch.FindAsync(eventId);
            return Act.Refusal(current, e, kind, batch.Roster) ?? await act(new Act(batch, e!, current));
        });
}
