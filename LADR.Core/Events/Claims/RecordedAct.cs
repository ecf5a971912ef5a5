using LADR.Core.Access;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Writing;
using LADR.Core.Setup;

namespace LADR.Core.Events.Claims;

/// <summary>One act on an event, after the check of its author's rights. Its rules need no database.</summary>
internal sealed record RecordedAct(EventBatch Batch, DistressEvent Event, Viewer Viewer)
{
    /// <summary>What it wrote to the event's log, for the audit log.</summary>
    public List<(EventLogKind Kind, string Text)> Recorded { get; } = [];

    /// <summary>Its author, with a number that orders it among other acts and merges.</summary>
    public Attribution Signed() =>
        new(Viewer.OrganisationId, Viewer.OrganisationName, Batch.Now, Event.Key) { Number = Batch.NextNumber() };

    public void Set(RescueRecord rescue) => Batch.SetRescue(Event, rescue, Viewer);

    public Result Record(EventLogKind kind, string text)
    {
        Batch.Log(Event, kind, text, Viewer);
        Recorded.Add((kind, text));
        return Result.Done;
    }
}
