using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Intake;
using LADR.Core.Messages.Readers;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Operations;

public sealed class ReleaseTests
{
    [SkippableTheory]
    [BothStores]
    public async Task The_migrations_make_exactly_the_model(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        await using var db = ladr.Store.Open();

        Assert.False(db.Database.HasPendingModelChanges(), "Run .ci/add-migration.");
    }

    [SkippableTheory]
    [BothStores]
    public async Task Data_stored_by_version_1_opens_whole_and_takes_more(StoreKind store)
    {
        await using var ladr = await TestLadr.OpenReleasedAsync(store, "1.sql");

        var events = await ladr.EventsAsync();

        Assert.Equal(["AAL9", "XA-BJH"], events.Select(e => e.Label));
        var flight = events[0];
        var track = await ladr.TrackAsync(events[0]);
        Assert.Equal([(37.5, 35_000), (37.55, 33_000)], track.Select(p => (p.Latitude, (int)p.AltitudeFt!)));
        Assert.Equal(
            (EventValidation.Genuine, 1, 1),
            (flight.Validation.Value, flight.Holds.Count, flight.QuarantinedCount)
        );
        Assert.Equal(["KZDC"], flight.FirsEntered);
        Assert.True(events[1].IsCancelled);
        Assert.Contains(await ladr.Get<EventQueries>().LogAsync(flight), entry => entry.Text == "No answer on HF.");
        var raw = await ladr.Get<MessageQueries>().OfPositionAsync(ladr.As(Cast.Rcc), track[0].Id);
        Assert.Equal(37.5, MessageReader.Read(raw!.Body).Report!.Point.Latitude);
        Assert.Single(await ladr.Get<SubscriptionActions>().ListAsync(ladr.As(Cast.Rcc), shared: true));
        Assert.Equal(flight.Id, (await ladr.SendAsync(ladr.Report().At(37.6, -77.5), Cast.Mcc)).EventId);
        Assert.Equal(3, (await ladr.EventsAsync(Cast.Ansp))[0].PositionCount);
    }

    [Fact]
    public async Task Data_of_a_newer_version_is_refused()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.Store.WriteAsync(db =>
            db.Database.ExecuteSqlRawAsync(
                """INSERT INTO "__EFMigrationsHistory" VALUES ('99990101000000_Future', '99')"""
            )
        );

        Assert.Contains("newer LADR", (await Assert.ThrowsAsync<SetupException>(ladr.RestartAsync)).Message);
    }
}
