using System.Text.RegularExpressions;
using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Notifications.Notices;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.AspNetCore.Identity;

namespace LADR.Console.Auth;

/// <summary>Changes that users make to their own sign-in. Each needs their password, and ends other sessions.</summary>
internal sealed partial class OwnAccount(
    SignInFlow flow,
    IUserStore<User> store,
    LadrDb db,
    Passwords passwords,
    Sessions sessions
)
{
    public const string WrongCode =
        "The code is wrong or already used. Check the time on your phone, and enter the next code that it shows.";

    private const int RecoveryCodes = 8;

    private UserManager<User> Users => flow.UserManager;

    public async Task<User> UserAsync() =>
        await Users.GetUserAsync(flow.Context.User) ?? throw new InvalidOperationException("Nobody is signed in.");

    /// <summary>Null when the password is right.</summary>
    public async Task<Result?> RefusalAsync(string? password)
    {
        var user = await UserAsync();
        var (_, problem) = await flow.CheckAsync(user.Email!, password ?? "");
        return problem is null ? null : Result.Forbidden(problem);
    }

    public async Task<Result> ChangePasswordAsync(string? current, string password)
    {
        var user = await UserAsync();
        var result = await RefusalAsync(current) ?? await passwords.ChangeAsync(user.Id, password);
        if (result.IsDone)
        {
            await db.Entry(user).ReloadAsync();
            await flow.RefreshSignInAsync(user);
        }

        return result;
    }

    /// <summary>A key is stored only once the app has proved that it has it; until then it lives in the form.</summary>
    public string KeyOrNew(string? key) => Base32Key().IsMatch(key ?? "") ? key! : Users.GenerateNewAuthenticatorKey();

    public async Task<(string? Problem, IReadOnlyList<string> RecoveryCodes)> TurnOnAuthenticatorAsync(
        string? password,
        string key,
        string code
    )
    {
        if (await RefusalAsync(password) is { } refusal)
        {
            return (refusal.Message, []);
        }

        var user = await UserAsync();
        if (user.TwoFactorEnabled)
        {
            return await RepeatedAsync(user, key);
        }

        await ((IUserAuthenticatorKeyStore<User>)store).SetAuthenticatorKeyAsync(user, key, CancellationToken.None);
        var provider = Users.Options.Tokens.AuthenticatorTokenProvider;
        if (!await Users.VerifyTwoFactorTokenAsync(user, provider, SingleUseAuthenticator.Plain(code)))
        {
            return (WrongCode, []);
        }

        var codes = await Users.GenerateNewTwoFactorRecoveryCodesAsync(user, RecoveryCodes);
        var result = await FinishAsync(
            user,
            await Users.SetTwoFactorEnabledAsync(user, true),
            "second-factor-on",
            "Turned on an authenticator.",
            SignInLetters.AuthenticatorAdded(user)
        );
        return result.IsDone ? (null, [.. codes ?? []]) : (result.Message, []);
    }

    public async Task<Result> TurnOffAuthenticatorAsync(string? password)
    {
        if (await RefusalAsync(password) is { } refusal)
        {
            return refusal;
        }

        var user = await UserAsync();
        if (!user.TwoFactorEnabled)
        {
            return Result.Done;
        }

        var saved = await Users.SetTwoFactorEnabledAsync(user, false);
        return await FinishAsync(
            user,
            saved,
            "second-factor-off",
            "Turned off the authenticator.",
            SignInLetters.AuthenticatorRemoved(user)
        );
    }

    public async Task<bool> IsLinkedAsync() => (await Users.GetLoginsAsync(await UserAsync())).Count > 0;

    public async Task<Result> UnlinkAsync(string? password)
    {
        if (await RefusalAsync(password) is { } refusal)
        {
            return refusal;
        }

        var user = await UserAsync();
        var result = Result.Done;
        foreach (var login in await Users.GetLoginsAsync(user))
        {
            var removed = await Users.RemoveLoginAsync(user, login.LoginProvider, login.ProviderKey);
            result = await FinishAsync(
                user,
                removed,
                "directory-unlinked",
                $"Unlinked from {login.LoginProvider}.",
                SignInLetters.DirectoryUnlinked(user)
            );
        }

        return result;
    }

    [GeneratedRegex(@"^[A-Z2-7]{32}\z")]
    private static partial Regex Base32Key();

    /// <summary>A reload sends the password and the key again, and must not cost the recovery codes.</summary>
    private async Task<(string? Problem, IReadOnlyList<string> RecoveryCodes)> RepeatedAsync(User user, string key)
    {
        if (await Users.GetAuthenticatorKeyAsync(user) != key)
        {
            return ("Another authenticator is on already. Turn it off before you add this one.", []);
        }

        var codes = await Users.GetAuthenticationTokenAsync(user, "[AspNetUserStore]", "RecoveryCodes");
        return (null, codes?.Split(';', StringSplitOptions.RemoveEmptyEntries) ?? []);
    }

    private async Task<Result> FinishAsync(User user, IdentityResult saved, string kind, string text, Letter letter)
    {
        if (!saved.Succeeded)
        {
            return Result.Invalid("Your account was changed meanwhile. Try again.");
        }

        await sessions.RecordChangeAsync(user, kind, text, letter);
        await flow.RefreshSignInAsync(user);
        return Result.Done;
    }
}
