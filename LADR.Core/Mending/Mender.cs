using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Mending;

/// <summary>Looks for damaged rows regularly, and whenever work has failed. It mends them and tells the administrator.</summary>
internal sealed class Mender(Store store, PlainMail mail, TimeProvider clock, ILogger<Mender> log) : ILoop
{
    private const int MaxNamed = 20;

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

    public Task RunAsync(CancellationToken ct) => MendAsync(CheckScope.Alerting, ct);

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
            await TellAsync(mended, ct);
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

    private Task TellAsync(List<string> mended, CancellationToken ct)
    {
        var text = string.Join(
            "\n\n",
            mended
                .Take(MaxNamed)
                .Append(
                    "Damage often means a failing disk or memory. Check the server. The audit log lists every mended row."
                )
        );
        var letter = new Letter("Stored data was damaged", text, "/admin/audit");
        return mail.TellAdministratorAsync($"damage:{mended[0]}", letter, ct);
    }
}
