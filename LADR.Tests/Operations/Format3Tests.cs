using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Operations.Retention;
using LADR.Core.Rescue.Flights;
using LADR.Tests.Notifications;
using LADR.Tests.Rescue;

namespace LADR.Tests.Operations;

/// <summary>Version 3 wrote this database and its archive. Each aircraft's callsign says what became of it.</summary>
public sealed class Format3Tests
{
    [SkippableTheory, BothStores]
    public async Task Data_stored_by_version_3_opens_whole_and_takes_more(StoreKind store)
    {
        var mail = await MailServer.Started();
        var settings = new Dictionary<string, string?>(mail.Settings) { ["Ladr:Environment"] = "exercise" };
        var ladr = await TestLadr.OpenReleasedAsync(store, "3.sql", TestLadr.Start.AddDays(38).AddMinutes(2), settings);
        await using var t = new Timeline(ladr, mail);

        var events = (await ladr.EventsAsync()).ToDictionary(e => e.Label);

        var worked = events["WORKED"];
        var work = worked.Rescue;
        Assert.Equal(
            (EventValidation.Genuine, 1, 2),
            (worked.Validation.Value, worked.Holds.Count, worked.PositionCount)
        );
        Assert.Equal(
            (EmergencyPhase.Distress, Cast.Rcc, 214),
            (work.Phase?.Value, work.Coordinator?.Organisation, work.Flight.PersonsOnBoard())
        );
        Assert.Equal(
            (DriftObject.SlideRaft, MarkKind.Beacon, 1),
            (work.Plan.Drifting, work.Plan.Datum?.Kind, work.ReportsIssued)
        );
        Assert.Equal(
            [false, true],
            (await ladr.MarksAsync(worked.Id)).Select(mark => mark.Area?.Contains("Polygon") == true)
        );
        var exercise = Assert.Single(events.Values, e => e.ExerciseId is not null);
        Assert.DoesNotContain(await ladr.EventsAsync(Cast.Admin), e => e.Id == exercise.Id);
        await Wait.Until(() => mail.To(Timeline.Desk).Any(one => one.Subject.Contains("UNSENT")));

        var parted = events["MERGED"].Merges[0].Absorbed.Id;
        await ladr.Get<EventActions>().UndoMergeAsync(ladr.As(Cast.Rcc), events["MERGED"].Id, parted).DoneAsync();
        Assert.Single(await ladr.MarksAsync(parted));
        Assert.Equal(worked.Id, await ladr.OpenAsync(ladr.Report().At(37.6, -77.5)));

        var (archives, _) = await ladr.Get<Archives>().ListAsync(ladr.As(Cast.Admin), "ARCHIVED", 0, 10);
        await ladr.Get<Archives>()
            .ReopenAsync(ladr.As(Cast.Admin), archives.Single(one => one.Kind == ArchiveKind.Events).Name)
            .DoneAsync();
        var reopened = Assert.Single(await ladr.EventsAsync(), e => e.Label == "ARCHIVED");
        Assert.Equal(reopened.Rescue.Plan.Datum!.MarkId, Assert.Single(await ladr.MarksAsync(reopened.Id)).Id);
    }
}
