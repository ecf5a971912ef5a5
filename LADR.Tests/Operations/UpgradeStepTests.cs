using System.Data.Common;
using System.Text.Json;
using LADR.Console.Cli;
using LADR.Core.Operations.Backups;
using LADR.Core.Storage;
using LADR.Tests.Notifications;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using static LADR.Tests.Operations.OldStory;

namespace LADR.Tests.Operations;

/// <summary>When an upgrade runs, when it refuses to, and the way back.</summary>
public sealed class UpgradeStepTests
{
    private const string Migrations = """SELECT count(*) FROM "__EFMigrationsHistory" """;
    private const string Unread = """SELECT count(*) FROM "DistressEvent" WHERE "Reading" = '{}'""";

    [SkippableTheory, MemberData(nameof(StoresAndFormats), MemberType = typeof(OldStory))]
    public async Task The_command_upgrades_once_and_keeps_every_row(StoreKind store, int format)
    {
        await using var t = await InstallAsync(store, format);
        var before = await RowCountsAsync(t);

        var first = await RunAsync(t, "upgrade");
        var second = await RunAsync(t, "upgrade");

        var backup = Assert.Single(Backups(t));
        Assert.Equal((0, $"Upgraded the data to storage format 3. The data as it was is in {backup}."), first);
        Assert.Equal((0, "The data has storage format 3 already."), second);
        Assert.Equal(before, await RowCountsAsync(t));
        Assert.Equal(0, await CountAsync(t, Unread));
        await t.Ladr.RestartAsync();
        Assert.Null(t.Ladr.Get<Upgrade>().Outcome);
    }

    [Fact]
    public async Task The_command_makes_no_installation_in_a_folder_that_has_none()
    {
        await using var t = await EmptyAsync(StoreKind.Sqlite);

        var (exitCode, said) = await RunAsync(t, "upgrade");

        Assert.NotEqual(0, exitCode);
        Assert.Contains("There is no LADR database", said);
        Assert.False(File.Exists(Path.Combine(t.Ladr.DataDirectory, "ladr.db")));
    }

    [SkippableTheory, MemberData(nameof(StoresAndFormats), MemberType = typeof(OldStory))]
    public async Task Other_commands_refuse_old_data_and_leave_it_as_it_is(StoreKind store, int format)
    {
        await using var t = await InstallAsync(store, format);
        var before = await CountAsync(t, Migrations);
        var provisions = Path.Combine(t.Ladr.DataDirectory, "provision.json");
        await File.WriteAllTextAsync(provisions, """{ "organisations": [] }""");
        string[][] commands =
        [
            ["check"],
            ["provision", provisions],
            ["backup", Path.Combine(t.Ladr.DataDirectory, "copy")],
        ];

        foreach (var command in commands)
        {
            var (exitCode, said) = await RunAsync(t, command);

            Assert.NotEqual(0, exitCode);
            Assert.Contains("This data is of an older LADR. Stop every node, then run \"ladr upgrade\"", said);
        }

        Assert.Equal(before, await CountAsync(t, Migrations));
    }

    [SkippableTheory, MemberData(nameof(StoresAndFormats), MemberType = typeof(OldStory))]
    public async Task Nothing_is_upgraded_while_an_old_node_runs(StoreKind store, int format)
    {
        await using var t = await InstallAsync(store, format);
        var before = await CountAsync(t, Migrations);

        using (await ActAsOldNodeAsync(t))
        {
            var (exitCode, said) = await RunAsync(t, "upgrade");

            Assert.NotEqual(0, exitCode);
            Assert.Contains(store == StoreKind.Sqlite ? "already running" : "is connected to the database", said);
            Assert.Equal(before, await CountAsync(t, Migrations));
            Assert.Empty(Backups(t));
        }

        await Wait.Until(async () => (await RunAsync(t, "upgrade")).ExitCode == 0);
    }

    [SkippableTheory, MemberData(nameof(StoresAndFormats), MemberType = typeof(OldStory))]
    public async Task An_upgrade_that_was_cut_off_is_finished_by_the_next(StoreKind store, int format)
    {
        await using var whole = await OpenAsync(store, format);
        await using var t = await InstallAsync(store, format);
        var events = await CountAsync(t, """SELECT count(*) FROM "DistressEvent" """);
        await ExecuteAsync(
            t,
            store == StoreKind.Sqlite
                ? """CREATE TRIGGER cut BEFORE INSERT ON "EventTag" WHEN new."Tag" LIKE '%RETRY' BEGIN SELECT RAISE(ABORT, 'cut'); END"""
                : """ALTER TABLE "EventTag" ADD CONSTRAINT cut CHECK ("Tag" NOT LIKE '%RETRY') NOT VALID"""
        );

        await Assert.ThrowsAnyAsync<DbException>(t.Ladr.RestartAsync);

        Assert.InRange(await CountAsync(t, Unread), 1, events - 1);
        Assert.Contains("older LADR", (await RunAsync(t, "check")).Said);
        await ExecuteAsync(
            t,
            store == StoreKind.Sqlite ? "DROP TRIGGER cut" : """ALTER TABLE "EventTag" DROP CONSTRAINT cut"""
        );
        await t.Ladr.RestartAsync();
        Assert.Single(Backups(t));
        await AssertAlikeAsync(whole, t);
    }

    [SkippableTheory, MemberData(nameof(StoresAndFormats), MemberType = typeof(OldStory))]
    public async Task The_backup_before_an_upgrade_has_the_old_format_and_restores(StoreKind store, int format)
    {
        await using var t = await InstallAsync(store, format);
        var migrations = await CountAsync(t, Migrations);
        await t.Ladr.RestartAsync();
        var backup = Assert.Single(Backups(t));

        await using var restored = await RestoreAsync(store, backup);

        Assert.Equal(migrations, await ExecuteAsync(await ReleasedData.OpenSqliteAsync(backup), Migrations));
        await AssertAlikeAsync(t, restored, isRestored: true);
    }

    [SkippableTheory, MemberData(nameof(StoresAndFormats), MemberType = typeof(OldStory))]
    public async Task An_old_backup_is_upgraded_as_it_is_restored(StoreKind store, int format)
    {
        await using var inPlace = await OpenAsync(store, format);
        using var folder = new TempFolder();
        await ReleasedData.WriteSqliteAsync(Dump(format), folder.File("old.backup"));
        var bytes = await File.ReadAllBytesAsync(folder.File("old.backup"));

        await using var restored = await RestoreAsync(store, folder.File("old.backup"));

        Assert.Null(restored.Ladr.Get<Upgrade>().Outcome);
        Assert.Equal(bytes, await File.ReadAllBytesAsync(folder.File("old.backup")));
        await AssertAlikeAsync(inPlace, restored, isRestored: true);
    }

    private static async Task AssertAlikeAsync(Timeline expected, Timeline actual, bool isRestored = false)
    {
        // After a restore, the word that the data went back stands for every update. Each alert that was owed still goes.
        bool IsCompared(string line) =>
            !isRestored
            || line.EndsWith(": DISTRESS", StringComparison.Ordinal)
            || line.EndsWith("ACKNOWLEDGED", StringComparison.Ordinal);

        async Task<List<string>> StoryAsync(Timeline t)
        {
            await t.PassAsync(20);
            List<string> story = [.. (await NewsAsync(t)).Where(IsCompared)];
            foreach (var (callsign, e) in (await EventsAsync(t)).OrderBy(e => e.Key))
            {
                var marks = (await t.Ladr.TrackAsync(e)).Select(position => position.Flags);
                story.Add($"{callsign} {e.Id} {e.LastKnown.Id} {e.IsCancelled} {string.Join('/', marks)}");
            }

            return story;
        }

        Assert.Equal(await StoryAsync(expected), await StoryAsync(actual));
    }

    private static async Task<Timeline> RestoreAsync(StoreKind store, string backup)
    {
        var t = await EmptyAsync(store);
        await WriteSettingsAsync(t);
        await using (var services = Installation.Describe(t.Ladr.DataDirectory))
        {
            await ActivatorUtilities
                .CreateInstance<BackupRestore>(services, t.Ladr.Clock)
                .RunAsync(backup, replace: false, default);
        }

        await t.Ladr.RestartAsync();
        return t;
    }

    /// <summary>Every release locks its folder on SQLite, and listens for commits on PostgreSQL.</summary>
    private static async Task<IDisposable> ActAsOldNodeAsync(Timeline t)
    {
        var connection = await ConnectAsync(t);
        if (connection is NpgsqlConnection postgres)
        {
            await using var listen = new NpgsqlCommand($"LISTEN {PostgresDb.NotifyChannel}", postgres);
            await listen.ExecuteNonQueryAsync();
            return connection;
        }

        await connection.DisposeAsync();
        return File.Open(Path.Combine(t.Ladr.DataDirectory, "server.lock"), FileMode.Create, FileAccess.Write);
    }

    private static string[] Backups(Timeline t) =>
        Directory.GetFiles(t.Ladr.DataDirectory, "before-upgrade-*", SearchOption.AllDirectories);

    private static async Task<(int ExitCode, string Said)> RunAsync(Timeline t, params string[] arguments)
    {
        await WriteSettingsAsync(t);
        var (exitCode, output, error) = await LadrProcess.RunAsync([.. arguments, "--data", t.Ladr.DataDirectory]);
        return (exitCode, (output + error).Trim());
    }

    private static Task WriteSettingsAsync(Timeline t) =>
        File.WriteAllTextAsync(
            Path.Combine(t.Ladr.DataDirectory, "ladr.json"),
            JsonSerializer.Serialize(t.Ladr.Settings)
        );

    private static async Task<List<long>> RowCountsAsync(Timeline t)
    {
        string[] tables =
        [
            "DistressEvent",
            "Position",
            "RawMessage",
            "EventLogEntry",
            "Delivery",
            "Subscription",
            "AspNetUsers",
            "ApiKey",
            "Archives",
        ];
        var counts = await Task.WhenAll(tables.Select(table => CountAsync(t, $"SELECT count(*) FROM \"{table}\"")));

        // Older formats kept reminders among the deliveries.
        if (await CountAsync(t, $"""{Migrations} WHERE "MigrationId" LIKE '%_Outbox'""") > 0)
        {
            counts[Array.IndexOf(tables, "Delivery")] += await CountAsync(t, """SELECT count(*) FROM "Reminder" """);
        }

        return [.. counts];
    }

    private static async Task<long> CountAsync(Timeline t, string sql) => (long)(await ExecuteAsync(t, sql))!;

    internal static async Task<object?> ExecuteAsync(Timeline t, string sql) =>
        await ExecuteAsync(await ConnectAsync(t), sql);

    private static async Task<object?> ExecuteAsync(DbConnection opened, string sql)
    {
        await using var connection = opened;
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        return await command.ExecuteScalarAsync();
    }

    private static async Task<DbConnection> ConnectAsync(Timeline t)
    {
        if (t.Ladr.Settings.GetValueOrDefault("Ladr:Postgres") is not { } postgres)
        {
            return await ReleasedData.OpenSqliteAsync(Path.Combine(t.Ladr.DataDirectory, "ladr.db"));
        }

        var connection = new NpgsqlConnection(PostgresStore.WithDefaults(postgres + ";Pooling=false"));
        await connection.OpenAsync();
        return connection;
    }
}
