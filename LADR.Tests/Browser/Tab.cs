using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace LADR.Tests.Browser;

/// <summary>One person's browser tab, with cookies of its own. It can reach nothing but this machine.</summary>
internal sealed class Tab : IAsyncDisposable
{
    private static readonly string[] Standards = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

    private Tab(IPage page) => Page = page;

    public IPage Page { get; }

    /// <summary>What the browser logged as an error, and exceptions that no script caught.</summary>
    public ConcurrentQueue<string> Errors { get; } = new();

    /// <summary>Addresses off this machine that a page asked for. None was reached.</summary>
    public ConcurrentQueue<string> OutsideRequests { get; } = new();

    public static async Task<Tab> OpenAsync(string siteUrl, int width = 1366, int height = 768, bool javaScript = true)
    {
        var browser = await Chromium.GetAsync();
        var context = await browser.NewContextAsync(
            new BrowserNewContextOptions
            {
                BaseURL = siteUrl,
                ViewportSize = new ViewportSize { Width = width, Height = height },
                JavaScriptEnabled = javaScript,
                IgnoreHTTPSErrors = true,
                ReducedMotion = ReducedMotion.Reduce,
            }
        );
        context.SetDefaultTimeout((float)Wait.Limit.TotalMilliseconds);
        var tab = new Tab(await context.NewPageAsync());
        context.Request += (_, request) => tab.Record(new Uri(request.Url));
        tab.Page.PageError += (_, error) => tab.Errors.Enqueue(error);
        tab.Page.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                tab.Errors.Enqueue($"{message.Text} ({message.Location})");
            }
        };
        return tab;
    }

    /// <summary>
    /// A tab in which the super user of one of the <see cref="Cast"/> has signed in and gone to a page.
    /// </summary>
    public static async Task<Tab> SignedInAsync(string siteUrl, string organisation, string path = "/")
    {
        var tab = await OpenAsync(siteUrl);
        await tab.Page.GotoAsync($"/sign-in?ReturnUrl={Uri.EscapeDataString(path)}");
        await tab.SignInAsync(Cast.Email(organisation), Cast.Password);
        await tab.WaitUntilLiveAsync();
        return tab;
    }

    /// <summary>Fills in and sends the sign-in form that the tab is showing.</summary>
    public async Task SignInAsync(string email, string password)
    {
        await Page.GetByLabel("Email", new PageGetByLabelOptions { Exact = true }).FillAsync(email);
        var field = Page.GetByLabel("Password", new PageGetByLabelOptions { Exact = true });
        await field.FillAsync(password);
        await field.PressAsync("Enter");
    }

    /// <summary>Loads a page and, if it is interactive, waits until its buttons work.</summary>
    public async Task GoAsync(string path)
    {
        await Page.GotoAsync(path);
        if (await Page.Locator(".stale-banner").CountAsync() > 0)
        {
            await WaitUntilLiveAsync();
        }
    }

    /// <summary>
    /// Drops the cookies. It leaves the page first: one that is still connecting would send itself to sign in.
    /// </summary>
    public async Task ForgetSignInAsync()
    {
        await Page.GotoAsync("about:blank");
        await Page.Context.ClearCookiesAsync();
    }

    public Task WaitUntilLiveAsync() => Page.Locator("html[data-link=live]").WaitForAsync();

    public ILocator Button(string name) =>
        Page.GetByRole(AriaRole.Button, new PageGetByRoleOptions { Name = name, Exact = true });

    public Task FillAsync(string label, string text) =>
        Page.GetByLabel(label, new PageGetByLabelOptions { Exact = true }).FillAsync(text);

    public async Task FillAsync(params (string Label, string Text)[] fields)
    {
        foreach (var (label, text) in fields)
        {
            await FillAsync(label, text);
        }
    }

    /// <summary>Picks from a select.</summary>
    public async Task ChooseAsync(string label, string option)
    {
        await Page.GetByRole(AriaRole.Combobox, new PageGetByRoleOptions { Name = label, Exact = true }).ClickAsync();
        await Page.GetByRole(AriaRole.Option, new PageGetByRoleOptions { Name = option, Exact = true }).ClickAsync();
    }

    /// <summary>Sends a form that asks for a new password, and waits for the console that it leads to.</summary>
    public async Task ChoosePasswordAsync()
    {
        await Page.GetByLabel("New password").FillAsync(Cast.Password);
        await Page.Keyboard.PressAsync("Enter");
        await WaitUntilLiveAsync();
    }

    /// <summary>Waits until the text is somewhere in the page's main part.</summary>
    public Task SeesAsync(string text) => Assertions.Expect(Page.Locator("main")).ToContainTextAsync(text);

    /// <summary>Every WCAG 2.2 AA rule that axe finds broken, in either theme.</summary>
    public async Task<List<string>> AccessibilityFaultsAsync()
    {
        var faults = new List<string>();
        foreach (var theme in new[] { "dark", "light" })
        {
            await UseThemeAsync(theme);

            // Only colours differ between the themes.
            var rules =
                theme == "dark"
                    ? new RunOnlyOptions { Type = "rule", Values = ["color-contrast", "link-in-text-block"] }
                    : new RunOnlyOptions { Type = "tag", Values = [.. Standards] };
            var result = await Page.RunAxe(
                new AxeRunOptions { RunOnly = rules, ResultTypes = [ResultType.Violations] }
            );
            faults.AddRange(
                from violation in result.Violations
                from node in violation.Nodes
                select $"{new Uri(Page.Url).AbsolutePath} ({theme}) {violation.Id}: {node.Html}"
            );
        }

        return faults;
    }

    public async Task AssertAccessibleAsync()
    {
        var faults = await AccessibilityFaultsAsync();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    /// <summary>The browser has logged no error and asked for nothing from outside.</summary>
    public void AssertClean() =>
        Assert.True(Errors.IsEmpty && OutsideRequests.IsEmpty, string.Join('\n', Errors.Concat(OutsideRequests)));

    public Task UseThemeAsync(string theme) =>
        Page.EvaluateAsync(
            """
            theme => {
              document.documentElement.dataset.theme = theme;
              // A colour that is still fading, or dimmed for a moment, is that of neither theme.
              document.getAnimations()
                .filter(one => Number.isFinite(one.effect.getComputedTiming().endTime))
                .forEach(one => one.finish());
            }
            """,
            theme
        );

    /// <summary>Saves a picture in the folder that LADR_SCREENSHOTS names. Without that it does nothing.</summary>
    public async Task ScreenshotAsync(string name)
    {
        if (Environment.GetEnvironmentVariable("LADR_SCREENSHOTS") is { Length: > 0 } folder)
        {
            var path = Path.Combine(folder, $"{name}.png");
            await Page.ScreenshotAsync(new PageScreenshotOptions { Path = path, FullPage = true });
        }
    }

    /// <summary>Takes a picture, and judges the page's accessibility.</summary>
    public async Task CheckAsync(string picture)
    {
        // A message that is fading out has no steady contrast to judge.
        await Page.Locator("#mud-snackbar-container").EvaluateAsync("container => container.style.display = 'none'");
        await ScreenshotAsync(picture);
        await AssertAccessibleAsync();
    }

    public ValueTask DisposeAsync() => Page.Context.DisposeAsync();

    private void Record(Uri address)
    {
        if (address.Scheme is "http" or "https" && !address.IsLoopback)
        {
            OutsideRequests.Enqueue(address.AbsoluteUri);
        }
    }
}
