using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Queries;
using LADR.Core.Mending;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Operations.Readiness;
using LADR.Core.Storage;
using LADR.Tests.Notifications;
using LADR.Tests.Rescue;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace LADR.Tests.Operations;

public sealed class DamagedRowTests
{
    private const string Victim = "victim";
    private const string Alarm = "Stored data was damaged";

    /// <summary>For each table that the board or the outbox reads, a row that the other aircraft and the desk do not need.</summary>
    private static readonly Dictionary<string, string> Rows = new()
    {
        ["DistressEvent"] = """ "Operator" = 'VIC' """,
        ["EventTag"] = """ "Tag" = 'op:VIC' """,
        ["Position"] = """ "Operator" = 'VIC' """,
        ["RawMessage"] = """ "Aircraft" LIKE '%VICTIM%' """,
        ["EventLogEntry"] = """ "EventKey" IN (SELECT "Key" FROM "DistressEvent" WHERE "Operator" = 'VIC') """,
        ["Delivery"] = """ "Address" LIKE '%@victim.example' AND "EventState" IS NOT NULL """,
        ["Reminder"] = """ "Address" LIKE '%@victim.example' """,
        ["Subscription"] = """ "Address" LIKE '%@victim.example' """,
        ["Mute"] = """ "Why" = 'Victim' """,
        ["NamedFilter"] = "1 = 1",
        ["Organisation"] = """ "Name" = 'victim' """,
        ["AspNetUsers"] = """ "Email" = 'victim@ladr.example' """,
        ["ApiKey"] = """ "Name" LIKE 'victim%' """,
        ["Areas"] = """ "Code" = 'KZID' """,
    };

    public static IEnumerable<object[]> StoresAndTables =>
        from store in Enum.GetValues<StoreKind>()
        from table in Rows.Keys
        select new object[] { store, table };

    [SkippableTheory, MemberData(nameof(StoresAndTables))]
    public async Task Whichever_value_is_damaged_other_aircraft_still_alert_and_the_administrator_is_told(
        StoreKind store,
        string table
    )
    {
        await using var t = await SceneAsync(store);
        await using var db = t.Ladr.Store.Open();
        var entity = db.Model.GetEntityTypes().Single(one => one.GetTableName() == table);
        var random = new Random(table.Sum(letter => letter));
        var columns = entity.GetProperties().ToArray();
        random.Shuffle(columns);
        var damaged = 0;

        foreach (var column in columns)
        {
            if (
                damaged == 8
                || Damage(store, column, random) is not { } change
                || !await DamageAsync(t.Ladr, entity, column.GetColumnName(), change)
            )
            {
                continue;
            }

            damaged++;
            await t.Ladr.RestartAsync();
            var callsign = $"OTHER{damaged}";
            await t.Ladr.SendAsync(t.Ladr.Report() with { Address = $"B0000{damaged}", Callsign = callsign });
            await t.Mail.WaitFor(Timeline.Desk, $"DISTRESS: {callsign}");
            Assert.Contains(await t.Ladr.Get<EventQueries>().LiveAsync(t.Ladr.As(Cast.Rcc)), e => e.Label == callsign);
            Assert.Contains(await t.Ladr.EventsAsync(), e => e.Label == callsign);
            await t.Ladr.Get<Mender>().RunAsync(default);
            await t.PassAsync(16);
            await t.Mail.WaitFor(Timeline.Desk, $"SIGNAL LOST: {callsign}");

            // Each backup does this, and so finds what nothing has needed yet.
            await t.Ladr.Get<Mender>().MendAsync(CheckScope.Everything, default);
            await Wait.Until(
                () => t.Mail.To(Cast.Email(Cast.Admin)).Count(mail => mail.Subject.Contains(Alarm)) >= damaged,
                $"the administrator hears of {column.Name}"
            );
            Assert.False(await t.Ladr.Get<Mender>().MendAsync(CheckScope.Everything, default), column.Name);
            await t.ToldAsync();
        }

        Assert.True(damaged > 0 || (store, table) is (StoreKind.Postgres, "ApiKey" or "Mute"), "Nothing was damaged.");
    }

    [SkippableTheory, BothStores]
    public async Task One_wrong_bit_in_any_json_column_of_a_case_loses_nothing(StoreKind store)
    {
        await using var t = await SceneAsync(store);
        var random = new Random(5);
        async Task<string> SeenAsync()
        {
            var e = (await t.Ladr.EventsAsync()).Single();
            return JsonColumns.Write(
                new
                {
                    e.Rescue,
                    e.Acknowledgements,
                    e.LastKnown,
                    e.PositionCount,
                    e.Holds,
                }
            );
        }

        var before = await SeenAsync();
        foreach (
            var column in Enumerable
                .Repeat<string[]>(["Parts", "Reading", "Annotations", "Findings", "Rescue"], 4)
                .SelectMany(all => all)
        )
        {
            await ExecuteAsync(
                t.Ladr,
                $"""UPDATE "DistressEvent" SET "{column}" = {FlipOneBit(store, $"\"{column}\"", random)}"""
            );

            Assert.Equal(before, await SeenAsync());
        }

        Assert.Equal(
            20,
            (await t.Ladr.Get<EventQueries>().LogAsync(await t.Ladr.SingleEventAsync())).Count(entry =>
                entry.Kind == EventLogKind.Mended
            )
        );
    }

    [SkippableTheory, BothStores]
    public async Task A_case_whose_records_are_lost_stays_open_and_held_and_takes_its_next_position(StoreKind store)
    {
        await using var t = await SceneAsync(store);
        await t.Ladr.StopAsync();
        t.Ladr.LoopsLeftOut.Add("mend-damaged-rows");
        await t.Ladr.RestartAsync();
        await ExecuteAsync(
            t.Ladr,
            """UPDATE "DistressEvent" SET "Rescue" = '{', "Annotations" = '', "Parts" = 'null' """
        );

        var receipt = await t.Ladr.SendAsync(VictimReport(t.Ladr).After(1));
        t.Ladr.Clock.Advance(TimeSpan.FromDays(3));

        var e = Assert.Single(await t.Ladr.Get<EventQueries>().LiveAsync(t.Ladr.As(Cast.Rcc)));
        Assert.Equal((e.Id, 3, 1), (receipt.EventId, e.PositionCount, e.Holds.Count));
        Assert.Contains("enter the verdict, phase", (await t.Mail.WaitFor(Cast.Email(Cast.Admin), Alarm)).Text);
    }

    [Fact]
    public async Task A_stop_between_the_mending_and_the_mail_does_not_leave_the_administrator_untold()
    {
        await using var t = await SceneAsync(StoreKind.Sqlite);
        await t.Ladr.StopAsync();
        var file = Path.Combine(t.Ladr.DataDirectory, SqliteStore.FileName);
        await using (var db = new SqliteDb(SqliteDb.Options(file, pooled: false)))
        {
            await db.Database.ExecuteSqlRawAsync("""UPDATE "Subscription" SET "Reasons" = '['""");
            Assert.NotEmpty(await RowMending.ApplyAloneAsync(db, CheckScope.Alerting, t.Ladr.Now, default));
        }

        await t.Ladr.RestartAsync();

        await t.Mail.WaitFor(Cast.Email(Cast.Admin), Alarm);
    }

    [Fact]
    public async Task A_flag_that_falsely_says_cancelled_is_put_right()
    {
        await using var t = await SceneAsync(StoreKind.Sqlite);
        await ExecuteAsync(t.Ladr, """UPDATE "DistressEvent" SET "IsCancelled" = 1""");

        await t.Ladr.Get<Mender>().RunAsync(default);

        Assert.False((await t.Ladr.SingleEventAsync()).IsCancelled);
    }

    [Fact]
    public async Task A_lost_filter_widens_its_subscriptions_and_never_a_confinement()
    {
        await using var t = await SceneAsync(StoreKind.Sqlite);
        var filter = await t.FilterAsync(new Criteria { Operators = ["BAW"] });
        await t.SubscribeAsync(new Subscription { Address = "filtered@rcc.example", FilterIds = [filter] });
        var confined = t.Ladr.As(Victim).Id;
        await t.Ladr.Store.WriteAsync(async db =>
            (await db.Users.SingleAsync(user => user.Id == confined)).FilterId = filter
        );
        await ExecuteAsync(t.Ladr, """UPDATE "NamedFilter" SET "Criteria" = '[' """);

        await t.Ladr.RestartAsync();

        Assert.Equal(["DISTRESS"], await t.ToldAsync("filtered@rcc.example"));
        Assert.Empty(await t.Ladr.EventsAsync(Victim));
    }

    [SkippableTheory]
    [InlineData(StoreKind.Sqlite, Accreditation.Suspended)]
    [InlineData(StoreKind.Sqlite, Accreditation.Accredited)]
    [InlineData(StoreKind.Postgres, Accreditation.Requested)]
    public async Task One_wrong_bit_neither_gives_nor_takes_an_accreditation(StoreKind store, Accreditation was)
    {
        await using var t = await SceneAsync(store);
        await ExecuteAsync(
            t.Ladr,
            $"""UPDATE "Organisation" SET "Accreditation" = {(int)was | 4} WHERE "Name" = '{Victim}'"""
        );

        await t.Ladr.Get<Mender>().RunAsync(default);

        var mended = await t.Ladr.Store.ReadAsync(db => db.Set<Organisation>().SingleAsync(o => o.Name == Victim));
        Assert.Equal(was, mended.Accreditation);
    }

    [SkippableTheory, BothStores]
    public async Task A_damaged_secret_is_a_fault_on_the_checklist_and_leaves_the_list_readable(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync(
            new Subscription { Channel = ChannelKind.Webhook, Address = "https://rcc.example/ladr" }
        );
        await ExecuteAsync(
            t.Ladr,
            """UPDATE "Subscription" SET "Secret" = substr("Secret", 1, 60) || '!' || substr("Secret", 62)"""
        );

        var findings = await t.Ladr.Get<DataFindings>().ReadAsync(default);

        Assert.Contains(findings, one => one.Grade == Grade.Fault && one.Text.Contains($"a webhook of {Cast.Rcc}"));
        Assert.Null(
            Assert.Single(await t.Ladr.Get<SubscriptionActions>().ListAsync(t.Ladr.As(Cast.Rcc), shared: true)).Secret
        );
    }

    [Fact]
    public async Task Retention_mends_a_damaged_row_of_an_old_event_and_goes_on()
    {
        await using var t = await Timeline.StartAsync(settings: new() { ["Ladr:Backup:IntervalMinutes"] = "0" });
        await t.Ladr.SendAsync(t.Ladr.Report());
        t.Ladr.Clock.Advance(TimeSpan.FromDays(20));
        await ExecuteAsync(t.Ladr, """UPDATE "RawMessage" SET "Warnings" = '{'""");
        t.Ladr.Clock.Advance(TimeSpan.FromDays(11));

        await t.Ladr.RunAsync("retention");

        Assert.Empty(await t.Ladr.EventsAsync());
        await t.Mail.WaitFor(Cast.Email(Cast.Admin), Alarm);
    }

    private static Report VictimReport(TestLadr ladr) =>
        ladr.Report() with
        {
            Operator = "VIC",
            Address = "C00001",
            Callsign = "VICTIM",
        };

    private static async Task<Timeline> SceneAsync(StoreKind store)
    {
        var t = await Timeline.StartAsync(store);
        await t.Ladr.ProvisionAsync(
            Cast.Member(Victim) with
            {
                Rcc = true,
                ApiKeys = ["victim1", "victim2", "victim3"],
                Contacts = [new("Desk")],
            }
        );
        await t.SubscribeAsync(new Subscription { Reasons = [Reason.SignalLost] });
        for (var i = 0; i < 4; i++)
        {
            await t.FilterAsync(new Criteria { Firs = ["KZDC"] }, Victim);
            await t.SubscribeAsync(new Subscription { Address = $"now{i}@victim.example" }, Victim);
            await t.SubscribeAsync(
                new Subscription { Address = $"later{i}@victim.example", EscalateAfterMinutes = 240 },
                Victim
            );
            await t
                .Actions.MuteAsync(t.Ladr.As(Victim), shared: true, $"MUTED{i}", TimeSpan.FromHours(9), "Victim")
                .DoneAsync();
        }

        await t.Ladr.SendAsync(VictimReport(t.Ladr).After(-5));
        var id = await t.Ladr.OpenAsync(VictimReport(t.Ladr));
        await t.Ladr.Rescue().TakeAsync(t.Ladr.As(Cast.Rcc), id).DoneAsync();
        await t.Ladr.Rescue().RecordPhaseAsync(t.Ladr.As(Cast.Rcc), id, EmergencyPhase.Distress).DoneAsync();
        await t.Ladr.Get<EventActions>().HoldAsync(t.Ladr.As(Cast.Rcc), id, "Inquiry").DoneAsync();
        await t.ToldAsync();
        return t;
    }

    /// <summary>SQL for a wrong value that the store accepts. Null for a column in which no check could notice one.</summary>
    private static string? Damage(StoreKind store, IProperty column, Random random)
    {
        var name = $"\"{column.GetColumnName()}\"";
        var type = Nullable.GetUnderlyingType(column.ClrType) ?? column.ClrType;
        var isSqlite = store == StoreKind.Sqlite;
        var isJson =
            column.GetValueConverter()?.ProviderClrType == typeof(string)
            && column.DeclaringType.Name != typeof(Core.Events.Positions.Position).FullName;
        return column switch
        {
            _ when isJson => random.Next(2) == 0
                ? FlipOneBit(store, name, random)
                : $"substr({name}, 1, length({name}) / 2)",
            { Name: "Tag" } => "'op:VIB'",
            { Name: "Latitude" } => "1000",
            { Name: "Wkb" or "PackedBody" } => $"substr({name}, 1, 9)",
            _ when type.IsEnum && !type.IsDefined(typeof(FlagsAttribute), false) => "64",
            _ when isSqlite && type == typeof(Guid) => $"'X' || substr({name}, 2)",
            _ when isSqlite && type == typeof(DateTime) => $"{name} | (1 << 62)",
            _ when isSqlite && column.IsPrimitiveCollection => "'['",
            _ => null,
        };
    }

    private static string FlipOneBit(StoreKind store, string column, Random random)
    {
        var at = $"({random.Next(10_000)} % length({column}) + 1)";
        var bit = 1 << random.Next(5);
        var (toCode, toText) = store == StoreKind.Sqlite ? ("unicode", "char") : ("ascii", "chr");
        var code = $"{toCode}(substr({column}, {at}, 1))";
        return $"substr({column}, 1, {at} - 1) || {toText}(({code} | {bit}) - ({code} & {bit})) || substr({column}, {at} + 1)";
    }

    private static async Task<bool> DamageAsync(TestLadr ladr, IEntityType entity, string column, string change)
    {
        var table = entity.GetTableName()!;
        var row = ladr.Store.IsShared ? "ctid" : "rowid";
        var one = $"""SELECT {row} FROM "{table}" WHERE {Rows[table]} AND "{column}" IS NOT NULL LIMIT 1""";
        return await ExecuteAsync(ladr, $"""UPDATE "{table}" SET "{column}" = {change} WHERE {row} = ({one})""") > 0;
    }

    /// <summary>A failing disk heeds no foreign key.</summary>
    private static async Task<int> ExecuteAsync(TestLadr ladr, string sql)
    {
        await using var db = ladr.Store is SqliteStore file
            ? new SqliteDb(SqliteDb.Options(file.FilePath, pooled: false))
            : ladr.Store.Open();
        await db.Database.OpenConnectionAsync();
        await using var command = db.Command(ladr.Store.IsShared ? sql : $"PRAGMA foreign_keys=OFF; {sql}");
        return await command.ExecuteNonQueryAsync();
    }
}
