using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Geography;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications;

/// <summary>Who would be sent an operator's verdict, found by planning for it on a copy of the event.</summary>
internal sealed class VerdictReach(Store store, Roster roster, Audience audience, Atlas atlas, TimeProvider clock)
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
            var planned = new Planner(copy, snapshot, atlas.Index, clock.Now()).Plan(listeners.All, history);
            var news = new CaseNews(EventLogKind.Validated, viewer.OrganisationName, Text: "");
            var toItsCentre = new Summoner(copy, snapshot, atlas.Index, clock.Now()).Tell(
                [news],
                listeners.All,
                history,
                planned
            );
            return
            [
                .. planned
                    .Concat(toItsCentre)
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
