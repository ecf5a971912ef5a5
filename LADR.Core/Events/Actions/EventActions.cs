using LADR.Core.Access;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Correlation;
using LADR.Core.Events.Positions;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Actions;

/// <summary>What people add to events. Each act is checked, attributed, logged and audited in one transaction.</summary>
internal sealed class EventActions(ActRunner acts, Roster roster)
{
    public const int LongestNote = 2000;
    private const int MaxAddedIdentifiers = 50;

    /// <summary>What is wrong with a text that a person typed, or null.</summary>
    /// <param name="what">Its name at the start of a sentence, such as "A note".</param>
    public static Result? TextProblem(string? text, string what)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return Result.Invalid($"{what} needs some text.");
        }

        if (text.Length > LongestNote)
        {
            return Result.Invalid($"{what} holds at most {LongestNote} characters; this has {text.Length}.");
        }

        return text.Contains('\0', StringComparison.Ordinal)
            ? Result.Invalid($"{what} cannot hold a NUL character.")
            : null;
    }

    public static Result? OptionalTextProblem(string? text, string what) =>
        string.IsNullOrWhiteSpace(text) ? null : TextProblem(text, what);

    public bool May(Viewer viewer, EventAct act, EventView view) => roster.Renew(viewer).May(act, view, roster.Current);

    public Task<Result> AcknowledgeAsync(Viewer viewer, Guid eventId) =>
        acts.RunAsync(viewer, eventId, EventAct.Acknowledge, Acknowledge);

    /// <summary>For one that was given by mistake. The organisation's alarm and escalation then apply again.</summary>
    public Task<Result> WithdrawAcknowledgementAsync(Viewer viewer, Guid eventId) =>
        acts.RunAsync(viewer, eventId, EventAct.Acknowledge, WithdrawAcknowledgement);

    public Task<Result> AddNoteAsync(Viewer viewer, Guid eventId, string? text) =>
        acts.RunAsync(viewer, eventId, EventAct.Note, act =>
            TextProblem(text, "A note") ?? act.Record(EventLogKind.Note, text!.Trim())
        );

    public Task<Result> ValidateAsync(Viewer viewer, Guid eventId, EventValidation value, string? reason = null) =>
        AnswerAsync(viewer, eventId, (OperatorAnswer)value, reason);

    public Task<Result> AnswerAsync(Viewer viewer, Guid eventId, OperatorAnswer answer, string? reason = null) =>
        acts.RunAsync(viewer, eventId, EventAct.Validate, async act =>
            OptionalTextProblem(reason, "The reason")
            ?? await act.ApplyAsync(recorded => Verdicts.Answer(recorded, answer, Trimmed(reason)))
        );

    public Task<Result> AddIdentityAsync(Viewer viewer, Guid eventId, IdentifierKind kind, string? typed) =>
        acts.RunAsync(viewer, eventId, EventAct.AddIdentity, act => AddIdentity(act, kind, typed));

    public Task<Result> RemoveIdentityAsync(Viewer viewer, Guid eventId, string value) =>
        acts.RunAsync(viewer, eventId, EventAct.AddIdentity, act => RemoveIdentity(act, value));

    public Task<Result> HoldAsync(Viewer viewer, Guid eventId, string? reason) =>
        acts.RunAsync(viewer, eventId, EventAct.Hold, act =>
            TextProblem(reason, "The reason for a hold") ?? Hold(act, reason!.Trim())
        );

    /// <summary>Lifts one organisation's hold. Only the administrator may lift another's, and that one is then told.</summary>
    /// <param name="holderId">Null means the viewer's own organisation, or for an administrator with no hold, all.</param>
    public Task<Result> ReleaseHoldAsync(Viewer viewer, Guid eventId, Guid? holderId = null) =>
        acts.RunAsync(viewer, eventId, EventAct.Hold, act => ReleaseHold(act, holderId));

    /// <summary>Merges <paramref name="otherId"/> into <paramref name="eventId"/>, whose ID remains.</summary>
    /// <param name="reason">It confirms a merge of events that cannot be one aircraft.</param>
    public Task<Result> MergeAsync(Viewer viewer, Guid eventId, Guid otherId, string? reason = null) =>
        acts.RunAsync(viewer, eventId, EventAct.Merge, act => MergeAsync(act, otherId, reason));

    public Task<Result> UndoMergeAsync(Viewer viewer, Guid eventId, Guid absorbedId) =>
        acts.RunAsync(viewer, eventId, EventAct.Merge, act => UndoMergeAsync(act, absorbedId));

    public static Result Acknowledge(Act act)
    {
        if (act.Notes.Acknowledgements.Any(by => by.OrganisationId == act.Viewer.OrganisationId))
        {
            return Result.Done;
        }

        act.Annotate(act.Notes with { Acknowledgements = [.. act.Notes.Acknowledgements, act.By] });
        return act.Record(EventLogKind.Acknowledged, "Acknowledged.");
    }

    private static Result WithdrawAcknowledgement(Act act)
    {
        var own = act.Viewer.OrganisationId;
        if (act.Event.Rescue.IsCoordinatedBy(own))
        {
            return Result.Conflict("Your centre coordinates this event. Hand it over first.");
        }

        var others = act.Notes.Acknowledgements.Where(by => by.OrganisationId != own).ToList();
        if (others.Count == act.Notes.Acknowledgements.Count)
        {
            return Result.Done;
        }

        act.Annotate(act.Notes with { Acknowledgements = others });
        return act.Record(EventLogKind.AcknowledgementWithdrawn, "Withdrew its acknowledgement.");
    }

    private static Result RemoveIdentity(Act act, string value)
    {
        var added = act.Notes.AddedIdentity;
        if (added.FirstOrDefault(one => Tags.Normalise(one.Value) == Tags.Normalise(value)) is not { } wrong)
        {
            return Result.NotFound("Nobody has added that identifier. One that was received cannot be removed.");
        }

        if (wrong.By.OrganisationId != act.Viewer.OrganisationId && !act.Viewer.SeesEverything)
        {
            return Result.Forbidden(
                $"Only {wrong.By.Organisation}, a rescue centre or the administrator may remove it."
            );
        }

        act.Annotate(act.Notes with { AddedIdentity = [.. added.Where(one => one != wrong)] });
        return act.Record(
            EventLogKind.IdentityRemoved,
            $"Removed {IdentifierSyntax.NameOf(wrong.Kind)} {wrong.Value}."
        );
    }

    private static string? Trimmed(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    private static Result AddIdentity(Act act, IdentifierKind kind, string? typed)
    {
        var (value, problem) = IdentifierSyntax.Read(kind, typed);
        if (problem is not null)
        {
            return Result.Invalid(problem);
        }

        var added = act.Notes.AddedIdentity;
        if (added.Any(other => other.Kind == kind && other.Value == value))
        {
            return Result.Done;
        }

        if (added.Count >= MaxAddedIdentifiers)
        {
            return Result.Invalid($"An event takes at most {MaxAddedIdentifiers} added identifiers.");
        }

        act.Annotate(act.Notes with { AddedIdentity = [.. added, new AddedIdentifier(kind, value, act.By)] });
        return act.Record(EventLogKind.IdentityAdded, $"Added {IdentifierSyntax.NameOf(kind)} {value}.");
    }

    private static Result Hold(Act act, string reason)
    {
        if (act.Notes.Holds.Any(hold => hold.By.OrganisationId == act.Viewer.OrganisationId && hold.Reason == reason))
        {
            return Result.Done;
        }

        var others = act.Notes.Holds.Where(hold => hold.By.OrganisationId != act.Viewer.OrganisationId);
        act.Annotate(act.Notes with { Holds = [.. others, new InvestigationHold(reason, act.By)] });
        return act.Record(EventLogKind.Held, $"Held for an investigation: {reason}");
    }

    private static Result ReleaseHold(Act act, Guid? holderId)
    {
        var own = act.Viewer.OrganisationId;
        var holds = act.Notes.Holds;
        var named = holds.Where(hold => hold.By.OrganisationId == (holderId ?? own)).ToList();
        var lifted = named.Count > 0 || holderId is not null ? named : [.. holds];
        var others = lifted.Select(hold => hold.By.OrganisationId).Except([own]).ToList();
        if (others.Count > 0 && !act.Viewer.IsAdministrator)
        {
            return Result.Forbidden("Only the organisation that placed a hold, or the administrator, may lift it.");
        }

        if (lifted.Count == 0)
        {
            return Result.Done;
        }

        act.Annotate(act.Notes with { Holds = [.. holds.Except(lifted)] });
        act.Batch.Summon(act.Event, others.Select(holder => new Summons(SummonsKind.HoldLifted, holder, own)));
        var names = string.Join(", ", lifted.Select(hold => hold.By.Organisation).Distinct());
        return act.Record(
            EventLogKind.HoldReleased,
            others.Count == 0 ? "Hold lifted." : $"Lifted the hold of {names}."
        );
    }

    private static async Task<Result> MergeAsync(Act act, Guid otherId, string? reason)
    {
        var other = await act.Batch.FindAsync(otherId);
        if (Act.Refusal(act.Viewer, other, EventAct.Merge, act.Batch.Roster) is { } refusal)
        {
            return refusal;
        }

        return OptionalTextProblem(reason, "The reason")
            ?? await act.ApplyAsync(recorded => Merging.ByHandAsync(recorded, other!, Trimmed(reason)));
    }

    private static async Task<Result> UndoMergeAsync(Act act, Guid absorbedId)
    {
        var merge = act.Notes.Merges.FirstOrDefault(merge => merge.Absorbed.Id == absorbedId);
        if (merge is null)
        {
            return Result.Invalid("That event was not merged into this one.");
        }

        var absorbed = (await act.Batch.GetAsync(merge.Absorbed.Key))!;
        await Parting.UndoMergeAsync(act.Batch, act.Event, absorbed, act.Viewer);
        await QuarantineLinks.RelinkAsync(act.Batch, absorbed);
        await MarkParting.FinishAsync(act.Batch, act.Event, absorbed, merge);
        return act.Audit(EventLogKind.MergeUndone, $"Parted from {absorbed.WholeView.Label}, event {absorbed.Id}.");
    }
}
