using System.Text.RegularExpressions;
using LADR.Core.Events.Coordination;
using LADR.Core.Exports.Features;
using LADR.Core.Papers;
using LADR.Core.Rescue.Flights;
using LADR.Core.Setup;
using LADR.Tests.Notifications;

namespace LADR.Tests.Rescue;

public sealed class CaseMessageTests
{
    private const string Plan = """
        (FPL-AAL106-IS-B789/H-SDFGHIRWXY/LB1-KJFK0815-M085F370 DCT 53N020W/M084F390 53N030W DCT-EGLL0610 EGKK EGCC-0
        -E/0630 P/214 R/UVE S/M J/LF D/08 320 C YELLOW A/WHITE WITH GREEN TAIL N/DANGEROUS GOODS)
        """;

    [Fact]
    public async Task The_situation_report_has_every_part_in_order_and_fits_one_AFTN_message_however_large_the_case()
    {
        await using var ladr = await TestLadr.StartAsync();
        var id = await OpenAsync(ladr, Plan);
        await ladr.Rescue().TakeAsync(ladr.As(Cast.Rcc), id).DoneAsync();
        for (var mark = 0; mark < 30; mark++)
        {
            await ladr.MarkAsync(id, (MarkKind)(mark % 3), 37 + (mark / 100.0));
        }

        await ladr.SaveDriftAsync(id, null);

        var report = await DraftAsync(ladr, id, CaseMessageKind.Sitrep);

        Assert.StartsWith(
            "051000Z JAN 26\r\nDISTRESS\r\nFROM RCC\r\nTO ALL CONCERNED\r\nSAR SITREP NO 1\r\nA. ",
            report,
            StringComparison.Ordinal
        );
        Assert.Equal(
            "ABCDEFGHJKLMN",
            string.Concat(Regex.Matches(report, @"^([A-N])\. ", RegexOptions.Multiline).Select(part => part.Groups[1]))
        );
        Assert.All(
            [
                "PERSONS AT RISK: 214",
                "WIND FROM 270 DEG AT 20 KT",
                "DRIFT AREA",
                "CORNERS",
                "BEACON: N37 16.8",
                "MORE IN LADR",
            ],
            fact => Assert.Contains(fact, report, StringComparison.Ordinal)
        );
        Assert.Null(CaseMessages.TextProblem(report, isSent: true));
    }

    [Fact]
    public async Task An_issued_report_is_numbered_logged_and_sent_once_and_only_to_those_who_may_see_the_event()
    {
        await using var timeline = await Timeline.StartAsync();
        var ladr = timeline.Ladr;
        await ladr.ProvisionAsync(RescueScene.WestCentre);
        var id = await ladr.OpenAsync();
        var text = await DraftAsync(ladr, id, CaseMessageKind.Sitrep) + "Ship <Aurora> at N52°58'";
        Task<Result> IssueAsync(string by, string words, string to) =>
            ladr.Get<CaseMessages>().IssueAsync(ladr.As(by), id, CaseMessageKind.Sitrep, words, [to], number: 1);

        Assert.Equal(ResultKind.Forbidden, (await IssueAsync(Cast.Ansp, text, RescueScene.West)).Kind);
        Assert.Equal(ResultKind.Invalid, (await IssueAsync(Cast.Rcc, text, Cast.Mcc)).Kind);
        Assert.Contains(
            "no email, AFTN or webhook",
            (await IssueAsync(Cast.Rcc, text, Cast.State)).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "Shorten it",
            (await IssueAsync(Cast.Rcc, text + new string('X', 2000), RescueScene.West)).Message,
            StringComparison.Ordinal
        );
        await IssueAsync(Cast.Rcc, text, RescueScene.West).DoneAsync();
        Assert.True((await IssueAsync(Cast.Rcc, text, RescueScene.West)).IsDone);
        Assert.Equal(ResultKind.Conflict, (await IssueAsync(Cast.Rcc, text + " more", RescueScene.West)).Kind);

        Assert.Single(await timeline.ToldAsync(RescueScene.WestDesk));
        var mail = await timeline.LastWordAsync(RescueScene.WestDesk);
        Assert.Contains(text.ReplaceLineEndings("\n"), mail.Text.ReplaceLineEndings("\n"), StringComparison.Ordinal);
        Assert.DoesNotContain("<Aurora>", mail.Message.HtmlBody, StringComparison.Ordinal);
        Assert.Contains(
            "SAR SITREP NO 2",
            await DraftAsync(ladr, id, CaseMessageKind.Sitrep),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(Plan)]
    [InlineData(
        "(FPL-AAL106-VG-ZZZZ/L-S/C-ZZZZ0930-N0090VFR DCT-ZZZZ0100-TYP/HOME BUILT DEP/FARM STRIP DEST/LAKE ONE-E/0300 P/2)"
    )]
    [InlineData("(SPL-AAL106-KJFK0815-EGLL0610-0-P/3 A/RED)")]
    public async Task LADRs_own_reader_reads_a_drafted_ALR_back(string plan)
    {
        await using var ladr = await TestLadr.StartAsync();
        var id = await OpenAsync(ladr, plan);
        var view = await ladr.EventAsync(id);

        var read = AtsMessage.Read(await DraftAsync(ladr, id, CaseMessageKind.Alr), view);

        Assert.Equal(AtsMessage.Read(plan, view).Details, read.Details);
        Assert.Equal(("ALR", "AAL106", EmergencyPhase.Alert), (read.Type, read.Callsign, read.Phase));
        Assert.Empty(read.Problems);
    }

    [Fact]
    public async Task A_draft_invents_nothing_that_LADR_does_not_know()
    {
        await using var ladr = await TestLadr.StartAsync();
        var id = await ladr.OpenAsync(ladr.Report() with { Callsign = "AAL106" });

        var read = AtsMessage.Read(await DraftAsync(ladr, id, CaseMessageKind.Alr), await ladr.EventAsync(id));
        var broadcast = await DraftAsync(ladr, id, CaseMessageKind.Broadcast);

        Assert.Empty(read.Details);
        Assert.Equal("AAL106", read.Callsign);
        Assert.StartsWith("MAYDAY RELAY", broadcast, StringComparison.Ordinal);
        Assert.Contains("N37 30.0 W077 30.0", broadcast, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("N52°58' on 270°", "N52 58' ON 270 DEG")]
    [InlineData("Москва", "MOSKVA")]
    public void Signs_and_other_alphabets_are_spelt_for_AFTN(string typed, string expected) =>
        Assert.Equal(expected, PaperWords.Lines(typed).TrimEnd());

    private static async Task<Guid> OpenAsync(TestLadr ladr, string plan)
    {
        await ladr.OpenAsync(ladr.Report().After(-660).At(37.5, -77.6) with { Callsign = "AAL106", AltitudeFt = 9000 });
        var id = await ladr.OpenAsync(ladr.Report().After(-600) with { Callsign = "AAL106", AltitudeFt = 6000 });
        await ladr.Rescue()
            .GiveFlightDetailsAsync(ladr.As(Cast.Rcc), id, AtsMessage.Read(plan, ladr.Now).Details)
            .DoneAsync();
        return id;
    }

    private static async Task<string> DraftAsync(TestLadr ladr, Guid id, CaseMessageKind kind) =>
        ladr.Get<CaseMessages>()
            .Draft(
                ladr.As(Cast.Rcc),
                await ladr.Get<FeatureQueries>().WithTrackAsync(await ladr.EventAsync(id), default),
                kind
            );
}
