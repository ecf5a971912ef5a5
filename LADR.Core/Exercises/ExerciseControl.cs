using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Messages.Tracks;
using LADR.Core.Messages.Xml;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Exercises;

/// <summary>
/// Starts and stops exercises, and sends their reports as they fall due. It does nothing in production.
/// </summary>
internal sealed class ExerciseControl(
    Store store,
    Roster roster,
    IUplink uplink,
    LadrSettings settings,
    TimeProvider clock
) : ILoop
{
    public const int MaxAtOnce = 20;

    private static readonly Result Refused = Result.Forbidden("Only the administrator or a rescue centre may do this.");

    // Those of the running exercises, so that they are not read again every second.
    private readonly Dictionary<Guid, ExerciseTrack> tracks = [];

    public bool IsAvailable => settings.Environment != LadrEnvironment.Production;

    public bool IsNeeded => IsAvailable;

    public Signal WakeUp { get; } = new();

    public bool MayStartScenarios(Viewer viewer) => roster.MayAdminister(viewer);

    public bool MayFlyTracks(Viewer viewer) =>
        roster.MayAdminister(viewer) || (IsCentre(viewer) && roster.Renew(viewer).May(Privileges.Act));

    /// <summary>The latest hundred, newest first. A rescue centre has its own.</summary>
    public async Task<List<Exercise>> ListAsync(Viewer viewer, CancellationToken ct = default)
    {
        var seesAll = roster.MayInspect(viewer);
        if (!seesAll && !IsCentre(viewer))
        {
            return [];
        }

        return await store.ReadAsync(db =>
            db.Set<Exercise>()
                .Where(e => seesAll || e.OrganisationId == viewer.OrganisationId)
                .OrderByDescending(e => e.Number)
                .Take(100)
                .ToListAsync(ct)
        );
    }

    /// <summary>An exercise whose <see cref="Exercise.StartedAt"/> is in the past sends its history at once.</summary>
    public async Task<Result> StartAsync(Viewer viewer, Exercise exercise, CancellationToken ct = default) =>
        MayStartScenarios(viewer) ? await AddAsync(viewer, exercise, track: null, ct) : Administration.Refused;

    /// <summary>Flies a recorded track again from now, as an aircraft that cannot be taken for a real one.</summary>
    public async Task<Result> FlyAsync(
        Viewer viewer,
        string name,
        TrackFile track,
        string designator,
        CancellationToken ct = default
    )
    {
        if (!MayFlyTracks(viewer))
        {
            return Refused;
        }

        if (track.Points.Count > ExerciseTrack.MaxPoints || track.Duration > TimeSpan.FromDays(1))
        {
            return Result.Invalid(
                $"An exercise can have {ExerciseTrack.MaxPoints:N0} positions over 24 hours. "
                    + "Choose a part of the track."
            );
        }

        var exercise = new Exercise
        {
            Scenario = Scenario.RecordedTrack,
            TrackName = name,
            Latitude = track.Points[0].Point.Latitude,
            Longitude = track.Points[0].Point.Longitude,
            Operator = designator,
        };
        return await AddAsync(viewer, exercise, ExerciseTrack.Of(exercise.Id, track), ct);
    }

    private bool IsCentre(Viewer viewer)
    {
        var current = roster.Renew(viewer);
        return current.Organisation.IsRcc && current.May(Privileges.Read) && current.Confinement.Groups.Count == 0;
    }

    private async Task<Result> AddAsync(Viewer viewer, Exercise exercise, ExerciseTrack? track, CancellationToken ct)
    {
        if (!IsAvailable)
        {
            return Result.Forbidden("Exercises cannot run in production.");
        }

        exercise = exercise with { Operator = exercise.Operator.Trim().ToUpperInvariant() };
        if (Problem(exercise) is { } problem)
        {
            return Result.Invalid(problem);
        }

        var result = await store.WriteAsync(
            async db =>
            {
                if (await db.Set<Exercise>().CountAsync(e => !e.IsFinished, ct) >= MaxAtOnce)
                {
                    return Result.Invalid($"{MaxAtOnce} exercises are running. Stop one first.");
                }

                var started = exercise with
                {
                    Number = (await db.Set<Exercise>().MaxAsync(e => (int?)e.Number, ct) ?? 0) + 1,
                    StartedAt = exercise.StartedAt == default ? clock.Now() : exercise.StartedAt,
                    StartedBy = viewer.Name,
                    OrganisationId = viewer.OrganisationId,
                };
                if (track is not null)
                {
                    db.Add(track);
                }

                db.AddRange(started, Audit(viewer, "exercise-started", started));
                return Result.Done;
            },
            ct
        );
        WakeUp.Set();
        return result;
    }

    public async Task<Result> EndAsync(Viewer viewer, Guid id, CancellationToken ct = default)
    {
        if (!MayFlyTracks(viewer))
        {
            return Refused;
        }

        var stopsAny = roster.MayAdminister(viewer);
        var result = await store.WriteAsync(
            async db =>
            {
                if (await db.FindAsync<Exercise>([id], ct) is not { StoppedAt: null } exercise)
                {
                    return Result.NotFound("That exercise has already been stopped.");
                }

                if (!stopsAny && exercise.OrganisationId != viewer.OrganisationId)
                {
                    return Result.NotFound("Your centre has no such exercise.");
                }

                exercise.StoppedAt = clock.Now();
                exercise.IsFinished = false;
                db.Add(Audit(viewer, "exercise-stopped", exercise));
                return Result.Done;
            },
            ct
        );
        WakeUp.Set();
        return result;
    }

    public async Task RunAsync(CancellationToken ct)
    {
        var running = await store.ReadAsync(db => db.Set<Exercise>().Where(e => !e.IsFinished).ToListAsync(ct));
        await LoadTracksAsync(running, ct);
        await Task.WhenAll(running.Select(exercise => SendDueAsync(exercise, ct)));
    }

    private static string? Problem(Exercise exercise)
    {
        if (!OperatorDesignator.IsValid(exercise.Operator))
        {
            return "The operator must be a designator of three letters.";
        }

        if (!GeoPoint.IsValid(exercise.Latitude, exercise.Longitude))
        {
            return "The place is not on Earth.";
        }

        if (exercise.HeadingDeg is not (>= 0 and <= 360))
        {
            return "The heading must be from 0 to 360.";
        }

        return null;
    }

    private async Task LoadTracksAsync(List<Exercise> running, CancellationToken ct)
    {
        var wanted = running.Where(e => e.Scenario == Scenario.RecordedTrack).Select(e => e.Id).ToList();
        foreach (var id in tracks.Keys.Except(wanted).ToList())
        {
            tracks.Remove(id);
        }

        foreach (var id in wanted.Except(tracks.Keys).ToList())
        {
            if (
                await store.ReadAsync(db => db.Set<ExerciseTrack>().FirstOrDefaultAsync(t => t.ExerciseId == id, ct)) is
                { } track
            )
            {
                tracks[id] = track;
            }
        }
    }

    private async Task SendDueAsync(Exercise exercise, CancellationToken ct)
    {
        var reports = SimulatedFlight.Reports(exercise, uplink.ContributorCode, tracks.GetValueOrDefault(exercise.Id));
        var due = exercise.StoppedAt is null ? reports.Count(report => report.Time <= clock.Now()) : reports.Count;
        var finished = due == reports.Count;
        if (due <= exercise.ReportsSent && !finished)
        {
            return;
        }

        // Only one node's update finds the row as it was read, and that node sends.
        var claimed = await store.WriteUnorderedAsync(
            db =>
                db.Set<Exercise>()
                    .Where(e =>
                        e.Id == exercise.Id
                        && e.ReportsSent == exercise.ReportsSent
                        && e.StoppedAt == exercise.StoppedAt
                    )
                    .ExecuteUpdateAsync(
                        set => set.SetProperty(e => e.ReportsSent, due).SetProperty(e => e.IsFinished, finished),
                        ct
                    ),
            ct
        );
        if (claimed == 0)
        {
            return;
        }

        foreach (var report in reports.Take(due).Skip(exercise.ReportsSent))
        {
            await uplink.SendAsync(UploadMessage.Write(report, Guid.NewGuid(), clock.Now()), ct);
        }
    }

    private AuditEntry Audit(Viewer viewer, string kind, Exercise exercise) =>
        AuditEntry.By(
            viewer,
            clock.Now(),
            AuditLogName.Administrative,
            kind,
            $"{exercise.Callsign}, from {exercise.Origin.ToDegreesMinutes()}."
        );
}
