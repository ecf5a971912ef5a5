using System.Text;
using System.Text.RegularExpressions;
using LADR.Core.Files;

namespace LADR.Core.Messages;

/// <summary>Turns a body into text, by its byte-order mark, the look of its first bytes, or its declaration.</summary>
internal static partial class BodyText
{
    private const int Utf8 = 65001;
    private const int Utf16 = 1200;
    private const int Utf16BigEndian = 1201;
    private const int Utf32 = 12000;
    private const int Utf32BigEndian = 12001;
    private const int Ebcdic = 37;
    private const int DeclarationBytes = 160;

    static BodyText() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>A raw message for display. What cannot be decoded shows as U+FFFD.</summary>
    public static string Decode(ReadOnlyMemory<byte> body) => Decode(body.Span, out _).Replace('\0', '\uFFFD');

    public static string Decode(ReadOnlySpan<byte> body, out MessageProblem? problem)
    {
        problem = null;
        var unicode = UnicodeForm.Of(body);
        var codePage = unicode?.CodePage ?? (body is [0x4C, 0x6F, 0xA7, 0x94, ..] ? Ebcdic : Utf8);
        body = unicode is not null && body.StartsWith(unicode.Preamble) ? body[unicode.Preamble.Length..] : body;
        if (unicode is null && DeclaredName(body, codePage) is { } name)
        {
            var declared = CodePageOf(name);
            if (declared is null)
            {
                problem = new("encoding", $"The declared encoding '{name}' is unknown. Use UTF-8.", Line: 1);
            }
            else if (declared is not (Utf16 or Utf16BigEndian or Utf32 or Utf32BigEndian))
            {
                // A declaration that was legible as single bytes cannot be right about being in UTF-16.
                codePage = declared.Value;
            }
        }

        if (codePage == Utf8 && System.Text.Unicode.Utf8.IsValid(body))
        {
            return Encoding.UTF8.GetString(body);
        }

        var encoding = Encoding.GetEncoding(
            codePage,
            EncoderFallback.ReplacementFallback,
            new DecoderReplacementFallback("\uFFFF")
        );
        var text = encoding.GetString(body);
        var fault = text.IndexOf('\uFFFF', StringComparison.Ordinal);
        if (fault >= 0)
        {
            problem ??= new(
                "encoding",
                $"The message holds bytes that are not valid in the encoding {encoding.WebName.ToUpperInvariant()}. "
                    + "Save it as UTF-8, or name its real encoding in the XML declaration.",
                Line: text.AsSpan(0, fault).Count('\n') + 1
            );
        }

        return text.Replace('\uFFFF', '\uFFFD');
    }

    private static string? DeclaredName(ReadOnlySpan<byte> body, int codePage)
    {
        var start = body[..Math.Min(body.Length, DeclarationBytes)];
        var match = Declaration()
            .Match((codePage == Utf8 ? Encoding.Latin1 : Encoding.GetEncoding(Ebcdic)).GetString(start));
        return match.Success ? match.Groups[1].Value : null;
    }

    private static int? CodePageOf(string name)
    {
        if (name.ToUpperInvariant() is "UTF-8" or "UTF8")
        {
            return Utf8;
        }

        try
        {
            return Encoding.GetEncoding(name).CodePage;
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    [GeneratedRegex("""^<\?xml\s[^>]*?encoding\s*=\s*["']([A-Za-z0-9._-]+)["']""")]
    private static partial Regex Declaration();
}
