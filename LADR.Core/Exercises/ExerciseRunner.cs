using LADR.Core.Messages.Xml;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Exercises;

/// <summary>Sends the reports and messages that fall due, and plays the absent roles. It does nothing in production.</summary>
internal sealed class ExerciseRunner(
    Store store,
    IUplink openUplink,
    SimulatorUplink simulator,
    DirectorMail mail,
    RolePlay rolePlay,
    LadrSettings settings,
    TimeProvider clock
) : ILoop
{
    // Those of the flights under way, so that they are not read again every second.
    private Dictionary<Guid, ExerciseTrack> tracks = [];

    public bool IsNeeded => settings.Environment != LadrEnvironment.Production;

    public Signal WakeUp { get; } = new();

    public async Task RunAsync(CancellationToken ct)
    {
        var isIdle = await store.ReadAsync(async db =>
            !await db.Set<ExerciseFlight>().AnyAsync(flight => !flight.IsFinished, ct)
            && !await db.Set<Exercise>().AnyAsync(exercise => exercise.StoppedAt == null, ct)
        );
        if (!isIdle)
        {
            await store.AloneAmongNodesAsync("exercises", () => RunAloneAsync(ct), ct);
        }
    }

    private async Task<bool> RunAloneAsync(CancellationToken ct)
    {
        // Taken first, so that a pause which is not yet read cannot lie before it.
        var now = clock.Now();
        var flights = await store.ReadAsync(db =>
            db.Set<ExerciseFlight>().Where(one => !one.IsFinished).ToListAsync(ct)
        );

        // Stopping an exercise leaves its flights a cancellation to send, and so its last message is found too.
        var flying = flights.Select(flight => flight.ExerciseId).OfType<Guid>().ToList();
        var exercises = await store.ReadAsync(db =>
            db.Set<Exercise>().Where(one => one.StoppedAt == null || flying.Contains(one.Id)).ToListAsync(ct)
        );
        foreach (var exercise in exercises)
        {
            await mail.SendDueAsync(exercise, ct);
        }

        await LoadTracksAsync(flights, ct);
        await Task.WhenAll(
            flights.Select(flight => SendDueAsync(flight, exercises.Find(one => one.Id == flight.ExerciseId), now, ct))
        );
        foreach (var exercise in exercises.Where(one => one.StateAt(now) == ExerciseState.Running))
        {
            await rolePlay.PlayAsync(exercise, ct);
        }

        return true;
    }

    private async Task LoadTracksAsync(List<ExerciseFlight> flights, CancellationToken ct)
    {
        var wanted = flights.Where(one => one.Scenario == Scenario.RecordedTrack).Select(one => one.Id).ToList();
        if (!wanted.ToHashSet().SetEquals(tracks.Keys))
        {
            tracks = await store.ReadAsync(db =>
                db.Set<ExerciseTrack>()
                    .Where(one => wanted.Contains(one.FlightId))
                    .ToDictionaryAsync(one => one.FlightId, ct)
            );
        }
    }

    private async Task SendDueAsync(ExerciseFlight flight, Exercise? exercise, DateTime now, CancellationToken ct)
    {
        if (flight.StoppedAt is null && flight.StartedAt > now)
        {
            return;
        }

        var contributor = (flight.ExerciseId is null ? openUplink : simulator).ContributorCode;
        var reports = SimulatedFlight.Reports(
            flight,
            contributor,
            tracks.GetValueOrDefault(flight.Id),
            exercise?.Pauses
        );
        var due = flight.StoppedAt is null ? reports.Count(report => report.Time <= now) : reports.Count;
        var finished = due == reports.Count;
        if (due <= flight.ReportsSent && !finished)
        {
            return;
        }

        foreach (var report in reports.Take(due).Skip(flight.ReportsSent))
        {
            var message = UploadMessage.Write(report, Guid.NewGuid(), clock.Now());
            await (
                flight.ExerciseId is null
                    ? openUplink.SendAsync(message, ct)
                    : simulator.SendAsync(message, flight.ExerciseId, ct)
            );
        }

        // Noted only once they are stored. After a crash some are sent again, and intake knows them as duplicates.
        await store.WriteUnorderedAsync(
            db =>
                db.Set<ExerciseFlight>()
                    .Where(one => one.Id == flight.Id && one.StoppedAt == flight.StoppedAt)
                    .ExecuteUpdateAsync(
                        set =>
                            set.SetProperty(one => one.ReportsSent, due).SetProperty(one => one.IsFinished, finished),
                        ct
                    ),
            ct
        );
    }
}
