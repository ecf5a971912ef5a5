using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Claims;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Reachability;

/// <summary>Who would be sent an operator's verdict, found by planning for it on a copy of the event.</summary>
internal sealed class VerdictPreview(Store store, Roster roster, Audience audience, Atlas atlas, TimeProvider clock)
{
    /// <summary>The organisations' names. Whichever verdict is given next reaches the same ones.</summary>
    public async Task<IReadOnlyList<string>> OfAsync(Viewer viewer, EventView view)
    {
        var snapshot = roster.Current;
        var listeners = await audience.CurrentAsync();
        return await store.ReadAsync<IReadOnlyList<string>>(async db =>
        {
            var copy = await db.Set<DistressEvent>().AsNoTracking().SingleOrDefaultAsync(e => e.Key == view.Key);
            if (copy?.VisibilityFor(roster.Renew(viewer)) != Visibility.Whole)
            {
                return [];
            }

            var history = (await EventHistories.ReadAsync(db, [copy])).Of(copy);
            GiveAnotherVerdict(copy);
            var now = clock.Now();
            var planned = new Planner(PlanningFacts.Of(copy, atlas.Index, now), now)
                .Plan(listeners.All, history)
                .Notices;
            var news = new CaseNews(EventLogKind.Validated, viewer.OrganisationName, Text: "");
            var toItsCentre = new CallInPlanner(copy, snapshot, atlas.Index, now).Tell(
                [news],
                listeners.All,
                history.Sent,
                planned
            );
            return
            [
                .. planned
                    .Select(owed => (Reason: owed.Subject.Cause.ToReason(), owed.To.OrganisationId))
                    .Concat(toItsCentre.Select(delivery => (delivery.Reason, delivery.OrganisationId)))
                    .Where(delivery => delivery.Reason is Reason.Validated or Reason.NewEvent)
                    .Select(delivery => snapshot.Organisations.GetValueOrDefault(delivery.OrganisationId)?.Name)
                    .OfType<string>()
                    .Distinct()
                    .Order(),
            ];
        });
    }

    private void GiveAnotherVerdict(DistressEvent copy)
    {
        var before = StandDown.Of(copy);
        var verdict = copy.Annotations.Validation;
        var other = before.IsMarkedFalse ? EventValidation.Undetermined : EventValidation.FalseActivation;
        copy.Annotations = copy.Annotations with { Validation = verdict.Becomes(other, by: null) };
        if (before.OverturnedBy(StandDown.Of(copy)) is { } why)
        {
            copy.Findings = copy.Findings with { FreshAlert = new FreshAlert(long.MaxValue, clock.Now(), why) };
        }

        copy.Refresh();
    }
}
