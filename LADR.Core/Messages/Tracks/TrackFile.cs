using System.Buffers.Binary;
using System.IO.Compression;
using LADR.Core.Files;
using LADR.Core.Geography;

namespace LADR.Core.Messages.Tracks;

/// <summary>One position of a recorded track. Null means that the file does not say.</summary>
internal sealed record TrackPoint(int Line, DateTime Time, GeoPoint Point)
{
    public double? AltitudeFt { get; init; }

    public double? GroundSpeedKt { get; init; }

    public double? HeadingDeg { get; init; }

    public bool CanBeFlown =>
        TrackUnit.IsAltitude(AltitudeFt ?? 0)
        && TrackUnit.IsSpeed(GroundSpeedKt ?? 0)
        && HeadingDeg is not (< 0 or > 360);
}

/// <summary>One aircraft's recorded flight, from a table, GPX, KML or a readsb trace.</summary>
/// <param name="Points">In time order; at least one.</param>
/// <param name="Notes">What had to be assumed, or was skipped or not found.</param>
internal sealed record TrackFile(IReadOnlyList<TrackPoint> Points, Notes Notes)
{
    /// <summary>For the file, and for a KMZ or gzip once unpacked.</summary>
    public const int LargestBytes = 16 * 1024 * 1024;

    public static IReadOnlyList<string> Extensions { get; } =
    [".csv", ".tsv", ".xlsx", ".gpx", ".kml", ".kmz", ".json", ".gz"];

    public TimeSpan Duration => Points[^1].Time - Points[0].Time;

    public TimeSpan LongestGap => Points.Zip(Points.Skip(1), (a, b) => b.Time - a.Time).Append(TimeSpan.Zero).Max();

    /// <exception cref="InvalidDataException">The file is no such track; the message says why.</exception>
    public static TrackFile Read(byte[] bytes, DateOrder? order = null)
    {
        RequireSize(bytes.Length);
        bytes = IsGzip(bytes) ? Unpacked(bytes) : KmlWithin(bytes) ?? bytes;
        var notes = new Notes();
        var text = Zip.Begins(bytes) ? "" : TextFile.Read(bytes, XmlFile.DeclaredCodePage(bytes)).Text.TrimStart();
        var points = text switch
        {
            ['<', ..] => XmlTrack.Read(text, notes),
            ['{', ..] => ReadsbTrace.Read(text, notes),
            ['/', '/' or '*', ..] when ReadsbTrace.Begins(bytes) => ReadsbTrace.Read(text, notes),
            _ => TableTrack.Read(bytes, order, notes),
        };
        if (points.Count == 0)
        {
            throw new InvalidDataException(
                $"The track has no position with a time. {(notes.Count > 0 ? notes[0] : "")}".Trim()
            );
        }

        return new TrackFile(TrackOrder.Sorted(points, notes), notes);
    }

    /// <summary>Whether a file named .json is a track. readsb packs its traces with gzip under that name.</summary>
    public static bool IsTrace(ReadOnlySpan<byte> head) => IsGzip(head) || ReadsbTrace.Begins(head);

    public static void RequireSize(long bytes)
    {
        if (bytes > LargestBytes)
        {
            throw new InvalidDataException($"The file is over the limit of {LargestBytes >> 20} MiB for a track.");
        }
    }

    /// <summary>As a tracker that reports at this interval would have seen it: the first position in each.</summary>
    public TrackFile Every(TimeSpan interval) =>
        this with
        {
            Points = [.. Points.DistinctBy(point => (point.Time - Points[0].Time).Ticks / interval.Ticks)],
        };

    public TrackFile Last(TimeSpan span) =>
        this with
        {
            Points = [.. Points.Where(point => Points[^1].Time - point.Time <= span)],
        };

    private static bool IsGzip(ReadOnlySpan<byte> bytes) => bytes is [0x1F, 0x8B, ..];

    private static byte[] Unpacked(byte[] packed)
    {
        using var gzip = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        using var content = new MemoryStream();
        var buffer = new byte[64 * 1024];
        try
        {
            while (content.Length <= LargestBytes && gzip.Read(buffer) is > 0 and var count)
            {
                content.Write(buffer, 0, count);
            }
        }
        catch (Exception e) when (e is InvalidDataException or IOException)
        {
            throw new InvalidDataException("The gzip file is damaged or cut short.", e);
        }

        RequireSize(content.Length);

        // The stream ends quietly where the file was cut. A whole file ends with its unpacked length.
        return packed.Length >= 4 && BinaryPrimitives.ReadUInt32LittleEndian(packed.AsSpan(^4)) == content.Length
            ? content.ToArray()
            : throw new InvalidDataException("The gzip file is damaged or cut short.");
    }

    private static byte[]? KmlWithin(byte[] bytes)
    {
        if (!Zip.Begins(bytes))
        {
            return null;
        }

        using var zip = new Zip(new MemoryStream(bytes));
        var kml = zip.Entries.FirstOrDefault(entry => entry.Name.EndsWith(".kml", StringComparison.OrdinalIgnoreCase));
        if (kml is null)
        {
            return null;
        }

        RequireSize(Zip.LengthOf(kml));
        return Zip.Read(kml, LargestBytes);
    }
}
