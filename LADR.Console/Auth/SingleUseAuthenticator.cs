using LADR.Core.Access;
using LADR.Core.Accounts;
using Microsoft.AspNetCore.Identity;

namespace LADR.Console.Auth;

/// <summary>Identity's check of an authenticator code, which by itself accepts one code again and again.</summary>
internal sealed class SingleUseAuthenticator(UsedCodes used) : AuthenticatorTokenProvider<User>
{
    private const int Digits = 6;

    /// <summary>A code without the spaces and hyphens that make it easier to read.</summary>
    public static string Plain(string typed) => string.Concat(typed.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    // Identity reads the code as a number, so a used code with a zero before it would pass for a new one.
    public override async Task<bool> ValidateAsync(
        string purpose,
        string token,
        UserManager<User> manager,
        User user
    ) =>
        token.Length == Digits
        && token.All(char.IsAsciiDigit)
        && await base.ValidateAsync(purpose, token, manager, user)
        && await used.TryUseAsync(user.Id, token);
}
