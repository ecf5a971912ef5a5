using System.Diagnostics.Metrics;
using LADR.Core.Audit;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Operations.Sites;

/// <summary>Tells the administrator when a site or the witness is lost, and when all is well again.</summary>
internal sealed class SiteWatch(
    Store store,
    SiteSurvey survey,
    OperationsMail mail,
    Measurements measurements,
    TimeProvider clock,
    ILogger<SiteWatch> log
) : ILoop
{
    /// <summary>A failover passes through states that are no news.</summary>
    public static readonly TimeSpan SettlesAfter = TimeSpan.FromSeconds(10);

    private const long TellingLock = 0x4C414453;

    private volatile SiteState? current;
    private DateTime currentSince;
    private volatile SiteState? told;

    /// <summary>Null on one site, and until the first survey.</summary>
    public SiteState? Current => current;

    /// <summary>The latest state that this node has told of, or found that another had.</summary>
    public SiteState? Told => told;

    public bool IsNeeded => store is PostgresStore;

    public Task StartAsync(CancellationToken stopping)
    {
        measurements.Meter.CreateObservableGauge(
            "ladr.sites.degraded",
            Degraded,
            null,
            "1 while the standby or an etcd member is away. Absent on one site."
        );
        return Task.CompletedTask;
    }

    public async Task RunAsync(CancellationToken ct)
    {
        var found = await survey.TakeAsync(ct);
        var now = clock.Now();
        if (found != current)
        {
            currentSince = now;
            current = found;
        }

        // A node speaks only when its own view changes, so two that disagree do not take turns.
        if (found is not null && found != told && now - currentSince >= SettlesAfter)
        {
            await TellAsync(found, ct);
            told = found;
        }
    }

    // Not an ordered write, which would wait for the very standby that is missing.
    private async Task TellAsync(SiteState state, CancellationToken ct)
    {
        var isNews = await store.WriteAtThisSiteAsync(db => RecordIfNewsAsync(db, state, ct), ct);
        if (isNews)
        {
            var level = state.IsDegraded ? LogLevel.Warning : LogLevel.Information;
            log.Log(level, "{Subject}. {Text}", state.Subject, state.Text);
        }
    }

    private async Task<bool> RecordIfNewsAsync(LadrDb db, SiteState state, CancellationToken ct)
    {
        await db.Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock({TellingLock})", ct);
        var lastTold = await db.Set<AuditEntry>()
            .Where(entry => entry.Log == AuditLogName.Administrative && SiteState.Kinds.Contains(entry.Kind))
            .OrderByDescending(entry => entry.Id)
            .Select(entry => entry.Kind)
            .FirstOrDefaultAsync(ct);
        if (state.Kind == (lastTold ?? SiteState.InStep.Kind))
        {
            return false;
        }

        db.Add(
            new AuditEntry
            {
                At = clock.Now(),
                Log = AuditLogName.Administrative,
                Kind = state.Kind,
                Text = $"{state.Subject}. {state.Text}",
            }
        );
        mail.ToAdministrator(db, state.Subject, state.Text, "admin/audit");
        return true;
    }

    private IEnumerable<Measurement<int>> Degraded() => current is { } state ? [new(state.IsDegraded ? 1 : 0)] : [];
}
