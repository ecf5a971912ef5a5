using LADR.Core.Mending;
using LADR.Core.Operations.Backups;
using LADR.Core.Operations.Readiness;
using LADR.Core.Setup;
using LADR.Tests.Notifications;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Operations;

/// <summary>Backups can only be lost on purpose.</summary>
public sealed class BackupKeepingTests
{
    [Theory]
    [InlineData("emptied")]
    [InlineData("deleted")]
    [InlineData("overwritten")]
    [InlineData("emptied, of a release that left no mark")]
    public async Task Without_its_database_an_installation_refuses_to_start_and_says_how_to_restore(string fate)
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.SendAsync(ladr.Report());
        await ladr.RunAsync("backup");
        var backup = Assert.Single(ladr.Get<BackupShelf>().All());
        await ladr.StopAsync();
        var database = Path.Combine(ladr.DataDirectory, "ladr.db");
        File.Delete(database);
        File.Delete(Path.Combine(ladr.DataDirectory, fate.Contains("no mark") ? "installation.txt" : "absent"));
        if (fate != "deleted")
        {
            await File.WriteAllTextAsync(database, fate == "overwritten" ? new string('x', 5000) : "");
        }

        var refusal = await Assert.ThrowsAsync<SetupException>(ladr.RestartAsync);

        Assert.EndsWith($"ladr restore {backup} --data {ladr.DataDirectory} --replace", refusal.Message);
        Assert.Equal(
            0,
            (await LadrProcess.RunAsync("restore", backup, "--data", ladr.DataDirectory, "--replace")).ExitCode
        );
        await ladr.RestartAsync();
        Assert.Single(await ladr.EventsAsync());
    }

    [Fact]
    public async Task The_first_backup_of_each_day_is_kept_for_a_week_and_another_installations_for_ever()
    {
        using var shared = new TempFolder();
        Dictionary<string, string?> settings = new()
        {
            ["Ladr:Backup:Directory"] = shared.Path,
            ["Ladr:Backup:Keep"] = "2",
        };
        await using var other = await TestLadr.StartAsync(settings: settings);
        await other.RunAsync("backup");
        await File.WriteAllTextAsync(
            shared.File("ladr-20250101T000000Z.backup"),
            "Unreadable, and perhaps someone's only copy."
        );
        await using var ladr = await TestLadr.StartAsync(settings: settings);

        for (var i = 0; i < 30; i++)
        {
            ladr.Clock.Advance(TimeSpan.FromHours(8));
            await ladr.RunAsync("backup");
        }

        string[] expected =
        [
            "20250101T00",
            "20260105T10",
            .. Enumerable.Range(8, 8).Select(day => $"202601{day:00}T02"),
            "20260115T10",
        ];
        Assert.Equal(expected, ladr.Get<BackupShelf>().All().Select(path => Path.GetFileName(path)[5..16]).Order());
    }

    [SkippableTheory, BothStores]
    public async Task A_backup_never_holds_a_damaged_row(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        await ladr.SendAsync(ladr.Report());
        await ladr.Store.WriteAsync(db => db.Database.ExecuteSqlAsync($"""UPDATE "Position" SET "Latitude" = 400"""));

        await ladr.RunAsync("backup");

        await using var copy = new Core.Storage.SqliteDb(
            Core.Storage.SqliteDb.Options(Assert.Single(ladr.Get<BackupShelf>().All()), pooled: false)
        );
        Assert.Empty(await DataCheck.FindAsync(copy, CheckScope.Everything, ladr.Now, default));
        Assert.Equal(ladr.Report().Latitude, (await copy.Set<Core.Events.Positions.Position>().SingleAsync()).Latitude);
    }

    [Fact]
    public async Task An_old_last_backup_is_mailed_and_fails_the_checklist()
    {
        await using var t = await Timeline.StartAsync();
        async Task<Grade> GradeAsync() =>
            (await t.Ladr.Get<Checklist>().RunAsync(default)).All.Single(one => one.Subject == "Backup").Grade;
        await t.Ladr.RunAsync("backup");
        Assert.Equal(Grade.Good, await GradeAsync());

        t.Ladr.Clock.Advance(TimeSpan.FromMinutes(71));
        await t.Ladr.RunAsync("watch-backups");

        Assert.Equal(Grade.Fault, await GradeAsync());
        await t.Mail.WaitFor(Cast.Email(Cast.Admin), "The last backup is too old");
    }

    [SkippableFact]
    public async Task In_a_folder_that_all_may_read_the_data_is_its_owners_alone()
    {
        Needs.That(!OperatingSystem.IsWindows(), "Windows has no file modes.");
        await using var ladr = await TestLadr.StartAsync();
        await ladr.SendAsync(ladr.Report());
        ladr.Clock.Advance(TimeSpan.FromDays(31));
        await ladr.RunAsync("retention");
        await ladr.RunAsync("backup");

        var files = Directory
            .GetFiles(ladr.DataDirectory, "*", SearchOption.AllDirectories)
            .Where(file => !file.EndsWith(".lock", StringComparison.Ordinal))
            .ToList();

        Assert.Contains(files, file => file.Contains(Path.Combine("backups", "archives")));
        Assert.DoesNotContain(files, file =>
            !OperatingSystem.IsWindows()
            && File.GetUnixFileMode(file) != (UnixFileMode.UserRead | UnixFileMode.UserWrite)
        );
    }
}
