using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Exercises;

/// <summary>Checks a plan, and stores it as an exercise.</summary>
internal sealed class ExercisePlanner(
    Store store,
    Roster roster,
    Atlas atlas,
    ExerciseRunner runner,
    TimeProvider clock
)
{
    public const int MaxAtOnce = 20;

    public bool IsAvailable => runner.IsNeeded;

    /// <summary>The participants in whose scope no flight lies. They would see nothing, as for a real distress.</summary>
    public List<string> WhoWouldSeeNothing(ExercisePlan plan)
    {
        var flights = plan.Flights.Where(one => one.Problem() is null).Select(one => one.TagsIn(atlas.Index)).ToList();
        return
        [
            .. from participant in plan.Participants.Select(roster.ViewerOf)
            where flights.Count > 0 && !participant.IsNobody
            where flights.TrueForAll(tags => participant.VisibilityOf(tags, () => tags) != Visibility.Whole)
            select participant.OrganisationName,
        ];
    }

    public async Task<Result> StartAsync(Viewer viewer, ExercisePlan plan, CancellationToken ct = default)
    {
        if (!IsAvailable)
        {
            return ExerciseRights.NotInProduction;
        }

        if (!roster.MayPlanExercises(viewer))
        {
            return ExerciseRights.Refused;
        }

        if (plan.Problem(roster.Current, clock.Now()) is { } problem)
        {
            return Result.Invalid(problem);
        }

        var party = new ExerciseParty
        {
            ExerciseId = plan.Id,
            OrganisationIds = [.. plan.Participants.Prepend(viewer.OrganisationId).Distinct()],
            StandIns =
            [
                .. plan.Played.Distinct().Select(role => new StandIn(Guid.NewGuid(), role, ScopeOf(role, plan))),
            ],
        };
        if (party.StandIns.Find(standIn => standIn is { Role: not PlayedRole.RescueCentre, Scope: [] }) is { } idle)
        {
            return Result.Invalid(
                idle.Role == PlayedRole.Operator
                    ? "LADR cannot play the operator, because no flight has the designator of an operator."
                    : "LADR cannot play the air traffic unit, because no flight comes near an FIR that is loaded."
            );
        }

        var result = await store.WriteAsync(db => AddAsync(db, viewer, plan, party, ct), ct);
        runner.WakeUp.Set();
        return result;
    }

    private List<string> ScopeOf(PlayedRole role, ExercisePlan plan) =>
        role switch
        {
            PlayedRole.Operator =>
            [
                .. plan.Flights.Select(one => one.ToFlight().Operator).Where(Tags.IsRealOperator).Distinct(),
            ],
            PlayedRole.AirTrafficUnit =>
            [
                .. Position.FirsAmong(plan.Flights.SelectMany(one => one.TagsIn(atlas.Index)).Distinct()),
            ],
            _ => [],
        };

    private async Task<Result> AddAsync(
        LadrDb db,
        Viewer viewer,
        ExercisePlan plan,
        ExerciseParty party,
        CancellationToken ct
    )
    {
        if (await db.FindAsync<Exercise>([plan.Id], ct) is { } existing)
        {
            return Result.AlreadyDone($"{existing.Name} has already been saved.");
        }

        if (await db.Set<Exercise>().CountAsync(other => other.StoppedAt == null, ct) >= MaxAtOnce)
        {
            return Result.Invalid($"{MaxAtOnce} exercises are planned or running. One must be stopped first.");
        }

        var now = clock.Now();
        var exercise = new Exercise
        {
            Id = plan.Id,
            Name = plan.Name.Trim(),
            DirectorId = viewer.Id,
            OrganisationId = viewer.OrganisationId,

            // A message gives its time in whole seconds.
            StartsAt = plan.StartsAt > now ? plan.StartsAt.Value : now.AddTicks(-(now.Ticks % TimeSpan.TicksPerSecond)),
        };
        var number = await db.Set<ExerciseFlight>().MaxAsync(flight => (int?)flight.Number, ct) ?? 0;
        foreach (var planned in plan.Flights)
        {
            number++;
            var flight = planned.ToFlight() with
            {
                ExerciseId = exercise.Id,
                Number = number,
                StartedAt = exercise.StartsAt.AddMinutes(planned.Minute),
                OrganisationId = viewer.OrganisationId,
            };
            db.Add(flight);
            exercise.Messages.AddRange(ReadyMessages(planned, flight, party));
            if (planned.Track is { } track)
            {
                db.Add(ExerciseTrack.Of(flight.Id, track));
            }
        }

        var text = FormattableString.Invariant($"{exercise.Name}, from {exercise.StartsAt:yyyy-MM-dd HH:mm}Z.");
        db.AddRange(exercise, party, AuditEntry.By(viewer, now, AuditLogName.Administrative, "exercise-started", text));
        return Result.Done;
    }

    private IEnumerable<DirectorMessage> ReadyMessages(
        FlightPlan planned,
        ExerciseFlight flight,
        ExerciseParty party
    ) =>
        from ready in ReadyScenario.Of(flight.Scenario)?.Messages ?? []
        let to = party.OrganisationIds.FindAll(id => ready.IsFor(roster.ViewerOf(id).Organisation, flight.Operator))
        where planned.WithMessages && to.Count > 0
        select new DirectorMessage(Guid.NewGuid(), planned.Minute + ready.Minute, ready.TextFor(flight), to);
}
