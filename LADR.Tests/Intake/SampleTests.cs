using System.Net;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Messages;

namespace LADR.Tests.Intake;

/// <summary>
/// Messages from real mission control centres, and the seven events that they must make in any order.
/// </summary>
public sealed class SampleTests
{
    private static readonly string[] Expected =
    [
        "1 Silent 12.041 100.0211 2019-01-26T02:36:00.000 [VTBB] [VYYF]",
        "18 Cancelled 39.08878 -76.8537 2021-06-24T04:21:35.000 [KZDC] [KZNY KZOB]",
        "4 Silent 38.971 -74.978 2021-06-24T16:45:02.000 [KZDC] [KZNY]",
        "2 Silent 38.284 -75.639 2021-06-24T17:40:27.000 [KZDC] [KZNY]",
        "7 Silent 39.02222 -91.89889 2021-06-29T16:13:40.000 [KZKC] []",
        "2 Silent 32 15 2022-01-19T06:00:10.000 [HLLL] []",
        "1 Silent 28 -82 2022-07-19T14:52:32.340 [KZMA] [KZJX]",
    ];

    [SkippableTheory]
    [InlineData(StoreKind.Sqlite, 0)]
    [InlineData(StoreKind.Sqlite, -1)]
    [InlineData(StoreKind.Sqlite, 1)]
    [InlineData(StoreKind.Sqlite, 2)]
    [InlineData(StoreKind.Sqlite, 3)]
    [InlineData(StoreKind.Sqlite, 4)]
    [InlineData(StoreKind.Postgres, 0)]
    [InlineData(StoreKind.Postgres, 5)]
    public async Task Samples_make_the_same_events_in_any_order(StoreKind store, int shuffle)
    {
        var files = Samples();
        if (shuffle < 0)
        {
            Array.Reverse(files);
        }
        else if (shuffle > 0)
        {
            new Random(shuffle).Shuffle(files);
        }

        await using var ladr = await TestLadr.StartAsync(store);
        await ladr.LoadFirsAsync(TestAreas.World());
        foreach (var file in files)
        {
            var receipt = await ladr.SendAsync(await File.ReadAllBytesAsync(file));
            Assert.Equal(IsTemplate(file) ? MessageOutcome.Quarantined : MessageOutcome.Accepted, receipt.Outcome);
        }

        var events = await ladr.EventsAsync();
        Assert.Equal(Expected, events.Select(e => Describe(e, ladr.Now)));

        var previous = await ladr.Get<RelatedEvents>().PreviousAsync(ladr.As(Cast.Rcc), events);
        Assert.Equal(new Dictionary<Guid, Guid> { [events[3].Id] = events[2].Id }, previous);

        var cancelled = await ladr.TrackAsync(events[1]);
        var copies = cancelled.Where(p => p.Has(PositionMarks.PossibleDuplicate)).ToList();
        Assert.Equal(2, copies.Count);
        Assert.All(copies, copy => Assert.Contains(cancelled, first => first.Time == copy.Time && first.Id < copy.Id));
        Assert.True(cancelled[^1].Has(PositionMarks.Cancellation));

        Assert.Equal(
            ["04:22:00", "04:22:10"],
            cancelled.Where(p => p.Has(PositionMarks.Frozen)).Select(p => $"{p.Time:HH:mm:ss}")
        );

        var withCoarse = await ladr.TrackAsync(events[4]);
        Assert.Equal(
            [.. Enumerable.Repeat("", 6), "coarse"],
            withCoarse.Select(p => string.Join(' ', p.Flags.Names().Except(["late"])))
        );
        Assert.True(events[6].LastKnown.Has(PositionMarks.Coarse));
        Assert.Equal("between 2,600 and 5,200 ft", events[3].Height!.Words);

        Assert.Equal(3937, events[3].LastKnown.AltitudeFt!.Value, 0);
        Assert.Equal(43448, events[0].LastKnown.AltitudeFt!.Value, 0);
        Assert.Equal(504, events[0].LastKnown.GroundSpeedKt!.Value, 0);
        Assert.Null(events[5].Aircraft.Callsign);
    }

    [SkippableFact]
    public async Task Every_xml_reply_is_valid_against_the_official_schema_and_the_bytes_are_kept()
    {
        var files = Samples();
        await using var site = await TestSite.StartAsync();
        foreach (var (file, again) in files.Select(file => (file, false)).Concat(files.Select(file => (file, true))))
        {
            var body = await File.ReadAllBytesAsync(file);
            var response = await site.PostAsync(body);

            var expected =
                IsTemplate(file) ? HttpStatusCode.UnprocessableEntity
                : again ? HttpStatusCode.Conflict
                : HttpStatusCode.Created;
            Assert.Equal(expected, response.StatusCode);
            OfficialSchemas.Validation.AssertValid(await response.Content.ReadAsByteArrayAsync());
            Assert.Contains(
                expected == HttpStatusCode.Created ? ">VALID<" : ">NOT_VALID<",
                await response.Content.ReadAsStringAsync()
            );
            Assert.Equal(body, await site.Client(Cast.Mcc).GetByteArrayAsync($"{response.Headers.Location}/raw"));
        }
    }

    private static string[] Samples() =>
        [.. Directory.GetFiles(Needs.Shared("messages/samples")).Order(StringComparer.Ordinal)];

    private static bool IsTemplate(string file) => Path.GetFileName(file) == "empty-template.xml";

    private static string Describe(EventView e, DateTime now) =>
        $"{e.PositionCount} {e.StatusAt(now)} {e.LastKnown.Latitude} {e.LastKnown.Longitude} "
        + $"{e.LastKnown.Time:yyyy-MM-ddTHH:mm:ss.fff} [{string.Join(' ', e.LastKnown.Firs)}] [{string.Join(' ', e.LastKnown.NearbyFirs)}]";
}
