using System.Buffers.Binary;
using System.Security.Cryptography;

namespace LADR.Tests.Support;

internal static class AuthenticatorApp
{
    // RFC 6238 prescribes SHA-1.
#pragma warning disable CA5350
    /// <param name="stepsAhead">A phone whose clock is this many times 30 seconds ahead.</param>
    public static string Code(string base32, int stepsAhead = 0)
    {
        var bits = string.Concat(base32.Select(c => $"{"ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".IndexOf(c):B5}"));
        var step = new byte[8];
        BinaryPrimitives.WriteInt64BigEndian(step, (DateTimeOffset.UtcNow.ToUnixTimeSeconds() / 30) + stepsAhead);
        var key = bits.Chunk(8).Select(octet => Convert.ToByte(new string(octet), 2)).ToArray();
        var hash = HMACSHA1.HashData(key, step);
        return $"{(BinaryPrimitives.ReadInt32BigEndian(hash.AsSpan(hash[^1] & 15)) & int.MaxValue) % 1_000_000:000000}";
    }
#pragma warning restore CA5350
}
