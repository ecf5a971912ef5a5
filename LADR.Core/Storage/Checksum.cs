using System.Globalization;
using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace LADR.Core.Storage;

/// <summary>A CRC-32 after stored text, written as a comment. Text that an earlier release stored has none.</summary>
internal static class Checksum
{
    private const int Length = 12;

    /// <summary>The time that a correction takes grows with the square of the length.</summary>
    private const int MaxCorrectedLength = 32_000;

    public static string Add(string text) => string.Create(CultureInfo.InvariantCulture, $"{text}/*{Of(text):x8}*/");

    /// <exception cref="InvalidDataException">The text is not as it was written.</exception>
    public static ReadOnlySpan<char> Remove(string stored)
    {
        if (!stored.EndsWith('/'))
        {
            return stored;
        }

        return IsIntact(stored)
            ? stored.AsSpan(..^Length)
            : throw new InvalidDataException("A stored value fails its checksum.");
    }

    /// <summary>The text as it was written, if exactly one bit of its ASCII has changed since. Otherwise null.</summary>
    public static string? Correct(string stored)
    {
        var text = stored.ToCharArray();
        for (var i = 0; i < text.Length && text.Length <= MaxCorrectedLength; i++)
        {
            var found = stored[i];

            // A byte whose top bit has changed is not UTF-8, and is read as a character that says nothing of it.
            var candidates = char.IsAscii(found)
                ? Enumerable.Range(0, 7).Select(bit => found ^ (1 << bit))
                : Enumerable.Range(0, 128);
            foreach (var candidate in candidates)
            {
                text[i] = (char)candidate;
                if (IsIntact(text))
                {
                    return new string(text);
                }
            }

            text[i] = found;
        }

        return null;
    }

    private static bool IsIntact(ReadOnlySpan<char> stored) =>
        stored.Length > Length
        && stored[^Length..] is ['/', '*', .. var digits, '*', '/']
        && uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var written)
        && written == Of(stored[..^Length]);

    private static uint Of(ReadOnlySpan<char> text) => Crc32.HashToUInt32(MemoryMarshal.AsBytes(text));
}
