using LADR.Core.Events.Positions;
using LADR.Core.Messages;

namespace LADR.Tests.Events;

public sealed class IdentityTests
{
    // Each report is written as its identifiers: A address, B beacon, R registration, C callsign, S SELCAL, O operator.
    [Theory]
    [InlineData("A=AC82EC", "A=AC82EC R=XABJH", "Same")]
    [InlineData("A=AF0F89", "B=21F25787C4BFDFF", "Same")]
    [InlineData("B=ADF7FFF0BBD40F0F0F18540", "B=ADF7FFF0BBD40F0", "Same")]
    [InlineData("A=AC82EC R=XABJH", "A=AC82EC R=N12345", "SharedAddress")]
    [InlineData("R=XA-BJH", "A=AC82EC R=XABJH", "Same")]
    [InlineData("C=AAL1 R=XABJH", "C=AAL1", "Same")]
    [InlineData("S=ABCD", "S=ABCD A=AC82EC", "Same")]
    [InlineData("A=AC82EC B=21F25787C4BFDFF", "A=AC82ED B=21F25787C4BFDFF", "SharedBeacon")]
    [InlineData("A=AC82EC R=XABJH", "A=AC82ED R=XABJH", "Conflict")]
    [InlineData("B=21F25787C4BFDFF R=XABJH", "A=AC82EC R=XABJH", "Unrelated")]
    [InlineData("C=AAL1 R=XABJH", "C=AAL1 R=N12345", "Unrelated")]
    [InlineData("C=AAL1 O=AAL", "C=AAL1 O=BAW", "Unrelated")]
    [InlineData("S=ABCD O=AAL", "S=ABCD O=BAW", "Unrelated")]
    [InlineData("R=AC82EC", "A=AC82EC", "Unrelated")]
    [InlineData("A=000000 C=UNKNOWN R=NIL", "A=000000 C=UNKNOWN R=NIL", "Unrelated")]
    [InlineData("A=FFFFFF B=000000000000000", "A=FFFFFF B=000000000000000", "Unrelated")]
    [InlineData("A=FFFFFF R=XABJH", "A=AC82EC R=XABJH", "Same")]
    public void Two_reports_are_of_one_aircraft_by_the_strongest_identifier_that_both_have(
        string one,
        string other,
        string expected
    )
    {
        Assert.Equal(expected, Of(one).CompareWith(Of(other)).ToString());
        Assert.Equal(expected, Of(other).CompareWith(Of(one)).ToString());
    }

    private static Identity Of(string text)
    {
        var given = text.Split(' ').ToDictionary(part => part[0], part => part[2..]);
        var aircraft = new AircraftIdentity
        {
            Address = given.GetValueOrDefault('A'),
            Registration = given.GetValueOrDefault('R'),
            Callsign = given.GetValueOrDefault('C'),
            Selcal = given.GetValueOrDefault('S'),
            Beacons = given.TryGetValue('B', out var beacon) ? [beacon] : [],
        };
        return Identity.Of(aircraft, given.GetValueOrDefault('O', "AAL"), TestLadr.Start);
    }
}
