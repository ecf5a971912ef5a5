using LADR.Console.Cli;
using LADR.Core.Events;
using LADR.Core.Exports;
using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Operations.Backups;
using LADR.Core.Operations.Retention;
using LADR.Tests.Notifications;
using LADR.Tests.Rescue;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Tests.Operations;

/// <summary>What people and programs learn when a restore has lost some time.</summary>
public sealed class GoingBackTests
{
    private const string WentBack = "DISTRESS DATA WENT BACK, CHECK IT";

    private static readonly Subscription Everything = new()
    {
        Reasons = [Reason.Validated, Reason.Cancelled, Reason.SignalLost],
    };

    [Fact]
    public async Task Those_concerned_are_told_and_no_earlier_stand_down_is_mailed_as_current()
    {
        using var offSite = new TempFolder();
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(Everything);
        await t.FlyAsync(-77);
        await t.ValidateAsync(EventValidation.FalseActivation);
        await t.PassAsync(1);
        await t.Ladr.Get<BackupFile>().WriteAsync(offSite.File("copy"), default);
        await t.ValidateAsync(EventValidation.Genuine);
        await t.PassAsync(0.5);
        await t.Ladr.SendAsync(t.Ladr.Report() with { Cancellation = true });
        var before = (await t.ToldAsync()).Length;

        await RestoreAsync(t.Ladr, offSite.File("copy"));
        await t.PassAsync(10);
        await t.SubscribeAsync(Everything with { Id = Guid.NewGuid(), Address = "late@rcc.example" });

        Assert.Equal([WentBack], (await t.ToldAsync())[before..]);
        Assert.Contains("went back to 2026-01-05 10:0", (await t.LastWordAsync()).Text);
        Assert.All([await t.LastWordAsync(), await t.LastWordAsync("late@rcc.example")], mail =>
        {
            Assert.DoesNotContain("false", mail.Subject + mail.Text, StringComparison.OrdinalIgnoreCase);
            Assert.Contains("Data gap", mail.Text);
        });

        await t.FlyAsync(-77.01);
        await t.PassAsync(6);
        Assert.Equal("DISTRESS SIGNAL LOST", (await t.ToldAsync())[^1]);
    }

    [Fact]
    public async Task A_cancellation_that_waited_in_the_backup_is_not_sent()
    {
        using var offSite = new TempFolder();
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(Everything);
        await t.FlyAsync(-77);
        await t.PassAsync(0.5);
        await t.Mail.Stop();
        await t.Ladr.SendAsync(t.Ladr.Report() with { Cancellation = true });
        await t.Ladr.Get<BackupFile>().WriteAsync(offSite.File("copy"), default);
        await t.Ladr.SendAsync(t.Ladr.Report() with { Address = "A00002" });

        await RestoreAsync(t.Ladr, offSite.File("copy"), whileStopped: t.Mail.Start);

        Assert.Equal(["DISTRESS", WentBack], await t.ToldAsync());
        Assert.DoesNotContain("cancelled", (await t.LastWordAsync()).Text);
    }

    [Fact]
    public async Task A_stream_resumes_whole_and_aftn_numbers_go_on()
    {
        using var offSite = new TempFolder();
        Dictionary<string, string?> aftn = new()
        {
            ["Ladr:Aftn:SpoolFolder"] = offSite.Path,
            ["Ladr:Aftn:Originator"] = "EUECYFYX",
        };
        await using var ladr = await TestLadr.StartAsync(settings: aftn);
        await File.WriteAllTextAsync(
            Path.Combine(ladr.DataDirectory, "ladr.json"),
            System.Text.Json.JsonSerializer.Serialize(aftn)
        );
        async Task<int> NextNumberAsync() => (await ladr.Get<AftnSeries>().NextAsync(null, default)).Number;
        await ladr.SendAsync(ladr.Report());
        await NextNumberAsync();
        var inBackup = await ladr.Get<ChangedEvents>().StartAsync(null, default);
        await ladr.Get<BackupFile>().WriteAsync(offSite.File("copy"), default);
        await ladr.SendAsync(ladr.Report().After(1));
        var lostNumber = await NextNumberAsync();
        var lostId = await ladr.Get<ChangedEvents>().StartAsync(null, default);

        await RestoreAsync(ladr, offSite.File("copy"));

        Assert.Equal(0, await ladr.Get<ChangedEvents>().StartAsync(lostId, default));
        Assert.Equal(inBackup, await ladr.Get<ChangedEvents>().StartAsync(inBackup, default));
        Assert.InRange(await NextNumberAsync(), lostNumber + 1, 999);
    }

    [Fact]
    public async Task Moving_a_stopped_servers_data_tells_nobody()
    {
        using var offSite = new TempFolder();
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync();
        await t.FlyAsync(-77);
        await t.ToldAsync();
        await t.Ladr.StopAsync();
        await LadrProcess.RunAsync("backup", offSite.File("copy"), "--data", t.Ladr.DataDirectory);

        await RestoreAsync(t.Ladr, offSite.File("copy"));

        Assert.Equal(["DISTRESS"], await t.ToldAsync());
    }

    [Fact]
    public async Task A_restore_that_loses_only_a_subscription_says_so()
    {
        using var offSite = new TempFolder();
        await using var t = await Timeline.StartAsync();
        await t.Ladr.Get<BackupFile>().WriteAsync(offSite.File("copy"), default);
        await t.SubscribeAsync();

        await RestoreAsync(t.Ladr, offSite.File("copy"));

        Assert.True(
            await t.Ladr.Store.ReadAsync(db =>
                db.Set<Core.Audit.AuditEntry>().AnyAsync(entry => entry.Kind == "restored")
            )
        );
    }

    [Fact]
    public async Task A_damaged_archive_is_reported_if_it_has_no_copy_and_replaced_by_a_restore_if_it_has()
    {
        using var offSite = new TempFolder();
        await using var t = await Timeline.StartAsync();
        var ladr = t.Ladr;
        await ladr.SendAsync(ladr.Report());
        ladr.Clock.Advance(TimeSpan.FromDays(31));
        await ladr.RunAsync("retention");
        Assert.Null(await ladr.Get<BackupFile>().WriteAsync(offSite.File("copy"), default));
        var archive = await ladr.Store.ReadAsync(db =>
            db.Set<Archive>().SingleAsync(one => one.Kind == ArchiveKind.Events)
        );
        await File.WriteAllTextAsync(Path.Combine(ladr.Get<ArchiveFolder>().Location, archive.Name), "damaged");

        ladr.Clock.Advance(TimeSpan.FromHours(1));
        await ladr.RunAsync("backup");
        await t.Mail.WaitFor(Cast.Email(Cast.Admin), "lacks archives");
        await RestoreAsync(ladr, offSite.File("copy"));

        await ladr.Get<Archives>().ReopenAsync(ladr.As(Cast.Admin), archive.Name).DoneAsync();
        Assert.Single(await ladr.EventsAsync());
    }

    [Fact]
    public async Task The_archives_come_back_with_the_backup_into_a_new_folder()
    {
        using var offSite = new TempFolder();
        await using var lost = await TestLadr.StartAsync(settings: new() { ["Ladr:Backup:Directory"] = offSite.Path });
        await lost.SendAsync(lost.Report());
        lost.Clock.Advance(TimeSpan.FromDays(31));
        await lost.RunAsync("retention");
        await lost.RunAsync("backup");
        await using var ladr = await TestLadr.StartAsync();

        await RestoreAsync(ladr, lost.Get<BackupShelf>().All().Single());

        var archives = await ladr.Store.ReadAsync(db =>
            db.Set<Archive>().Where(one => one.Kind == ArchiveKind.Events).ToListAsync()
        );
        await ladr.Get<Archives>().ReopenAsync(ladr.As(Cast.Admin), Assert.Single(archives).Name).DoneAsync();
        Assert.Single(await ladr.EventsAsync());
    }

    private static async Task RestoreAsync(TestLadr ladr, string backup, Func<Task>? whileStopped = null)
    {
        await ladr.StopAsync();
        await using (var services = Installation.Describe(ladr.DataDirectory))
        {
            await ActivatorUtilities
                .CreateInstance<BackupRestore>(services, ladr.Clock)
                .RunAsync(backup, replace: true, default);
        }

        await (whileStopped?.Invoke() ?? Task.CompletedTask);
        await ladr.RestartAsync();
    }
}
