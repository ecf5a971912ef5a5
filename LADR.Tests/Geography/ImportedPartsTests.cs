using System.Text;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;
using NetTopologySuite.Geometries;

namespace LADR.Tests.Geography;

/// <summary>Every column and line of reference data is read, or named.</summary>
public sealed class ImportedPartsTests
{
    private const string Closed = "[[0,40],[4,40],[4,44],[0,44],[0,40]]";
    private const string Open = "[[0,40],[4,40],[4,44],[0,44]]";

    [Theory]
    [InlineData("airports-hemisphere-columns.csv", null)]
    [InlineData("airports-country-code.csv", "CL")]
    public void An_airport_has_its_hemisphere_and_country(string name, string? country)
    {
        var file = AirportFile.Read(Inputs.Read(name));

        var airport = Assert.Single(file.Airports);
        Assert.Equal((-33.9, -70.7, country), (airport.Latitude, airport.Longitude, airport.Country));
        Assert.Empty(file.Notes);
    }

    [Fact]
    public void Columns_and_countries_that_are_not_read_are_named()
    {
        var airports = AirportFile.Read("code,name,lat,lon,datum,country,empty\nXAAA,A,1,2,ED50,Atlantis,"u8.ToArray());
        var operators = OperatorFile.Read(Inputs.Read("operators-state-and-country.csv"));

        Assert.Equal("Columns that are not read: 'datum'.", airports.Notes[0]);
        Assert.Contains("'Atlantis'", airports.Notes[1]);
        Assert.Contains("Columns that are not read: 'City', 'State'.", operators.Notes);
    }

    [Theory]
    [InlineData("LineString")]
    [InlineData("LinearRing")]
    public void A_closed_line_in_kml_is_an_area_and_an_open_one_is_not(string element)
    {
        var kml = Encoding.UTF8.GetString(Inputs.Read("boundary-as-closed-line.kml")).Replace("LineString", element);

        AssertSquare(Read(kml), "closed line");
        Assert.Contains(
            "open lines",
            Assert.Throws<InvalidDataException>(() => Read(kml.Replace(" 0,40<", "<"))).Message
        );
    }

    [Theory]
    [InlineData("LineString", Closed, true)]
    [InlineData("MultiLineString", $"[{Closed}]", true)]
    [InlineData("LineString", Open, false)]
    [InlineData("MultiLineString", $"[{Closed},{Open}]", false)]
    public void Lines_in_geojson_are_an_area_only_if_all_are_closed(string type, string lines, bool isArea)
    {
        if (isArea)
        {
            AssertSquare(Read(Feature(type, lines)), "closed line");
        }
        else
        {
            Assert.Throws<InvalidDataException>(() => Read(Feature(type, lines)));
        }
    }

    [Fact]
    public void A_closed_line_does_not_widen_a_polygon()
    {
        var route = Feature("LineString", "[[0,0],[9,0],[9,9],[0,0]]");

        AssertSquare(Read($"[{route},{Feature("Polygon", $"[{Closed}]")}]"), "closed line is left out");
    }

    private static string Feature(string type, string coordinates) =>
        $$$"""{"type":"Feature","properties":{"designator":"XAAA"},"geometry":{"type":"{{{type}}}","coordinates":{{{coordinates}}}}}""";

    private static AreaFile Read(string text) => AreaFile.Read(Encoding.UTF8.GetBytes(text), AreaKind.Fir);

    private static void AssertSquare(AreaFile file, string note)
    {
        var area = Assert.Single(file.Areas);
        Assert.Equal("XAAA", area.Key.Code);
        Assert.True(area.Shape.Contains(new Point(2, 42)));
        Assert.InRange(area.Shape.Area, 15.9, 16.1);
        Assert.Contains(note, string.Concat(file.Notes));
    }
}
