using LADR.Core.Access;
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
    LinkRequests requests
)
{
    public static Result DeadLink { get; } = Result.NotFound("This link has expired or has been used.");

    public static string Hash(string password) => new PasswordHasher<User>().HashPassword(new User(), password);

    /// <summary>The user whose password a link sets, while it works.</summary>
    public Task<User?> HolderOfAsync(string? token) => store.ReadAsync(db => HolderAsync(db, token));

    /// <summary>Removes the authenticator and its recovery codes, if there is one, and tells the user.</summary>
    public static async Task RemoveAuthenticatorAsync(LadrDb db, PlainMail mail, User user)
    {
        if (user.TwoFactorEnabled)
        {
            mail.Queue(db, user.Email!, SignInLetters.AuthenticatorRemoved(user));
        }

        await db.UserTokens.Where(token => token.UserId == user.Id).ExecuteDeleteAsync();
        user.TwoFactorEnabled = false;
        user.EndSessions();
    }

    /// <summary>Mails a link if the address is a user's. The answer gives no sign of whether it is.</summary>
    public async Task<Result> ForgotAsync(string email, string source)
    {
        if (EmailAddress.Problem(email.Trim()) is { } problem)
        {
            return Result.Invalid(problem);
        }

        var address = User.Normalise(email.Trim());
        var user = roster.Current.Users.Values.FirstOrDefault(known => known.NormalizedEmail == address);
        if (requests.Count(address, hasAccount: user is not null) is { } next)
        {
            return Result.Invalid(
                $"No new link was sent, because this address was given {LinkRequests.MaxPerHour} times within an hour. "
                    + $"Use the link in the latest email from LADR, or ask again after {next.AddMinutes(1):HH:mm}Z."
            );
        }

        if (user is not null && roster.ViewerOf(user.Id) is { IsNobody: false } viewer)
        {
            await store.WriteAsync(async db =>
            {
                await links.SendAsync(db, user, viewer.Organisation);
                db.Add(sessions.Entry(user, "reset-requested", $"A password link was asked for from {source}."));
            });
        }

        return Result.Done;
    }

    /// <summary>For whoever can run commands on the host: a link that also removes the authenticator.</summary>
    public Task<Issued> ResetFromHostAsync(string email) =>
        store.WriteAsync(async db =>
        {
            var address = User.Normalise(email.Trim());
            if (await db.Users.SingleOrDefaultAsync(known => known.NormalizedEmail == address) is not { } user)
            {
                return new Issued(Result.NotFound($"No user has the email address {email}."));
            }

            if (roster.ViewerOf(user.Id).IsNobody)
            {
                return new Issued(
                    Result.Invalid($"{email} or their organisation is suspended, so a link would not work.")
                );
            }

            await PasswordLinks.WithdrawAsync(db, user.Id);
            var text = $"A link that resets the password and authenticator of {user.Name} was made on the host.";
            db.Add(sessions.Entry(user, "password-link", text) with { Actor = "ladr reset-user" });
            return new Issued(Result.Done, await links.AddForHostAsync(db, user));
        });

    /// <summary>Uses a link up as proof that its holder reads the user's mail. The password stays.</summary>
    /// <returns>The holder, or null if the link does not work.</returns>
    public Task<User?> KeepAsync(string? token) =>
        store.WriteAsync(async db =>
        {
            if (await HolderAsync(db, token) is not { IsInvited: false } user)
            {
                return null;
            }

            await WithdrawLinksAsync(db, user);
            db.Add(sessions.Entry(user, "browser-unlocked", "Used a password link to unlock one browser."));
            return user;
        });

    public async Task<Result> ChooseAsync(string? token, string password)
    {
        if (await HolderOfAsync(token) is not { } holder)
        {
            return DeadLink;
        }

        return await SetAsync(holder.Email!, password, "Chose a password through a link.", async db =>
        {
            var user = await HolderAsync(db, token);
            if (user is { TwoFactorEnabled: true } && PasswordLinks.RemovesAuthenticator(token))
            {
                await RemoveAuthenticatorAsync(db, mail, user);
                db.Add(
                    sessions.Entry(user, "second-factor-off", "Removed the authenticator through a link from the host.")
                );
            }

            return user;
        });
    }

    /// <summary>For a user who has just given their present password.</summary>
    public Task<Result> ChangeAsync(Guid userId, string password)
    {
        var email = roster.Current.Users.GetValueOrDefault(userId)?.Email ?? "";
        return SetAsync(email, password, "Changed their password.", db =>
            db.Users.SingleOrDefaultAsync(user => user.Id == userId)
        );
    }

    private async Task WithdrawLinksAsync(LadrDb db, User user)
    {
        await PasswordLinks.WithdrawAsync(db, user.Id);
        requests.Clear(user.NormalizedEmail!);
    }

    private async Task<User?> HolderAsync(LadrDb db, string? token)
    {
        var link = await links.FindAsync(db, token);
        if (link?.UserId is null)
        {
            return null;
        }

        return await db.Users.SingleOrDefaultAsync(user => user.Id == link.UserId && !user.IsSuspended);
    }

    private async Task<Result> SetAsync(string email, string password, string how, Func<LadrDb, Task<User?>> find)
    {
        if (PasswordRules.Problem(password, email) is { } problem)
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
                mail.Queue(db, user.Email!, SignInLetters.PasswordChanged(user));
            }

            user.SetPassword(hash);
            await WithdrawLinksAsync(db, user);
            db.Add(sessions.Entry(user, "password-set", how));
            return Result.Done;
        });
    }
}
