using System.Buffers.Text;
using System.Security.Cryptography;
using LADR.Core.Access;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts;

/// <summary>Makes and mails the links for invitations, resets and the first set-up.</summary>
internal sealed class PasswordLinks(PlainMail mail, MailRoute route, LadrSettings settings, TimeProvider clock)
{
    public const int InvitationDays = 7;
    public const int ResetHours = 2;

    /// <summary>Begins a token made on the host. It is hashed with the rest, so nobody can add it.</summary>
    private const string FromHost = "host.";

    public bool AreMailed => route.IsSetUp;

    public static bool RemovesAuthenticator(string? token) =>
        token?.StartsWith(FromHost, StringComparison.Ordinal) == true;

    public static Task<int> WithdrawAsync(LadrDb db, Guid? userId) =>
        db.Set<PasswordLink>().Where(link => link.UserId == userId).ExecuteDeleteAsync();

    /// <returns>The link's path, with its secret.</returns>
    public async Task<string> AddAsync(LadrDb db, string page, Guid? userId, TimeSpan lifetime, string prefix = "")
    {
        var now = clock.Now();
        var token = prefix + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
        await db.Set<PasswordLink>().Where(link => link.ExpiresAt <= now).ExecuteDeleteAsync();
        db.Add(
            new PasswordLink
            {
                Hash = ApiKey.HashOf(token),
                UserId = userId,
                ExpiresAt = now + lifetime,
            }
        );
        return $"{page}?token={token}";
    }

    public Task<PasswordLink?> FindAsync(LadrDb db, string? token)
    {
        var hash = ApiKey.HashOf(token ?? "");
        var now = clock.Now();
        return db.Set<PasswordLink>().SingleOrDefaultAsync(link => link.Hash == hash && link.ExpiresAt > now);
    }

    /// <summary>Queues an invitation, or a reset for a user who has a password.</summary>
    /// <returns>The link's whole address.</returns>
    public async Task<string> SendAsync(LadrDb db, User user, Organisation organisation)
    {
        var lifetime = user.IsInvited ? TimeSpan.FromDays(InvitationDays) : TimeSpan.FromHours(ResetHours);
        var path = await AddAsync(db, "/password", user.Id, lifetime);
        mail.Queue(db, user.Email!, user.IsInvited ? Invitation(user, organisation, path) : Reset(user, path));
        return settings.PublicUrl + path;
    }

    /// <summary>A link that also removes the authenticator. It is never mailed.</summary>
    public async Task<string> AddForHostAsync(LadrDb db, User user) =>
        settings.PublicUrl + await AddAsync(db, "/password", user.Id, TimeSpan.FromHours(ResetHours), FromHost);

    private static Letter Invitation(User user, Organisation organisation, string path)
    {
        var role = user.IsSuperUser ? "super user" : "user";
        return new Letter(
            "You are invited to LADR",
            $"You have been registered as a {role} of {organisation.Name} in LADR, "
                + "the Location of an Aircraft in Distress Repository.\n\n"
                + $"Follow the link to choose your password. It works once, within {InvitationDays} days.",
            path
        );
    }

    private static Letter Reset(User user, string path) =>
        new(
            "Choose a new LADR password",
            $"A new password was asked for {user.Email}. Follow the link to choose it. It works once, within "
                + $"{ResetHours} hours.\n\nIf your account is only locked, the same link lets you keep your password "
                + "and sign in.\n\nIf you did not expect this, do nothing: your password stays as it is.",
            path
        );
}
