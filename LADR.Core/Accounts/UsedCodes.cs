using System.Collections.Concurrent;
using LADR.Core.Storage;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts;

/// <summary>The latest authenticator codes of each user, so that a code works once on all nodes (RFC 6238).</summary>
internal sealed class UsedCodes(Store store, Secrets secrets)
{
    /// <summary>Five codes are valid at one time, so none is forgotten while it is valid.</summary>
    private const int Kept = 10;

    private const string Provider = "LADR";
    private const string TokenName = "UsedCodes";

    private readonly ConcurrentDictionary<Guid, string[]> usedOnThisNode = [];

    /// <summary>Uses up a valid code. One user's codes come in turn on a node.</summary>
    /// <returns>False if it was used before.</returns>
    public async Task<bool> TryUseAsync(Guid userId, string code)
    {
        var here = usedOnThisNode.GetValueOrDefault(userId, []);
        if (here.Contains(code))
        {
            return false;
        }

        usedOnThisNode[userId] = With(code, here);
        try
        {
            return await store.WriteAsync(db => TryStoreAsync(db, userId, code));
        }
        catch (Exception error) when (Store.IsUnavailable(error))
        {
            // A database that cannot be written to does not keep anyone out.
            return true;
        }
    }

    private static string[] With(string code, string[] earlier) => [.. earlier.Prepend(code).Take(Kept)];

    private async Task<bool> TryStoreAsync(LadrDb db, Guid userId, string code)
    {
        var token = await db.UserTokens.SingleOrDefaultAsync(one =>
            one.UserId == userId && one.LoginProvider == Provider && one.Name == TokenName
        );
        var used = token?.Value is { } stored ? secrets.TryOpen(stored)?.Split(' ') ?? [] : [];
        if (used.Contains(code))
        {
            return false;
        }

        token ??= db.Add(
            new IdentityUserToken<Guid>
            {
                UserId = userId,
                LoginProvider = Provider,
                Name = TokenName,
            }
        ).Entity;
        token.Value = secrets.Seal(string.Join(' ', With(code, used)));
        return true;
    }
}
