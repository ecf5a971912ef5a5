using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Readings;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Operations.Retention;
using LADR.Tests.Notifications;
using LADR.Tests.Rescue;
using Microsoft.EntityFrameworkCore;
using static LADR.Tests.Operations.OldStory;

namespace LADR.Tests.Operations;

/// <summary>What an upgrade makes of the events of the <see cref="OldStory"/>, and who hears of them.</summary>
public sealed class UpgradedEventTests
{
    [SkippableTheory, MemberData(nameof(StoresAndFormats), MemberType = typeof(OldStory))]
    public async Task Old_events_get_the_present_reading(StoreKind store, int format)
    {
        await using var t = await OpenAsync(store, format);

        var events = await EventsAsync(t);

        var coarse = events["COARSE"];
        Assert.Equal((37.56, -75.15), (coarse.LastKnown.Latitude, coarse.LastKnown.Longitude));
        Assert.Equal(["KZDC"], coarse.FirsEntered);
        Assert.Equal([false, false, true], await MarkedAsync(t, coarse, PositionMarks.Coarse));
        var frozen = events["FROZEN"];
        Assert.Equal((Stop.Frozen, frozen.StartedAt.AddSeconds(20)), (frozen.Stop, frozen.LastKnown.Time));
        Assert.Equal([false, false, false, true, true], await MarkedAsync(t, frozen, PositionMarks.Frozen));
        Assert.Equal(["KZID"], events["WILD"].FirsEntered);
        Assert.Equal([true, false, false, false], await MarkedAsync(t, events["WILD"], PositionMarks.Contradicted));
        Assert.NotNull(events["IMPACT"].ImpactSign);
        Assert.InRange(events["FLYING"].Motion.TrackDeg!.Value, 89, 91);
    }

    /// <summary>Each release, left to run on, sent exactly these.</summary>
    [SkippableTheory, MemberData(nameof(StoresAndFormats), MemberType = typeof(OldStory))]
    public async Task What_the_old_release_would_have_sent_is_sent_and_nothing_else(StoreKind store, int format)
    {
        await using var t = await OpenAsync(store, format);
        string[] callsigns = [.. (await EventsAsync(t)).Keys.Where(callsign => callsign != "LAPSED")];
        string[] retried = ["RETRY desk: DISTRESS", "RETRY late: DISTRESS"];
        string[] waiting = format == 2 ? ["REPEAT desk: DISTRESS MAY BE GENUINE"] : [];
        string[] later =
        [
            "FLYING chief: DISTRESS NOT ACKNOWLEDGED",
            "FLYING desk: DISTRESS SIGNAL LOST",
            "REPEAT desk: DISTRESS SIGNAL LOST",
            "RETRY desk: DISTRESS SIGNAL LOST",
        ];

        Assert.Equal(retried, await NewsAsync(t, callsigns));

        await t.PassAsync(6);
        await t.PassAsync(14);
        await t.ToldAsync();
        await t.Ladr.RestartAsync();
        await t.PassAsync(60);
        string[] all = [.. retried, .. waiting, .. later];
        Assert.Equal(all.Order(StringComparer.Ordinal), await NewsAsync(t, callsigns));
    }

    [SkippableTheory, MemberData(nameof(StoresAndFormats), MemberType = typeof(OldStory))]
    public async Task Nobody_is_left_believing_in_a_cancellation_of_today_that_no_longer_counts(
        StoreKind store,
        int format
    )
    {
        await using var t = await OpenAsync(store, format);

        var events = await EventsAsync(t);

        Assert.Equal((false, false), (events["LAPSED"].IsCancelled, events["OLDLAPSE"].IsCancelled));
        Assert.Equal(["LAPSED desk: DISTRESS"], await NewsAsync(t, "LAPSED", "OLDLAPSE"));
    }

    [SkippableTheory, BothStores]
    public async Task Old_cases_return_to_the_board_until_they_are_closed(StoreKind store)
    {
        await using var t = await OpenAsync(store, format: 2);
        Assert.Equal(["OLDCANCL", "OLDDEAD", "OLDFALSE", "OLDLAPSE", "OLDPHASE"], await OldOnTheBoardAsync(t));

        var id = (await EventsAsync(t))["OLDCANCL"].Id;
        await t.Ladr.Rescue().CloseAsync(t.Ladr.As(Cast.Rcc), id, ClosureOutcome.Landed, "Long ago").DoneAsync();

        Assert.DoesNotContain("OLDCANCL", await OldOnTheBoardAsync(t));
        Assert.StartsWith("OLDCANCL desk: DISTRESS CLOSED", Assert.Single(await NewsAsync(t, "OLDCANCL")));
    }

    [SkippableTheory, MemberData(nameof(StoresAndFormats), MemberType = typeof(OldStory))]
    public async Task A_live_event_takes_new_positions_and_its_news_is_told(StoreKind store, int format)
    {
        await using var t = await OpenAsync(store, format);
        var before = (await EventsAsync(t))["FLYING"];
        Report At(double longitude) => t.Ladr.Report().At(37.6, longitude) with { Address = null, Callsign = "FLYING" };

        foreach (var longitude in new[] { -77, -76.5, -76, -75.5, -75 })
        {
            await t.PassAsync(2.4);
            Assert.Equal(before.Id, (await t.Ladr.SendAsync(At(longitude))).EventId);
        }

        await t.PassAsync(0.5);
        await t.Ladr.SendAsync(At(-75) with { Cancellation = true });

        Assert.Equal(before.PositionCount + 6, (await EventsAsync(t))["FLYING"].PositionCount);
        Assert.Equal(
            [
                "FLYING desk: DISTRESS CANCELLED",
                "FLYING desk: DISTRESS ENTERED KZWY",
                "FLYING east: DISTRESS",
                "FLYING east: DISTRESS ENTERED KZWY",
                "FLYING late: DISTRESS ENTERED KZWY",
                "FLYING tower: DISTRESS ENTERED KZWY",
            ],
            await NewsAsync(t, "FLYING")
        );
    }

    [SkippableTheory, MemberData(nameof(StoresAndFormats), MemberType = typeof(OldStory))]
    public async Task A_position_that_the_old_release_gave_is_corrected_when_it_proves_wrong(
        StoreKind store,
        int format
    )
    {
        await using var t = await OpenAsync(store, format);

        foreach (var latitude in new[] { 35.6, 35.61 })
        {
            await t.PassAsync(0.2);
            await t.Ladr.SendAsync(t.Ladr.Report().At(latitude, -84) with { Address = null, Callsign = "RETRY" });
        }

        Assert.Contains("RETRY desk: DISTRESS POSITION CORRECTED", await NewsAsync(t, "RETRY"));
    }

    [SkippableTheory, MemberData(nameof(StoresAndFormats), MemberType = typeof(OldStory))]
    public async Task An_old_archive_reopens_whole_with_the_present_reading_and_tells_nobody(
        StoreKind store,
        int format
    )
    {
        await using var t = await OpenAsync(store, format);
        var admin = t.Ladr.As(Cast.Admin);
        var archives = (await t.Ladr.Get<Archives>().ListAsync(admin, null, 0, 10)).Items;
        Assert.Equal(Enum.GetValues<ArchiveKind>(), archives.Select(archive => archive.Kind).Order());

        foreach (var archive in archives)
        {
            await t.Ladr.Get<Archives>().ReopenAsync(admin, archive.Name).DoneAsync();
        }

        await t.Ladr.RestartAsync();
        await t.PassAsync(20);
        var events = await EventsAsync(t);
        var e = events["ARCHIVED"];
        Assert.Equal((37.64, "N123AB"), (e.LastKnown.Latitude, e.Aircraft.Registration));
        Assert.InRange(Assert.Single(e.Merges).Number, 1, e.Sequence);
        Assert.Equal([false, false, false, true], await MarkedAsync(t, e, PositionMarks.Coarse));
        Assert.Contains(await t.Ladr.Get<EventQueries>().LogAsync(e), entry => entry.Text == "No answer on HF.");
        Assert.Contains(await t.Ladr.EventsAsync(Cast.Ansp), seen => seen.Id == e.Id);
        Assert.Equal(format == 2, events.GetValueOrDefault("ARCHCASE") is { IsUnresolved: true });
        Assert.All((await t.OutboxAsync()).Where(row => row.State != DeliveryState.Withdrawn), row =>
            Assert.NotNull(row.EventState)
        );
        Assert.Empty(await NewsAsync(t, "ARCHIVED", "ARCHCASE"));
    }

    private static async Task<IEnumerable<bool>> MarkedAsync(Timeline t, EventView e, PositionMarks mark) =>
        (await t.Ladr.TrackAsync(e)).Select(position => position.Has(mark));

    private static async Task<IEnumerable<string>> OldOnTheBoardAsync(Timeline t)
    {
        var live = await t.Ladr.Store.ReadAsync(db => db.LiveEventsAt(t.Ladr.Now).ToListAsync());
        return live.Select(e => e.WholeView.Label)
            .Where(label => label.StartsWith("OLD", StringComparison.Ordinal))
            .Order();
    }
}
