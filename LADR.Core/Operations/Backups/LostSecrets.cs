using LADR.Core.Access;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Channels.Webhooks;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Backups;

/// <summary>Lets a backup be restored without its key file. Only the secrets are lost.</summary>
internal static class LostSecrets
{
    /// <returns>A sentence for each thing that must be entered again. None if the key file is the backup's own.</returns>
    public static async Task<List<string>> ForgetAsync(LadrDb db, KeyFile file, CancellationToken ct)
    {
        var keyId = await db.Set<Ledger>().Select(ledger => ledger.KeyId).SingleAsync(ct);
        if (keyId is null || keyId == file.Id)
        {
            return [];
        }

        List<string> lost =
        [
            $"The backup's key file is not at {file.Path}, so its secrets are lost. Everyone must sign in again.",
        ];
        if (await db.Set<StoredMailServer>().AnyAsync(server => server.ProtectedPassword != null, ct))
        {
            lost.Add("Enter the mail server's password again, under Admin, Checklist. Until then no mail is sent.");
        }

        var owners = await db.Set<Organisation>()
            .Select(o => new { o.Id, o.Name })
            .ToDictionaryAsync(o => o.Id, o => o.Name, ct);
        var webhooks = await db.Set<Subscription>().Where(one => one.Channel == ChannelKind.Webhook).ToListAsync(ct);
        foreach (var receiver in webhooks.GroupBy(one => one.Recipient))
        {
            // It is sealed with the rest when the data is next opened.
            var secret = WebhookMessage.NewSecret();
            receiver.ToList().ForEach(one => one.Secret = secret);
            var address = Addresses.ForLists(ChannelKind.Webhook, receiver.Key.Address);
            lost.Add(
                $"The webhook of {owners.GetValueOrDefault(receiver.Key.Signer)} at {address} has a new signing secret. "
                    + "Its super user must give that to the receiver."
            );
        }

        foreach (var user in await db.Users.Where(user => user.TwoFactorEnabled).ToListAsync(ct))
        {
            user.TwoFactorEnabled = false;
            lost.Add($"{user.Email} must set up the authenticator again. Until then the password alone signs in.");
        }

        await db.SaveChangesAsync(ct);
        await db.UserTokens.ExecuteDeleteAsync(ct);
        await db.DataProtectionKeys.ExecuteDeleteAsync(ct);
        await db.Set<Ledger>().ExecuteUpdateAsync(set => set.SetProperty(ledger => ledger.KeyId, (string?)null), ct);
        return lost;
    }
}
