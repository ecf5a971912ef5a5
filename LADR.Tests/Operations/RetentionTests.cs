using LADR.Core.Accounts.Provisioning;
using LADR.Core.Audit;
using LADR.Core.Events.Actions;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Operations;
using LADR.Core.Operations.Retention;
using LADR.Core.Setup;
using LADR.Tests.Rescue;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Operations;

public sealed class RetentionTests
{
    private static readonly string[] EventTables =
    [
        "DistressEvent",
        "EventTag",
        "EventLogEntry",
        "CaseMark",
        "Position",
        "RawMessage",
        "QuarantineTag",
    ];

    [SkippableTheory]
    [BothStores]
    public async Task Day_29_stays_and_day_31_is_archived_and_reopens_identical(StoreKind store)
    {
        await using var ladr = await WithHistoryAsync(store);
        string[] tables = [.. EventTables, nameof(AuditEntry), nameof(Delivery)];
        var before = await DumpAsync(ladr, tables);

        await RunAfterAsync(ladr, days: 29);
        Assert.Empty(await ArchivesAsync(ladr));

        await RunAfterAsync(ladr, days: 2);
        Assert.Empty(await DumpAsync(ladr, EventTables));
        var archives = await ArchivesAsync(ladr);
        Assert.Equal(Enum.GetValues<ArchiveKind>(), archives.Select(archive => archive.Kind).Order());
        Assert.Equal(ArchiveKind.Events, (await ArchivesAsync(ladr, "n-123ab")).Min(archive => archive.Kind));

        foreach (var archive in archives)
        {
            Assert.True((await ladr.Get<Archives>().ReopenAsync(ladr.As(Cast.Admin), archive.Name)).IsDone);
        }

        await RunAfterAsync(ladr, days: 1);
        Assert.Empty(
            before
                .Where(row => !row.Contains("administrator", StringComparison.Ordinal))
                .Except(await DumpAsync(ladr, tables))
        );
        Assert.All(tables, table => Assert.Contains(before, row => row.StartsWith(table, StringComparison.Ordinal)));
        Assert.Equal(4, (await ladr.SingleEventAsync()).PositionCount);
        Assert.Equal(
            ResultKind.Invalid,
            (await ladr.Get<Archives>().ReopenAsync(ladr.As(Cast.Admin), archives[0].Name)).Kind
        );

        await RunAfterAsync(ladr, days: 30);
        Assert.Empty(await DumpAsync(ladr, EventTables));
    }

    [Fact]
    public async Task A_held_event_stays_with_its_raw_messages_until_it_is_released()
    {
        await using var ladr = await WithHistoryAsync();
        var id = (await ladr.SingleEventAsync()).Id;
        await ladr.Get<EventActions>().HoldAsync(ladr.As(Cast.Rcc), id, "Investigation");
        var messages = await DumpAsync(ladr, "RawMessage");

        await RunAfterAsync(ladr, days: 400);

        Assert.Equal(4, (await ladr.TrackAsync(await ladr.SingleEventAsync())).Count);
        Assert.Equal(2, messages.Except(await DumpAsync(ladr, "RawMessage")).Count());
        await ladr.Get<EventActions>().ReleaseHoldAsync(ladr.As(Cast.Rcc), id);
        await RunAfterAsync(ladr, days: 29);
        Assert.Single(await ladr.EventsAsync());
        await RunAfterAsync(ladr, days: 2);
        Assert.Empty(await ladr.EventsAsync());
    }

    [Theory]
    [InlineData("hold")]
    [InlineData("duplicate")]
    public async Task An_event_that_is_touched_while_its_archive_is_written_stays(string touch)
    {
        await using var ladr = await WithHistoryAsync();
        var id = (await ladr.SingleEventAsync()).Id;
        var folder = ladr.Get<ArchiveFolder>();
        var write = folder.WriteFile;
        folder.WriteFile = (path, content) =>
        {
            folder.WriteFile = write;
            write(path, content);
            Task.Run(() =>
                    touch == "hold"
                        ? ladr.Get<EventActions>().HoldAsync(ladr.As(Cast.Rcc), id, "Just in time")
                        : (Task)ladr.SendAsync(new Report(TestLadr.Start))
                )
                .Wait();
        };

        await RunAfterAsync(ladr, days: 31);

        Assert.Equal(4, (await ladr.TrackAsync(await ladr.SingleEventAsync())).Count);
        Assert.Empty(Directory.GetFiles(folder.Location, "*-events-*"));
    }

    [Theory]
    [InlineData("full")]
    [InlineData("corrupting")]
    [InlineData("crash")]
    public async Task A_failure_while_archiving_loses_nothing(string failure)
    {
        await using var ladr = await WithHistoryAsync();
        var before = await DumpAsync(ladr, EventTables);
        ladr.Get<ArchiveFolder>().WriteFile = (path, content) =>
        {
            File.WriteAllBytes(path, failure == "crash" ? content : content[..(content.Length / 2)]);
            if (failure == "full")
            {
                throw new IOException("No space left on device");
            }
        };
        if (failure == "crash")
        {
            // The transaction dies at its very end, when the rows have already been deleted.
            await ExecuteAsync(
                ladr,
                "CREATE TRIGGER crash BEFORE INSERT ON Archives BEGIN SELECT RAISE(ABORT, 'crash'); END"
            );
        }

        await Assert.ThrowsAnyAsync<Exception>(() => RunAfterAsync(ladr, days: 31));

        Assert.Equal(before, await DumpAsync(ladr, EventTables));
        Assert.Empty(await ArchivesAsync(ladr));
        var told = await ladr.Get<AuditSearch>()
            .FindAsync(ladr.As(Cast.Admin), new() { Kind = "archiving-failed" }, 0, 9);
        Assert.Equal(1, told.Total);
        await ExecuteAsync(ladr, "DROP TRIGGER IF EXISTS crash");
        await ladr.RestartAsync();
        await ladr.RunAsync("retention");
        Assert.Empty(await DumpAsync(ladr, EventTables));
    }

    [SkippableFact]
    public async Task A_disk_that_is_really_full_loses_nothing_and_archiving_resumes_when_there_is_room()
    {
        using var disk = new SmallDisk("64k");
        await using var ladr = await WithHistoryAsync(settings: new() { ["Ladr:Retention:Folder"] = disk.Path });
        var before = await DumpAsync(ladr, EventTables);

        // Room for the archive, and none for its checksum.
        var ballast = Path.Combine(disk.Path, "ballast");
        await File.WriteAllBytesAsync(ballast, new byte[60 * 1024]);
        var error = await Assert.ThrowsAsync<IOException>(() => RunAfterAsync(ladr, days: 31));

        Assert.Contains("No space left", error.Message);
        Assert.Equal(before, await DumpAsync(ladr, EventTables));
        Assert.Equal([ballast], Directory.GetFiles(disk.Path));
        File.Delete(ballast);
        await ladr.RunAsync("retention");
        Assert.Empty(await DumpAsync(ladr, EventTables));
        foreach (var archive in await ArchivesAsync(ladr))
        {
            Assert.True((await ladr.Get<Archives>().VerifyAsync(ladr.As(Cast.Admin), archive.Name)).IsDone);
        }
    }

    [Fact]
    public async Task Every_table_that_refers_to_an_event_or_a_message_is_archived_with_it()
    {
        await using var ladr = await TestLadr.StartAsync();
        await using var db = ladr.Store.Open();

        var referring = db
            .Model.GetEntityTypes()
            .Where(entity =>
                entity.GetProperties().Any(property => property.Name is "EventKey" or "MessageKey")
                || entity.GetForeignKeys().Any(key => EventTables.Contains(key.PrincipalEntityType.ClrType.Name))
            )
            .Select(entity => entity.ClrType.Name)
            .ToList();

        Assert.Contains(nameof(Delivery), referring);
        Assert.Empty(referring.Except([.. EventTables, nameof(Delivery), "Reminder"]));
    }

    [Fact]
    public async Task A_damaged_or_missing_file_fails_verification_and_is_not_reopened()
    {
        await using var ladr = await WithHistoryAsync();
        await RunAfterAsync(ladr, days: 31);
        var archives = ladr.Get<Archives>();
        var admin = ladr.As(Cast.Admin);
        var name = (await ArchivesAsync(ladr)).Single(archive => archive.Kind == ArchiveKind.Events).Name;
        var path = Path.Combine(ladr.Get<ArchiveFolder>().Location, name);

        Assert.True((await archives.VerifyAsync(admin, name)).IsDone);
        Assert.Equal(ResultKind.Forbidden, (await archives.ReopenAsync(ladr.As(Cast.Rcc), name)).Kind);
        await File.AppendAllTextAsync(path, "x");
        Assert.Contains("checksum", (await archives.ReopenAsync(admin, name)).Message);
        File.Delete(path);
        Assert.Contains("not in the archive folder", (await archives.VerifyAsync(admin, name)).Message);
        Assert.Empty(await ladr.EventsAsync());
    }

    [Fact]
    public async Task A_backlog_goes_in_small_archives()
    {
        await using var ladr = await TestLadr.StartAsync();
        await Task.WhenAll(
            Enumerable
                .Range(0, 1500)
                .Select(i => ladr.SendAsync(ladr.Report().After(-i / 30) with { Address = $"A000{i % 30:00}" }))
        );

        await RunAfterAsync(ladr, days: 31);

        var archives = (await ArchivesAsync(ladr)).FindAll(archive => archive.Kind == ArchiveKind.Events);
        Assert.Equal((2, 30), (archives.Count, archives.Sum(archive => archive.Count)));
        Assert.Empty(await DumpAsync(ladr, EventTables));
    }

    [Fact]
    public async Task Less_than_30_days_is_refused()
    {
        using var folder = new TempFolder();
        await File.WriteAllTextAsync(folder.File("ladr.json"), """{"Ladr": {"Retention": {"Days": 29}}}""");

        var (exitCode, _, error) = await LadrProcess.RunAsync(
            "serve",
            "--data",
            folder.Path,
            "--urls",
            "http://127.0.0.1:0"
        );

        Assert.Equal(1, exitCode);
        Assert.Contains("Retention:Days is '29'", error);
    }

    // Two events merged into one, with a duplicate, a note and a delivery, and quarantined messages with and without
    // it.
    private static async Task<TestLadr> WithHistoryAsync(
        StoreKind store = StoreKind.Sqlite,
        Dictionary<string, string?>? settings = null
    )
    {
        var ladr = await TestLadr.StartAsync(store, settings);
        var subscription = new ProvisionedSubscription("email", "ops@rcc.example");
        await ladr.ProvisionAsync(Cast.Member(Cast.Rcc) with { Rcc = true, Subscriptions = [subscription] });
        await ladr.LoadFirsAsync(TestAreas.Washington);
        var report = ladr.Report();
        await ladr.SendAsync(report);
        await ladr.SendAsync(report);
        await ladr.SendAsync(report.After(1) with { Address = null, Registration = "N123AB" });
        var bridging = report.After(2) with { Registration = "N123AB", AltitudeFt = 1234.5 };
        var id = (await ladr.SendAsync(bridging)).EventId!.Value;
        await ladr.SendAsync(report with { Address = "A00009", Latitude = 95, Cancellation = true });
        await ladr.SendAsync(report with { Latitude = 95 });
        await ladr.SendAsync(report with { Latitude = 95 });
        await ladr.SendAsync("not a message"u8.ToArray());
        await ladr.Get<EventActions>().AddNoteAsync(ladr.As(Cast.Rcc), id, "Spoke to the operator: « tout va bien »");
        await ladr.SaveDriftAsync(id, await ladr.MarkAsync(id));
        await Wait.Until(() =>
            ladr.Store.ReadAsync(db => db.Set<Delivery>().AllAsync(d => d.State != DeliveryState.Pending))
        );
        return ladr;
    }

    private static Task RunAfterAsync(TestLadr ladr, int days)
    {
        ladr.Clock.AdjustTime(ladr.Clock.GetUtcNow().AddDays(days));
        return ladr.RunAsync("retention");
    }

    private static async Task<List<Archive>> ArchivesAsync(TestLadr ladr, string? aircraft = null) =>
        (await ladr.Get<Archives>().ListAsync(ladr.As(Cast.Admin), aircraft, 0, 100)).Items;

    private static Task<int> ExecuteAsync(TestLadr ladr, string sql) =>
        ladr.Store.WriteAsync(db => db.Database.ExecuteSqlRawAsync(sql));

    // In SQL, so that the comparison owes nothing to the archive's own idea of a row.
    private static async Task<List<string>> DumpAsync(TestLadr ladr, params string[] entities)
    {
        await using var db = ladr.Store.Open();
        var rows = new List<string>();
        await db.Database.OpenConnectionAsync();
        foreach (var name in entities)
        {
            await using var command = db.Database.GetDbConnection().CreateCommand();
            command.CommandText =
                $"SELECT * FROM \"{db.Model.GetEntityTypes().Single(e => e.ClrType.Name == name).GetTableName()}\"";
            await using var reader = await command.ExecuteReaderAsync();
            while (await reader.ReadAsync())
            {
                var values = new object[reader.FieldCount];
                reader.GetValues(values);
                rows.Add($"{name} {System.Text.Json.JsonSerializer.Serialize(values)}");
            }
        }

        return [.. rows.Order()];
    }
}
