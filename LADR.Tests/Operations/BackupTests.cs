using System.Net;
using System.Text.Json;
using LADR.Core.Audit;
using LADR.Core.Events.Actions;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Operations.Backups;
using LADR.Tests.Rescue;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Operations;

public sealed class BackupTests
{
    [SkippableTheory]
    [InlineData(StoreKind.Sqlite, StoreKind.Sqlite)]
    [InlineData(StoreKind.Sqlite, StoreKind.Postgres)]
    [InlineData(StoreKind.Postgres, StoreKind.Postgres)]
    [InlineData(StoreKind.Postgres, StoreKind.Sqlite)]
    public async Task A_backup_taken_under_load_restores_to_a_working_installation_with_the_same_events(
        StoreKind from,
        StoreKind to
    )
    {
        using var folder = new TempFolder();
        await using var site = await TestSite.StartAsync(fakeClock: true, store: from);
        await site.LoadFirsAsync(TestAreas.Washington);
        await site.ProvisionAsync(
            Cast.Member(Cast.Rcc) with
            {
                Rcc = true,
                Subscriptions = [new("email", "ops@rcc.example")],
            }
        );
        var quiet = (await site.SendAsync(site.Report() with { Callsign = "AAL1", AltitudeFt = 100.5 })).EventId!.Value;
        await site.SendAsync(site.Report() with { Latitude = 95 });
        await site.Get<EventActions>().HoldAsync(site.As(Cast.Rcc), quiet, "Enquête");
        await site.Rescue().TakeAsync(site.As(Cast.Rcc), quiet).DoneAsync();
        await site.Rescue().GiveFlightDetailsAsync(site.As(Cast.Rcc), quiet, RescueScene.Details("187")).DoneAsync();
        await site.SaveDriftAsync(quiet, await site.MarkAsync(quiet));
        using var stop = new CancellationTokenSource(Wait.Limit);
        var accepted = 0;
        var load = Task.Run(async () =>
        {
            while (!stop.IsCancellationRequested)
            {
                await site.SendAsync(site.Report().After(accepted * 0.001) with { Address = "A00001" });
                Interlocked.Increment(ref accepted);
            }
        });
        await Wait.Until(() => accepted >= 20);

        var before = accepted;
        await RunAsync(site, "backup", folder.File("copy"));
        await stop.CancelAsync();
        await load;

        await using var restored = await TestSite.StartAsync(fakeClock: true, cast: false, store: to);
        await restored.StopAsync();
        await RunAsync(restored, "restore", folder.File("copy"), "--replace");
        await restored.RestartAsync();
        site.Keys.ToList().ForEach(key => restored.Keys.Add(key.Key, key.Value));

        foreach (var path in new[] { $"events/{quiet}", $"events/{quiet}/positions", "messages?outcome=quarantined" })
        {
            Assert.True(
                JsonElement.DeepEquals(
                    await site.GetJsonAsync($"/api/v1/{path}"),
                    await restored.GetJsonAsync($"/api/v1/{path}")
                ),
                path
            );
        }

        var log = (await restored.GetJsonAsync($"/api/v1/events/{quiet}/log"))
            .GetProperty("items")
            .EnumerateArray()
            .ToList();
        Assert.Equal("went-back", log[^1].GetProperty("kind").GetString());
        Assert.Equal(
            (await site.GetJsonAsync($"/api/v1/events/{quiet}/log"))
                .GetProperty("items")
                .EnumerateArray()
                .Select(entry => $"{entry}"),
            log[..^1].Select(entry => $"{entry}")
        );

        var busy = (await restored.EventsAsync(Cast.Ansp)).Single(e => e.Id != quiet);
        Assert.InRange(busy.PositionCount, before, accepted);
        Assert.Equal(busy.PositionCount, (await restored.TrackAsync(busy)).Count);
        Assert.Equal(
            HttpStatusCode.Conflict,
            (await restored.PostAsync((site.Report() with { Address = "A00001" }).ToBytes())).StatusCode
        );
        Assert.Equal(
            HttpStatusCode.Created,
            (await restored.PostAsync((site.Report() with { Address = "A00002" }).ToBytes())).StatusCode
        );
    }

    [Fact]
    public async Task Restore_refuses_a_running_server_a_database_in_the_way_and_a_damaged_file_and_changes_nothing()
    {
        using var folder = new TempFolder();
        await using var site = await TestSite.StartAsync();
        await RunAsync(site, "backup", folder.File("good"));
        await site.SendAsync(site.Report());
        var good = await File.ReadAllBytesAsync(folder.File("good"));
        await File.WriteAllBytesAsync(folder.File("cut"), good[..(good.Length / 2)]);
        await File.WriteAllTextAsync(folder.File("text"), "Not a database at all.");
        await File.WriteAllBytesAsync(folder.File("empty"), []);
        async Task Refused(string cause, params string[] arguments)
        {
            var (exitCode, _, error) = await LadrProcess.RunAsync([.. arguments, "--data", site.DataDirectory]);
            Assert.Equal(1, exitCode);
            Assert.Contains(cause, Assert.Single(error.Trim().Split('\n')));
        }

        await Refused("exists already", "backup", folder.File("good"));
        await Refused("already running", "restore", folder.File("good"), "--replace");
        await site.StopAsync();
        await Refused("--replace", "restore", folder.File("good"));
        await Refused("damaged", "restore", folder.File("cut"), "--replace");
        await Refused("not a LADR backup", "restore", folder.File("text"), "--replace");
        await Refused("not a LADR backup", "restore", folder.File("empty"), "--replace");

        await site.RestartAsync();
        Assert.Single(await site.EventsAsync());
        Assert.Contains(
            "no LADR database",
            (await LadrProcess.RunAsync("backup", folder.File("none"), "--data", folder.File("slip"))).Error
        );
    }

    [SkippableTheory, BothStores]
    public async Task The_schedule_backs_up_each_half_hour_keeps_the_latest_and_the_days_first_and_reports_a_failure_once(
        StoreKind store
    )
    {
        await using var ladr = await TestLadr.StartAsync(store, new() { ["Ladr:Backup:Keep"] = "2" });
        var schedule = ladr.Get<BackupShelf>();
        async Task RunFor(int minutes)
        {
            for (var i = 0; i < minutes; i += 10)
            {
                await ladr.RunAsync("backup");
                ladr.Clock.Advance(TimeSpan.FromMinutes(10));
            }
        }

        await RunFor(100);
        Assert.Equal(
            ["ladr-20260105T100000Z.backup", "ladr-20260105T110000Z.backup", "ladr-20260105T113000Z.backup"],
            Directory.GetFiles(schedule.Folder).Select(Path.GetFileName).Order()
        );

        Directory.Delete(schedule.Folder, recursive: true);
        await File.WriteAllTextAsync(schedule.Folder, "A file where the folder should be.");
        await RunFor(60);

        Assert.Equal(
            1,
            await ladr.Store.ReadAsync(db =>
                db.Set<Delivery>().CountAsync(d => d.Summary == "The scheduled backup is failing")
            )
        );
        Assert.Equal(
            2,
            await ladr.Store.ReadAsync(db => db.Set<AuditEntry>().CountAsync(entry => entry.Kind == "backup-failed"))
        );
    }

    private static async Task RunAsync(TestSite site, params string[] arguments)
    {
        var settings = new { Ladr = new { Postgres = site.Settings.GetValueOrDefault("Ladr:Postgres") } };
        await File.WriteAllTextAsync(Path.Combine(site.DataDirectory, "ladr.json"), JsonSerializer.Serialize(settings));
        var (exitCode, _, error) = await LadrProcess.RunAsync([.. arguments, "--data", site.DataDirectory]);
        Assert.True(exitCode == 0, error);
    }
}
