using System.Reflection;
using LADR.Console.Components;
using LADR.Core.Access;
using Microsoft.AspNetCore.Components;

namespace LADR.Tests.Browser;

public sealed class EveryPageTests
{
    private const string UnsortedHeading = "th:visible:not(:has(button, .visually-hidden))";

    [SkippableFact]
    public async Task Every_page_is_accessible_fits_a_phone_logs_no_error_and_needs_nothing_from_outside()
    {
        await using var site = await TestSite.StartAsync(new() { ["Ladr:Environment"] = "exercise" });
        await site.LoadFirsAsync(TestAreas.Washington);
        await site.ProvisionAsync(
            Cast.Member("all") with
            {
                Administrator = true,
                Contributor = new(["009"]),
                Contacts = [new OperationalContact("Operations room", "+44 20 7946 0001", "desk@ladr.example")],
                Subscriptions = [new("email", "desk@ladr.example")],
            }
        );
        var report = site.Report() with { Contributor = "009", AltitudeFt = 9000, GroundSpeedKt = 300 };
        await site.SendAsync(report.After(-20).At(37.48, -77.5), "all");
        var eventId = (await site.SendAsync(report, "all")).EventId;
        await site.SendAsync(report with { Operator = null }, "all");
        await using var tab = await Tab.SignedInAsync(site.Url, "all");
        var routes = typeof(Routes).Assembly.GetTypes().SelectMany(type => type.GetCustomAttributes<RouteAttribute>());
        List<string> faults = [];

        foreach (
            var route in routes
                .Select(route => route.Template)
                .Where(route => route is not ("/not-found" or "/help/{Name}"))
                .Order()
        )
        {
            var id = route.StartsWith("/events", StringComparison.Ordinal) ? eventId : site.As("all").OrganisationId;
            var name = route.Split('{')[0].Replace('/', '_') + (route.Contains('{') ? "id" : "");
            await tab.Page.SetViewportSizeAsync(1366, 768);
            await tab.GoAsync(route.Replace("{Id:guid}", $"{id}"));
            if (await tab.Page.GetByText("This page could not be shown").CountAsync() > 0)
            {
                faults.Add($"{route} failed on the server");
            }

            foreach (var heading in await tab.Page.Locator(UnsortedHeading).AllInnerTextsAsync())
            {
                faults.Add($"{route} does not sort by {heading}");
            }

            faults.AddRange(await tab.AccessibilityFaultsAsync());
            await tab.ScreenshotAsync($"page{name}");
            await tab.Page.SetViewportSizeAsync(390, 844);
            if (
                await tab.Page.EvaluateAsync<bool>(
                    "[document.body, document.querySelector('main')].some(e => e.scrollWidth > e.clientWidth + 1)"
                )
            )
            {
                faults.Add($"{route} is wider than a phone");
            }

            await tab.ScreenshotAsync($"phone{name}");
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
        tab.AssertClean();
    }
}
