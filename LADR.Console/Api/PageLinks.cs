using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using LADR.Core.Events.Searching;
using LADR.Core.Setup;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http.Extensions;

namespace LADR.Console.Api;

/// <summary>
/// Writes the link to a list's next page, and reads its <c>after</c> parameter back. Cursors are encrypted with the keys
/// that all nodes share.
/// </summary>
internal sealed class PageLinks(IDataProtectionProvider protection, LadrSettings settings)
{
    /// <summary>Cursors are padded to a multiple of this, so that their length says nothing.</summary>
    private const int BlockBytes = 256;

    /// <summary>This request's address with the next cursor, under the public address and never the Host header.</summary>
    public string? Next(HttpRequest request, Cursor? cursor)
    {
        if (cursor is null)
        {
            return null;
        }

        var json = JsonSerializer.Serialize(cursor, cursor.GetType());
        var padded = json.PadRight(((json.Length / BlockBytes) + 1) * BlockBytes);
        var query = new QueryBuilder(request.Query.Where(pair => pair.Key is not ("after" or "offset" or "startindex")))
        {
            {
                "after",
                Base64Url.EncodeToString(ProtectorOf(cursor.GetType()).Protect(Encoding.UTF8.GetBytes(padded)))
            },
        };
        return settings.PublicUrl + request.Path.ToUriComponent() + query;
    }

    public T? Read<T>(string? after)
        where T : Cursor
    {
        if (after is null)
        {
            return null;
        }

        try
        {
            return JsonSerializer.Deserialize<T>(ProtectorOf(typeof(T)).Unprotect(Base64Url.DecodeFromChars(after)));
        }
        catch (Exception unreadable) when (unreadable is CryptographicException or FormatException)
        {
            throw QueryValues.Wrong("after", after, "the value that a 'next' link of this list gave");
        }
    }

    // The type's name keeps one list's cursor from passing for another's.
    private IDataProtector ProtectorOf(Type cursor) => protection.CreateProtector("page-cursor", cursor.Name);
}
