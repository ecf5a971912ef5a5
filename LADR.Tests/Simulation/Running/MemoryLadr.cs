using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Correlation;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Intake;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Rescue;
using LADR.Core.Setup;
using LADR.Core.Storage;
using LADR.Tests.Simulation.World;
using Microsoft.Extensions.Configuration;

namespace LADR.Tests.Simulation.Running;

/// <summary>The product's reader, correlation and planning, with no database. A test holds it equal to the real thing.</summary>
internal sealed class MemoryLadr : ISimulatedLadr
{
    private static readonly RosterSnapshot Roster = new(1, Stage.Everyone, [], [], [], []);
    private static readonly AreaIndex Areas = new(Stage.Firs, 1);
    private static readonly Correlator Correlator = new(
        LadrSettings.Read(new ConfigurationBuilder().Build(), "unused")
    );

    private readonly MemoryTables tables = new();
    private EventPlan plan = new();
    private readonly List<Subscription> subscriptions = [];
    private readonly List<Mute> mutes = [];
    private List<Listener> listeners = [];
    private readonly List<Delivery> sent = [];
    private DateTime now = Stage.Start;

    public int PositionsHandled => tables.PositionsHandled;

    /// <summary>The reading of each event, as it was kept up to date and as reading every report again gives it.</summary>
    public IEnumerable<(string Kept, string Read)> Readings()
    {
        static string Describe(TrackReading reading) =>
            string.Join(
                ' ',
                [
                    $"last={reading.LastKnown.Latitude},{reading.LastKnown.Longitude}",
                    .. (reading.LastKnown.Flags & (PositionMarks.Coarse | PositionMarks.Jump)).Names(),
                    $"{reading.Stop}",
                    .. reading.Unconfirmed.Select(one => $"doubt={one.Id}"),
                    .. reading.Counts.Areas.Keys.Order(),
                ]
            );

        return from e in tables.Events.Values
            where e.MergedIntoKey is null
            let kept = tables
                .Positions.Values.Where(p => p.EventKey == e.Key)
                .OrderBy(p => (p.OrderTime, p.Id))
                .ToList()
            let read = Belief.Mark(kept)
            select (Describe(e.Reading), Describe(TrackReading.Of(read)));
    }

    public async Task PassToAsync(DateTime time)
    {
        var muteEnded = mutes.Exists(mute => mute.EndsAt > now && mute.EndsAt <= time);
        var before = now;
        now = time;
        var batch = NewBatch();
        foreach (var e in tables.Events.Values)
        {
            await Silence.MarkAsync(batch, e.Key);
        }

        var due = tables.Reminders.FindAll(one => !one.HasEnded && one.DueAt <= now);
        tables.Reminders.RemoveAll(due.Contains);
        tables.Reminders.AddRange(
            due.Where(one => one.Kind == ReminderKind.Escalation).Select(one => one with { HasEnded = true })
        );
        var newlyOverdue = tables.Outbox.Where(row =>
            row.State == DeliveryState.NotSetUp
            && row.CreatedAt + UndeliveredAlerts.OverdueAfter is var overdueAt
            && before < overdueAt
            && overdueAt <= now
        );
        foreach (var key in due.Select(one => one.EventKey).Concat(newlyOverdue.Select(row => row.EventKey!.Value)))
        {
            batch.Review((await batch.SurvivorAsync(key))!);
        }

        Commit(batch);
        if (muteEnded)
        {
            ReviewAll();
        }
    }

    public async Task<bool> UploadAsync(Organisation contributor, byte[] body)
    {
        var reading = UploadChecks.Read(As(contributor), body);
        if (ArrivingPosition.Of(reading, body, contributor, now) is not { } position)
        {
            return false;
        }

        var batch = NewBatch();
        var id = batch.NextNumber();
        var correlated = await Correlator.AddAsync(batch, position.LocatedIn(Areas) with { Id = id }, Areas.Revision);
        if (correlated is not null && reading.Errors.Count > 0)
        {
            batch.Review(correlated.Event);
        }

        Commit(batch);
        return correlated is { Repeats: null };
    }

    public Task<bool> ValidateAsync(Organisation by, Guid eventId, EventValidation verdict) =>
        ActAsync(by, eventId, EventAct.Validate, act =>
            Task.FromResult(Verdicts.Answer(act, (OperatorAnswer)verdict, "Asked"))
        );

    public Task<bool> AcknowledgeAsync(Organisation by, Guid eventId) =>
        ActAsync(by, eventId, EventAct.Acknowledge, act => Task.FromResult(Acknowledge(act)));

    public async Task<bool> MergeAsync(Organisation by, Guid survivorId, Guid absorbedId)
    {
        var absorbed = await FindAsync(absorbedId);
        return Act.Refusal(As(by), absorbed, EventAct.Merge, Roster) is null
            && await ActAsync(by, survivorId, EventAct.Merge, act =>
                Merging.ByHandAsync(act, absorbed, "One aircraft")
            );
    }

    public Task<bool> UndoMergeAsync(Organisation by, Guid survivorId, Guid absorbedId) =>
        ActAsync(by, survivorId, EventAct.Merge, async act =>
        {
            if (act.Event.Annotations.Merges.FirstOrDefault(merge => merge.Absorbed.Id == absorbedId) is not { } merge)
            {
                return Result.Invalid("Not merged.");
            }

            await Parting.UndoMergeAsync(act.Batch, act.Event, tables.Events[merge.Absorbed.Key], act.Viewer);
            return Result.Done;
        });

    public Task<bool> WorkAsync(Works step, Guid eventId)
    {
        var kind = step.Deed switch
        {
            Deed.RecordPhase => EventAct.RecordPhase,
            Deed.Close or Deed.Reopen => EventAct.Close,
            _ => EventAct.Coordinate,
        };
        return ActAsync(step.By, eventId, kind, act =>
        {
            var result = step.Deed switch
            {
                Deed.RecordPhase => Recording.Phase(act, step.Phase),
                Deed.Take => Coordinating.Take(act, null),
                Deed.TakeOver => Coordinating.Take(act, "No answer"),
                Deed.Offer => Coordinating.Offer(act, step.Other.Name),
                Deed.EndOffer => Coordinating.EndOffer(act),
                Deed.CallIn => Coordinating.CallIn(act, step.Other.Name),
                Deed.Close => Closing.Close(act, step.Outcome, "Over", isConfirmed: true),
                _ => Closing.Reopen(act, null),
            };
            return Task.FromResult(
                result.IsDone && step.Deed is Deed.Take or Deed.TakeOver ? Acknowledge(act) : result
            );
        });
    }

    public Task AddAsync(Subscription subscription)
    {
        subscriptions.Add(subscription);
        return ListenAgainAsync();
    }

    public Task AddAsync(Mute mute)
    {
        mutes.Add(mute);
        return ListenAgainAsync();
    }

    /// <summary>Only what the columns hold survives.</summary>
    public Task RestartAsync()
    {
        static T Stored<T>(T value) => JsonColumns.Read<T>(JsonColumns.Write(value));
        foreach (var e in tables.Events.Values)
        {
            e.Parts = Stored(e.Parts);
            e.Reading = Stored(e.Reading);
            e.Excerpt = null;
            e.Annotations = Stored(e.Annotations);
            e.Findings = Stored(e.Findings);
            e.Rescue = Stored(e.Rescue);
            e.Refresh();
        }

        plan = new EventPlan();
        ReviewAll();
        return Task.CompletedTask;
    }

    public Task<List<EventView>> BoardAsync() =>
        Task.FromResult(tables.Events.Values.Where(e => e.MergedIntoKey is null).Select(e => e.WholeView).ToList());

    public Task<List<Delivery>> SentAsync()
    {
        List<Delivery> since = [.. sent];
        sent.Clear();
        return Task.FromResult(since);
    }

    private static Result Acknowledge(RecordedAct act)
    {
        if (act.Event.Annotations.Acknowledgements.All(by => by.OrganisationId != act.Viewer.OrganisationId))
        {
            act.Batch.Annotate(act.Event, notes =>
                notes with
                {
                    Acknowledgements = [.. notes.Acknowledgements, act.Signed()],
                }
            );
        }

        return Result.Done;
    }

    private async Task<DistressEvent> FindAsync(Guid id) =>
        (await NewBatch().SurvivorAsync(tables.Events.Values.Single(e => e.Id == id).Key))!;

    private async Task<bool> ActAsync(
        Organisation by,
        Guid eventId,
        EventAct kind,
        Func<RecordedAct, Task<Result>> rule
    )
    {
        var batch = NewBatch();
        var e = await FindAsync(eventId);
        var result = Act.Refusal(As(by), e, kind, Roster) ?? await rule(new RecordedAct(batch, e, As(by)));
        Commit(batch);
        return result.IsDone;
    }

    private Viewer As(Organisation organisation) => Roster.ViewerOf(organisation.Id, now);

    private MemoryBatch NewBatch() => new(tables, now, Roster);

    private Task ListenAgainAsync()
    {
        listeners = subscriptions.ConvertAll(s => new Listener(
            s,
            Roster.ViewerOf(s.OwnerId, now),
            Roster,
            mutes.Where(mute => mute.OwnerId == s.OwnerId)
        ));
        ReviewAll();
        return Task.CompletedTask;
    }

    private void ReviewAll()
    {
        var batch = NewBatch();
        foreach (var e in tables.Events.Values)
        {
            batch.Review(e);
        }

        Commit(batch);
    }

    private void Commit(EventBatch batch)
    {
        foreach (var change in batch.Changes.Where(change => plan.IsNeededFor(change, Areas, now)))
        {
            var told = tables.Outbox.Where(row => row.IsNotification).Select(SentNotification.Of);
            plan.Make(
                batch,
                change,
                listeners,
                Areas,
                new EventHistories(told, tables.Reminders).Of(change.Event),
                Queue
            );
        }

        Delivery Queue(Delivery planned)
        {
            var outcome = planned.Address == Stage.DeadDesk.Address ? DeliveryState.NotSetUp : DeliveryState.Delivered;
            var row = planned with { Sequence = batch.NextNumber(), State = outcome };
            tables.Outbox.Add(row);
            sent.Add(row);

            return row;
        }
    }
}
