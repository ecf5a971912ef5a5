using System.Text.RegularExpressions;
using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Storage;

namespace LADR.Tests.Accounts;

public sealed class AccountRecoveryTests
{
    private const string NewPassword = "a kettle on the ninth shelf";
    private static readonly string Officer = Cast.Email(Cast.Rcc);

    [Fact]
    public async Task A_code_signs_in_once_however_it_is_typed_and_also_after_a_restart()
    {
        await using var site = await TestSite.StartAsync();
        using var own = new FormBrowser(site);
        var (key, recovery) = await AddAuthenticatorAsync(own);
        var code = AuthenticatorApp.Code(key, stepsAhead: 1);

        Assert.True(await SignsInAsync(site, code.Insert(3, "-")));
        Assert.False(await SignsInAsync(site, code));
        Assert.False(await SignsInAsync(site, $"0{code}"));
        await site.RestartAsync();
        Assert.False(await SignsInAsync(site, code.Insert(3, " ")));

        Assert.True(await SignsInAsync(site, recovery[0].Replace("-", "").ToLowerInvariant()));
        Assert.False(await SignsInAsync(site, recovery[0]));
        Assert.True(await SignsInAsync(site, recovery[1].Replace('-', ' ')));
    }

    [SkippableTheory, BothStores]
    public async Task Of_many_nodes_that_are_given_one_code_at_once_one_accepts_it(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var nodes = Enumerable.Range(0, 6).Select(_ => new UsedCodes(ladr.Store, ladr.Get<Secrets>())).ToList();

        var accepted = await Task.WhenAll(
            nodes.Select(node => Task.Run(() => node.TryUseAsync(ladr.As(Cast.Rcc).Id, "123456")))
        );

        Assert.Single(accepted, one => one);
        Assert.True(await nodes[0].TryUseAsync(ladr.As(Cast.Ansp).Id, "123456"));
    }

    [Fact]
    public async Task Adding_and_removing_an_authenticator_is_mailed_and_each_form_may_be_sent_twice()
    {
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(mail.Settings);
        using var own = new FormBrowser(site);
        var (_, recovery) = await AddAuthenticatorAsync(own);

        await own.SendAgainAsync();
        Assert.Equal(recovery, own.Marked("data-secret").Split('\n'));
        await mail.WaitFor(Officer, "authenticator was added");

        await own.GoAsync("/account/authenticator");
        await own.SendAsync("off", ("Current", Cast.Password));
        await own.SendAgainAsync();
        Assert.Contains("It is off", own.Page);
        await mail.WaitFor(Officer, "authenticator was removed");
        Assert.Equal(2, mail.To(Officer).Count);
    }

    [Fact]
    public async Task A_user_is_mailed_when_the_administrator_removes_their_authenticator()
    {
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(mail.Settings);
        using var own = new FormBrowser(site);
        await AddAuthenticatorAsync(own);

        await site.Get<Members>().RemoveSecondFactorAsync(site.As(Cast.Admin), site.As(Cast.Rcc).Id);

        await mail.WaitFor(Officer, "authenticator was removed");
        Assert.Null(await site.SignInRefusalAsync(Officer, Cast.Password));
    }

    [Fact]
    public async Task The_hosts_command_gives_a_link_that_sets_a_password_and_removes_the_authenticator()
    {
        await using var site = await TestSite.StartAsync();
        using var own = new FormBrowser(site);
        await AddAuthenticatorAsync(own);

        var unknown = await LadrProcess.RunAsync("reset-user", "nobody@ladr.example", "--data", site.DataDirectory);
        var (exit, link, _) = await LadrProcess.RunAsync(
            "reset-user",
            Officer.ToUpperInvariant(),
            "--data",
            site.DataDirectory
        );

        Assert.Equal(
            (1, "ladr: No user has the email address nobody@ladr.example."),
            (unknown.ExitCode, unknown.Error.Trim())
        );
        Assert.Equal(0, exit);
        Assert.Contains("Enter your code", await site.SignInRefusalAsync(Officer, Cast.Password));
        using var browser = new FormBrowser(site);
        await browser.GoAsync(link.Trim());
        await browser.SendAsync("password", ("Password", NewPassword));
        Assert.True(browser.IsOnTheBoard);
        Assert.Null(await site.SignInRefusalAsync(Officer, NewPassword));
        await browser.GoAsync(link.Trim());
        Assert.Contains("expired or has been used", browser.Page);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task An_emailed_link_gets_past_a_strangers_lockout_and_block_but_not_past_the_authenticator(bool keeps)
    {
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(mail.Settings);
        using var wall = new FormBrowser(site);
        using var stranger = new FormBrowser(site);
        using var owner = new FormBrowser(site);
        var (key, _) = await AddAuthenticatorAsync(wall);
        for (var guess = 0; guess < IntrusionGuard.LimitOf(Attempt.WrongPassword); guess++)
        {
            await stranger.SignInAsync(Cast.Rcc, "a guess");
        }

        await owner.SignInAsync(Cast.Rcc, Cast.Password);
        Assert.Contains("Too many sign-ins", owner.Page);
        await AskForLinkAsync(owner, Officer);
        var link = Regex.Match((await mail.WaitFor(Officer, "Choose a new")).Text, @"http\S+token=\S+").Value;
        await owner.GoAsync(link.Replace("token=", "token=host."));
        Assert.Contains("expired or has been used", owner.Page);

        await owner.GoAsync(link);
        await owner.SendAsync(keeps ? "keep" : "password", ("Password", NewPassword));
        if (keeps)
        {
            await owner.SignInAsync(Cast.Rcc, Cast.Password);
        }

        await owner.SendAsync("code", ("Code", AuthenticatorApp.Code(key, stepsAhead: 1)));
        Assert.True(owner.IsOnTheBoard);
        await wall.GoAsync("/");
        Assert.Equal(keeps, wall.IsOnTheBoard);
        await stranger.GoAsync(link);
        Assert.Contains("expired or has been used", stranger.Page);
        await stranger.SignInAsync(Cast.Rcc, keeps ? Cast.Password : NewPassword);
        Assert.Contains("Too many sign-ins", stranger.Page);
    }

    [Fact]
    public async Task A_link_is_sent_whenever_the_page_says_so_and_a_refusal_does_not_show_who_has_an_account()
    {
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(mail.Settings, fakeClock: true);
        using var browser = new FormBrowser(site);
        await site.Get<Members>().SendLinkAsync(site.As(Cast.Admin), site.As(Cast.Rcc).Id);

        foreach (var address in new[] { Officer, Cast.Email("nobody") })
        {
            for (var asked = 0; asked < LinkRequests.MaxPerHour; asked++)
            {
                Assert.Contains("on its way", await AskForLinkAsync(browser, address));
            }

            Assert.Contains("No new link was sent", await AskForLinkAsync(browser, address));
        }

        await Wait.Until(() => mail.To(Officer).Count == 1 + LinkRequests.MaxPerHour);
        site.Clock.Advance(TimeSpan.FromHours(1));
        Assert.Contains("on its way", await AskForLinkAsync(browser, Officer));
        await Wait.Until(() => mail.To(Officer).Count == 2 + LinkRequests.MaxPerHour);
    }

    private static async Task<string> AskForLinkAsync(FormBrowser browser, string address)
    {
        await browser.GoAsync("/password/forgotten");
        await browser.SendAsync("forgotten", ("Email", address));
        return browser.Page;
    }

    private static async Task<(string Key, string[] Recovery)> AddAuthenticatorAsync(FormBrowser browser)
    {
        await browser.SignInAsync(Cast.Rcc, Cast.Password);
        await browser.GoAsync("/account/authenticator");
        var key = browser.Marked("data-key");
        await browser.SendAsync("on", ("Code", AuthenticatorApp.Code(key)), ("Current", Cast.Password));
        return (key, browser.Marked("data-secret").Split('\n'));
    }

    private static async Task<bool> SignsInAsync(TestSite site, string code)
    {
        using var browser = new FormBrowser(site);
        await browser.SignInAsync(Cast.Rcc, Cast.Password);
        await browser.SendAsync("code", ("Code", code));
        return browser.IsOnTheBoard;
    }
}
