using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using LADR.Core.Access;
using LADR.Core.Setup;
using Microsoft.AspNetCore.DataProtection;

namespace LADR.Console.Auth;

/// <summary>
/// Remembers, in a protected cookie, who has signed in on a browser. There a user's failures are counted apart, so a
/// stranger who locks the account, or gets the network blocked, does not keep the watch computer out.
/// </summary>
internal sealed class KnownBrowsers(IDataProtectionProvider protection, LadrSettings settings, TimeProvider clock)
{
    /// <summary>A watch computer is shared. This many marks fit in one cookie.</summary>
    private const int MaxUsers = 40;

    private const int UserLength = 24;
    private const int BrowserLength = 16;
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(400);
    private static readonly TimeSpan FailuresCountFor = TimeSpan.FromMinutes(SignInFlow.LockoutMinutes);

    private readonly IDataProtector protector = protection.CreateProtector(nameof(KnownBrowsers));
    private readonly ConcurrentDictionary<string, Failures> failures = [];

    private string CookieName => $"ladr-{settings.EnvironmentName}-known";

    /// <summary>This browser has let the user in before, and has not used up its own guesses.</summary>
    public bool Vouches(HttpContext context, User user) =>
        MarkOf(context, user) is { } mark && RecentFailures(mark) < SignInFlow.FailuresBeforeLockout;

    public void Failed(HttpContext context, User user)
    {
        if (MarkOf(context, user) is not { } mark)
        {
            return;
        }

        var count = RecentFailures(mark);
        if (count < SignInFlow.FailuresBeforeLockout)
        {
            failures[mark] = new Failures(count + 1, clock.Now());
        }
    }

    public void Remember(HttpContext context, User user)
    {
        var mark = MarkOf(context, user) ?? Fingerprint(user) + RandomNumberGenerator.GetHexString(BrowserLength);
        failures.TryRemove(mark, out _);
        var marks = MarksIn(context).Prepend(mark).Distinct().Take(MaxUsers);
        context.Response.Cookies.Append(
            CookieName,
            protector.Protect(string.Join(' ', marks)),
            new CookieOptions
            {
                HttpOnly = true,
                Secure = context.Request.IsHttps,
                SameSite = SameSiteMode.Lax,
                MaxAge = Lifetime,
            }
        );
    }

    // It changes with the password, so whoever learnt an old one is a stranger again.
    private static string Fingerprint(User user) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{user.Id} {user.PasswordHash}")))[..UserLength];

    private int RecentFailures(string mark) =>
        failures.TryGetValue(mark, out var counted) && clock.Now() - counted.Last < FailuresCountFor
            ? counted.Count
            : 0;

    private string? MarkOf(HttpContext context, User user)
    {
        var fingerprint = Fingerprint(user);
        return Array.Find(MarksIn(context), mark => mark.StartsWith(fingerprint, StringComparison.Ordinal));
    }

    private string[] MarksIn(HttpContext context)
    {
        if (context.Request.Cookies[CookieName] is not { Length: > 0 } cookie)
        {
            return [];
        }

        try
        {
            return protector.Unprotect(cookie).Split(' ');
        }
        catch (Exception error) when (error is CryptographicException or FormatException)
        {
            // Damaged, or from another installation on this host: the browser is a stranger.
            return [];
        }
    }

    private sealed record Failures(int Count, DateTime Last);
}
