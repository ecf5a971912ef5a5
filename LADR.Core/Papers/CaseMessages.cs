using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Queries;
using LADR.Core.Exports;
using LADR.Core.Messages;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Rescue;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Papers;

public enum CaseMessageKind
{
    Sitrep,
    Alr,
    Broadcast,
}

/// <summary>The messages that a centre must send. Each is drafted from the case, edited, and kept in the log as issued.</summary>
internal sealed class CaseMessages(ActRunner acts, SituationReport report, Roster roster, Audience audience)
{
    public const int LongestText = 8000;
    public const int MaxRecipients = 50;

    public static string Title(CaseMessageKind kind) =>
        kind switch
        {
            CaseMessageKind.Sitrep => "Situation report",
            CaseMessageKind.Alr => "ALR",
            _ => "Broadcast",
        };

    public static EventAct RightFor(CaseMessageKind kind) =>
        kind == CaseMessageKind.Alr ? EventAct.RecordPhase : EventAct.IssueMessage;

    public static string? TextProblem(string text, bool isSent) =>
        FormChecks.Note("The message", text, LongestText)
        ?? (
            isSent && PaperWords.Lines(text.Trim()).Length - SituationReport.MaxText is > 0 and var over
                ? $"To be sent, a report must fit one AFTN message. Shorten it by {over:N0} characters."
                : null
        );

    /// <summary>The same report, with these names in its TO line.</summary>
    public static string AddressedTo(string text, IEnumerable<string> names)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n').ToList();
        var first = lines.FindIndex(line => line.StartsWith("TO ", StringComparison.Ordinal));
        var next = lines.FindIndex(line => line.StartsWith("SAR SITREP", StringComparison.Ordinal));
        if (first >= 0 && next > first)
        {
            lines.RemoveRange(first, next - first);
            lines.Insert(
                first,
                PaperWords.Lines($"To {string.Join(", ", names.DefaultIfEmpty("all concerned"))}").TrimEnd()
            );
        }

        return string.Join('\n', lines).ReplaceLineEndings("\n");
    }

    /// <param name="e">Seen whole by the viewer, with its track and marks.</param>
    public string Draft(Viewer viewer, ExportedEvent e, CaseMessageKind kind)
    {
        var own = viewer.Organisation;
        var centre = roster.Current.Organisations.GetValueOrDefault(
            e.View.Rescue.Coordinator?.OrganisationId ?? Guid.Empty
        );
        return kind switch
        {
            CaseMessageKind.Sitrep => report.Write(e, own.IsRcc ? own.Name : null),
            CaseMessageKind.Alr => AlertingMessage.Write(
                e,
                own.Contacts.Select(contact => contact.Aftn).FirstOrDefault(aftn => aftn?.Length == 8)
            ),
            _ => Broadcast.Write(e, centre ?? (own.IsRcc ? own : null)),
        };
    }

    /// <summary>The names of those to whom a report can be sent: the concerned first, then all others that may see the event.</summary>
    public IEnumerable<string> ReadersOf(EventView view) =>
        roster
            .Current.ConcernedWith(view)
            .Select(tie => tie.Id)
            .Union(
                roster
                    .Current.Accredited.OrderBy(organisation => organisation.Name)
                    .Select(organisation => organisation.Id)
            )
            .Select(roster.ViewerOf)
            .Where(reader => CallInPlanner.Sees(reader, view))
            .Select(reader => reader.OrganisationName);

    /// <param name="to">Names or IDs of the organisations to which LADR sends a situation report.</param>
    /// <param name="number">The number that the report was drafted with. It is refused if another has taken that number.</param>
    public async Task<Result> IssueAsync(
        Viewer viewer,
        Guid eventId,
        CaseMessageKind kind,
        string? text,
        IReadOnlyList<string> to,
        int? number = null
    )
    {
        var listeners = (await audience.CurrentAsync()).All;
        return await acts.RunAsync(viewer, eventId, RightFor(kind), async act =>
        {
            if (FormChecks.Refusal(TextProblem(text ?? "", to.Count > 0), RecipientsProblem(kind, to)) is { } refusal)
            {
                return refusal;
            }

            var issued = text!.Trim().ReplaceLineEndings("\n");
            var key = act.Event.Key;
            var log = (await act.Batch.RowsAsync<EventLogEntry>()).Where(entry =>
                entry.EventKey == key && entry.Kind == EventLogKind.MessageIssued
            );
            var latest = await log.OrderByDescending(entry => entry.Id)
                .Select(entry => entry.Text)
                .FirstOrDefaultAsync();
            var unreachable = to.Select(name => act.Batch.Roster.Named(name))
                .OfType<Organisation>()
                .Select(one => act.Batch.Roster.ViewerOf(one.Id, act.Batch.Now))
                .FirstOrDefault(reader =>
                    CallInPlanner.Sees(reader, act.Event.WholeView)
                    && CallInPlanner.ReportAddressesOf(reader, act.Event.WholeView, listeners).Count == 0
                );
            return unreachable is null
                ? await act.ApplyAsync(recorded => Issue(recorded, kind, issued, to, number, latest))
                : Result.Invalid(
                    $"LADR has no email, AFTN or webhook address for {unreachable.OrganisationName}. Leave it out, and pass the report to it yourself."
                );
        });
    }

    private static string? RecipientsProblem(CaseMessageKind kind, IReadOnlyList<string> to) =>
        kind != CaseMessageKind.Sitrep && to.Count > 0
            ? "LADR sends only situation reports. Copy this message to your own system."
        : to.Count > MaxRecipients ? $"A report goes to at most {MaxRecipients} organisations."
        : null;

    private static Result Issue(
        RecordedAct act,
        CaseMessageKind kind,
        string text,
        IReadOnlyList<string> to,
        int? number,
        string? latest
    )
    {
        List<Organisation> recipients = [];
        foreach (var name in to)
        {
            var found = act.Batch.Roster.Named(name);
            if (
                found is null
                || act.Event.VisibilityFor(act.Batch.Roster.ViewerOf(found.Id, act.Batch.Now)) != Visibility.Whole
            )
            {
                return Result.Invalid(
                    $"No organisation that may see this event has the name or ID {SafeText.Quote(name ?? "")}."
                );
            }

            recipients.Add(found);
        }

        var names =
            recipients.Count == 0
                ? ""
                : $", and given to LADR to send to {string.Join(", ", recipients.Select(one => one.Name).Distinct())}";
        var record = $" issued{names}:\n{text}";
        if (latest?.EndsWith(record, StringComparison.Ordinal) == true)
        {
            return Result.AlreadyDone("That message has just been issued, so nothing more was done.");
        }

        if (kind != CaseMessageKind.Sitrep)
        {
            return act.Record(EventLogKind.MessageIssued, Title(kind) + record);
        }

        var next = act.Event.Rescue.ReportsIssued + 1;
        if ((number ?? next) != next)
        {
            return Result.Conflict(
                $"Report {number} has been issued meanwhile. Read it in the log. Yours will be number {next}."
            );
        }

        act.Set(act.Event.Rescue with { ReportsIssued = next });
        act.Batch.Summon(
            act.Event,
            recipients.Select(one => new Summons(SummonsKind.SituationReport, one.Id, act.Viewer.OrganisationId)
            {
                Text = text,
            })
        );
        return act.Record(EventLogKind.MessageIssued, $"{Title(kind)} {next}{record}");
    }
}
