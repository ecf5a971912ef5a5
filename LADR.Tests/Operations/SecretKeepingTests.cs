using System.Text;
using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Operations.Readiness;
using LADR.Core.Setup;
using LADR.Tests.Rescue;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Tests.Operations;

public sealed class SecretKeepingTests
{
    private const string MailPassword = "a password for the relay";

    [SkippableTheory, BothStores]
    public async Task A_backup_holds_no_secret_and_without_its_key_file_restores_all_else_and_names_what_is_lost(
        StoreKind store
    )
    {
        using var offSite = new TempFolder();
        await using var mail = await new MailServer { Password = MailPassword }.Start();
        await using var site = await TestSite.StartAsync(store: store);
        await site.SendAsync(site.Report());
        var secrets = await EnterSecretsAsync(site, mail);

        await site.Get<Core.Operations.Backups.BackupFile>().WriteAsync(offSite.File("copy"), default);

        var copied = Encoding.Latin1.GetString(await File.ReadAllBytesAsync(offSite.File("copy")));
        Assert.All([.. secrets, MailPassword, "<masterKey", "?token="], secret =>
            Assert.DoesNotContain(secret!, copied)
        );

        await using var restored = await TestSite.StartAsync(cast: false);
        await restored.StopAsync();
        File.Delete(Path.Combine(restored.DataDirectory, "ladr.key"));
        var (exitCode, said, error) = await LadrProcess.RunAsync(
            "restore",
            offSite.File("copy"),
            "--data",
            restored.DataDirectory,
            "--replace"
        );
        await restored.RestartAsync();

        Assert.True(exitCode == 0, error);
        Assert.All(
            ["mail server's password", "webhook of rcc at https://rcc.example has", "state@ladr.example must set up"],
            line => Assert.Contains(line, said)
        );
        Assert.Single(await restored.EventsAsync());
        Assert.Null(await restored.SignInRefusalAsync(Cast.Email(Cast.State), Cast.Password));
        Assert.Matches("^whsec_", await WebhookSecretAsync(restored));
        Assert.DoesNotContain(await WebhookSecretAsync(restored), secrets);
    }

    [Fact]
    public async Task With_its_key_file_a_backup_restores_every_secret()
    {
        using var offSite = new TempFolder();
        await using var mail = await new MailServer { Password = MailPassword }.Start();
        await using var site = await TestSite.StartAsync();
        var secrets = await EnterSecretsAsync(site, mail);
        await site.Get<Core.Operations.Backups.BackupFile>().WriteAsync(offSite.File("copy"), default);
        await site.StopAsync();

        var (_, said, _) = await LadrProcess.RunAsync(
            "restore",
            offSite.File("copy"),
            "--data",
            site.DataDirectory,
            "--replace"
        );
        await site.RestartAsync();

        Assert.DoesNotContain("lost", said);
        Assert.Equal(MailPassword, site.Get<MailRoute>().Settings.Password);
        Assert.Contains(await WebhookSecretAsync(site), secrets);
        Assert.Contains(await WithUserAsync(site, (users, user) => users.GetAuthenticatorKeyAsync(user)), secrets);
    }

    [SkippableTheory]
    [InlineData(StoreKind.Sqlite, "c2VjcmV0IG9mIGFub3RoZXIgaW5zdGFsbGF0aW9uISE=", "is not the one of this database")]
    [InlineData(StoreKind.Postgres, "c2VjcmV0IG9mIGFub3RoZXIgaW5zdGFsbGF0aW9uISE=", "is not the one of this database")]
    [InlineData(StoreKind.Sqlite, "short", "is not a LADR key file")]
    [InlineData(StoreKind.Postgres, null, "is missing")]
    public async Task A_node_with_the_wrong_key_file_refuses_to_start(StoreKind store, string? content, string cause)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var file = Path.Combine(ladr.DataDirectory, "ladr.key");
        File.Delete(file);
        await (content is null ? Task.CompletedTask : File.WriteAllTextAsync(file, content));

        var refusal = await Assert.ThrowsAsync<SetupException>(ladr.RestartAsync);

        Assert.Contains($"{file} {cause}", refusal.Message);
        Assert.Equal(content is not null, File.Exists(file));
    }

    [SkippableTheory, MemberData(nameof(OldStory.StoresAndFormats), MemberType = typeof(OldStory))]
    public async Task An_upgrade_encrypts_the_secrets_and_gives_up_the_keys_that_old_backups_hold(
        StoreKind store,
        int format
    )
    {
        await using var t = await OldStory.InstallAsync(store, format);
        await UpgradeStepTests.ExecuteAsync(t, """UPDATE "Subscription" SET "Secret" = 'whsec_b2xk' """);
        await UpgradeStepTests.ExecuteAsync(
            t,
            """INSERT INTO "AspNetUserTokens" ("UserId", "LoginProvider", "Name", "Value") SELECT "Id", 'own', 'key', 'whsec_b2xk' FROM "AspNetUsers" """
        );

        await t.Ladr.RestartAsync();

        var stored = await t.Ladr.Store.ReadAsync(async db =>
            (await db.Set<Subscription>().Select(one => one.Secret!).ToListAsync())
                .Concat(await db.UserTokens.Where(one => one.Name == "key").Select(one => one.Value!).ToListAsync())
                .ToList()
        );
        Assert.NotEmpty(stored);
        Assert.All(stored, secret => Assert.Equal("whsec_b2xk", t.Ladr.Get<Core.Storage.Secrets>().Open(secret)));
        Assert.Contains("underKeyFile", (await t.Ladr.Store.ReadAsync(db => db.DataProtectionKeys.SingleAsync())).Xml);
    }

    private static async Task<string?> WebhookSecretAsync(TestSite site) =>
        (await site.Get<SubscriptionActions>().ListAsync(site.As(Cast.Rcc), shared: true)).Single().Secret;

    private static async Task<T> WithUserAsync<T>(TestSite site, Func<UserManager<User>, User, Task<T>> act)
    {
        await using var scope = site.Services.CreateAsyncScope();
        var users = scope.ServiceProvider.GetRequiredService<UserManager<User>>();
        return await act(users, (await users.FindByEmailAsync(Cast.Email(Cast.State)))!);
    }

    /// <returns>The secrets that LADR made.</returns>
    private static async Task<List<string?>> EnterSecretsAsync(TestSite site, MailServer mail)
    {
        var server = new MailSettings
        {
            Host = "127.0.0.1",
            Port = mail.Port,
            Security = "none",
            From = "ladr@ladr.example",
            User = "ladr",
            Password = MailPassword,
        };
        await site.Get<MailSetUp>().SaveAsync(site.As(Cast.Admin), server).DoneAsync();
        var webhook = new Subscription
        {
            Channel = ChannelKind.Webhook,
            Address = "https://rcc.example/hook",
            Firs = [],
            IsOn = false,
        };
        await site.Get<SubscriptionActions>().SaveAsync(site.As(Cast.Rcc), shared: true, webhook).DoneAsync();

        // A reset link then waits in the outbox.
        await mail.Stop();
        await site.Store.WriteAsync(async db =>
            await site.Get<PasswordLinks>().SendAsync(db, await db.Users.FirstAsync(), site.As(Cast.Admin).Organisation)
        );
        var ofUser = await WithUserAsync<List<string?>>(site, async (users, user) =>
        {
            await users.ResetAuthenticatorKeyAsync(user);
            await users.SetTwoFactorEnabledAsync(user, true);
            return
            [
                await users.GetAuthenticatorKeyAsync(user),
                .. (await users.GenerateNewTwoFactorRecoveryCodesAsync(user, 2))!,
            ];
        });
        return [await WebhookSecretAsync(site), .. ofUser];
    }
}
