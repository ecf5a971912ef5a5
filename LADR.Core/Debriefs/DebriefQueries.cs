using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Exercises;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Debriefs;

/// <summary>Works a debrief out from the event's log and its outbox, so it is always up to date.</summary>
internal sealed class DebriefQueries(
    Store store,
    Roster roster,
    EventQueries events,
    EventRecipients recipients,
    ExerciseQueries exercises,
    TimeProvider clock
)
{
    private static readonly Dictionary<EventLogKind, Milestone> Milestones = new()
    {
        [EventLogKind.Acknowledged] = Milestone.Acknowledgement,
        [EventLogKind.Validated] = Milestone.Validation,
        [EventLogKind.PhaseRecorded] = Milestone.Phase,
        [EventLogKind.CoordinationTaken] = Milestone.Coordination,
        [EventLogKind.HandoverOffered] = Milestone.HandoverOffer,
        [EventLogKind.Closed] = Milestone.Closure,
    };

    /// <summary>Null for one who does not see the whole event.</summary>
    public async Task<Debrief?> OfAsync(Viewer viewer, Guid eventId, CancellationToken ct = default)
    {
        if (await events.FindAsync(viewer, eventId, ct) is not { IsWhole: true } view)
        {
            return null;
        }

        var log = await events.LogAsync(view, ct);
        var rows = Rows(view, log, await recipients.OfAsync(viewer, view.Id) ?? [], await FirstAlertsAsync(view, ct));
        return new Debrief(view.Id, view.Label, view.FirstReceivedAt)
        {
            Exercise = view.ExerciseId is { } id ? await exercises.FindAsync(viewer, id, ct) : null,
            Rows = rows,
            Steps = NineSteps.Of(view, rows, log),
            Missing = [.. Omissions.Of(view, rows, clock.Now())],
            Findings =
            [
                .. log.Where(entry => entry.Kind == EventLogKind.Finding)
                    .Select(entry => new DebriefFinding(entry.At, entry.Organisation ?? "", entry.Text)),
            ],
        };
    }

    /// <summary>One for each event of the exercise that the viewer sees.</summary>
    public async Task<List<Debrief>> OfExerciseAsync(Viewer viewer, Guid exerciseId, CancellationToken ct = default)
    {
        List<Debrief> debriefs = [];
        foreach (var view in await exercises.EventsAsync(viewer, exerciseId, ct))
        {
            if (await OfAsync(viewer, view.Id, ct) is { } debrief)
            {
                debriefs.Add(debrief);
            }
        }

        return debriefs;
    }

    private static List<Concern> RolesOf(Organisation? organisation)
    {
        (bool? Has, Concern Role)[] roles =
        [
            (organisation?.IsOperator, Concern.Operator),
            (organisation?.IsAnsp, Concern.AirNavigation),
            (organisation?.IsRcc, Concern.RescueCentre),
            (organisation?.IsState, Concern.State),
        ];
        return [.. roles.Where(role => role.Has == true).Select(role => role.Role)];
    }

    /// <summary>The list of who was told starts again with a fresh alert. A debrief wants the very first.</summary>
    private async Task<Dictionary<Guid, DateTime?>> FirstAlertsAsync(EventView view, CancellationToken ct)
    {
        var keys = view.Family.Select(member => member.Key).ToList();
        var sent = await store.ReadAsync(db => SentNotification.Among(db.Set<Delivery>(), keys).ToListAsync(ct));
        return sent.Where(one => one.Reason.IsAlert() && one.GotThrough)
            .Where(one => !view.Findings.IsFromUndoneMerge(one.EventKey, one.Sequence))
            .GroupBy(one => one.OrganisationId)
            .ToDictionary(alerts => alerts.Key, alerts => alerts.Min(one => one.TriedAt));
    }

    private List<DebriefRow> Rows(
        EventView view,
        IReadOnlyList<EventLogEntry> log,
        IReadOnlyList<ToldOrganisation> told,
        Dictionary<Guid, DateTime?> firstAlerts
    )
    {
        var snapshot = roster.Current;
        var toldById = told.ToDictionary(one => one.Id);
        var idsByName = IdsByName(view, snapshot);
        var acts = log.Where(entry => entry.Organisation is not null && entry.Kind != EventLogKind.Finding)
            .ToLookup(entry => idsByName.TryGetValue(entry.Organisation!, out var id) ? id : (Guid?)null);

        // An administrator who only directs has no part to play.
        var participants = view.ExerciseId is null
            ? []
            : snapshot.ActingIn(view.ExerciseId).Where(one => RolesOf(one).Count > 0);
        var ids = told.Select(one => one.Id)
            .Union(participants.Select(one => one.Id))
            .Union(acts.Select(own => own.Key).OfType<Guid>());
        var unknown = acts[null]
            .GroupBy(entry => entry.Organisation!)
            .Select(own => new DebriefRow(null, own.Key, [], TimesOf(own, null)));
        return
        [
            .. ids.Select(RowOf)
                .Concat(unknown)
                .OrderBy(row => row.Roles.Count == 0 ? int.MaxValue : (int)row.Roles[0])
                .ThenBy(row => row.At(Milestone.Acknowledgement) ?? DateTime.MaxValue)
                .ThenBy(row => row.Organisation, StringComparer.OrdinalIgnoreCase),
        ];

        DebriefRow RowOf(Guid id)
        {
            var organisation = snapshot.ActorOf(id);
            var its = toldById.GetValueOrDefault(id);
            var deliveredAt = firstAlerts.GetValueOrDefault(id) ?? its?.Channels.Min(channel => channel.DeliveredAt);
            var hasAPart = view.ExerciseId is not null || acts[id].Any();
            var roles = its is { Concerns.Count: > 0 } || !hasAPart ? its?.Concerns ?? [] : RolesOf(organisation);
            var isPlayed = organisation is not null && !snapshot.Organisations.ContainsKey(id);
            var name = organisation?.Name ?? acts[id].First().Organisation!;
            return new DebriefRow(id, name, roles, TimesOf(acts[id], deliveredAt))
            {
                IsPlayed = isPlayed,
                Told = its?.State,
                CannotSee = view.ExerciseId is not null && !CallInPlanner.Sees(roster.ViewerOf(id), view),
            };
        }
    }

    /// <summary>The log holds names. An organisation that was renamed since is known by what the event itself records.</summary>
    private static Dictionary<string, Guid> IdsByName(EventView view, RosterSnapshot snapshot)
    {
        var signed = view
            .Acknowledgements.Concat(view.Rescue.Coordinators)
            .Concat(view.Rescue.Phases.Select(phase => phase.By))
            .Append(view.Validation.By)
            .Where(by => by is not null)
            .Select(by => (Name: by!.Organisation, Id: by.OrganisationId));
        var present = snapshot
            .ActingIn(view.ExerciseId)
            .Concat(snapshot.Organisations.Values)
            .Select(one => (one.Name, one.Id));
        return signed.Concat(present).DistinctBy(one => one.Name).ToDictionary(one => one.Name, one => one.Id);
    }

    /// <summary>An acknowledgement that was taken back was given by mistake.</summary>
    private static List<EventLogEntry> WithoutWithdrawn(IEnumerable<EventLogEntry> acts)
    {
        List<EventLogEntry> standing = [];
        foreach (var entry in acts)
        {
            if (entry.Kind != EventLogKind.AcknowledgementWithdrawn)
            {
                standing.Add(entry);
            }
            else if (standing.FindLast(earlier => earlier.Kind == EventLogKind.Acknowledged) is { } mistaken)
            {
                standing.Remove(mistaken);
            }
        }

        return standing;
    }

    private static Dictionary<Milestone, DateTime> TimesOf(IEnumerable<EventLogEntry> acts, DateTime? deliveredAt)
    {
        var times = WithoutWithdrawn(acts)
            .Where(entry => Milestones.ContainsKey(entry.Kind))
            .GroupBy(entry => Milestones[entry.Kind])
            .ToDictionary(same => same.Key, same => same.Min(entry => entry.At));
        if (deliveredAt is { } delivered)
        {
            times[Milestone.Delivery] = delivered;
        }

        return times;
    }
}
