using System.Net;
using System.Text.Json;
using LADR.Tests.Rescue;
using Microsoft.Playwright;

namespace LADR.Tests.Browser;

/// <summary>The link of an alert, for one whose line is slow.</summary>
public sealed class SlowLineTests
{
    [SkippableFact]
    public async Task A_new_browser_shows_the_position_within_150_kB_and_then_the_map()
    {
        await using var site = await TestSite.StartAsync();
        var id = await site.OpenAsync();
        await using var tab = await Tab.OpenAsync(site.Url);
        var line = new SlowLine(tab);
        await line.ThrottleAsync();

        await line.UntilPositionAsync(id);

        Assert.InRange(line.Bytes, 50_000, 150_000);
        await line.UntilMapAsync();
        await tab.ScreenshotAsync("slow-line");
    }

    [SkippableFact]
    public async Task Position_age_phone_and_acknowledge_need_no_script()
    {
        await using var site = await TestSite.StartAsync();
        await site.ProvisionAsync(
            Cast.Member(Cast.Operator) with
            {
                Operator = new(["AAL"], "US"),
                Contacts = [new("Operations", "+44 7700 900123")],
            }
        );
        var id = await site.OpenAsync();
        await using var tab = await Tab.OpenAsync(site.Url, width: 390, height: 844, javaScript: false);
        await new SlowLine(tab).UntilPositionAsync(id);
        await Assertions.Expect(tab.Page.Locator(".summary-time [data-age]")).ToBeInViewportAsync();
        await Assertions.Expect(tab.Page.Locator("[data-first-call] a[href^='tel:']")).ToBeInViewportAsync();
        await tab.ScreenshotAsync("no-script");

        await tab.Button("Acknowledge").ClickAsync();

        await tab.SeesAsync("Acknowledged");
        Assert.Equal(Cast.Rcc, Assert.Single((await site.SingleEventAsync()).Acknowledgements).Organisation);
    }

    [Fact]
    public async Task Another_site_cannot_acknowledge_for_one_who_is_signed_in()
    {
        await using var site = await TestSite.StartAsync();
        var id = await site.OpenAsync();
        using var client = await site.SignedInClientAsync(Cast.Rcc);

        using var response = await client.PostAsync($"/events/{id}/acknowledge", new FormUrlEncodedContent([]));

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Empty((await site.SingleEventAsync()).Acknowledgements);
    }

    [Fact]
    public async Task The_form_cannot_acknowledge_an_event_that_its_sender_may_not_see()
    {
        await using var site = await TestSite.StartAsync();
        var id = await site.OpenAsync(site.Report() with { Operator = "ZED" });
        using var client = await site.SignedInClientAsync(Cast.Operator);
        var token = System
            .Text.RegularExpressions.Regex.Match(
                await client.GetStringAsync("/"),
                @"name=""__RequestVerificationToken"" value=""([^""]+)"
            )
            .Groups[1]
            .Value;

        using var response = await client.PostAsync(
            $"/events/{id}/acknowledge",
            new FormUrlEncodedContent([new("__RequestVerificationToken", token)])
        );

        Assert.Equal("Not acknowledged. There is no such event.", await response.Content.ReadAsStringAsync());
        Assert.Empty((await site.SingleEventAsync()).Acknowledgements);
    }

    [Fact]
    public async Task Every_asset_that_a_page_or_its_scripts_can_ask_for_comes_compressed()
    {
        await using var site = await TestSite.StartAsync();
        using var client = await site.SignedInClientAsync(Cast.Rcc);
        var named = System
            .Text.RegularExpressions.Regex.Matches(
                await client.GetStringAsync("/"),
                @"(?:href|src)=""([^""]+\.(?:css|js|svg))"""
            )
            .Select(match => match.Groups[1].Value)
            .ToList();
        var manifest = Directory
            .GetFiles(
                AppContext.BaseDirectory,
                $"{typeof(Console.Hosting.LadrServer).Assembly.GetName().Name}.staticwebassets.endpoints.json"
            )
            .Single();
        var bundled = JsonDocument
            .Parse(await File.ReadAllTextAsync(manifest))
            .RootElement.GetProperty("Endpoints")
            .EnumerateArray()
            .Select(endpoint => endpoint.GetProperty("Route").GetString()!)
            .Where(route =>
                route.StartsWith("dist/", StringComparison.Ordinal)
                && !route.EndsWith(".woff2", StringComparison.Ordinal)
            );
        client.DefaultRequestHeaders.Add("Accept-Encoding", "gzip");

        Assert.InRange(named.Count, 6, 20);
        foreach (var path in named.Union(bundled).Append(""))
        {
            using var response = await client.GetAsync($"/{path}");
            var sent = await response.Content.ReadAsByteArrayAsync();
            Assert.True(
                response.IsSuccessStatusCode && response.Content.Headers.ContentEncoding.Contains("gzip"),
                path
            );

            // The last four bytes of a gzip file give the size of its content.
            Assert.True(sent.Length < Math.Max(1000, BitConverter.ToInt32(sent.AsSpan()[^4..]) * 0.7), path);
        }
    }
}
