using System.Diagnostics;
using System.Globalization;
using LADR.Console.Api;
using LADR.Core.Geography;
using LADR.Core.Reference;
using LADR.Core.Rescue.Search;
using LADR.Tests.Rescue;
using Xunit.Abstractions;

namespace LADR.Tests.Geography;

public sealed class SurroundingsTests(ITestOutputHelper output)
{
    /// <summary>At a pole the sun climbs 0.4° a day, so a hundredth of a degree is over half an hour.</summary>
    [SkippableTheory]
    [InlineData(53.4, -24.6, "2027-01-02 10:00", 1)]
    [InlineData(-17.3, 179.95, "2027-06-21 23:59", 1)]
    [InlineData(0, -179.9, "2027-03-20 18:00", 1)]
    [InlineData(64, 10, "2027-06-21 12:00", 1)]
    [InlineData(69.65, 18.96, "2026-12-21 06:00", 2)]
    [InlineData(78.2, 15.6, "2027-06-21 12:00", 2)]
    [InlineData(-77.85, 166.7, "2027-06-21 00:00", 2)]
    [InlineData(90, 0, "2027-01-02 10:00", 45)]
    [InlineData(-90, 0, "2027-01-02 10:00", 45)]
    public async Task Daylight_agrees_with_PyEphem(double latitude, double longitude, string time, int withinMinutes)
    {
        Needs.That(Directory.Exists("/usr/lib/python3/dist-packages/ephem"), "python3-ephem is not installed.");
        var script = Path.Combine(Needs.RepositoryRoot, "LADR.Tests", "Geography", "sun.py");
        using var python = Process.Start(
            new ProcessStartInfo(Needs.Program("python3", "/usr/bin"), [script, $"{latitude};{longitude};{time}"])
            {
                RedirectStandardOutput = true,
            }
        )!;
        var expected = (await python.StandardOutput.ReadToEndAsync())
            .Split(' ')
            .Select(one => DateTime.Parse(one, CultureInfo.InvariantCulture))
            .ToList();

        var light = Daylight.At(new GeoPoint(latitude, longitude), DateTime.Parse(time, CultureInfo.InvariantCulture));

        DateTime[] found = [light.FirstLight, light.Sunrise, light.Sunset, light.LastLight];
        var worst = found.Select((at, index) => (at - expected[index]).Duration()).Max();
        output.WriteLine($"{worst.TotalSeconds:0} s");
        Assert.InRange(worst.TotalMinutes, 0, withinMinutes);
    }

    [Fact]
    public void A_mountain_is_named_by_its_towns_and_the_open_ocean_by_none()
    {
        var towns = new Towns(ReferenceLayers.OpenBundledTowns);

        var matterhorn = towns.Near(new GeoPoint(45.9763, 7.6586));

        Assert.Contains(matterhorn, near =>
            near is { Town.Name: "Zermatt", DistanceNm: > 4 and < 5, BearingDeg: > 225 and < 245 }
        );
        Assert.Contains(matterhorn, near => near.Town.Population > 20_000);
        Assert.Empty(towns.Near(new GeoPoint(53, -30)));
        Assert.Equal("FJ", towns.Near(new GeoPoint(-16.5, -179.9))[0].Town.Country);
    }

    [Fact]
    public async Task A_flight_is_projected_to_its_next_FIR_only_while_it_transmits()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.LoadFirsAsync(TestAreas.Fir("NFFF", 170, -25, 180, 5), TestAreas.Fir("NZZO", -180, -25, -170, 5));
        await ladr.OpenAsync(ladr.Report().After(-60).At(0, 178.9) with { AltitudeFt = 20_000 });
        var view = await ladr.EventAsync(await ladr.OpenAsync(ladr.Report().At(0, 179) with { AltitudeFt = 20_000 }));
        var areas = ladr.Get<Atlas>().Index;

        var outlook = Outlook.Of(view, areas, ladr.Now)!;

        Assert.Equal("NZZO", outlook.NextFir);
        Assert.InRange((outlook.EntersAt - ladr.Now)!.Value.TotalMinutes, 9.9, 10.4);
        Assert.Equal(64, outlook.GlideNm!.Value, 1);
        Assert.Null(Outlook.Of(view, areas, ladr.Now.AddMinutes(10)));
    }

    [Theory]
    [InlineData("kzdc", "ansp")]
    [InlineData("N37 30 W077 30", "ansp")]
    [InlineData("AAL", "operator")]
    [InlineData("United States", "operator state")]
    [InlineData("WÉS", "west")]
    [InlineData("duty officer", "")]
    public async Task The_directory_finds_desks_and_never_users(string query, string expected)
    {
        await using var site = await TestSite.StartAsync();
        await site.LoadFirsAsync(TestAreas.Washington);
        await site.ProvisionAsync(RescueScene.WestCentre);
        var path = $"/api/v1/directory?q={Uri.EscapeDataString(query)}";

        var found = await site.GetJsonAsync(path, Cast.Operator);

        Assert.Equal(
            expected,
            string.Join(' ', found.GetProperty("items").EnumerateArray().Select(entry => entry.GetProperty("name")))
        );
        Assert.DoesNotContain("@ladr.example", found.GetRawText(), StringComparison.Ordinal);
        await site.CallAsync(Cast.Mcc, "GET", path, status: 403);
    }

    [Fact]
    public void Each_backdrop_preset_has_a_usable_address_and_its_credit() => Assert.All(BackdropPreset.All, preset =>
        {
            Assert.Null(Backdrops.AddressProblem(preset.Backdrop));
            Assert.Contains("CC BY", preset.Backdrop.Attribution, StringComparison.Ordinal);
        });
}
