using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Debriefs;

/// <summary>Findings are kept in the event's log, so they follow it through merges, backups and archives.</summary>
internal sealed class Findings(ActRunner acts)
{
    public Task<Result> AddAsync(Viewer viewer, Guid eventId, string? text) =>
        acts.RunAsync(viewer, eventId, EventAct.Note, async act =>
        {
            if (act.Event.VisibilityFor(act.Viewer) != Visibility.Whole)
            {
                return Result.NotFound("There is no such debrief.");
            }

            if (EventActions.TextProblem(text, "A finding") is { } problem)
            {
                return problem;
            }

            var finding = text!.Trim();
            var key = act.Event.Key;
            var author = act.Viewer.OrganisationName;
            var log = await act.Batch.RowsAsync<EventLogEntry>();
            var isKnown = await log.AnyAsync(entry =>
                entry.EventKey == key
                && entry.Kind == EventLogKind.Finding
                && entry.Organisation == author
                && entry.Text == finding
            );
            return isKnown
                ? Result.AlreadyDone("Your organisation has already written this finding.")
                : act.Record(EventLogKind.Finding, finding);
        });
}
