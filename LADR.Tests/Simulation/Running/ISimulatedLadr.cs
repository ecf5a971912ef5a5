using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Running;

/// <summary>LADR as a timeline uses it: on a real store, or, to be quick, with the same rules on lists in memory.</summary>
internal interface ISimulatedLadr
{
    /// <summary>Moves the clock, with the work that the server does meanwhile.</summary>
    Task PassToAsync(DateTime time);

    /// <returns>False if the receipt says that it repeats an earlier message, or gives no position.</returns>
    Task<bool> UploadAsync(Organisation contributor, byte[] body);

    Task<bool> ValidateAsync(Organisation by, Guid eventId, EventValidation verdict);

    Task<bool> AcknowledgeAsync(Organisation by, Guid eventId);

    /// <summary>It insists, where LADR says that they cannot be one aircraft.</summary>
    Task<bool> MergeAsync(Organisation by, Guid survivorId, Guid absorbedId);

    Task<bool> UndoMergeAsync(Organisation by, Guid survivorId, Guid absorbedId);

    Task<bool> WorkAsync(Works step, Guid eventId);

    Task AddAsync(Subscription subscription);

    Task AddAsync(Mute mute);

    Task RestartAsync();

    /// <summary>The events that have not been merged into others.</summary>
    Task<List<EventView>> BoardAsync();

    /// <summary>The notifications since the last call.</summary>
    Task<List<Delivery>> SentAsync();
}
