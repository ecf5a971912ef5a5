using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Queries;
using LADR.Core.Messages;
using LADR.Core.Setup;

namespace LADR.Core.Rescue;

/// <summary>Taking an event, handing it over and calling others in. One centre at most coordinates at any time.</summary>
internal static class Coordinating
{
    /// <summary>A call-in passes every mute, so a repeated click or request must not send it twice.</summary>
    private static readonly TimeSpan CallAgainAfter = TimeSpan.FromMinutes(1);

    /// <summary>Takes an event that nobody has, accepts an offer, or with a reason takes it from another centre.</summary>
    public static Result Take(RecordedAct act, string? reason)
    {
        var rescue = act.Event.Rescue;
        var holder = rescue.Coordinator;
        if (rescue.IsCoordinatedBy(act.Viewer.OrganisationId))
        {
            return Result.Done;
        }

        var text = "Took coordination.";
        if (rescue.IsOfferedTo(act.Viewer.OrganisationId))
        {
            text = $"Accepted coordination from {holder!.Organisation}.";
        }
        else if (holder is not null)
        {
            if (string.IsNullOrWhiteSpace(reason))
            {
                return Result.Conflict(
                    $"{holder.Organisation} coordinates this event. Ask it to hand over, or give a reason to take over."
                );
            }

            if (EventActions.TextProblem(reason, "The reason") is { } problem)
            {
                return problem;
            }

            text = $"Took coordination over from {holder.Organisation}: {reason.Trim()}";
        }

        act.Set(rescue with { Coordinators = [act.Signed()], Offer = null });
        return act.Record(EventLogKind.CoordinationTaken, text);
    }

    public static Result Offer(RecordedAct act, string? to)
    {
        var rescue = act.Event.Rescue;
        if (rescue.Coordinator is not { } holder)
        {
            return Result.Conflict("Nobody coordinates this event yet. Take it first, or call the other centre in.");
        }

        if (holder.OrganisationId != act.Viewer.OrganisationId)
        {
            return Result.Forbidden($"Only {holder.Organisation}, which coordinates this event, may hand it over.");
        }

        if (rescue.IsClosed)
        {
            return Result.Conflict("This event is closed. Reopen it to hand it over.");
        }

        var centre = act.Batch.Roster.Named(to, act.Event.ExerciseId);
        if (centre is not { IsRcc: true })
        {
            return NotKnown(act, "rescue centre", to);
        }

        if (centre.Id == holder.OrganisationId)
        {
            return Result.Invalid("Your centre coordinates this event already. Name another.");
        }

        if (rescue.IsOfferedTo(centre.Id))
        {
            return Result.Done;
        }

        act.Set(rescue with { Offer = new HandoverOffer(centre.Id, centre.Name, act.Signed()) });
        var text = $"Offered coordination to {centre.Name}. {holder.Organisation} stays responsible until it accepts.";
        return act.Record(EventLogKind.HandoverOffered, text);
    }

    /// <summary>The coordinating centre withdraws its offer, or the other declines it.</summary>
    public static Result EndOffer(RecordedAct act)
    {
        if (act.Event.Rescue.Offer is not { } offer)
        {
            return Result.Conflict("No handover is on offer. It may just have been accepted or withdrawn.");
        }

        var isDeclined = offer.ToId == act.Viewer.OrganisationId;
        if (!isDeclined && offer.By.OrganisationId != act.Viewer.OrganisationId)
        {
            return Result.Forbidden($"Only {offer.By.Organisation} and {offer.To} may end this offer.");
        }

        act.Set(act.Event.Rescue with { Offer = null });
        var text = isDeclined
            ? $"Declined the handover. {offer.By.Organisation} still coordinates."
            : $"Withdrew the offer to {offer.To}.";
        return act.Record(EventLogKind.HandoverEnded, text);
    }

    public static Result CallIn(RecordedAct act, string? whom)
    {
        if (act.Batch.Roster.Named(whom, act.Event.ExerciseId) is not { } called)
        {
            return NotKnown(act, "organisation", whom);
        }

        if (called.Id == act.Viewer.OrganisationId)
        {
            return Result.Invalid("That is your own organisation. Name another.");
        }

        var rescue = act.Event.Rescue;
        var earlier = rescue.CallIns.FirstOrDefault(call => call.OrganisationId == called.Id);
        if (act.Batch.Now - earlier?.By.At < CallAgainAfter)
        {
            return Result.AlreadyDone(
                $"{called.Name} was called in less than a minute ago, so nothing more was sent. The list of organisations shows what became of that call."
            );
        }

        var others = rescue.CallIns.Where(call => call != earlier);
        act.Set(rescue with { CallIns = [.. others, new CallIn(called.Id, called.Name, act.Signed())] });
        act.Batch.Summon(act.Event, [new Summons(SummonsKind.CalledIn, called.Id, act.Viewer.OrganisationId)]);
        var seesIt = act.Event.VisibilityFor(act.Batch.Roster.ViewerOf(called.Id, act.Batch.Now)) == Visibility.Whole;
        return act.Record(
            EventLogKind.CalledIn,
            seesIt
                ? $"Called in {called.Name}."
                : $"Called in {called.Name}. It may not see this event, so it is only asked to get in touch."
        );
    }

    /// <summary>Takes a restart, with the phase and flight details of the event before it. Nothing is overwritten.</summary>
    public static Result CarryOver(RecordedAct act, DistressEvent previous)
    {
        if (!RelatedEvents.Precedes(previous.WholeView, act.Event.WholeView))
        {
            return Result.Invalid("That is not an earlier event of this aircraft.");
        }

        var work = previous.Rescue;
        if (!work.HasOpenWork)
        {
            return Result.Conflict("The earlier event has no open work to take over.");
        }

        if (Take(act, reason: null) is { IsDone: false } conflict)
        {
            return conflict;
        }

        var rescue = act.Event.Rescue;
        Attribution Rehomed(Attribution by) => by with { HomeKey = act.Event.Key };
        var missing = work.Flight.ExceptBy(rescue.Details.Select(detail => detail.Field), detail => detail.Field);
        act.Set(
            rescue with
            {
                Phases =
                    rescue.Phase is null && work.Phase is { } phase
                        ? [phase with { By = Rehomed(phase.By) }]
                        : rescue.Phases,
                Details = [.. rescue.Details, .. missing.Select(detail => detail with { By = Rehomed(detail.By) })],
            }
        );
        if (work.Coordinator is { } other && other.OrganisationId != act.Viewer.OrganisationId)
        {
            var summons = new Summons(SummonsKind.RestartTaken, other.OrganisationId, act.Viewer.OrganisationId);
            act.Batch.Summon(act.Event, [summons]);
        }

        act.Batch.Log(previous, EventLogKind.CarriedOver, $"The work goes on in event {act.Event.Id}.", act.Viewer);
        return act.Record(EventLogKind.CarriedOver, $"Took over the phase and flight details of event {previous.Id}.");
    }

    private static Result NotKnown(RecordedAct act, string kind, string? nameOrId) =>
        Result.Invalid(
            string.IsNullOrWhiteSpace(nameOrId) ? $"Give the name or ID of the {kind}."
            : act.Event.ExerciseId is not null
                ? $"No {kind} in this exercise has the name or ID {SafeText.Quote(nameOrId)}."
            : $"No accredited {kind} has the name or ID {SafeText.Quote(nameOrId)}."
        );

    public static Organisation? Named(this RosterSnapshot roster, string? nameOrId, Guid? exerciseId = null)
    {
        var name = nameOrId?.Trim();
        if (Guid.TryParse(name, out var id))
        {
            return roster.ActingIn(exerciseId).FirstOrDefault(organisation => organisation.Id == id);
        }

        var named = roster
            .ActingIn(exerciseId)
            .Where(o => o.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            .ToList();
        return named.Count == 1 ? named[0] : named.Find(organisation => organisation.Name == name);
    }
}
