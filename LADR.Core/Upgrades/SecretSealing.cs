using System.Security.Cryptography;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Upgrades;

/// <summary>Ties a database to the key file, and encrypts the secrets that it holds in the clear.</summary>
internal static class SecretSealing
{
    /// <exception cref="Setup.SetupException">The database is tied to another key file.</exception>
    public static async Task RequireKeyAsync(Store store, KeyFile file, CancellationToken ct)
    {
        if ((await store.ReadLedgerAsync(ct)).KeyId is null)
        {
            using var turn = store.LockSchema();
            if ((await store.ReadLedgerAsync(ct)).KeyId is null)
            {
                file.CreateIfAbsent();
                await SealAsync(store, file, ct);
            }
        }

        file.Require((await store.ReadLedgerAsync(ct)).KeyId!);
    }

    private static async Task SealAsync(Store store, KeyFile file, CancellationToken ct)
    {
        // Earlier backups give the old keys away, so those are deleted. The server's own ring must never have held them.
        var services = new ServiceCollection().AddSingleton(file).AddScoped(_ => store.Open());
        KeyRingEncryption.AddTo(services);
        await using var provider = services.BuildServiceProvider();
        var oldKeys = await store.ReadAsync(db => db.DataProtectionKeys.Select(key => key.Id).ToListAsync(ct));
        provider
            .GetRequiredService<IKeyManager>()
            .CreateNewKey(DateTimeOffset.UtcNow, DateTimeOffset.UtcNow.AddDays(90));
        var protection = provider.GetRequiredService<IDataProtectionProvider>();
        var secrets = new Secrets(protection);
        await store.WriteAsync(
            async db =>
            {
                foreach (var server in await db.Set<StoredMailServer>().AsNoTracking().ToListAsync(ct))
                {
                    db.Update(UnderNewKey(server, protection));
                }

                foreach (var token in await db.UserTokens.Where(token => token.Value != null).ToListAsync(ct))
                {
                    token.Value = secrets.Seal(token.Value!);
                }

                var signed = await db.Set<Subscription>()
                    .Where(one => one.Secret != null)
                    .Select(one => new { one.Id, one.Secret })
                    .ToListAsync(ct);
                foreach (var one in signed)
                {
                    var stored = secrets.Seal(one.Secret!);
                    await db.Set<Subscription>()
                        .Where(row => row.Id == one.Id)
                        .ExecuteUpdateAsync(set => set.SetProperty(row => row.Secret, stored), ct);
                }

                await db.DataProtectionKeys.Where(key => oldKeys.Contains(key.Id)).ExecuteDeleteAsync(ct);
                await db.Set<Ledger>().ExecuteUpdateAsync(set => set.SetProperty(ledger => ledger.KeyId, file.Id), ct);
            },
            ct
        );
    }

    private static StoredMailServer UnderNewKey(StoredMailServer server, IDataProtectionProvider protection)
    {
        try
        {
            return StoredMailServer.Of(server.Over(new MailSettings(), protection), protection);
        }
        catch (CryptographicException)
        {
            // The password is lost already, which the mail route reports.
            return server;
        }
    }
}
