using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using LADR.Core.Files;
using LADR.Core.Geography;

namespace LADR.Core.Messages.Tracks;

/// <summary>
/// The trace that readsb keeps of one aircraft. Each entry is a list: seconds after the file's timestamp, latitude,
/// longitude, feet or "ground", knots, track, flags, and then more that LADR has no use for.
/// </summary>
internal static partial class ReadsbTrace
{
    private const int EntryValuesRead = 6;

    /// <summary>Tells a trace from an upload, which is JSON too.</summary>
    public static bool Begins(ReadOnlySpan<byte> head) =>
        Start().IsMatch(Encoding.Latin1.GetString(head).Replace("\0", "", StringComparison.Ordinal));

    public static List<TrackPoint> Read(string text, Notes notes)
    {
        try
        {
            var options = new JsonDocumentOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            };
            using var document = JsonDocument.Parse(text, options);
            return PointsOf(document.RootElement, notes);
        }
        catch (JsonException e)
        {
            throw new InvalidDataException($"The JSON is broken or cut short at line {e.LineNumber + 1}.", e);
        }
        catch (InvalidOperationException e)
        {
            throw new InvalidDataException(@"A name or text has half of a Unicode character, such as \ud800.", e);
        }
    }

    private static List<TrackPoint> PointsOf(JsonElement root, Notes notes)
    {
        if (
            root.ValueKind != JsonValueKind.Object
            || !root.TryGetProperty("trace", out var trace)
            || trace.ValueKind != JsonValueKind.Array
        )
        {
            throw new InvalidDataException("The file is JSON but not a readsb trace: it has no list named 'trace'.");
        }

        var start = (root.TryGetProperty("timestamp", out var stamp) ? TableTimes.Absolute(stamp.ToString()) : null)
            ?? throw new InvalidDataException("The trace has no 'timestamp' in seconds since 1970.");
        var points = trace.EnumerateArray().Select((entry, i) => PointOf(entry, i + 1, start, notes)).ToList();
        List<string> unread =
        [
            .. root.EnumerateObject()
                .Where(member => member.Name is not ("trace" or "timestamp"))
                .Select(member => SafeText.Quote(member.Name))
                .Take(20),
        ];
        if (trace.EnumerateArray().Any(entry => entry.GetArrayLength() > EntryValuesRead))
        {
            unread.Add("what follows the track in each entry, such as flags and vertical rate");
        }

        notes.Add(unread.Count > 0 ? $"Not read: {string.Join(", ", unread)}." : null);
        return [.. points.OfType<TrackPoint>()];
    }

    private static TrackPoint? PointOf(JsonElement entry, int number, DateTime start, Notes notes)
    {
        InvalidDataException Wrong(string problem) => new($"Entry {number} of the trace {problem}.");

        if (entry.ValueKind != JsonValueKind.Array || entry.GetArrayLength() < 3)
        {
            throw Wrong("is not a list that begins with seconds, latitude and longitude");
        }

        double? At(int place) =>
            (place < entry.GetArrayLength() ? entry[place].ToString() : "") switch
            {
                "" => null,
                "ground" when place == 3 => null,
                var text => FieldSyntax.Number(text)
                    ?? throw Wrong($"has {SafeText.Quote(text)}, which is not a number"),
            };

        if (At(1) is not { } north || At(2) is not { } east || (north == 0 && east == 0))
        {
            notes.Add("Entries skipped for want of a fix", $"Entry {number}: skipped, as it has no fix.");
            return null;
        }

        if (At(0) is not { } seconds || Math.Abs(seconds) > TimeSpan.FromDays(31).TotalSeconds)
        {
            throw Wrong("does not begin with its seconds after the timestamp");
        }

        if (!GeoPoint.IsValid(north, east))
        {
            throw Wrong($"is not on Earth: latitude {north}, longitude {east}");
        }

        var point = new TrackPoint(number, start.AddMilliseconds(Math.Round(seconds * 1000)), new GeoPoint(north, east))
        {
            AltitudeFt = At(3),
            GroundSpeedKt = At(4),
            HeadingDeg = At(5),
        };
        return point.CanBeFlown ? point : throw Wrong("has an altitude, speed or track that cannot be flown");
    }

    [GeneratedRegex("""\"trace"\s*:\s*\[\s*[\[\]]""")]
    private static partial Regex Start();
}
