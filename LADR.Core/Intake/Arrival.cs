using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;

namespace LADR.Core.Intake;

/// <summary>All that was worked out about a message before its turn with the writer.</summary>
internal sealed record Arrival(Viewer Sender, DateTime ReceivedAt, Reading Reading, byte[] PackedBody, int BodyLength)
{
    public Guid Id { get; } = Guid.NewGuid();

    public bool IsInfected { get; init; }

    /// <summary>Null when the message gives none.</summary>
    public Position? Position { get; init; }

    /// <summary>The revision of the areas that the position was located with.</summary>
    public long AreasRevision { get; init; }

    public long? SenderIdHash { get; } = MessageIds.Hash(Sender.OrganisationId, Reading.MessageId);
}
