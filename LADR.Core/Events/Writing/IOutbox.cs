namespace LADR.Core.Events.Writing;

/// <summary>
/// The last step of every transaction of the writer. <see cref="Notifications.Sending.Notifier"/> does it; this
/// interface exists because that folder comes after this one.
/// </summary>
internal interface IOutbox
{
    /// <summary>Writes the notifications that the batch has made owed. Its events are already saved.</summary>
    Task PlanAsync(DatabaseBatch batch);
}
