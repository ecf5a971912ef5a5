using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Audit;

/// <summary>
/// Audit entries that anyone can cause at will: refused uploads, wrong keys, wrong passwords. They are written in the
/// background, and repeats are folded into counts, so a flood neither delays uploads nor fills the disk.
/// </summary>
internal sealed class RefusalLog(Store store, TimeProvider clock, ILogger<RefusalLog> log) : ILoop
{
    /// <summary>
    /// In each minute, this many kinds and sources are told apart; the rest share one entry for each kind.
    /// </summary>
    public const int SourcesPerMinute = 50;

    private const int LongestText = 500;
    private const int MaxWaiting = 1000;

    private readonly Lock gate = new();

    private readonly Dictionary<
        (string Kind, Guid? Organisation, string? Actor),
        (AuditEntry Last, int Repeats)
    > seen = [];
    private List<AuditEntry> waiting = [];
    private DateTimeOffset minuteStarted;

    public Signal WakeUp { get; } = new();

    public void Record(AuditEntry entry)
    {
        entry = entry with
        {
            Text = Printable(entry.Text),
            Actor = entry.Actor is null ? null : Printable(entry.Actor),
        };
        lock (gate)
        {
            CloseMinute(force: false);
            var source = (entry.Kind, entry.OrganisationId, entry.Actor);
            if (seen.Count >= SourcesPerMinute && !seen.ContainsKey(source))
            {
                entry = entry with { OrganisationId = null, Actor = "several" };
                source = (entry.Kind, null, entry.Actor);
            }

            if (seen.TryGetValue(source, out var before))
            {
                seen[source] = (entry, before.Repeats + 1);
                return;
            }

            seen[source] = (entry, 0);
            waiting.Add(entry);
        }

        WakeUp.Set();
    }

    public Task RunAsync(CancellationToken ct) => WriteAsync(closeMinute: false);

    public Task StopAsync() => WriteAsync(closeMinute: true);

    private static string Printable(string text) =>
        new([.. text.Take(LongestText).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? '?' : c)]);

    private void CloseMinute(bool force)
    {
        if (force || clock.GetUtcNow() - minuteStarted >= TimeSpan.FromMinutes(1))
        {
            waiting.AddRange(
                seen.Values.Where(source => source.Repeats > 0)
                    .Select(source =>
                        source.Last with
                        {
                            Text = $"{source.Last.Text} ({source.Repeats} more in a minute)",
                        }
                    )
            );
            seen.Clear();
            minuteStarted = clock.GetUtcNow();
        }
    }

    private async Task WriteAsync(bool closeMinute)
    {
        List<AuditEntry> entries;
        lock (gate)
        {
            CloseMinute(closeMinute);
            entries = waiting;
            waiting = [];
        }

        try
        {
            if (entries.Count > 0)
            {
                await store.WriteUnorderedAsync(db =>
                {
                    db.AddRange(entries.Select(entry => entry with { }));
                    return Task.FromResult(true);
                });
            }
        }
        catch (Exception error) when (Store.IsUnavailable(error))
        {
            log.LogWarning(error, "{Count} audit entries wait for the database", entries.Count);
            lock (gate)
            {
                waiting.InsertRange(0, entries.Take(MaxWaiting));
            }
        }
    }
}
