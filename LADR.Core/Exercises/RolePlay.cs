using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Queries;
using LADR.Core.Rescue;
using LADR.Core.Setup;

namespace LADR.Core.Exercises;

/// <summary>
/// Plays the roles that are absent from an exercise, by the same acts and rights as people. A role knows only what the
/// event shows, and never undoes what a participant has done.
/// </summary>
internal sealed class RolePlay(
    EventQueries events,
    EventActions actions,
    RescueActions rescue,
    Roster roster,
    TimeProvider clock
)
{
    public async Task PlayAsync(Exercise exercise, CancellationToken ct)
    {
        foreach (var standIn in roster.Current.Parties.GetValueOrDefault(exercise.Id)?.StandIns ?? [])
        {
            var player = roster.ViewerOf(standIn.Id);
            foreach (var view in (await events.LiveAsync(player, ct)).Where(view => !view.Rescue.IsClosed))
            {
                double MinutesSince(DateTime time) => exercise.RanBetween(time, clock.Now()).TotalMinutes;

                var minutes = MinutesSince(view.FirstReceivedAt);
                if (minutes >= 1 && !view.Acknowledgements.Any(by => by.OrganisationId == standIn.Id))
                {
                    await actions.AcknowledgeAsync(player, view.Id);
                }

                await (
                    standIn.Role switch
                    {
                        PlayedRole.Operator => PlayOperatorAsync(player, view, minutes),
                        PlayedRole.AirTrafficUnit => PlayUnitAsync(player, view, minutes),
                        _ => PlayCentreAsync(player, view, MinutesSince),
                    }
                );
            }
        }
    }

    private async Task PlayOperatorAsync(Viewer player, EventView view, double minutes)
    {
        if (minutes < 4 || view.Validation.Value != EventValidation.Undetermined || view.Validation.By is not null)
        {
            return;
        }

        await (
            view.IsCancelled
                ? actions.ValidateAsync(player, view.Id, EventValidation.FalseActivation, "The aircraft is safe.")
                : actions.ValidateAsync(player, view.Id, EventValidation.Genuine, "The crew does not answer.")
        );
    }

    private async Task PlayUnitAsync(Viewer player, EventView view, double minutes)
    {
        var now = clock.Now();
        if (minutes < 5 || view.IsCancelled || view.IsMarkedFalse)
        {
            return;
        }

        var isDown = view.IsSignalLostAt(now) || view.ImpactSign is not null;
        var phase = isDown ? EmergencyPhase.Distress : EmergencyPhase.Alert;
        if (
            view.Rescue.Phase is not { } recorded
            || (recorded.By.OrganisationId == player.Id && recorded.Value < phase)
        )
        {
            await rescue.RecordPhaseAsync(player, view.Id, phase);
        }
    }

    private async Task PlayCentreAsync(Viewer player, EventView view, Func<DateTime, double> minutesSince)
    {
        var work = view.Rescue;
        var accepts = work.IsOfferedTo(player.Id) && minutesSince(work.Offer!.By.At) >= 1;

        // It leaves the case to a centre that is there to train, and then only accepts a handover.
        var takes =
            work.Coordinator is null
            && minutesSince(view.FirstReceivedAt) >= 7
            && !view.IsStoodDownAt(clock.Now())
            && !roster.Current.AccreditedIn(view.ExerciseId).Any(organisation => organisation.IsRcc);
        if (accepts || takes)
        {
            await rescue.TakeAsync(player, view.Id);
        }
    }
}
