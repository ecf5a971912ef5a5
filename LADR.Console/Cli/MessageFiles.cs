using System.CommandLine;
using LADR.Core.Messages;
using LADR.Core.Messages.Tracks;
using LADR.Core.Setup;

namespace LADR.Console.Cli;

/// <summary>The files that <c>validate</c> and <c>send</c> are given.</summary>
internal static class MessageFiles
{
    public static Argument<string[]> Argument() =>
        new("FILE")
        {
            Description =
                "Messages, folders of .xml and .json messages, or a track "
                + "as .csv, .xlsx, .gpx, .kml, .kmz or a readsb trace.",
            Arity = ArgumentArity.OneOrMore,
        };

    public static Option<string?> DatesOption() =>
        new Option<string?>("--dates")
        {
            Description = "How a track writes dates such as 01/02/2026, if no row shows it.",
        }.AcceptOnlyFromAmong("day-first", "month-first");

    /// <summary>Every command takes it, so that a script can pass it to all.</summary>
    public static Option<string> UnusedDataOption() =>
        new("--data") { HelpName = "DIR", Description = "Not used: this command needs no installation." };

    /// <summary>The files in the order given, with each folder's messages in order of name.</summary>
    public static List<string> Expand(IEnumerable<string> paths) => [.. paths.SelectMany(FilesAt)];

    public static bool IsTrack(string path) =>
        HasExtension(path, ".json")
            ? TrackFile.IsTrace(Head(path, MessageLimits.BodyBytes))
            : HasExtension(path, TrackFile.Extensions);

    /// <summary>One byte past the limit is enough for a file to be refused as too large.</summary>
    public static byte[] Read(string path) =>
        Head(path, (IsTrack(path) ? TrackFile.LargestBytes : MessageLimits.BodyBytes) + 1);

    /// <exception cref="InvalidDataException">The file is no track; the message says why.</exception>
    public static TrackFile ReadTrack(string path, string? dates) =>
        TrackFile.Read(
            Read(path),
            dates switch
            {
                null => null,
                "day-first" => DateOrder.DayFirst,
                _ => DateOrder.MonthFirst,
            }
        );

    public static void Describe(
        TextWriter output,
        IEnumerable<MessageProblem> errors,
        IEnumerable<MessageProblem> warnings
    )
    {
        var lines = errors.Select(e => e.Describe("error")).Concat(warnings.Select(w => w.Describe("warning")));
        foreach (var line in lines)
        {
            output.WriteLine($"  {SafeText.Line(line, 500)}");
        }
    }

    private static byte[] Head(string path, int most)
    {
        using var file = File.OpenRead(path);
        var bytes = new byte[most];
        return bytes[..file.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
    }

    private static List<string> FilesAt(string path)
    {
        if (File.Exists(path))
        {
            return [path];
        }

        if (!Directory.Exists(path))
        {
            throw new SetupException($"There is no file or folder {path}.");
        }

        var messages = Directory.GetFiles(path).Where(file => HasExtension(file, ".xml", ".json")).ToList();
        if (messages.Count == 0)
        {
            throw new SetupException($"The folder {path} holds no .xml or .json file.");
        }

        return [.. messages.Order(StringComparer.Ordinal)];
    }

    private static bool HasExtension(string path, params IReadOnlyList<string> extensions) =>
        extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);
}
