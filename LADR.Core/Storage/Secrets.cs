using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace LADR.Core.Storage;

/// <summary>Encrypts the secrets that LADR must be able to read again: those of webhooks and of authenticators.</summary>
internal sealed class Secrets(IDataProtectionProvider protection)
{
    private readonly IDataProtector protector = protection.CreateProtector("stored-secret");

    public string Seal(string secret) => protector.Protect(secret);

    public string Open(string stored) => protector.Unprotect(stored);

    /// <summary>Null if the secret, or the key that sealed it, is damaged.</summary>
    public string? TryOpen(string stored)
    {
        try
        {
            return Open(stored);
        }
        catch (CryptographicException)
        {
            return null;
        }
    }
}
