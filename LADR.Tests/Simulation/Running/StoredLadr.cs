using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Intake;
using LADR.Core.Messages;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Rescue;
using LADR.Tests.Simulation.World;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Simulation.Running;

/// <summary>The whole of Core on a real store. With no mail server, every notice stays in the outbox to be read.</summary>
internal sealed class StoredLadr(TestLadr ladr) : ISimulatedLadr, IAsyncDisposable
{
    private long seenThrough;

    private EventActions Actions => ladr.Get<EventActions>();

    public static async Task<StoredLadr> StartAsync(StoreKind store)
    {
        var ladr = await TestLadr.StartAsync(store);
        await ladr.LoadFirsAsync(Stage.Firs);
        await ladr.Store.WriteAsync(db => db.AddRangeAsync(Stage.Everyone));
        return new StoredLadr(ladr);
    }

    public async Task PassToAsync(DateTime time)
    {
        // Otherwise each alert would be passed on as undelivered, which could hide one that was never planned.
        await ladr.Store.WriteAsync(db =>
            db.Set<Delivery>()
                .Undelivered()
                .Where(d => d.Address != Stage.DeadDesk.Address)
                .ExecuteUpdateAsync(set => set.SetProperty(d => d.State, DeliveryState.Delivered))
        );
        ladr.Clock.SetUtcNow(time);
        await ladr.RunAsync("mark-silence");
        await RemindAsync();
    }

    public async Task<bool> UploadAsync(Organisation contributor, byte[] body)
    {
        var receipt = (await ladr.Get<IntakePipeline>().SubmitAsync(As(contributor), body)).Receipt;
        var message = await ladr.Store.ReadAsync(db => db.Set<RawMessage>().SingleAsync(m => m.Id == receipt.Id));
        return receipt.HasPosition && message.DuplicateOfKey is null;
    }

    public async Task<bool> ValidateAsync(Organisation by, Guid eventId, EventValidation verdict) =>
        (await Actions.ValidateAsync(As(by), eventId, verdict, "Asked")).IsDone;

    public async Task<bool> AcknowledgeAsync(Organisation by, Guid eventId) =>
        (await Actions.AcknowledgeAsync(As(by), eventId)).IsDone;

    public async Task<bool> MergeAsync(Organisation by, Guid survivorId, Guid absorbedId) =>
        (await Actions.MergeAsync(As(by), survivorId, absorbedId, "One aircraft")).IsDone;

    public async Task<bool> UndoMergeAsync(Organisation by, Guid survivorId, Guid absorbedId) =>
        (await Actions.UndoMergeAsync(As(by), survivorId, absorbedId)).IsDone;

    public async Task<bool> WorkAsync(Works step, Guid eventId)
    {
        var rescue = ladr.Get<RescueActions>();
        var by = As(step.By);
        var result = step.Deed switch
        {
            Deed.RecordPhase => rescue.RecordPhaseAsync(by, eventId, step.Phase),
            Deed.Take => rescue.TakeAsync(by, eventId),
            Deed.TakeOver => rescue.TakeAsync(by, eventId, "No answer"),
            Deed.Offer => rescue.OfferAsync(by, eventId, step.Other.Name),
            Deed.EndOffer => rescue.EndOfferAsync(by, eventId),
            Deed.CallIn => rescue.CallInAsync(by, eventId, step.Other.Name),
            Deed.Close => rescue.CloseAsync(by, eventId, step.Outcome, "Over", isConfirmed: true),
            _ => rescue.ReopenAsync(by, eventId),
        };
        return (await result).IsDone;
    }

    public Task AddAsync(Subscription subscription) => AddRowAsync(subscription with { });

    public Task AddAsync(Mute mute) => AddRowAsync(mute);

    public async Task RestartAsync()
    {
        await ladr.RestartAsync();
        await RemindAsync();
    }

    public async Task<List<EventView>> BoardAsync()
    {
        var events = await ladr.Store.ReadAsync(db =>
            db.Set<DistressEvent>().Where(e => e.MergedIntoKey == null).OrderBy(e => e.Key).ToListAsync()
        );
        return events.ConvertAll(e => e.WholeView);
    }

    public async Task<List<Delivery>> SentAsync()
    {
        var rows = await ladr.Store.ReadAsync(db =>
            db.Set<Delivery>()
                .Notifications()
                .Where(d => d.Sequence > seenThrough)
                .OrderBy(d => d.Sequence)
                .ToListAsync()
        );
        seenThrough = rows.Count == 0 ? seenThrough : rows[^1].Sequence;
        return rows;
    }

    public ValueTask DisposeAsync() => ladr.DisposeAsync();

    private Viewer As(Organisation organisation) => ladr.Get<Roster>().ViewerOf(organisation.Id);

    private Task RemindAsync() => ladr.Get<Reminders>().RunAsync(default);

    private async Task AddRowAsync(object row)
    {
        await ladr.Store.WriteAsync(db => Task.FromResult(db.Add(row)));
        await RemindAsync();
    }
}
