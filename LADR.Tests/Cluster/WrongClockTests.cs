using System.Net.Http.Json;
using System.Text.Json;

namespace LADR.Tests.Cluster;

public sealed class WrongClockTests
{
    [SkippableFact]
    public async Task After_the_clock_was_a_year_ahead_for_a_moment_jobs_go_on_and_nothing_is_archived()
    {
        var library = Directory.Exists("/usr/lib")
            ? Directory
                .GetDirectories("/usr/lib")
                .Select(folder => $"{folder}/faketime/libfaketimeMT.so.1")
                .FirstOrDefault(File.Exists)
            : null;
        Needs.That(library is not null, "libfaketime is not installed.");
        await using var deployment = await Deployment.CreateAsync();
        await deployment.ProvisionAsync();
        var offset = Path.Combine(deployment.Data, "offset");
        var backups = Path.Combine(deployment.Data, "backups");
        void SetClock(string ahead)
        {
            File.WriteAllText(offset + ".new", ahead);
            File.Move(offset + ".new", offset, overwrite: true);
        }

        bool HasBackupOf(DateTime time) =>
            Directory.Exists(backups) && Directory.GetFiles(backups, $"ladr-{time:yyyyMM}*.backup").Length > 0;
        SetClock("+0");
        var node = deployment.Node(
            new()
            {
                ["LD_PRELOAD"] = library,
                ["FAKETIME_TIMESTAMP_FILE"] = offset,
                ["FAKETIME_CACHE_DURATION"] = "1",
                ["FAKETIME_DONT_FAKE_MONOTONIC"] = "1",
                ["FAKETIME_FORCE_MONOTONIC_FIX"] = "0",
                ["Ladr:Backup:IntervalMinutes"] = "1",
            }
        );
        await node.StartAsync();
        await deployment
            .Client(node.Url, deployment.ContributorKey)
            .PostAsync("/api/v1/messages", new ByteArrayContent(new Report(DateTime.UtcNow).ToBytes()));
        await deployment.Mail.WaitFor(Deployment.Mailbox, "DISTRESS");

        SetClock("+365d");
        await Wait.Until(() => HasBackupOf(DateTime.UtcNow.AddDays(365)));
        await Wait.Until(async () => await IsUpSinceAsync(deployment, DateTime.UtcNow.AddDays(364)));
        var wrongly = Directory.GetFiles(backups, "*.backup");

        // The clock comes back to just before a whole minute, which spares the test the wait for one.
        SetClock($"+{120 + 55 - DateTime.UtcNow.Second}");

        await Wait.Until(() => Directory.GetFiles(backups, "*.backup").Except(wrongly).Any(), "backups go on");
        await deployment.Mail.WaitFor(Deployment.AdministratorsMailbox, "clock has been wrong");
        var events = await deployment
            .Client(node.Url, deployment.RescueCentreKey)
            .GetFromJsonAsync<JsonElement>("/api/v1/events");
        Assert.Equal(1, events.GetProperty("items").GetArrayLength());
    }

    private static async Task<bool> IsUpSinceAsync(Deployment deployment, DateTime time)
    {
        await using var db = new Core.Storage.SqliteDb(
            Core.Storage.SqliteDb.Options(Path.Combine(deployment.Data, "ladr.db"), pooled: false)
        );
        return db.Set<Core.Storage.Uptime>().Any(up => up.To > time);
    }
}
