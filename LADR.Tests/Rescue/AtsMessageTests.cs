using System.Globalization;
using System.Text;
using LADR.Core.Events.Coordination;
using LADR.Core.Rescue.Flights;
using LADR.Tests.Fuzzing;
using LADR.Tests.Messages;

namespace LADR.Tests.Rescue;

public sealed class AtsMessageTests
{
    public const string Field19 = "E/0745 P/187 R/UVE S/M J/LF D/04 220 C YELLOW A/WHITE WITH BLUE TAIL C/PILOTNAME";

    public const string Alr = $"""
        (ALR-ALERFA/KZDCZQZX/DISTRESS TRACKING ACTIVATED
        -AAL123/A7700-IS
        -B789/H-SDE2E3FGHIRWXY/LB1D1
        -KJFK0815
        -N0488F350 DCT MERIT DCT 4100N06000W
        -EGLL0640 EGKK EINN
        -PBN/A1B1 DOF/260105 REG/N123XA
        -{Field19}
        -AAL KZDCZQZX 0958 132.5 MERIT 0950 RADAR NIL NIL)
        """;

    private static readonly Dictionary<FlightField, string> Expected = new()
    {
        [FlightField.PersonsOnBoard] = "187",
        [FlightField.EnduranceMinutes] = "07:45",
        [FlightField.AircraftType] = "B789",
        [FlightField.Colour] = "WHITE WITH BLUE TAIL",
        [FlightField.Departure] = "KJFK",
        [FlightField.DepartedAt] = "2026-01-05 08:15",
        [FlightField.Destination] = "EGLL",
        [FlightField.Alternates] = "EGKK EINN",
        [FlightField.Route] = "N0488F350 DCT MERIT DCT 4100N06000W",
        [FlightField.Radios] = "UHF 243.0, VHF 121.5, ELT",
        [FlightField.SurvivalEquipment] = "maritime",
        [FlightField.LifeJackets] = "lights, fluorescein",
        [FlightField.Dinghies] = "4 for 220 persons in all, covered, YELLOW",
    };

    private static readonly FlightField[] FreeText = [FlightField.Colour, FlightField.Route, FlightField.Dinghies];

    public static TheoryData<string> Forms =>
        [
            Alr,
            Alr.ToLowerInvariant(),
            Alr.Replace("\n", ""),
            Alr.Replace("\n", "\r\r\n"),
            Alr.Replace(" ", "\n"),
            Alr.Replace("-", "\u2013").Replace(" ", "\u00A0"),
            Alr.Replace("-", " - "),
            Alr.Replace("(ALR", "(ALRKZDC/EGGX012"),
            Alr[1..^1],
            $"> {Alr.Replace("\n", "\n> ")}",
            $"ZCZC ABC012 051001\nSS EGGXZQZX\n051001 KZDCZQZX\n{Alr}\n\n\nNNNN",
            $"\u0001ABC012\r\nSS EGGXZQZX\r\n051001 KZDCZQZX\a\a\r\n\u0002{Alr}\r\n\v\u0003",
            Alr.Replace("REG/N123XA", "REG/XA-BJH RMK/CALL (OPS) 555-0100").Replace("PILOTNAME", "PILOT-NAME"),
            Alr.Replace("TRACKING ACTIVATED", "TRACKING - ENGINE - FIRE"),
            Alr.Replace("\n-E/", " E/").Replace("\n-AAL KZDCZQZX 0958 132.5 MERIT 0950 RADAR NIL NIL", ""),
        ];

    [Theory]
    [MemberData(nameof(Forms))]
    public void An_alerting_message_reads_the_same_however_it_was_sent_or_copied(string text)
    {
        var reading = Read(text);

        Assert.Empty(reading.Problems);
        Assert.Equal(Expected, reading.Details);
        Assert.Equal(("AAL123", EmergencyPhase.Alert), (reading.Callsign, reading.Phase));
    }

    [Fact]
    public void It_may_be_wrapped_at_any_column_or_broken_at_any_one_place()
    {
        var line = Alr.Replace("\n", "");

        for (var width = 5; width <= 80; width++)
        {
            Assert.Equal(Expected, Read(string.Join('\n', line.Chunk(width).Select(row => new string(row)))).Details);
        }

        for (var at = 1; at < line.Length; at++)
        {
            var details = Read(line.Insert(at, "\r\n")).Details;
            Assert.All(Expected.Keys.Except(FreeText), field => Assert.Equal(Expected[field], details[field]));
        }
    }

    [Fact]
    public void A_message_cut_short_anywhere_gives_no_wrong_value_and_says_so()
    {
        for (var length = "(ALR-".Length; length < Alr.Length; length++)
        {
            var reading = Read(Alr[..length]);

            Assert.Contains(reading.Problems, problem => problem.Contains("cut short"));
            Assert.All(reading.Details.Where(detail => detail.Key != FlightField.Alternates), detail =>
                Assert.StartsWith(Expected[detail.Key], detail.Value)
            );
        }
    }

    [Theory]
    [InlineData("-KJFK0815", "", "Field 13", "Departure DepartedAt")]
    [InlineData("KJFK0815", "KJF0815", "Field 13", "Departure DepartedAt")]
    [InlineData("KJFK0815", "KJFK2575", "2575", "DepartedAt")]
    [InlineData("B789/H", "B789/X", "Field 9", "AircraftType")]
    [InlineData("EGLL0640", "EGLL64", "Field 16", "Destination Alternates")]
    [InlineData("-N0488F350", "-", "Field 15", "Route")]
    [InlineData("E/0745", "E/745", "'745'", "EnduranceMinutes")]
    [InlineData("P/187", "P/18?", "'18?'", "PersonsOnBoard")]
    [InlineData("P/187", "P/TBN", "to be notified", "PersonsOnBoard")]
    [InlineData("ALERFA", "ALRFA", "Field 5", "")]
    public void A_damaged_part_is_named_and_the_rest_is_read(string part, string damaged, string named, string lost)
    {
        var reading = Read(Alr.Replace(part, damaged));

        Assert.Contains(named, Assert.Single(reading.Problems));
        Assert.Equal(Expected.Where(detail => !lost.Split(' ').Contains($"{detail.Key}")), reading.Details);
    }

    [Fact]
    public void A_flight_plan_and_its_supplement_give_their_own_fields()
    {
        var plan = Read("(FPL-XABJH-VG-2ZZZZ/L-S/C-ZZZZ2350-N0120VFR DCT-KRIC0200-TYP/HOME BUILT DEP/FARM STRIP)");
        var supplement = Read($"(SPL-AAL123-KJFK0815-EGLL0640-0-{Field19})");
        var oneEnd = Read($"(SPL-AAL123-EGLL0640-0-{Field19})");

        Assert.Equal("HOME BUILT", plan.Details[FlightField.AircraftType]);
        Assert.Equal("FARM STRIP", plan.Details[FlightField.Departure]);
        Assert.Equal("2026-01-04 23:50", plan.Details[FlightField.DepartedAt]);
        Assert.Contains("Ask for the SPL", Assert.Single(plan.Problems));
        Assert.Empty(supplement.Problems);
        Assert.Subset(Expected.ToHashSet(), supplement.Details.ToHashSet());
        Assert.Equal(10, supplement.Details.Count);
        Assert.DoesNotContain(FlightField.Departure, oneEnd.Details.Keys);
    }

    [Theory]
    [InlineData("Call me back", "no ATS message")]
    [InlineData("(DEP-AAL123-KJFK0815-EGLL-0)", "no ATS message")]
    [InlineData($"{Alr}\n{Alr}", "more than one")]
    public void Other_text_is_named(string text, string problem) =>
        Assert.Contains(problem, Assert.Single(Read(text).Problems));

    [Fact]
    public void Text_over_16_KiB_is_refused_and_the_worst_text_within_it_is_read()
    {
        Assert.Contains("16 KiB", Assert.Single(Read(Alr.PadRight((16 * 1024) + 1)).Problems));
        Assert.Equal(Expected, Read(Alr.PadRight(16 * 1024)).Details);
        Assert.All(["-", "(", "\n", "> ", "-A/", " C/", "(FPL", "-E/1"], filler =>
            Assert.NotEmpty(Read("(ALR-" + string.Concat(Enumerable.Repeat(filler, 16_000 / filler.Length))).Problems)
        );
    }

    /// <summary><c>.ci/fuzz</c> makes it a long run, with a new seed.</summary>
    [Theory]
    [InlineData(Alr)]
    [InlineData(
        $"{PastedPlanTests.Plan} R/E\n(DLA-XAA9-EGLL0400-KJFK-0)"
            + "(CHG-XAA9-EGLL-KJFK-0-9/ZZZZ/L-16/KBOS0700-18/CODE/F000AA)"
            + "(SPL-XAA9-EGLL0230-KJFK0725-0-P/9)(ARR-XAA9-EGLL-KBOS0900)"
    )]
    public void Fuzzing_never_crashes_it_or_yields_a_value_that_could_not_be_saved(string sample)
    {
        static int Setting(string name, string otherwise) =>
            int.Parse(Environment.GetEnvironmentVariable(name) ?? otherwise, CultureInfo.InvariantCulture);
        var mutator = new Mutator(Setting("LADR_FUZZ_SEED", "1"));

        for (var run = Setting("LADR_FUZZ_CASES", "3000"); run > 0; run--)
        {
            var text = Encoding.UTF8.GetString(mutator.Mutate(Encoding.UTF8.GetBytes(sample)));

            var reading = Read(text);

            Assert.True(reading.Details.Count + reading.Problems.Count > 0, text);
            Assert.All(reading.Details, detail => Assert.Null(detail.Key.Read(detail.Value).Problem));
            Assert.DoesNotContain(reading.Details.Values.Concat(reading.Problems), value => value.Any(char.IsControl));
        }
    }

    private static AtsReading Read(string text) => AtsMessage.Read(text, TestLadr.Start);
}
