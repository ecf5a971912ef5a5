using LADR.Core.Events.Positions;

namespace LADR.Core.Events.Tracks;

/// <summary>A contributor's word that a device has been switched off.</summary>
/// <param name="Contributor">Its code.</param>
public sealed record Cancellation(Guid OrganisationId, string Contributor, DateTime ReceivedAt)
{
    /// <summary>The latest of each contributor, the latest first.</summary>
    internal static List<Cancellation> In(Track track)
    {
        var all =
            from record in track.DeviceRecords
            let latest = Latest.Of(record.Cancellation, record.FutureCancellation)
            where latest is not null
            orderby latest.Id descending
            select new Cancellation(record.Sender.OrganisationId, record.Sender.Code, latest.ReceivedAt);
        return [.. all.DistinctBy(one => (one.OrganisationId, one.Contributor))];
    }

    internal static string Authors(IEnumerable<Cancellation> cancellations, Access.RosterSnapshot roster) =>
        string.Join(
            ", ",
            cancellations
                .Select(one =>
                    roster.Organisations.GetValueOrDefault(one.OrganisationId)?.Name ?? $"contributor {one.Contributor}"
                )
                .Distinct()
        );
}
