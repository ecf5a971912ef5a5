namespace LADR.Tests.Browser;

/// <summary>A new browser that follows the link of an alert, and counts what crosses the line.</summary>
internal sealed class SlowLine(Tab tab)
{
    private long bytes;

    public long Bytes => Interlocked.Read(ref bytes);

    /// <summary>400 kbit/s, with 600 ms of delay.</summary>
    public async Task ThrottleAsync()
    {
        var session = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        session.Event("Network.loadingFinished").OnEvent += (_, loaded) =>
            Interlocked.Add(ref bytes, (long)loaded!.Value.GetProperty("encodedDataLength").GetDouble());
        await session.SendAsync("Network.enable");
        await session.SendAsync(
            "Network.emulateNetworkConditions",
            new()
            {
                ["offline"] = false,
                ["latency"] = 600,
                ["downloadThroughput"] = 50_000,
                ["uploadThroughput"] = 50_000,
            }
        );
    }

    public async Task UntilPositionAsync(Guid eventId)
    {
        await tab.Page.GotoAsync($"/events/{eventId}");
        await tab.SignInAsync(Cast.Email(Cast.Rcc), Cast.Password);
        await tab.Page.Locator("[data-position]").WaitForAsync();
    }

    /// <summary>The map has been given its aircraft, and the land around that has come.</summary>
    public Task UntilMapAsync() =>
        Wait.Until(() =>
            tab.Page.EvaluateAsync<bool>(
                """
                () => document.querySelector(".map")?.view !== undefined
                    && performance.getEntriesByType("resource").some(file => /dist\/(coast\/|countries)/.test(file.name))
                """
            )
        );
}
