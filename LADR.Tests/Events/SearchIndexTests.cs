using LADR.Core.Audit;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Operations;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Events;

/// <summary>The stores' own indexes only make a search quicker. It finds what reading everything would.</summary>
public sealed class SearchIndexTests
{
    [SkippableTheory, BothStores]
    public async Task Searches_by_time_and_place_miss_no_event_that_moved_merged_or_came_late(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var random = new Random(1);
        double Degrees() => (random.Next(-12, 13) / 4.0) + 0.25;
        for (var i = 0; i < 120; i++)
        {
            var report = ladr.Report().At(Degrees(), Degrees()) with
            {
                Address = null,
                Callsign = $"A{random.Next(6)}",
            };
            await ladr.SendAsync(random.Next(10) == 0 ? report.After(-random.Next(30_000)) : report);
            ladr.Clock.Advance(TimeSpan.FromMinutes(random.Next(5)));
        }

        var apart = await ladr.EventsAsync();
        var actions = ladr.Get<EventActions>();
        Assert.True((await actions.MergeAsync(ladr.As(Cast.Rcc), apart[0].Id, apart[^1].Id)).IsDone);
        Assert.True((await actions.MergeAsync(ladr.As(Cast.Rcc), apart[1].Id, apart[^2].Id)).IsDone);
        Assert.True((await actions.UndoMergeAsync(ladr.As(Cast.Rcc), apart[1].Id, apart[^2].Id)).IsDone);
        var tracks = new Dictionary<Guid, IReadOnlyList<Position>>();
        foreach (var e in await ladr.EventsAsync())
        {
            tracks[e.Id] = await ladr.TrackAsync(e);
        }

        var found = 0;
        for (var i = 0; i < 60; i++)
        {
            var west = Degrees();
            var south = Degrees();
            var box = new Box(west, south, west + (random.Next(8) / 4.0), south + (random.Next(8) / 4.0));
            var from = ladr.Now.AddMinutes(-random.Next(700));
            var to = from.AddMinutes(random.Next(30));
            found += await AssertFindsAsync(new() { Box = box }, track => track.Any(box.Holds));
            found += await AssertFindsAsync(new() { From = from, To = to }, track =>
                track[0].OrderTime <= to && track[^1].OrderTime >= from
            );
        }

        Assert.InRange(found, 120, 60 * tracks.Count);

        async Task<int> AssertFindsAsync(EventSearch search, Func<IReadOnlyList<Position>, bool> matches)
        {
            var page = await ladr.Get<EventQueries>().SearchAsync(ladr.As(Cast.Rcc), search with { Limit = 1000 });
            var expected = tracks.Where(e => matches(e.Value)).Select(e => e.Key);
            Assert.Equal(expected.Order(), page.Items.Select(e => e.Id).Order());
            return page.Items.Count;
        }
    }

    [SkippableTheory, BothStores]
    public async Task A_track_across_180_is_found_on_either_side_of_it_and_nowhere_between(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        foreach (var longitude in new[] { 179.7, 179.85, -179.95, -179.8 })
        {
            await ladr.SendAsync(ladr.Report().At(10, longitude));
            ladr.Clock.Advance(TimeSpan.FromMinutes(2));
        }

        async Task<int> CountAsync(double west, double east)
        {
            var search = new EventSearch { Box = new Box(west, 9, east, 11) };
            return (await ladr.Get<EventQueries>().SearchAsync(ladr.As(Cast.Rcc), search)).Items.Count;
        }

        Assert.Equal(1, await CountAsync(179.8, 179.9));
        Assert.Equal(1, await CountAsync(-180, -179.9));
        Assert.Equal(1, await CountAsync(179.8, -179.9));
        Assert.Equal(0, await CountAsync(-170, 170));
    }

    [SkippableTheory, BothStores]
    public async Task Tracks_in_both_hemispheres_are_found_page_by_page_wherever_they_have_a_position(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var random = new Random(1);
        double Longitude() => random.Next(-6, 7) * 30;
        for (var i = 0; i < 40; i++)
        {
            await ladr.SendAsync(ladr.Report().At(89.9, Longitude()) with { Address = $"4000{random.Next(12):00}" });
            ladr.Clock.Advance(TimeSpan.FromSeconds(15));
        }

        var events = (await ladr.EventsAsync()).OrderByDescending(e => e.LastReceivedAt).ToList();
        var tracks = await Task.WhenAll(events.Select(e => ladr.TrackAsync(e)));
        for (var i = 0; i < 40; i++)
        {
            var west = Math.Min(Longitude() + random.Next(2), 180);
            var box = new Box(west, 89, Math.Min(west + (random.Next(3) * 30), 180), 90);
            List<Guid> found = [];
            EventCursor? next = null;
            do
            {
                var search = new EventSearch
                {
                    Box = box,
                    Limit = 2,
                    After = next,
                };
                var page = await ladr.Get<EventQueries>().SearchAsync(ladr.As(Cast.Rcc), search);
                found.AddRange(page.Items.Select(e => e.Id));
                next = (EventCursor?)page.Next;
            } while (next is not null);

            Assert.Equal(events.Where((_, place) => tracks[place].Any(box.Holds)).Select(e => e.Id), found);
        }
    }

    [SkippableTheory, BothStores]
    public async Task The_store_rules_out_a_box_in_the_gap_of_a_track_across_the_date_line(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        await ladr.SendAsync(ladr.Report().At(10, 179.9));
        ladr.Clock.Advance(TimeSpan.FromMinutes(2));
        await ladr.SendAsync(ladr.Report().At(10, -179.9));
        Task<int> CandidatesAsync(Box box) =>
            ladr.Store.ReadAsync(async db =>
                await (
                    await db.Set<DistressEvent>().NarrowedAsync(db, new EventSearch { Box = box }, default)
                ).CountAsync()
            );

        Assert.Equal(0, await CandidatesAsync(new Box(-179, 9, -178, 11)));
        Assert.Equal(1, await CandidatesAsync(new Box(-180, 9, -178, 11)));
    }

    [SkippableTheory, BothStores]
    public async Task Every_way_of_looking_up_tags_finds_the_same_events(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        string[] operators = ["AAL", "BAW", "AAL", "DLH"];
        foreach (var (number, designator) in operators.Index())
        {
            await ladr.SendAsync(ladr.Report() with { Address = $"40000{number}", Operator = designator });
        }

        var search = new EventSearch { Operators = ["AAL", "DLH"] };
        foreach (var lookup in Enum.GetValues<TagLookup>())
        {
            var found = await ladr.Store.ReadAsync(db =>
                db.Matching(ladr.As(Cast.Rcc), search, ladr.Now, lookup).InOrder(search).ToListAsync()
            );
            Assert.Equal(["DLH", "AAL", "AAL"], found.Select(e => e.Operator));
        }
    }

    [SkippableTheory, BothStores]
    public async Task Events_of_version_1_are_found_by_place(StoreKind store)
    {
        await using var ladr = await TestLadr.OpenReleasedAsync(store, "1.sql");

        var search = new EventSearch { Box = new Box(-77.6, 37.54, -77.4, 37.56) };

        Assert.Equal(
            "AAL9",
            Assert.Single((await ladr.Get<EventQueries>().SearchAsync(ladr.As(Cast.Rcc), search)).Items).Label
        );
    }

    [SkippableTheory, BothStores]
    public async Task Any_part_of_an_audit_entry_finds_it_whatever_signs_it_holds(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        string[] texts =
        [
            "100% \"sure\" OR NOT x*",
            @"C:\a_b (Ærø) İ",
            "NEAR(a b) ^col:x",
            "ß𝔸 ÉÉé  two",
            "Key AC82EC made",
            "Key AC82EC revoked",
        ];
        AuditEntry Entry(string text) =>
            new()
            {
                At = ladr.Now,
                Log = AuditLogName.Security,
                Kind = "trial",
                Text = text,
                Actor = "Watch",
            };
        await ladr.Store.WriteAsync(db => db.AddRangeAsync(texts.Append("removed").Select(Entry)));
        await ladr.Store.WriteAsync(db => db.Set<AuditEntry>().Where(e => e.Text == "removed").ExecuteDeleteAsync());
        async Task<IEnumerable<string>> FoundAsync(string text)
        {
            var query = new AuditQuery { Kind = "trial", Text = text };
            return (await ladr.Get<AuditSearch>().FindAsync(ladr.As(Cast.Admin), query, 0, 50)).Entries.Select(e =>
                e.Text
            );
        }

        foreach (var text in texts)
        {
            var signs = text.EnumerateRunes().ToArray();
            foreach (var start in Enumerable.Range(0, signs.Length - 1))
            {
                Assert.Contains(text, await FoundAsync(string.Concat(signs.Skip(start).Take(4))));
            }
        }

        Assert.Equal(texts.Length, (await FoundAsync("WATCH")).Count());
        Assert.Equal(["Key AC82EC revoked"], await FoundAsync("ey ac82EC rev"));
        Assert.Empty(await FoundAsync("1_0%"));
        Assert.Empty(await FoundAsync("removed"));
    }
}
