using System.Security.Claims;
using LADR.Console.Hosting;
using LADR.Core.Access;
using LADR.Core.Accounts;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace LADR.Console.Auth;

/// <summary>How a step of signing in ended: in, on to the second factor, or refused with a sentence.</summary>
internal sealed record SignInOutcome(string? Problem = null, bool NeedsCode = false)
{
    public string Next(string? returnUrl, bool remember) =>
        NeedsCode ? LocalUrl.Step($"/sign-in/code?remember={remember}", returnUrl) : LocalUrl.OrHome(returnUrl);
}

/// <summary>Identity's sign-in, with suspension, the intrusion guard and the security log.</summary>
internal sealed class SignInFlow(
    UserManager<User> users,
    IHttpContextAccessor accessor,
    IUserClaimsPrincipalFactory<User> claims,
    IOptions<IdentityOptions> options,
    ILogger<SignInManager<User>> log,
    IAuthenticationSchemeProvider schemes,
    IUserConfirmation<User> confirmation,
    Roster roster,
    Sessions sessions,
    IntrusionGuard guard,
    GuessQueue guesses,
    KnownBrowsers browsers
) : SignInManager<User>(users, accessor, claims, options, log, schemes, confirmation)
{
    public const int FailuresBeforeLockout = 5;
    public const int LockoutMinutes = 5;
    private const int RecoveryCodeHalf = 5;
    private const string WayPast = "To get in sooner, choose \"Forgotten it?\" and follow the link that LADR emails.";

    private static readonly string LockoutRule =
        $"After {FailuresBeforeLockout} failures in a row an account is locked for {LockoutMinutes} minutes, "
        + $"except on other browsers where it has signed in before. {WayPast}";

    private static readonly string Blocked =
        $"Too many sign-ins from your network have failed. Try again in {IntrusionGuard.BlockFor.Minutes} minutes. "
        + WayPast;

    public override Task<ClaimsPrincipal> CreateUserPrincipalAsync(User user) =>
        Task.FromResult(SessionClaims.NewSession(user));

    public override Task SignInWithClaimsAsync(
        User user,
        AuthenticationProperties? authenticationProperties,
        IEnumerable<Claim> additionalClaims
    )
    {
        browsers.Remember(Context, user);
        return base.SignInWithClaimsAsync(user, authenticationProperties, additionalClaims);
    }

    public async Task<SignInOutcome> WithPasswordAsync(string email, string password, bool remember)
    {
        var (user, problem) = await CheckAsync(email.Trim(), password);
        if (user is null)
        {
            return new SignInOutcome(problem);
        }

        return await AdmitAsync(user, remember, "a password");
    }

    /// <summary>
    /// For a user who has just chosen a password through a link. No stranger's guesses hold up this step or the code.
    /// </summary>
    public async Task<SignInOutcome> AfterLinkAsync(Guid userId)
    {
        if (await UserManager.FindByIdAsync($"{userId}") is not { } user)
        {
            return new SignInOutcome(Passwords.DeadLink.Message);
        }

        browsers.Remember(Context, user);
        return await AdmitAsync(user, remember: false, "a password link");
    }

    /// <summary>Checks a password, counting a wrong one towards the lockout. The answer names no account.</summary>
    public Task<(User? User, string? Problem)> CheckAsync(string email, string password) =>
        guesses.InTurnAsync<(User?, string?)>(email, async () =>
        {
            var user = await FindAsync(email);
            if (IsBlocked(user))
            {
                return (null, Blocked);
            }

            if (user is null || user.IsInvited || await IsLockedOut(user))
            {
                // As slow as a real check, so that the time taken does not tell which accounts exist.
                UserManager.PasswordHasher.HashPassword(new User(), password);
            }
            else if ((await CheckPasswordSignInAsync(user, password, lockoutOnFailure: true)).Succeeded)
            {
                return (user, null);
            }

            await FailedAsync(user, "password");
            return (null, $"The email or password is wrong, or the account is locked. {LockoutRule}");
        });

    /// <summary>Signs in a user who has proved who they are, or sends them on to their second factor.</summary>
    public async Task<SignInOutcome> AdmitAsync(User user, bool remember, string proof)
    {
        if (await RefuseSuspendedAsync(user) is { } refused)
        {
            return refused;
        }

        var result = await SignInOrTwoFactorAsync(user, remember);
        if (result.RequiresTwoFactor)
        {
            return new SignInOutcome(NeedsCode: true);
        }

        return await SignedInAsync(user, proof);
    }

    /// <summary>The second step: six digits from the authenticator app, or a recovery code.</summary>
    public async Task<SignInOutcome> WithCodeAsync(string code, bool remember)
    {
        var pending = await Context.AuthenticateAsync(IdentityConstants.TwoFactorUserIdScheme);
        return await guesses.InTurnAsync(pending.Principal?.Identity?.Name ?? "", async () =>
        {
            var user = await GetTwoFactorAuthenticationUserAsync();
            if (IsBlocked(user))
            {
                return new SignInOutcome(Blocked);
            }

            if (user is null)
            {
                return new SignInOutcome("That took too long. Start again.");
            }

            return await RefuseSuspendedAsync(user) ?? await CheckCodeAsync(user, code, remember);
        });
    }

    protected override async Task<bool> IsLockedOut(User user) =>
        !browsers.Vouches(Context, user) && await base.IsLockedOut(user);

    private bool IsBlocked(User? user)
    {
        var isKnownHere = user is not null && browsers.Vouches(Context, user);
        return !isKnownHere && guard.IsBlocked(Attempt.WrongPassword, Context.Source());
    }

    private async Task<User?> FindAsync(string email)
    {
        if (!EmailAddress.IsValid(email))
        {
            return null;
        }

        return await UserManager.FindByNameAsync(email);
    }

    private async Task<SignInOutcome> CheckCodeAsync(User user, string typed, bool remember)
    {
        var code = SingleUseAuthenticator.Plain(typed);
        if (!await IsLockedOut(user))
        {
            if (code.Length != 2 * RecoveryCodeHalf)
            {
                var result = await TwoFactorAuthenticatorSignInAsync(code, remember, rememberClient: false);
                if (result.Succeeded)
                {
                    return await SignedInAsync(user, "an authenticator code");
                }
            }
            else
            {
                var result = await TwoFactorRecoveryCodeSignInAsync(code.Insert(RecoveryCodeHalf, "-"));
                if (result.Succeeded)
                {
                    return await SignedInAsync(user, "a recovery code");
                }
            }
        }

        await FailedAsync(user, "code");
        return new($"The code is wrong or already used, or the account is locked. {LockoutRule}");
    }

    private async Task<SignInOutcome?> RefuseSuspendedAsync(User user)
    {
        var problem = Suspension(user);
        if (problem is null)
        {
            return null;
        }

        await sessions.RecordAsync(user, "sign-in-refused", $"Suspended, and tried from {Context.Source()}.");
        return new(problem);
    }

    private string? Suspension(User user)
    {
        if (user.IsSuspended)
        {
            return "Your account is suspended. Ask your organisation's super user.";
        }

        var organisation = roster.Current.Organisations.GetValueOrDefault(user.OrganisationId);
        if (organisation?.Accreditation != Accreditation.Accredited)
        {
            return "Your organisation's accreditation is suspended. Its super user can ask the LADR administrator.";
        }

        return null;
    }

    private async Task<SignInOutcome> SignedInAsync(User user, string proof)
    {
        await sessions.RecordAsync(user, "signed-in", $"Signed in with {proof} from {Context.Source()}.");
        return new();
    }

    // What was typed is never logged: people put their password in the wrong field.
    private async Task FailedAsync(User? user, string what)
    {
        var text = "No such user.";
        if (user is not null)
        {
            browsers.Failed(Context, user);
            var isLockedOut = await UserManager.IsLockedOutAsync(user);
            text = isLockedOut
                ? $"{user.Name} is locked out after repeated failures."
                : $"Wrong {what} for {user.Name}.";
        }

        guard.Failed(Attempt.WrongPassword, Context.Source(), text, user?.OrganisationId);
    }
}
