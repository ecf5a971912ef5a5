using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using LADR.Core.Events.Writing;
using LADR.Core.Messages;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Intake;

/// <summary>Notices when a contributor gives one ID to two messages, with one query for all those of a batch.</summary>
internal sealed class MessageIds
{
    /// <summary>The hashes of the messages that wait for the writer, by the IDs of their receipts.</summary>
    private readonly ConcurrentDictionary<Guid, long> waiting = [];

    // These two are used on the writer's thread alone.
    private DatabaseBatch? knownIn;
    private HashSet<long> used = [];

    public static long? Hash(Guid organisationId, string? messageId)
    {
        if (messageId is null)
        {
            return null;
        }

        var named = Encoding.UTF8.GetBytes($"{organisationId}{messageId.ToUpperInvariant()}");
        return BinaryPrimitives.ReadInt64LittleEndian(SHA256.HashData(named));
    }

    public void Expect(Arrival arrival)
    {
        if (arrival.SenderIdHash is { } hash)
        {
            waiting[arrival.Id] = hash;
        }
    }

    public void Forget(Arrival arrival) => waiting.TryRemove(arrival.Id, out _);

    /// <summary>Notes that an expected message is accepted, and says whether it is the first with its ID.</summary>
    public async Task<bool> TakeAsync(DatabaseBatch batch, long hash)
    {
        if (knownIn != batch)
        {
            var hashes = waiting.Values.ToList();
            used = await batch
                .EarlierRows<RawMessage>()
                .Where(m => m.SenderIdHash != null && EF.Parameter(hashes).Contains(m.SenderIdHash.Value))
                .Select(m => m.SenderIdHash!.Value)
                .ToHashSetAsync();
            knownIn = batch;
        }

        return used.Add(hash);
    }
}
