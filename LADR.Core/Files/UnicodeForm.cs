using System.Text;

namespace LADR.Core.Files;

internal static class UnicodeForm
{
    /// <summary>The form of Unicode that the first bytes show, or null if they show none.</summary>
    public static Encoding? Of(ReadOnlySpan<byte> bytes)
    {
        // XML may leave the byte-order mark out. The zero bytes around its first character then show the form.
        Encoding unmarked = bytes switch
        {
            [not 0, 0, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0, not 0, ..] => Encoding.GetEncoding("utf-32BE"),
            [not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.ASCII,
        };
        using var reader = new StreamReader(
            new MemoryStream(bytes[..Math.Min(4, bytes.Length)].ToArray()),
            unmarked,
            detectEncodingFromByteOrderMarks: true,
            bufferSize: 4
        );
        reader.Peek();
        return reader.CurrentEncoding == Encoding.ASCII ? null : reader.CurrentEncoding;
    }
}
