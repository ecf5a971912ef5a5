using System.Text.Json;
using LADR.Core.Debriefs;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Setup;
using LADR.Tests.Exercises;
using LADR.Tests.Rescue;
using static LADR.Tests.Rescue.RescueScene;

namespace LADR.Tests.Debriefs;

public sealed class DebriefTests
{
    [SkippableTheory]
    [BothStores]
    public async Task A_real_event_gives_each_organisations_seconds_and_names_what_did_not_happen(StoreKind store)
    {
        await using var mail = await MailServer.Started();
        await using var site = await TestSite
            .StartAsync(mail.Settings, fakeClock: true, store: store)
            .WithListenersAsync();
        var id = await site.OpenAsync(site.Report().After(-20));
        await Wait.Until(async () => (await DebriefAsync(site, id)).Rows.Count(row => row.Times.Count > 0) == 4);
        var actions = site.Get<EventActions>();
        (int Seconds, Func<Task<Result>> Act)[] story =
        [
            (30, () => actions.AcknowledgeAsync(site.As(Cast.Operator), id)),
            (15, () => actions.ValidateAsync(site.As(Cast.Operator), id, EventValidation.Genuine)),
            (15, () => site.Rescue().RecordPhaseAsync(site.As(Cast.Ansp), id, EmergencyPhase.Alert)),
            (30, () => site.Rescue().TakeAsync(site.As(Cast.Rcc), id)),
            (10, () => site.Rescue().RecordPhaseAsync(site.As(Cast.Ansp), id, EmergencyPhase.Distress)),
            (10, () => site.Rescue().OfferAsync(site.As(Cast.Rcc), id, West)),
            (10, () => site.Get<Findings>().AddAsync(site.As(Cast.Rcc), id, "=1+1, said \"West\"")),
        ];
        foreach (var (seconds, act) in story)
        {
            site.Clock.Advance(TimeSpan.FromSeconds(seconds));
            await act().DoneAsync();
        }

        var debrief = await site.GetJsonAsync($"/api/v1/events/{id}/debrief", Cast.Operator);
        Assert.Equal(
            ["operator 0 30 45 - -", "ansp 0 - - 60 -", "rcc 0 90 - - 90", "west 0 - - - -", "state - - - - -"],
            Lines(
                debrief,
                "organisations",
                "organisation deliverySeconds acknowledgementSeconds validationSeconds phaseSeconds coordinationSeconds"
            )
        );
        Assert.Equal(["-20", "-20", "0", "0", "45", "-", "60", "90", "90"], Lines(debrief, "steps", "seconds"));
        Assert.Equal(
            [
                "west did not answer the handover from rcc.",
                "Nobody closed the case.",
                "Not told, because it has no subscription: state.",
                "No acknowledgement from ansp, west, state.",
            ],
            debrief.GetProperty("missing").EnumerateArray().Select(line => $"{line}")
        );
        var csv = await site.Client(Cast.Rcc).GetStringAsync($"/api/v1/events/{id}/debrief?format=csv");
        Assert.Contains(",organisation,rcc,Rescue centre,0,90,,,90,110,,,,,\r\n", csv);
        Assert.EndsWith(",120,\"'=1+1, said \"\"West\"\"\"\r\n", csv);

        var recipients = await site.GetJsonAsync($"/api/v1/events/{id}/recipients");
        var told = Lines(recipients, "items", "organisation delivery acknowledgedAt");
        Assert.Contains("operator delivered 2026-01-05T10:00:30Z", told);
        Assert.Contains("state not-subscribed -", told);
        Assert.All([$"{debrief}", $"{recipients}", csv], text => Assert.DoesNotMatch("@|Duty officer|7946", text));
    }

    [Fact]
    public async Task A_contributor_gets_neither_and_an_unknown_format_is_refused()
    {
        await using var site = await TestSite.StartAsync();
        var id = await site.OpenAsync();

        foreach (var route in new[] { "debrief", "recipients" })
        {
            Assert.Equal(404, (int)(await site.Client(Cast.Mcc).GetAsync($"/api/v1/events/{id}/{route}")).StatusCode);
            Assert.Equal(
                400,
                (int)(await site.Client(Cast.Rcc).GetAsync($"/api/v1/events/{id}/{route}?format=kml")).StatusCode
            );
        }

        Assert.Equal(ResultKind.NotFound, (await site.Get<Findings>().AddAsync(site.As(Cast.Mcc), id, "Mine")).Kind);
    }

    [Fact]
    public async Task A_finding_is_kept_once_and_follows_its_event_into_a_merge()
    {
        await using var ladr = await TestLadr.StartAsync();
        var id = await ladr.OpenAsync();
        var otherId = await ladr.OpenAsync(ladr.Report() with { Address = null, Callsign = "AAL9" });
        var findings = ladr.Get<Findings>();

        await findings.AddAsync(ladr.As(Cast.Operator), otherId, "Ring sooner.").DoneAsync();
        Assert.Contains(
            "already",
            (await findings.AddAsync(ladr.As(Cast.Operator), otherId, " Ring sooner. ")).Message
        );
        Assert.Contains("needs some text", (await findings.AddAsync(ladr.As(Cast.Operator), otherId, " ")).Message);
        await ladr.Get<EventActions>().MergeAsync(ladr.As(Cast.Rcc), id, otherId).DoneAsync();

        var debrief = await DebriefAsync(ladr, id);
        Assert.Equal([new DebriefFinding(ladr.Now, Cast.Operator, "Ring sooner.")], debrief.Findings);
        Assert.Contains("No alert was delivered to anyone.", debrief.Missing);
        Assert.Contains("No rescue centre took coordination.", debrief.Missing);
    }

    [Fact]
    public async Task The_first_acknowledgement_still_counts_after_a_fresh_alert_unless_it_was_withdrawn()
    {
        await using var ladr = await TestLadr.StartAsync();
        var id = await ladr.OpenAsync();
        var actions = ladr.Get<EventActions>();
        await actions.AcknowledgeAsync(ladr.As(Cast.Rcc), id).DoneAsync();
        await actions.AcknowledgeAsync(ladr.As(Cast.State), id).DoneAsync();
        await actions.WithdrawAcknowledgementAsync(ladr.As(Cast.State), id).DoneAsync();
        await actions.ValidateAsync(ladr.As(Cast.Operator), id, EventValidation.FalseActivation).DoneAsync();
        ladr.Clock.Advance(TimeSpan.FromMinutes(1));

        await actions.ValidateAsync(ladr.As(Cast.Operator), id, EventValidation.Genuine).DoneAsync();

        Assert.NotNull((await ladr.EventAsync(id)).AlertedAfreshAt);
        var centre = Assert.Single((await DebriefAsync(ladr, id)).Rows, row =>
            row.At(Milestone.Acknowledgement) is not null
        );
        Assert.Equal((Cast.Rcc, TestLadr.Start), (centre.Organisation, centre.At(Milestone.Acknowledgement)));
    }

    private static async Task<Debrief> DebriefAsync(TestLadr ladr, Guid id) =>
        (await ladr.Get<DebriefQueries>().OfAsync(ladr.As(Cast.Rcc), id))!;

    private static List<string> Lines(JsonElement document, string list, string fields) =>
        [
            .. from item in document.GetProperty(list).EnumerateArray()
            let values = fields.Split(' ').Select(field => item.GetProperty(field))
            select string.Join(' ', values.Select(value => value.ValueKind == JsonValueKind.Null ? "-" : $"{value}")),
        ];
}
