using LADR.Core.Accounts;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;

namespace LADR.Console.Auth;

/// <summary>Why the directory did not let someone in. Its name travels in the address that they return to.</summary>
internal enum DirectoryFailure
{
    Down,
    Failed,
    Unknown,
    Taken,
    Suspended,
}

/// <summary>
/// Signing in through the directory. Its issuer and subject are bound to a user only when that user, signed in with
/// their password, links them. So no claim is trusted, and everyone has a password for when it is down (UM-M-110).
/// </summary>
internal sealed class DirectorySignIn(
    DirectorySettings settings,
    SignInFlow flow,
    Sessions sessions,
    IOptionsMonitor<OpenIdConnectOptions> options,
    ILogger<DirectorySignIn> log
)
{
    private const string Issuer = "ladr.issuer";
    private const string Subject = "ladr.subject";
    private const string Linking = "ladr.linking";
    private const string Return = "ladr.return";

    public static void Note(AuthenticationProperties properties, string issuer, string subject)
    {
        properties.SetString(Issuer, issuer);
        properties.SetString(Subject, subject);
    }

    public static string Failure(AuthenticationProperties? properties, DirectoryFailure cause)
    {
        var query = $"?directory={cause.ToString().ToLowerInvariant()}";
        var isLinking = properties?.GetString(Linking) is not null;
        return isLinking ? $"/account{query}" : LocalUrl.Step($"/sign-in{query}", properties?.GetString(Return));
    }

    public string? Problem(string? cause) =>
        Enum.TryParse<DirectoryFailure>(cause, ignoreCase: true, out var failure) ? Explain(failure) : null;

    /// <summary>Returns where to send the browser: to the directory, or back with the reason why not.</summary>
    public async Task<string> BeginAsync(HttpContext context, string? returnUrl, Guid? linking = null)
    {
        var properties = new AuthenticationProperties();
        properties.SetString(Return, LocalUrl.OrHome(returnUrl));
        properties.SetString(Linking, linking?.ToString());
        try
        {
            // The handler remembers the directory's addresses, and would send people to a page that does not load.
            var oidc = options.Get(DirectorySetup.Scheme);
            using var answer = await oidc.Backchannel.GetAsync(oidc.MetadataAddress, context.RequestAborted);
            answer.EnsureSuccessStatusCode();
            await context.ChallengeAsync(DirectorySetup.Scheme, properties);
            return context.Response.Headers.Location.ToString();
        }
        catch (Exception error)
            when (error is HttpRequestException or TaskCanceledException or InvalidOperationException)
        {
            log.LogWarning(error, "The directory is not answering");
            return Failure(properties, DirectoryFailure.Down);
        }
    }

    public async Task<string> FinishAsync(HttpContext context, AuthenticationProperties properties)
    {
        var login = new UserLoginInfo(properties.GetString(Issuer)!, properties.GetString(Subject)!, settings.Name);
        if (properties.GetString(Linking) is { } userId)
        {
            var session = (await context.AuthenticateAsync(IdentityConstants.ApplicationScheme)).Principal.Session();
            if (session?.UserId.ToString() != userId)
            {
                return Failure(null, DirectoryFailure.Failed);
            }

            return await LinkAsync(userId, login, properties);
        }

        if (await flow.UserManager.FindByLoginAsync(login.LoginProvider, login.ProviderKey) is not { } user)
        {
            return Failure(properties, DirectoryFailure.Unknown);
        }

        var outcome = await flow.AdmitAsync(user, remember: false, "the directory");
        return outcome.Problem is null
            ? outcome.Next(properties.GetString(Return), false)
            : Failure(properties, DirectoryFailure.Suspended);
    }

    private async Task<string> LinkAsync(string userId, UserLoginInfo login, AuthenticationProperties properties)
    {
        var user = await flow.UserManager.FindByIdAsync(userId);
        if (user is null || !(await flow.UserManager.AddLoginAsync(user, login)).Succeeded)
        {
            return Failure(properties, DirectoryFailure.Taken);
        }

        await sessions.RecordChangeAsync(
            user,
            "directory-linked",
            $"Linked to {login.LoginProvider}.",
            SignInLetters.DirectoryLinked(user)
        );
        return "/account";
    }

    private string? Explain(DirectoryFailure failure) =>
        failure switch
        {
            DirectoryFailure.Down => $"{settings.Name} is not answering. Use your LADR password.",
            DirectoryFailure.Failed =>
                $"{settings.Name} did not confirm who you are. Try again, or use your LADR password.",
            DirectoryFailure.Unknown =>
                $"That {settings.Name} account is not linked. Use your LADR password, then link it in My account.",
            DirectoryFailure.Taken => $"That {settings.Name} account is linked to another LADR user.",
            DirectoryFailure.Suspended => "Your account or your organisation is suspended. Ask your super user.",
            _ => null,
        };
}
