using System.Text;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;
using LADR.Core.Messages.Readers;
using LADR.Core.Messages.Xml;
using LADR.Core.Notifications.Notices;
using LADR.Tests.Notifications;

namespace LADR.Tests.Intake;

/// <summary>Failing the checks is the contributor's problem, never the aircraft's.</summary>
public sealed class DamagedMessageTests
{
    private const string Unit = "unit@ansp.example";
    private const string Airline = "desk@operator.example";

    /// <summary>A part of a sound JSON message, what becomes of it, and whether the operator can still be read.</summary>
    private static readonly (string Sound, string Damaged, bool NamesOperator)[] Damages =
    [
        ("\"operator\":\"AAL\",", "", false),
        ("\"AAL\"", "\"AA\"", false),
        ("\"001\"", "\"777\"", true),
        (":00Z\"", ":00\"", true),
        ("\"time\":\"2026", "\"time\":\"soon", true),
        ("\"AAL123\"", "\"AAL-123\"", true),
        ("\"headingDeg\":90", "\"headingDeg\":-1", true),
        ("\"GNSS\"", "\"GPS\"", true),
        ("\"headingDeg\":90}", "\"headingDeg\":9", true),
    ];

    [SkippableTheory, BothStores]
    public async Task A_first_message_with_any_one_fault_is_quarantined_and_still_alerts_those_concerned(
        StoreKind store
    )
    {
        await using var t = await StartAsync(store);
        foreach (var (index, (sound, damaged, namesOperator)) in Damages.Index())
        {
            var address = $"A0000{index}";
            var report = t.Ladr.Report().At(36 + (index * 0.2), -77.5) with
            {
                Address = address,
                Callsign = "AAL123",
                AltitudeFt = 9000,
                HeadingDeg = 90,
            };

            var receipt = await t.Ladr.SendAsync(Replace(report.ToBytes(), sound, damaged));

            var e = (await t.Ladr.EventsAsync()).Single(e => e.Aircraft.Address == address);
            Assert.Equal((MessageOutcome.Quarantined, e.Id, 1), (receipt.Outcome, receipt.EventId, e.QuarantinedCount));
            Assert.Equal(
                (report.Latitude, "001", EventStatus.Active),
                (e.LastKnown.Latitude, e.LastKnown.Contributor, e.StatusAt(t.Ladr.Now))
            );
            Assert.Equal(namesOperator ? "AAL" : "ZZZ", e.Operator);
            Assert.Equal(["failed-checks"], e.LastKnown.Flags.Names());
            Assert.Contains(receipt.Errors[0].Message, (await t.LastWordAsync()).Text);
        }

        Assert.Equal(Damages.Select(_ => "DISTRESS"), await t.ToldAsync());
        Assert.Equal(Damages.Length, (await t.ToldAsync(Unit)).Length);
        Assert.Equal(Damages.Count(damage => damage.NamesOperator), (await t.ToldAsync(Airline)).Length);
    }

    [SkippableTheory, BothStores]
    public async Task Xml_that_breaks_the_schema_or_does_not_parse_alerts_too(StoreKind store)
    {
        await using var t = await StartAsync(store);
        byte[] Xml(string address) =>
            UploadMessage.Write(
                MessageReader.Read((t.Ladr.Report() with { Address = address, HeadingDeg = 90 }).ToBytes()).Report!,
                Guid.NewGuid(),
                t.Ladr.Now
            );

        var invalid = await t.Ladr.SendAsync(Replace(Xml("A00001"), ">90<", ">-1<"));
        var unclosed = await t.Ladr.SendAsync(Xml("A00002")[..^10]);

        Assert.Equal(
            [invalid.EventId, unclosed.EventId],
            (await t.Ladr.EventsAsync()).OrderBy(e => e.Aircraft.Address).Select(e => (Guid?)e.Id)
        );
        Assert.Equal(["DISTRESS", "DISTRESS"], await t.ToldAsync(Unit));
    }

    [SkippableTheory, BothStores]
    public async Task Damaged_positions_keep_an_event_active_at_the_newest(StoreKind store)
    {
        await using var t = await StartAsync(store);
        await t.Ladr.SendAsync(t.Ladr.Report());
        for (var minute = 1; minute <= 10; minute++)
        {
            await t.PassAsync(1);
            await t.Ladr.SendAsync(t.Ladr.Report().At(37.5 + (minute * 0.1), -77.5) with { HeadingDeg = -1 });
        }

        var e = await t.Ladr.SingleEventAsync();
        Assert.Equal(
            (EventStatus.Active, 38.5, null),
            (e.StatusAt(t.Ladr.Now), e.LastKnown.Latitude, e.LastKnown.HeadingDeg)
        );
        Assert.Equal(["DISTRESS"], await t.ToldAsync());
    }

    [SkippableTheory, BothStores]
    public async Task An_address_with_no_place_tells_those_it_can_and_again_when_a_place_comes(StoreKind store)
    {
        await using var t = await StartAsync(store);

        await t.Ladr.SendAsync(t.Ladr.Report() with { Latitude = null, Longitude = null });
        Assert.EndsWith("(no position fix)", (await t.LastWordAsync(Airline)).Subject);
        Assert.Empty(await t.ToldAsync(Unit));
        await t.FlyAsync(-77.5, -77.45);

        Assert.Equal(["DISTRESS", "DISTRESS"], await t.ToldAsync());
        Assert.Equal(["DISTRESS"], await t.ToldAsync(Unit));
        Assert.EndsWith("in KZDC", (await t.LastWordAsync()).Subject);
    }

    [SkippableTheory, BothStores]
    public async Task Sending_it_again_corrected_or_not_tells_nobody_twice(StoreKind store)
    {
        await using var t = await StartAsync(store);
        (string Sound, string Damaged)[] damages =
        [
            ("\"AAL\"", "\"AA\""),
            ("\"time\":\"2026", "\"time\":\"soon"),
            ("\"A0000", "\"G0000"),
        ];
        foreach (var (index, (sound, damaged)) in damages.Index())
        {
            var body = (t.Ladr.Report().At(36 + index, -77.5) with { Address = $"A0000{index}" }).ToBytes();
            var first = await t.Ladr.SendAsync(Replace(body, sound, damaged));
            await t.PassAsync(1);
            var again = await t.Ladr.SendAsync(Replace(body, sound, damaged));
            await t.PassAsync(20);
            var corrected = await t.Ladr.SendAsync(body);

            Assert.Equal((MessageOutcome.Quarantined, first.EventId), (again.Outcome, again.EventId));
            Assert.Equal((MessageOutcome.Accepted, first.EventId), (corrected.Outcome, corrected.EventId));
        }

        Assert.Equal([2, 2, 2], (await t.Ladr.EventsAsync()).Select(e => e.PositionCount));
        Assert.Equal(["DISTRESS", "DISTRESS", "DISTRESS"], await t.ToldAsync());
    }

    [SkippableTheory]
    [InlineData(StoreKind.Sqlite, 1, true)]
    [InlineData(StoreKind.Postgres, 1, false)]
    [InlineData(StoreKind.Sqlite, 1024 * 7 * 24, false)]
    [InlineData(StoreKind.Postgres, 1024 * 7 * 24, true)]
    public async Task A_corrected_time_from_a_slow_clock_leaves_one_event_that_follows_the_aircraft(
        StoreKind store,
        int hoursSlow,
        bool wasHeardBefore
    )
    {
        await using var t = await StartAsync(store);
        Report Slow(double longitude) => t.Ladr.Report().At(36, longitude).After(-3600 * hoursSlow);
        if (wasHeardBefore)
        {
            await t.Ladr.SendAsync(Slow(-77.5));
            await t.PassAsync(1);
        }

        var correction = Slow(-77.45).ToBytes();
        await t.Ladr.SendAsync(Replace(correction, "\"time\":\"20", "\"time\":\"soon"));
        var told = await t.ToldAsync();
        await t.Ladr.SendAsync(correction);
        await t.PassAsync(1);
        await t.Ladr.SendAsync(Slow(-77.4));

        Assert.Equal(-77.4, (await t.Ladr.SingleEventAsync()).LastKnown.Longitude);
        Assert.Equal(told, await t.ToldAsync());
    }

    [SkippableTheory, BothStores]
    public async Task A_damaged_cancellation_neither_cancels_nor_restarts_nor_opens_an_event(StoreKind store)
    {
        await using var t = await StartAsync(store);
        Report Damaged() => t.Ladr.Report() with { Cancellation = true, HeadingDeg = -1 };

        Assert.Null((await t.Ladr.SendAsync(Damaged() with { Address = "A00009" })).EventId);
        await t.FlyAsync(-77.5);
        await t.Ladr.SendAsync(Damaged().After(1));
        Assert.False((await t.Ladr.SingleEventAsync()).IsCancelled);
        await t.Ladr.SendAsync(t.Ladr.Report().After(2) with { Cancellation = true });
        await t.Ladr.SendAsync(Damaged().After(3));

        Assert.True((await t.Ladr.SingleEventAsync()).IsCancelled);
        Assert.Equal(["DISTRESS"], await t.ToldAsync());
    }

    [Fact]
    public async Task A_queue_of_positions_is_not_sent_a_damaged_one()
    {
        await using var t = await Timeline.StartAsync();
        await t.SubscribeAsync(new() { Channel = ChannelKind.Amqp, Reasons = [Reason.Position] });

        await t.Ladr.SendAsync(t.Ladr.Report() with { HeadingDeg = -1 });
        await t.Ladr.SendAsync(t.Ladr.Report().After(1));

        Assert.Equal([Reason.NewEvent, Reason.Position], (await t.OutboxAsync()).Select(d => d.Reason));
    }

    private static byte[] Replace(byte[] body, string sound, string damaged)
    {
        var text = Encoding.UTF8.GetString(body);
        Assert.Contains(sound, text);
        return Encoding.UTF8.GetBytes(text.Replace(sound, damaged, StringComparison.Ordinal));
    }

    private static async Task<Timeline> StartAsync(StoreKind store)
    {
        var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync();
        await t.SubscribeAsync(new() { Address = Unit }, Cast.Ansp);
        await t.SubscribeAsync(new() { Address = Airline }, Cast.Operator);
        return t;
    }
}
