using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Operations.Sites;

/// <summary>Asks the primary about its standby, and etcd about itself. It decides nothing about failover.</summary>
internal sealed class SiteSurvey(
    Store store,
    SiteSettings settings,
    [FromKeyedServices(SiteSurvey.Client)] HttpClient http,
    ILogger<SiteSurvey> log
)
{
    public const string Client = "etcd";

    // Any role may read these. Patroni names a standby only while commits wait for it, and the files in deploy/ set
    // ladr.sites, so that a standby is missed even when none is named.
    private const string Replication = """
        SELECT coalesce(current_setting('ladr.sites', true), '1') <> '1' AS "HasTwoSites",
          names <> '' AS "WaitsForStandby",
          EXISTS (
            SELECT FROM pg_stat_replication
            WHERE names LIKE '%*%' OR strpos(lower(names), nullif(lower(application_name), '')) > 0
          ) AS "StandbyIsConnected"
        FROM current_setting('synchronous_standby_names') AS names
        """;

    private static readonly TimeSpan EtcdTimeout = TimeSpan.FromSeconds(3);

    /// <returns>Null for an installation on one site.</returns>
    public async Task<SiteState?> TakeAsync(CancellationToken ct)
    {
        var primary = await store.ReadAsync(db => db.Database.SqlQueryRaw<Primary>(Replication).SingleAsync(ct));
        if (!primary.WaitsForStandby)
        {
            return primary.HasTwoSites ? SiteState.Alone : null;
        }

        if (!primary.StandbyIsConnected)
        {
            return SiteState.WaitingForStandby;
        }

        var members = await Task.WhenAll(settings.Etcd.Select(member => AskAsync(new Uri(member), ct)));
        var unhealthy = members.Where(member => !member.IsHealthy).Select(member => member.Host).ToList();
        return unhealthy.Count == 0 ? SiteState.InStep : SiteState.WithoutEtcd(unhealthy);
    }

    private async Task<(string Host, bool IsHealthy)> AskAsync(Uri member, CancellationToken ct)
    {
        try
        {
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(ct);
            limit.CancelAfter(EtcdTimeout);
            using var response = await http.GetAsync(new Uri(member, "/health"), limit.Token);
            return (member.Host, response.IsSuccessStatusCode);
        }
        catch (Exception error) when (!ct.IsCancellationRequested)
        {
            log.LogDebug(error, "etcd at {Host} does not answer", member.Host);
            return (member.Host, false);
        }
    }

    private sealed record Primary(bool HasTwoSites, bool WaitsForStandby, bool StandbyIsConnected);
}
