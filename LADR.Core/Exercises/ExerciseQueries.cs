using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Exercises;

public sealed record Participant(Guid Id, string Name, bool IsPlayed);

/// <summary>An exercise as one viewer may see it. What is yet to happen is for its director alone.</summary>
/// <param name="Director">The name of the director's organisation.</param>
/// <param name="Ran">Its own clock, which stands still in a pause.</param>
public sealed record ExerciseView(
    Guid Id,
    string Name,
    string Director,
    DateTime StartsAt,
    ExerciseState State,
    TimeSpan Ran
)
{
    /// <summary>False for an administrator who only knows that it exists.</summary>
    public bool TakesPart { get; init; }

    public bool Directs { get; init; }

    public bool MayStop { get; init; }

    public IReadOnlyList<Participant> Participants { get; init; } = [];

    public IReadOnlyList<Pause> Pauses { get; init; } = [];

    /// <summary>In the order of sending. Until it is over, a participant has only those that it was sent.</summary>
    public IReadOnlyList<DirectorMessage> Messages { get; init; } = [];

    public string NamesOf(IReadOnlyList<Guid> ids) =>
        string.Join(", ", Participants.Where(one => ids.Contains(one.Id)).Select(one => one.Name));
}

/// <summary>Reads exercises, always as the viewer may see them now.</summary>
internal sealed class ExerciseQueries(Store store, Roster roster, EventQueries events, TimeProvider clock)
{
    private static readonly TimeSpan MessageShownFor = TimeSpan.FromMinutes(10);

    /// <summary>Those that are not over, and then the latest, up to a hundred.</summary>
    public async Task<List<ExerciseView>> ListAsync(Viewer viewer, CancellationToken ct = default)
    {
        var own = OwnIds(viewer);
        var seesAll = roster.MayInspect(viewer);
        var exercises = await store.ReadAsync(db =>
            db.Set<Exercise>()
                .Where(exercise => seesAll || EF.Parameter(own).Contains(exercise.Id))
                .OrderBy(exercise => exercise.StoppedAt != null)
                .ThenByDescending(exercise => exercise.StartsAt)
                .Take(100)
                .ToListAsync(ct)
        );
        return exercises.ConvertAll(exercise => Show(viewer, exercise));
    }

    public async Task<ExerciseView?> FindAsync(Viewer viewer, Guid id, CancellationToken ct = default)
    {
        if (!OwnIds(viewer).Contains(id) && !roster.MayInspect(viewer))
        {
            return null;
        }

        var exercise = await store.ReadAsync(db => db.Set<Exercise>().SingleOrDefaultAsync(one => one.Id == id, ct));
        return exercise is null ? null : Show(viewer, exercise);
    }

    /// <summary>Empty for anyone but the director.</summary>
    public async Task<List<ExerciseFlight>> FlightsAsync(ExerciseView exercise, CancellationToken ct = default) =>
        exercise.Directs
            ? await store.ReadAsync(db =>
                db.Set<ExerciseFlight>()
                    .Where(one => one.ExerciseId == exercise.Id)
                    .OrderBy(one => one.Number)
                    .ToListAsync(ct)
            )
            : [];

    /// <summary>Those of its events that the viewer sees, the earliest first.</summary>
    public async Task<IReadOnlyList<EventView>> EventsAsync(Viewer viewer, Guid id, CancellationToken ct = default)
    {
        var search = new EventSearch
        {
            Filter = new TagTest([new HashSet<string> { Tags.Exercise(id) }]),
            Order = EventOrder.Started,
            Ascending = true,
        };
        return (await events.SearchAsync(viewer, search, ct)).Items;
    }

    /// <summary>What directors have sent to the viewer's organisation in the last ten minutes, oldest first.</summary>
    public async Task<List<(ExerciseView Exercise, DirectorMessage Message)>> FreshMessagesAsync(Viewer viewer)
    {
        var own = OwnIds(viewer);
        if (own.Count == 0)
        {
            return [];
        }

        var since = clock.Now() - MessageShownFor;
        var exercises = await store.ReadAsync(db =>
            db.Set<Exercise>()
                .Where(one => EF.Parameter(own).Contains(one.Id) && (one.StoppedAt == null || one.StoppedAt > since))
                .ToListAsync()
        );
        return
        [
            .. from exercise in exercises.Select(one => Show(viewer, one))
            from message in exercise.Messages
            where message.SentAt > since && message.To.Contains(viewer.OrganisationId)
            orderby message.SentAt
            select (exercise, message),
        ];
    }

    private List<Guid> OwnIds(Viewer viewer)
    {
        var current = roster.Renew(viewer);
        return current.May(Privileges.Read) && current.Exercises.Count > 0
            ? [.. roster.Current.Parties.Keys.Where(id => current.TakesPartIn(id))]
            : [];
    }

    private ExerciseView Show(Viewer viewer, Exercise exercise)
    {
        var now = clock.Now();
        var snapshot = roster.Current;
        var directs = roster.Directs(viewer, exercise);
        var takesPart = roster.Renew(viewer).TakesPartIn(exercise.Id);
        bool IsShown(DirectorMessage message) =>
            directs
            || (
                takesPart
                && message.SentAt is not null
                && (exercise.StoppedAt is not null || message.To.Contains(viewer.OrganisationId))
            );

        return new ExerciseView(
            exercise.Id,
            exercise.Name,
            snapshot.ActorOf(exercise.OrganisationId)?.Name ?? "",
            exercise.StartsAt,
            exercise.StateAt(now),
            exercise.RanBetween(exercise.StartsAt, now)
        )
        {
            TakesPart = takesPart,
            Directs = directs,
            MayStop = roster.MayStop(viewer, exercise),
            Participants =
            [
                .. snapshot
                    .ActingIn(exercise.Id)
                    .Select(one => new Participant(
                        one.Id,
                        one.Name,
                        IsPlayed: !snapshot.Organisations.ContainsKey(one.Id)
                    )),
            ],
            Pauses = exercise.Pauses.ConvertAll(pause => pause with { To = pause.To ?? exercise.StoppedAt }),
            Messages =
            [
                .. exercise
                    .Messages.Where(IsShown)
                    .OrderBy(one => one.SentAt ?? DateTime.MaxValue)
                    .ThenBy(one => one.Minute ?? double.MaxValue),
            ],
        };
    }
}
