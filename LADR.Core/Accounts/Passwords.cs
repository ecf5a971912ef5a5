using LADR.Core.Access;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts;

/// <summary>Choosing, changing and forgetting a password.</summary>
internal sealed class Passwords(
    Store store,
    Roster roster,
    PasswordLinks links,
    Sessions sessions,
    PlainMail mail,
    TimeProvider clock
)
{
    /// <summary>
    /// Anyone can ask for a reset, so they must not be able to fill a mailbox or void an earlier link.
    /// </summary>
    public const int MaxOpenLinks = 3;

    public static Result DeadLink { get; } = Result.NotFound("This link has expired or has been used.");

    public static string Hash(string password) => new PasswordHasher<User>().HashPassword(new User(), password);

    /// <summary>The user whose password a link sets, while it works.</summary>
    public Task<User?> HolderOfAsync(string? token) => store.ReadAsync(db => HolderAsync(db, token));

    /// <summary>Mails a link if the address is a user's, and gives no sign of whether it is.</summary>
    public async Task ForgotAsync(string email, string source)
    {
        var address = EmailAddress.IsValid(email.Trim()) ? User.Normalise(email.Trim()) : null;
        var user = roster.Current.Users.Values.FirstOrDefault(known => known.NormalizedEmail == address);
        if (user is null)
        {
            return;
        }

        var viewer = roster.ViewerOf(user.Id);
        if (viewer.IsNobody)
        {
            return;
        }

        await store.WriteAsync(async db =>
        {
            var now = clock.Now();
            if (await db.Set<PasswordLink>().CountAsync(l => l.UserId == user.Id && l.ExpiresAt > now) < MaxOpenLinks)
            {
                await links.SendAsync(db, user, viewer.Organisation);
                db.Add(sessions.Entry(user, "reset-requested", $"A password link was asked for from {source}."));
            }
        });
    }

    public async Task<Result> ChooseAsync(string? token, string password)
    {
        if (await HolderOfAsync(token) is null)
        {
            return DeadLink;
        }

        return await SetAsync(db => HolderAsync(db, token), password, "Chose a password through a link.");
    }

    /// <summary>For a user who has just given their present password.</summary>
    public Task<Result> ChangeAsync(Guid userId, string password) =>
        SetAsync(db => db.Users.SingleOrDefaultAsync(user => user.Id == userId), password, "Changed their password.");

    private async Task<User?> HolderAsync(LadrDb db, string? token)
    {
        var link = await links.FindAsync(db, token);
        if (link?.UserId is null)
        {
            return null;
        }

        return await db.Users.SingleOrDefaultAsync(user => user.Id == link.UserId && !user.IsSuspended);
    }

    private async Task<Result> SetAsync(Func<LadrDb, Task<User?>> find, string password, string how)
    {
        if (PasswordRules.Problem(password) is { } problem)
        {
            return Result.Invalid(problem);
        }

        // Hashing is slow by design, and uploads wait for the transaction.
        var hash = Hash(password);
        return await store.WriteAsync(async db =>
        {
            if (await find(db) is not { } user)
            {
                return DeadLink;
            }

            if (!user.IsInvited)
            {
                mail.Queue(
                    db,
                    user.Email!,
                    new Letter(
                        "Your LADR password was changed",
                        $"The password of {user.Email} was changed. If that was not you, tell your super user at once."
                    )
                );
            }

            user.SetPassword(hash);
            await PasswordLinks.WithdrawAsync(db, user.Id);
            db.Add(sessions.Entry(user, "password-set", how));
            return Result.Done;
        });
    }
}
