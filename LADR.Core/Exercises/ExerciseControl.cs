using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Exercises;

/// <summary>What a director does to an exercise. Each act is done once, however often it is sent.</summary>
internal sealed class ExerciseControl(Store store, Roster roster, ExerciseRunner runner, TimeProvider clock)
{
    private const string Paused =
        "The exercise is paused. Its aircraft send nothing until it goes on, so LADR may report a lost signal.";

    private const string Stopped =
        "The exercise is over, and its beacons are cancelled. A centre that has a case open should close it.";

    public Task<Result> PauseAsync(Viewer viewer, Guid id) =>
        ChangeAsync(viewer, id, "exercise-paused", (exercise, now) =>
        {
            switch (exercise.StateAt(now))
            {
                case ExerciseState.Planned:
                    return Result.Conflict($"{exercise.Name} has not started yet.");
                case ExerciseState.Paused:
                    return Result.AlreadyDone($"{exercise.Name} is paused already.");
                default:
                    exercise.Pauses.Add(new Pause(now, To: null));
                    TellEveryone(exercise, Paused);
                    return Result.Done;
            }
        });

    public Task<Result> ResumeAsync(Viewer viewer, Guid id) =>
        ChangeAsync(viewer, id, "exercise-resumed", (exercise, now) =>
        {
            if (exercise.StateAt(now) != ExerciseState.Paused)
            {
                return Result.AlreadyDone($"{exercise.Name} is not paused.");
            }

            exercise.Pauses[^1] = exercise.Pauses[^1] with { To = Clock.Later(now, exercise.Pauses[^1].From) };
            TellEveryone(exercise, "The exercise goes on.");
            return Result.Done;
        });

    public Task<Result> AddMessageAsync(Viewer viewer, Guid id, DirectorMessage message) =>
        ChangeAsync(viewer, id, "exercise-message-added", (exercise, now) =>
        {
            if (exercise.Messages.Exists(other => other.Id == message.Id))
            {
                return Result.AlreadyDone("That message has already been added.");
            }

            if (Problem(exercise, message, now) is { } problem)
            {
                return Result.Invalid(problem);
            }

            exercise.Messages.Add(message with { Text = message.Text.Trim(), SentAt = null });
            return Result.Done;
        });

    public Task<Result> RemoveMessageAsync(Viewer viewer, Guid id, Guid messageId) =>
        ChangeAsync(viewer, id, "exercise-message-removed", (exercise, _) =>
        {
            if (exercise.Messages.Find(message => message.Id == messageId) is not { } found)
            {
                return Result.AlreadyDone("That message has already been removed.");
            }

            if (found.SentAt is not null)
            {
                return Result.Conflict("That message has been sent, so it cannot be removed.");
            }

            exercise.Messages.Remove(found);
            return Result.Done;
        });

    public Task<Result> StopAsync(Viewer viewer, Guid id) =>
        WriteAsync(viewer, id, "exercise-stopped", roster.MayStop, async (db, exercise) =>
        {
            var now = clock.Now();
            if (exercise.StoppedAt is not null)
            {
                return Result.AlreadyDone($"{exercise.Name} has already been stopped.");
            }

            if (exercise.StartsAt <= now)
            {
                TellEveryone(exercise, Stopped);
            }

            exercise.StoppedAt = now;
            foreach (var flight in await db.Set<ExerciseFlight>().Where(one => one.ExerciseId == id).ToListAsync())
            {
                flight.StoppedAt = now;
                flight.IsFinished = false;
            }

            return Result.Done;
        });

    private List<Guid> ParticipantsOf(Exercise exercise) =>
        roster.Current.Parties.GetValueOrDefault(exercise.Id)?.OrganisationIds ?? [];

    private void TellEveryone(Exercise exercise, string text) =>
        exercise.Messages.Add(new DirectorMessage(Guid.NewGuid(), Minute: null, text, ParticipantsOf(exercise)));

    private string? Problem(Exercise exercise, DirectorMessage message, DateTime now)
    {
        if (message.To.Count == 0 || message.To.Except(ParticipantsOf(exercise)).Any())
        {
            return "Choose one or more participants for the message.";
        }

        if (exercise.Messages.Count >= ExercisePlan.MaxMessages)
        {
            return $"An exercise can have {ExercisePlan.MaxMessages} messages.";
        }

        var reached = Math.Floor(exercise.RanBetween(exercise.StartsAt, now).TotalMinutes);
        return ExercisePlan.MessageProblem(message.Text)
            ?? ExercisePlan.MinuteProblem(message.Minute)
            ?? (
                message.Minute < reached
                    ? $"The exercise is at minute {reached:0}. Give a later minute, or none."
                    : null
            );
    }

    private Task<Result> ChangeAsync(Viewer viewer, Guid id, string kind, Func<Exercise, DateTime, Result> change) =>
        WriteAsync(viewer, id, kind, roster.Directs, (_, exercise) =>
            Task.FromResult(
                exercise.StoppedAt is null
                    ? change(exercise, clock.Now())
                    : Result.Conflict($"{exercise.Name} has been stopped.")
            )
        );

    private async Task<Result> WriteAsync(
        Viewer viewer,
        Guid id,
        string kind,
        Func<Viewer, Exercise, bool> may,
        Func<LadrDb, Exercise, Task<Result>> change
    )
    {
        var result = await store.WriteAsync(async db =>
        {
            var exercise = await db.FindAsync<Exercise>(id);
            if (exercise is null || !may(viewer, exercise))
            {
                return exercise is not null && roster.Renew(viewer).TakesPartIn(id)
                    ? Result.Forbidden("Only the director of the exercise may do this.")
                    : Result.NotFound("There is no such exercise.");
            }

            var changed = await change(db, exercise);
            if (changed == Result.Done)
            {
                db.Add(AuditEntry.By(viewer, clock.Now(), AuditLogName.Administrative, kind, $"{exercise.Name}."));
            }

            return changed;
        });
        runner.WakeUp.Set();
        return result;
    }
}
