using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Exercises;

/// <summary>
/// Simulated flights that belong to no exercise, and so are seen like real ones: the demo's stories, and what earlier
/// releases started.
/// </summary>
internal sealed class OpenFlights(Store store, Roster roster, ExerciseRunner runner, TimeProvider clock)
{
    private const int MaxAtOnce = 20;

    /// <summary>The latest hundred, newest first. A rescue centre has its own.</summary>
    public async Task<List<ExerciseFlight>> ListAsync(Viewer viewer, CancellationToken ct = default)
    {
        var seesAll = roster.MayInspect(viewer);
        if (!seesAll && !roster.IsUnconfinedCentre(viewer))
        {
            return [];
        }

        return await store.ReadAsync(db =>
            db.Set<ExerciseFlight>()
                .Where(flight =>
                    flight.ExerciseId == null && (seesAll || flight.OrganisationId == viewer.OrganisationId)
                )
                .OrderByDescending(flight => flight.Number)
                .Take(100)
                .ToListAsync(ct)
        );
    }

    /// <summary>A flight whose <see cref="ExerciseFlight.StartedAt"/> is in the past sends its history at once.</summary>
    public async Task<Result> StartAsync(Viewer viewer, ExerciseFlight flight, CancellationToken ct = default)
    {
        if (!roster.MayAdminister(viewer))
        {
            return Administration.Refused;
        }

        if (!runner.IsNeeded)
        {
            return ExerciseRights.NotInProduction;
        }

        var result = await store.WriteAsync(
            async db =>
            {
                var flights = db.Set<ExerciseFlight>();
                if (await flights.CountAsync(other => other.ExerciseId == null && !other.IsFinished, ct) >= MaxAtOnce)
                {
                    return Result.Invalid($"{MaxAtOnce} flights are under way. Stop one first.");
                }

                var started = flight with
                {
                    Number = (await flights.MaxAsync(other => (int?)other.Number, ct) ?? 0) + 1,
                    StartedAt = flight.StartedAt == default ? clock.Now() : flight.StartedAt,
                    StartedBy = viewer.Name,
                    OrganisationId = viewer.OrganisationId,
                };
                db.AddRange(started, Audit(viewer, "exercise-started", started));
                return Result.Done;
            },
            ct
        );
        runner.WakeUp.Set();
        return result;
    }

    public async Task<Result> EndAsync(Viewer viewer, Guid id, CancellationToken ct = default)
    {
        if (!roster.MayPlanExercises(viewer))
        {
            return ExerciseRights.Refused;
        }

        var stopsAny = roster.MayAdminister(viewer);
        var result = await store.WriteAsync(
            async db =>
            {
                if (
                    await db.FindAsync<ExerciseFlight>([id], ct) is not { ExerciseId: null } flight
                    || (!stopsAny && flight.OrganisationId != viewer.OrganisationId)
                )
                {
                    return Result.NotFound("There is no such flight.");
                }

                if (flight.StoppedAt is not null)
                {
                    return Result.AlreadyDone($"{flight.Callsign} has already been stopped.");
                }

                flight.StoppedAt = clock.Now();
                flight.IsFinished = false;
                db.Add(Audit(viewer, "exercise-stopped", flight));
                return Result.Done;
            },
            ct
        );
        runner.WakeUp.Set();
        return result;
    }

    private AuditEntry Audit(Viewer viewer, string kind, ExerciseFlight flight) =>
        AuditEntry.By(
            viewer,
            clock.Now(),
            AuditLogName.Administrative,
            kind,
            $"{flight.Callsign}, from {flight.Origin.ToDegreesMinutes()}."
        );
}
