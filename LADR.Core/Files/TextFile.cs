using System.Text;
using System.Text.Unicode;

namespace LADR.Core.Files;

/// <summary>The text of a file, in whichever encoding it was saved.</summary>
/// <param name="Text">The content, without a byte-order mark.</param>
/// <param name="Warning">Set when the file does not say what its encoding is, and one had to be assumed.</param>
internal sealed record TextFile(string Text, string? Warning)
{
    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The text alone, for formats in which a wrongly guessed accent does no harm.</summary>
    /// <exception cref="InvalidDataException">The bytes are not text.</exception>
    public static string Decode(ReadOnlySpan<byte> bytes) => Read(bytes).Text;

    /// <param name="bytes">The whole file.</param>
    /// <param name="codePage">What to read it as if it is not Unicode; Windows-1252, with a warning, if null.</param>
    /// <exception cref="InvalidDataException">The bytes are not text.</exception>
    public static TextFile Read(ReadOnlySpan<byte> bytes, string? codePage = null)
    {
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new InvalidDataException("The file is an archive, or an old or protected workbook. Save it as CSV.");
        }

        var unicode = UnicodeForm.Of(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : null);
        var encoding = unicode ?? (codePage is null ? Western : Named(codePage));
        string text;
        try
        {
            var strict = (Encoding)encoding.Clone();
            strict.DecoderFallback = unicode is null ? encoding.DecoderFallback : DecoderFallback.ExceptionFallback;
            text = strict.GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        }
        catch (DecoderFallbackException e)
        {
            throw new InvalidDataException($"The file begins as {encoding.WebName}, but is damaged or cut short.", e);
        }

        return text.Contains('\0')
            ? throw new InvalidDataException("The file is not text.")
            : new TextFile(text, unicode is null && codePage is null ? Assumed(text) : null);
    }

    /// <exception cref="InvalidDataException">There is no such encoding.</exception>
    public static Encoding Named(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name)
        ?? Array
            .Find(Encoding.GetEncodings(), known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?.GetEncoding()
        ?? throw new InvalidDataException($"'{name}' is not an encoding. Examples are windows-1251 and shift_jis.");

    private static string Assumed(string text)
    {
        var at = Math.Max(0, text.AsSpan().IndexOfAnyExceptInRange('\0', '\u007F'));
        var sample = text[Math.Max(0, at - 12)..Math.Min(text.Length, at + 12)].ReplaceLineEndings(" ");
        return "The file is not Unicode, so it was read as Windows-1252. "
            + $"If \"{sample}\" looks wrong, save it as UTF-8.";
    }
}
