using LADR.Console.Components.Shared;
using LADR.Core.Geography;
using LADR.Core.Messages;

namespace LADR.Tests.Messages;

public sealed class TypedValueTests
{
    private static readonly DateTime Now = new(2027, 1, 14, 23, 50, 0, DateTimeKind.Utc);

    [Theory]
    [InlineData("N54°12.3' W021°40.8'")]
    [InlineData("54°12'.3N 021°40'.8W")]
    [InlineData("54 12,3N 21 40.8W")]
    [InlineData("54-12.3N 021-40.8W")]
    [InlineData("54:12.3N, 21:40.8W")]
    [InlineData("5412.3n/02140.8w")]
    [InlineData("541218N0214048W")]
    [InlineData("N541218 W0214048")]
    [InlineData("54°12'18\"N 21°40'48\"W")]
    [InlineData("54°12'18''N  21°40'48''W")]
    [InlineData("W021 40.8 N54 12.3")]
    [InlineData("54.205, -21.68")]
    [InlineData("54.205,-21.68")]
    [InlineData("(54.205 −21.68)")]
    [InlineData("54,205; -21,68")]
    [InlineData("54.205°N 21.68°W")]
    public void A_position_is_understood_in_each_usual_form(string typed) =>
        Assert.Equal("54.20500, -21.68000", PlaceSyntax.Read(typed)?.ToDecimal());

    [Theory]
    [InlineData("")]
    [InlineData("54.2")]
    [InlineData("54,2")]
    [InlineData("91, 0")]
    [InlineData("0, 181")]
    [InlineData("N54 61 W021 30")]
    [InlineData("54 61N 021 30W")]
    [InlineData("91 12.3N 021 30.1W")]
    [InlineData("5461N 02130W")]
    [InlineData("-54N 21W")]
    [InlineData("54N 21N")]
    [InlineData("54.5 12N 21 30W")]
    [InlineData("N54 12.3 W021 75.8")]
    [InlineData("EGLL")]
    [InlineData("54.205, 21.68W")]
    [InlineData("S 33.95, 151.18")]
    [InlineData("33.95 south, 151.18 east")]
    public void What_is_no_position_is_refused_and_no_part_of_it_is_taken_for_one(string typed)
    {
        Assert.Null(PlaceSyntax.Read(typed));
        Assert.Empty(PlaceSyntax.FindIn(typed));
    }

    [Theory]
    [InlineData("XAA123 N54°12.3' W021°40.8' at 2027-01-14 14:07:13Z (late)")]
    [InlineData("XAA123 54.20500, -21.68000 at 2027-01-14 14:07:13Z")]
    [InlineData("4. POSITIONS\n  GNSS - 54 12.3 N 021 40.8 W\n  5. OTHER")]
    [InlineData("pass 10 54 12.3N 021 40.8W")]
    [InlineData("at 14:07 54-12.3N 021-40.8W, heading west")]
    [InlineData("LAT: 54 12.3N LONG: 021 40.8W")]
    [InlineData("lat 54.205 lon -21.680")]
    [InlineData("at 54.205, –21.680 today")]
    [InlineData("10:25 N54°12.3' W021°40.8' 35 KT")]
    [InlineData("N54°12.3' W021°40.8' 14:30Z")]
    public void A_position_is_found_in_a_longer_text(string pasted) =>
        Assert.Equal("54.20500, -21.68000", Assert.Single(PlaceSyntax.FindIn(pasted)).Point.ToDecimal());

    [Fact]
    public void Every_position_that_LADR_writes_is_read_back()
    {
        var random = new Random(1);
        for (var i = 0; i < 1000; i++)
        {
            var point = new GeoPoint((random.NextDouble() * 180) - 90, (random.NextDouble() * 360) - 180);
            string[] forms = [point.ToDegreesMinutes(), point.ToDegreesMinutesSeconds(), point.ToDecimal()];
            Assert.All(forms, form => Assert.InRange(PlaceSyntax.Read(form)!.Value.DistanceNmTo(point), 0, 0.08));
        }
    }

    [Theory]
    [InlineData("2027-01-14 14:07", "2027-01-14 14:07")]
    [InlineData("2027-01-14T15:07:13+01:00", "2027-01-14 14:07:13")]
    [InlineData("14 jan 27 1407 utc", "2027-01-14 14:07")]
    [InlineData("141407Z JAN 27", "2027-01-14 14:07")]
    [InlineData("1407z", "2027-01-14 14:07")]
    [InlineData("0:10", "2027-01-15 00:10")]
    [InlineData("141407", null)]
    [InlineData("31 FEB 27 1407", null)]
    [InlineData("25:00", null)]
    [InlineData("03/04/2027 14:07", null)]
    public void A_time_is_understood_or_refused(string typed, string? expected) =>
        Assert.Equal(expected, TypedTime.Read(typed, Now) is { } time ? TypedTime.Write(time) : null);

    [Theory]
    [InlineData("2027-01-02 09:30 UTC+2")]
    [InlineData("2027-01-02 09:30 EST")]
    [InlineData("2027-01-02 09:30 +02:00")]
    [InlineData("2027-01-02 02:30 PM")]
    [InlineData("02 JAN 27 0930 local")]
    public void A_pasted_local_time_is_not_taken_for_UTC(string time) =>
        Assert.Null(TypedTime.FindIn($"Seen at {time} by a ship", Now));

    [Theory]
    [InlineData("FL200", "ft", 60000, 20000.0)]
    [InlineData("20,000 ft", "ft", 60000, 20000.0)]
    [InlineData("20 000", "ft", 60000, 20000.0)]
    [InlineData("20.000", "ft", 60000, null)]
    [InlineData("6000 m", "ft", 60000, null)]
    [InlineData("1:30", "min", 1440, 90.0)]
    [InlineData("1:30", "kt", 1440, null)]
    [InlineData("0,8", "kt", 10, 0.8)]
    [InlineData("1,250", "kt", 10, 1.25)]
    [InlineData("11", "kt", 10, null)]
    [InlineData("-1", "kt", 10, null)]
    [InlineData("NaN", "kt", 10, null)]
    public void A_number_is_understood_or_refused(string typed, string unit, double max, double? expected)
    {
        var (value, problem) = NumberField.Read(typed, unit, 0, max, isWhole: false);
        Assert.Equal(expected, value);
        Assert.Equal(expected is null, problem is not null);
    }
}
