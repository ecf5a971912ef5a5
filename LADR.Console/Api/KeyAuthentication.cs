using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using LADR.Console.Hosting;
using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Events.Watching;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;

namespace LADR.Console.Api;

/// <summary>
/// Recognises callers of the routes for programs: by a key, as Bearer or in HTTP Basic, or by a client certificate. A
/// signed-in browser may read too, but never change anything here, so these routes need no antiforgery token.
/// </summary>
internal sealed class KeyAuthentication(
    Roster roster,
    KeyLookup lookup,
    ClientCertificates certificates,
    IntrusionGuard guard,
    RefusalLog refusals,
    TimeProvider clock
) : IAuthenticationHandler
{
    public const string Scheme = "Key";

    private HttpContext context = null!;
    private Task<AuthenticateResult>? result;

    public Task InitializeAsync(AuthenticationScheme scheme, HttpContext context)
    {
        this.context = context;
        return Task.CompletedTask;
    }

    public Task<AuthenticateResult> AuthenticateAsync() => result ??= IdentifyAsync();

    public async Task ChallengeAsync(AuthenticationProperties? properties)
    {
        var cause = (await AuthenticateAsync()).Failure?.Message;
        if (cause is not null && guard.IsBlocked(Attempt.WrongKey, context.Source()))
        {
            await Problems
                .TooMany(context, $"{cause} Too many refused keys came from this address.", IntrusionGuard.BlockFor)
                .ExecuteAsync(context);
            return;
        }

        if (cause is null && HttpMethods.IsPost(context.Request.Method) && context.Request.Path == MessageRoutes.Path)
        {
            refusals.Record(
                new AuditEntry
                {
                    At = clock.Now(),
                    Log = AuditLogName.Data,
                    Kind = "upload-refused",
                    Text = "401: no key was sent.",
                    Actor = context.Source(),
                }
            );
        }

        // A browser would answer the Basic challenge with a password box over the console; GIS clients need it.
        context.Response.Headers.WWWAuthenticate = context.Request.Path.StartsWithSegments("/ogc")
            ? new(["Basic realm=\"LADR\"", "Bearer"])
            : new Microsoft.Extensions.Primitives.StringValues("Bearer");
        await Problems
            .Of(401, cause ?? "Send a key as 'Authorization: Bearer KEY', or a client certificate.")
            .ExecuteAsync(context);
    }

    public Task ForbidAsync(AuthenticationProperties? properties) =>
        Problems.Of(403, "This key or user does not have the privilege that this route needs.").ExecuteAsync(context);

    /// <summary>In HTTP Basic the key is the password, or the user name if there is no password.</summary>
    private static string SecretIn(string header)
    {
        var (scheme, value) = header.Split(' ', 2, StringSplitOptions.TrimEntries) is [var first, var second]
            ? (first, second)
            : ("", "");
        if (!scheme.Equals("Basic", StringComparison.OrdinalIgnoreCase))
        {
            return scheme.Equals("Bearer", StringComparison.OrdinalIgnoreCase) ? value : "";
        }

        var bytes = new byte[value.Length];
        var parts = Encoding
            .UTF8.GetString(bytes, 0, Convert.TryFromBase64String(value, bytes, out var length) ? length : 0)
            .Split(':', 2);
        return parts[^1] == "" ? parts[0] : parts[^1];
    }

    private async Task<AuthenticateResult> IdentifyAsync()
    {
        if (context.Request.Headers.Authorization is [{ } header, ..])
        {
            return await AdmitAsync(ApiKey.HashOf(SecretIn(header)), "key", () => null);
        }

        if (context.Connection.ClientCertificate is { } certificate)
        {
            // Only a registered certificate has its path checked, so a stranger's cannot make LADR fetch anything.
            return await AdmitAsync(certificate.GetCertHashString(HashAlgorithmName.SHA256), "certificate", () =>
                certificates.Problem(certificate)
            );
        }

        var reads = HttpMethods.IsGet(context.Request.Method) || HttpMethods.IsHead(context.Request.Method);
        return reads
            ? await context.AuthenticateAsync(IdentityConstants.ApplicationScheme)
            : AuthenticateResult.NoResult();
    }

    private async Task<AuthenticateResult> AdmitAsync(string hash, string kind, Func<string?> check)
    {
        var key = await lookup.FindAsync(hash, isCertificate: kind == "certificate");
        var viewer = key is null ? Viewer.Nobody : roster.ViewerOf(key.Id);
        var problem =
            key is null ? $"The {kind} is not known."
            : viewer.IsNobody ? $"The {kind} is revoked, or its organisation is suspended."
            : check();
        if (problem is null)
        {
            var identity = new ClaimsIdentity([new Claim(ClaimTypes.NameIdentifier, viewer.Id.ToString())], Scheme);
            return AuthenticateResult.Success(new AuthenticationTicket(new ClaimsPrincipal(identity), Scheme));
        }

        var request = $"{context.Request.Method} {context.Request.Path}";
        guard.Failed(
            Attempt.WrongKey,
            context.Source(),
            $"{request}: {problem}{(key is null ? "" : $" It is '{key.Name}'.")}",
            key?.OrganisationId
        );
        return AuthenticateResult.Fail(problem);
    }
}

/// <summary>Finds a key, even one that another node or a command made a moment ago.</summary>
internal sealed class KeyLookup(Roster roster, Store store, ReferenceCaches caches, ChangeFeed feed, TimeProvider clock)
{
    private readonly Lock gate = new();
    private Task? next;

    public async ValueTask<ApiKey?> FindAsync(string hash, bool isCertificate)
    {
        if (roster.Current.Key(hash, isCertificate) is null && feed.IsCurrent)
        {
            await CatchUpSoon();
        }

        return roster.Current.Key(hash, isCertificate);
    }

    /// <summary>
    /// All unknown keys of the same moment share one read, so that a flood of them costs the database little.
    /// </summary>
    private Task CatchUpSoon()
    {
        lock (gate)
        {
            return next ??= Task.Run(async () =>
            {
                await Task.Delay(TimeSpan.FromMilliseconds(50), clock);
                lock (gate)
                {
                    next = null;
                }

                await caches.CatchUpAsync(await store.ReadLedgerAsync(CancellationToken.None));
            });
        }
    }
}
