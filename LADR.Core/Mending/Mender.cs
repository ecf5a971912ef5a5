using LADR.Core.Audit;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Words;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Mending;

/// <summary>Looks for damaged rows regularly, and whenever work has failed. It mends them and tells the administrator.</summary>
internal sealed class Mender(Store store, PlainMail mail, TimeProvider clock, ILogger<Mender> log) : ILoop
{
    private const int MaxNamed = 20;
    private const string ToldKind = "damage-reported";

    /// <summary>How long each search rests after it found nothing. A fault that is no damage must not keep LADR reading everything.</summary>
    private static readonly (CheckScope Scope, TimeSpan Pause)[] Searches =
    [
        (CheckScope.Alerting, TimeSpan.Zero),
        (CheckScope.LiveDetails, TimeSpan.FromSeconds(10)),
        (CheckScope.Everything, TimeSpan.FromMinutes(10)),
    ];

    private readonly Dictionary<CheckScope, long> searchedInVainAt = [];
    private readonly Lock gate = new();
    private Task search = Task.CompletedTask;

    public async Task RunAsync(CancellationToken ct)
    {
        await MendAsync(CheckScope.Alerting, ct);
        await TellAsync(ct);
    }

    /// <summary>All who fail at one time share a search, which widens until it finds something.</summary>
    public Task SearchAfterFailureAsync()
    {
        lock (gate)
        {
            if (search.IsCompleted)
            {
                search = Task.Run(SearchAsync);
            }

            return search;
        }
    }

    /// <returns>Whether anything was mended.</returns>
    public async Task<bool> MendAsync(CheckScope scope, CancellationToken ct)
    {
        DamageGuard.Suspend();
        var found = await store.ReadOnceAsync(db => DataCheck.FindAsync(db, scope, clock.Now(), ct));
        if (found.Count == 0)
        {
            return false;
        }

        var mended = await store.WriteAsync(db => new RowMending(db, clock.Now()).ApplyAsync(found), ct);
        if (mended.Count > 0)
        {
            store.Damage.NoteMend();
            await TellAsync(ct);
        }

        return mended.Count > 0;
    }

    private async Task SearchAsync()
    {
        try
        {
            foreach (var (scope, pause) in Searches)
            {
                if (searchedInVainAt.TryGetValue(scope, out var at) && clock.GetElapsedTime(at) < pause)
                {
                    continue;
                }

                if (await MendAsync(scope, CancellationToken.None))
                {
                    searchedInVainAt.Clear();
                    return;
                }

                searchedInVainAt[scope] = clock.GetTimestamp();
            }
        }
        catch (Exception error)
        {
            log.Log(
                Store.IsUnavailable(error) ? LogLevel.Debug : LogLevel.Error,
                error,
                "The search for damaged rows failed"
            );
        }
    }

    private static async Task<List<string>> UntoldAsync(LadrDb db, CancellationToken ct)
    {
        var log = db.Set<AuditEntry>().Where(entry => entry.Log == AuditLogName.Administrative);
        var told = await log.Where(entry => entry.Kind == ToldKind).MaxAsync(entry => (long?)entry.Id, ct) ?? 0;
        return await log.Where(entry => entry.Kind == RowMending.AuditKind && entry.Id > told)
            .OrderBy(entry => entry.Id)
            .Select(entry => entry.Text)
            .Take(MaxNamed)
            .ToListAsync(ct);
    }

    /// <summary>It goes by the audit log, so a stop between the mending and the mail loses no word.</summary>
    private async Task TellAsync(CancellationToken ct)
    {
        const string Advice =
            "Damage often means a failing disk or memory. Check the server. The audit log lists every mended row.";
        if (await store.ReadAsync(db => UntoldAsync(db, ct)) is [])
        {
            return;
        }

        await store.WriteAsync(
            async db =>
            {
                if (await UntoldAsync(db, ct) is [_, ..] mended)
                {
                    log.LogWarning(
                        "Stored data was damaged. {Mended}",
                        Wording.OneLine(string.Join(' ', mended), 1000)
                    );
                    db.Add(
                        new AuditEntry
                        {
                            At = clock.Now(),
                            Log = AuditLogName.Administrative,
                            Kind = ToldKind,
                            Text = "The administrator was told of damaged data.",
                        }
                    );
                    mail.QueueForAdministrator(
                        db,
                        new Letter(
                            "Stored data was damaged",
                            string.Join("\n\n", mended.Append(Advice)),
                            "/admin/audit"
                        )
                    );
                }
            },
            ct
        );
    }
}
