using System.Text;
using LADR.Core.Events.Coordination;
using LADR.Core.Rescue.Flights;

namespace LADR.Tests.Rescue;

/// <summary>What lies around a plan, and whether it is this event's.</summary>
public sealed class PastedPlanTests
{
    public const string Fields =
        "XAA9-IS\n-B772/H-SDFGW/LB1\n-EGLL0220\n-N0480F350 DCT 54N020W\n-KJFK0725 KEWR\n-DOF/260105";
    public const string Plan = $"(FPL-{Fields}\n-E/0930 P/212)";
    private const string Alert = $"(ALR-ALERFA/EGGXZQZX/OVERDUE-{Fields}";

    [Theory]
    [InlineData("fpl-spaces-at-slash.txt", FlightField.EnduranceMinutes, "09:30")]
    [InlineData("fpl-spaces-at-slash.txt", FlightField.PersonsOnBoard, "212")]
    [InlineData("fpl-then-update.txt", FlightField.Destination, "KBOS")]
    [InlineData("fpl-alternate-zzzz.txt", FlightField.Alternates, "FARM STRIP 4012N07410W")]
    public void A_file_is_read_as_it_is_meant(string name, FlightField field, string value) =>
        Assert.Equal(value, Read(Encoding.UTF8.GetString(Inputs.Read(name))).Details[field]);

    [Theory]
    [InlineData("(DEP-XAA9/A1234-EGLL0241-KJFK-DOF/260105)", "2026-01-05 02:41", "DEP was applied")]
    [InlineData("DLA-XAA9-EGLL0400-KJFK-0", "2026-01-05 04:00", "DLA was applied")]
    [InlineData("(DEP-XAA9-EGLL2358-KJFK-0)", "2026-01-04 23:58", "DEP was applied")]
    [InlineData("(DEP-XAA9-EGLL0410-KJFK)(DLA-XAA9-EGLL0400-KJFK)", "2026-01-05 04:10", "DLA was not applied")]
    [InlineData("(CHG-XAA9-EGLL0220-KJFK-0-8/IN-13/EGLL0300)", "2026-01-05 03:00", "CHG was applied")]
    [InlineData("(SPL-XAA9-EGLL0230-KJFK0725-0-E/0930 P/212)", "2026-01-05 02:30", "from the SPL")]
    [InlineData("(CHG-XAA9-EGLL0220-KJFK-0-13/EGL03)", "2026-01-05 02:20", "field 13 was not applied")]
    [InlineData("(DEP-XAA8-EGLL0241-KJFK-0)", "2026-01-05 02:20", "does not match")]
    [InlineData("(DEP-XAA9-KJFK0941-KLAX-0)", "2026-01-05 02:20", "does not match")]
    [InlineData("(DEP-XAA9-EGLL0241-KJFK", "2026-01-05 02:20", "cut short")]
    [InlineData("(CNL-XAA9-EGLL0220-KJFK-0)", "2026-01-05 02:20", "was cancelled")]
    [InlineData("(ARR-XAA9-EGLL0220-KJFK-EINN0410)", "2026-01-05 02:20", "landed ('EINN0410')")]
    [InlineData("(EST-XAA9-EGLL-MALOT/0330F350-KJFK)", "2026-01-05 02:20", "EST that follows")]
    public void A_later_message_is_applied_or_named(string later, string departedAt, string note)
    {
        var reading = Read($"{Plan}\n{later}");

        Assert.Equal(departedAt, reading.Details[FlightField.DepartedAt]);
        Assert.Equal("212", reading.Details[FlightField.PersonsOnBoard]);
        Assert.Contains(note, string.Concat(reading.Problems));
    }

    [Theory]
    [InlineData("(CHG-XAA9-EGLL0220-KJFK-0-19/P/200)")]
    [InlineData("(SPL-XAA9-EGLL0220-KJFK0725-0-P/200)")]
    public void A_later_field_19_changes_only_the_items_that_it_gives(string later)
    {
        var details = Read(Plan + later).Details;

        Assert.Equal(("200", "09:30"), (details[FlightField.PersonsOnBoard], details[FlightField.EnduranceMinutes]));
    }

    [Fact]
    public void A_delay_may_pass_midnight_and_a_message_before_the_plan_is_named()
    {
        var late = Plan.Replace("0220", "2350").Replace("260105", "260104");

        var reading = Read($"(CNL-XAA9-EGLL-KJFK)\n{late}\n(DLA-XAA9-EGLL0030-KJFK-DOF/260104)");

        Assert.Equal("2026-01-05 00:30", reading.Details[FlightField.DepartedAt]);
        Assert.Contains("not read: CNL", reading.Problems[0]);
    }

    [Theory]
    [InlineData($"(FPL-{Fields})\n-E/0930 P/212\nREGARDS")]
    [InlineData($"(FPL-{Fields}) E/0930\nP/212)\nNNNN")]
    [InlineData($"(FPL-{Fields})\nSUPPLEMENTARY: E / 0930 P/ 212")]
    [InlineData($"(FPL-{Fields} RMK/GATE (DEP - LATE) E / 0930 P / 212)")]
    [InlineData($"{Alert}\n-E/0930 P/212\n-XAA EGGXZQZX 0958 N/A C/S XAA9 R/T LOST)")]
    [InlineData($"{Alert}-E/0930 P/212-N/A)")]
    [InlineData($"{Alert}-E/0930 P/212\n-LAST SEEN N/W OF MALOT)")]
    [InlineData($"{Alert}-E/0930 P/212-C/S XAA9 LAST HEARD N/A)")]
    [InlineData($"{Alert}\n-N/A EGGXZQZX 0958 NIL)\nE/0930 P/212")]
    public void Field_19_is_found_where_people_put_it_and_takes_nothing_from_field_20(string text)
    {
        var reading = Read(text);

        Assert.Empty(reading.Problems);
        Assert.Equal(Read(Plan).Details, reading.Details);
    }

    [Fact]
    public void Small_aerodromes_are_read_and_parts_with_no_place_are_named()
    {
        var reading = Read("(FPL-CGXAA-VG-C172/L-S/C-CNC30815-N0110VFR DCT-CPB90100 12NY ZZZZ-ALTN / FARM RMK/X)\nBYE");

        Assert.Equal("CNC3", reading.Details[FlightField.Departure]);
        Assert.Equal("CPB9", reading.Details[FlightField.Destination]);
        Assert.Equal("12NY, FARM", reading.Details[FlightField.Alternates]);
        Assert.Equal(
            ["the flight rules", "the equipment", "RMK/ in field 18", "the text after the closing bracket"],
            reading.NotRead
        );
    }

    [Theory]
    [InlineData(null, "CODE/AC82EC", null)]
    [InlineData(null, "REG/XABJH", null)]
    [InlineData(null, "", "callsign XAA9")]
    [InlineData("XAA9", "REG/XA-AAA XA-BJH CODE/000000", null)]
    [InlineData("XAA9", "CODE/F000AB", "address F000AB, but this event is of AC82EC")]
    [InlineData("XAA9", "REG/XABJK", "registration XABJK, but this event is of XA-BJH")]
    [InlineData("XAA8", "CODE/AC82EC", "The aircraft is the same")]
    public async Task A_plan_is_matched_by_address_and_registration_too(string? callsign, string items, string? warning)
    {
        await using var ladr = await TestLadr.StartAsync();
        var id = await ladr.OpenAsync(
            ladr.Report() with
            {
                Address = "AC82EC",
                Registration = "XA-BJH",
                Callsign = callsign,
            }
        );

        var reading = AtsMessage.Read(Plan.Replace("DOF/", $"{items} DOF/"), await ladr.EventAsync(id));

        Assert.Equal(warning is null ? 0 : 1, reading.Problems.Count);
        Assert.Contains(warning ?? "", string.Concat(reading.Problems));
    }

    [SkippableTheory]
    [BothStores]
    public async Task A_second_plan_removes_what_the_first_gave_but_not_what_was_typed_or_supplements_it(
        StoreKind store
    )
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var id = await ladr.OpenAsync();
        async Task<int?> PersonsAfterAsync(string text)
        {
            var reading = AtsMessage.Read(text, await ladr.EventAsync(id));
            await ladr.Rescue().GiveFlightDetailsAsync(ladr.As(Cast.Rcc), id, reading.Details, reading).DoneAsync();
            return (await ladr.EventAsync(id)).Rescue.Flight.PersonsOnBoard();
        }

        Assert.Equal(212, await PersonsAfterAsync(Plan));
        Assert.Null(await PersonsAfterAsync($"(FPL-{Fields})"));
        Assert.Equal(9, await PersonsAfterAsync("(SPL-XAA9-EGLL0230-KJFK0725-0-P/9)"));
        Assert.Equal(9, await PersonsAfterAsync($"(FPL-{Fields})"));
        Assert.Null(await PersonsAfterAsync($"(FPL-{Fields.Replace("XAA9", "XAA8")})"));
        await ladr.Rescue().GiveFlightDetailsAsync(ladr.As(Cast.Rcc), id, RescueScene.Details("7")).DoneAsync();
        Assert.Equal(7, await PersonsAfterAsync($"(FPL-{Fields})"));
    }

    private static AtsReading Read(string text) => AtsMessage.Read(text, TestLadr.Start);
}
