using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Operations.Readiness;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Operations;

public sealed class MailSetUpTests
{
    private const string Desk = "desk@rcc.example";
    private static readonly string Password = $"{Guid.NewGuid()}";

    [SkippableTheory, BothStores]
    public async Task An_entered_server_is_used_at_once_and_after_a_restart_and_its_password_is_not_stored_plain(
        StoreKind store
    )
    {
        await using var mail = await new MailServer { Password = Password }.Start();
        await using var ladr = await TestLadr.StartAsync(store);
        await ladr.ProvisionAsync(Cast.Member(Cast.Rcc) with { Rcc = true, Subscriptions = [new("email", Desk)] });

        Assert.Equal("", (await ladr.Get<MailSetUp>().SaveAsync(ladr.As(Cast.Admin), Entry(mail))).Message);
        await mail.WaitFor(Cast.Email(Cast.Admin), "LADR can send mail");
        await ladr.SendAsync(ladr.Report() with { Callsign = "BEFORE1" });
        await mail.WaitFor(Desk, "BEFORE1");

        await ladr.RestartAsync();
        await ladr.SendAsync(ladr.Report().At(1, 1) with { Address = "400001", Callsign = "AFTER2" });
        await mail.WaitFor(Desk, "AFTER2");
        var stored = await ladr.Store.ReadAsync(db => db.Set<StoredMailServer>().SingleAsync());
        Assert.DoesNotContain(Password, $"{stored}");
        Assert.Null(ladr.Get<MailSetUp>().Shown(ladr.As(Cast.Admin))!.Password);
    }

    [Fact]
    public async Task A_server_that_fails_its_test_is_not_saved_and_a_kept_password_goes_to_no_other()
    {
        await using var mail = await new MailServer { Password = Password }.Start();
        await using var other = await new MailServer { Password = Password }.Start();
        await using var ladr = await TestLadr.StartAsync();
        var setUp = ladr.Get<MailSetUp>();
        var admin = ladr.As(Cast.Admin);
        using var closed = new ClosedPort();

        Assert.False((await setUp.SaveAsync(ladr.As(Cast.Rcc), Entry(mail))).IsDone);
        Assert.Contains("refused", (await setUp.SaveAsync(admin, Entry(mail) with { Password = "wrong" })).Message);
        Assert.False((await setUp.SaveAsync(admin, Entry(mail) with { Port = closed.Number })).IsDone);
        Assert.Contains("From", (await setUp.SaveAsync(admin, Entry(mail) with { From = "nobody" })).Message);
        Assert.Null(setUp.Shown(admin));

        Assert.True((await setUp.SaveAsync(admin, Entry(mail))).IsDone);
        Assert.True((await setUp.SaveAsync(admin, Entry(mail) with { Password = null, From = "b@l.example" })).IsDone);
        Assert.False((await setUp.SaveAsync(admin, Entry(other) with { Password = null })).IsDone);
        Assert.Empty(other.Received);
        Assert.Equal(mail.Port, setUp.Shown(admin)!.Port);
    }

    [Fact]
    public async Task A_configured_server_wins_over_one_that_was_entered()
    {
        await using var entered = await new MailServer { Password = Password }.Start();
        await using var configured = await MailServer.Started();
        await using var ladr = await TestLadr.StartAsync();
        Assert.True((await ladr.Get<MailSetUp>().SaveAsync(ladr.As(Cast.Admin), Entry(entered))).IsDone);
        foreach (var (key, value) in configured.Settings)
        {
            ladr.Settings[key] = value;
        }

        await ladr.RestartAsync();

        Assert.True((await ladr.Get<MailSetUp>().TestAsync(ladr.As(Cast.Admin))).IsDone);
        await configured.WaitFor(Cast.Email(Cast.Admin));
        Assert.False((await ladr.Get<MailSetUp>().SaveAsync(ladr.As(Cast.Admin), Entry(entered))).IsDone);
        Assert.Single(entered.Received);
    }

    private static MailSettings Entry(MailServer server) =>
        new()
        {
            Host = "127.0.0.1",
            Port = server.Port,
            Security = "none",
            From = "ladr@ladr.example",
            User = "ladr",
            Password = Password,
        };
}
