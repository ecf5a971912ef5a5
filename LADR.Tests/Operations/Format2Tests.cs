using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Files;
using LADR.Core.Rescue.Flights;
using LADR.Tests.Notifications;
using LADR.Tests.Rescue;

namespace LADR.Tests.Operations;

/// <summary>Version 2 wrote this database. Each aircraft's callsign says what became of it.</summary>
public sealed class Format2Tests
{
    [SkippableTheory, BothStores]
    public async Task Data_stored_by_version_2_opens_whole_and_takes_more(StoreKind store)
    {
        await using var t = await OpenAsync(store);
        var ladr = t.Ladr;

        var events = (await ladr.EventsAsync()).ToDictionary(e => e.Aircraft.Callsign!);

        Assert.Equal(["CANCEL", "CLOSED", "MERGED", "UNSENT", "WORKED"], events.Keys.Order());
        Assert.True(events["CANCEL"].IsCancelled);
        Assert.Equal(ClosureOutcome.Landed, events["CLOSED"].Rescue.Closure?.Outcome);
        Assert.Equal((2, "N123AA"), (events["MERGED"].PositionCount, events["MERGED"].Aircraft.Registration));
        var worked = events["WORKED"];
        var work = worked.Rescue;
        Assert.Equal((EventValidation.Genuine, 1), (worked.Validation.Value, worked.Holds.Count));
        Assert.Equal((EmergencyPhase.Distress, Cast.Rcc), (work.Phase?.Value, work.Coordinator?.Organisation));
        Assert.Equal("214", work.Flight.Text(FlightField.PersonsOnBoard));
        Assert.True(work.IsOfferedTo(ladr.As(RescueScene.West).OrganisationId));
        Assert.Equal(
            [(37.5, false), (37.55, true)],
            (await ladr.TrackAsync(worked)).Select(p => (p.Latitude, p.Has(PositionMarks.FailedChecks)))
        );
        Assert.Contains(await ladr.Get<EventQueries>().LogAsync(worked), entry => entry.Text == "No answer on HF.");

        var more = await ladr.SendAsync(ladr.Report().At(37.6, -77.5) with { Address = null, Callsign = "WORKED" });

        Assert.Equal(worked.Id, more.EventId);
        Assert.Contains("UNSENT", (await t.LastWordAsync()).Subject);
        Assert.Equal(["DISTRESS"], await t.ToldAsync());
    }

    private static async Task<Timeline> OpenAsync(StoreKind store)
    {
        var mail = await MailServer.Started();
        var now = TestLadr.Start.AddMinutes(2);
        return new Timeline(await TestLadr.OpenReleasedAsync(store, "2.sql", now, mail.Settings), mail);
    }
}
