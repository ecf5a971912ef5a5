using LADR.Core.Access;
using LADR.Core.Storage;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;

namespace LADR.Console.Auth;

/// <summary>Identity's store, but authenticator keys and recovery codes are encrypted in the database.</summary>
internal sealed class SealedTokenStore(LadrDb db, Secrets secrets) : UserOnlyStore<User, LadrDb, Guid>(db)
{
    public override Task SetTokenAsync(
        User user,
        string loginProvider,
        string name,
        string? value,
        CancellationToken cancellationToken
    ) => base.SetTokenAsync(user, loginProvider, name, value is null ? null : secrets.Seal(value), cancellationToken);

    public override async Task<string?> GetTokenAsync(
        User user,
        string loginProvider,
        string name,
        CancellationToken cancellationToken
    ) =>
        await base.GetTokenAsync(user, loginProvider, name, cancellationToken) is { } stored
            ? secrets.Open(stored)
            : null;
}
