using System.Buffers.Binary;
using NetTopologySuite.Geometries;

namespace LADR.Core.Geography.Import;

/// <summary>
/// A GeoPackage geometry: a header, then well-known binary. A geometry library's reader would refuse the open rings
/// that the importer repairs, and sizes its arrays by counts that it has not checked.
/// </summary>
internal sealed class GeoPackageShape(byte[] blob)
{
    private const int MaxDepth = 8;
    private static readonly int[] EnvelopeBytes = [0, 32, 48, 48, 64];

    private readonly List<Coordinate[]> lines = [];
    private int place;
    private bool isLittleEndian;

    private enum Shape
    {
        Point = 1,
        Line = 2,
        Polygon = 3,
        MultiPoint = 4,
        Collection = 7,
        MultiSurface = 12,
    }

    public void AddTo(SourceFeature feature)
    {
        var header = Take(8);
        var envelope = (header[3] >> 1) & 7;
        if (!header.StartsWith("GP"u8) || envelope >= EnvelopeBytes.Length)
        {
            throw Damaged();
        }

        Take(EnvelopeBytes[envelope]);
        Read(feature, depth: 0);
        feature.AddLines(lines);
    }

    private static InvalidDataException Damaged() => new("A shape in the GeoPackage is damaged or cut short.");

    private void Read(SourceFeature feature, int depth)
    {
        isLittleEndian = Take(1)[0] == 1;
        var type = Integer();
        var ordinates = (type / 1000) switch
        {
            0 => 2,
            1 or 2 => 3,
            3 => 4,
            _ => throw Damaged(),
        };
        switch ((Shape)(type % 1000))
        {
            case Shape.Point:
                Take(8 * ordinates);
                break;
            case Shape.Line:
                lines.Add(Corners(ordinates));
                break;
            case Shape.Polygon:
                feature.Polygons.Add([.. Enumerable.Range(0, Count(4)).Select(_ => Corners(ordinates))]);
                break;
            case (>= Shape.MultiPoint and <= Shape.Collection) or Shape.MultiSurface when depth < MaxDepth:
                for (var parts = Count(5); parts > 0 && feature.Fault is null; parts--)
                {
                    Read(feature, depth + 1);
                }

                break;
            default:
                feature.Fault = "its shape has curves. Convert them to lines, as with ogr2ogr -nlt CONVERT_TO_LINEAR";
                break;
        }
    }

    private Coordinate[] Corners(int ordinates)
    {
        var corners = new Coordinate[Count(8 * ordinates)];
        for (var i = 0; i < corners.Length; i++)
        {
            corners[i] = new Coordinate(Number(), Number());
            Take(8 * (ordinates - 2));
        }

        return corners;
    }

    private int Count(int leastBytesEach)
    {
        var count = Integer();
        return count >= 0 && count <= (blob.Length - place) / leastBytesEach ? count : throw Damaged();
    }

    private int Integer() =>
        isLittleEndian ? BinaryPrimitives.ReadInt32LittleEndian(Take(4)) : BinaryPrimitives.ReadInt32BigEndian(Take(4));

    private double Number() =>
        isLittleEndian
            ? BinaryPrimitives.ReadDoubleLittleEndian(Take(8))
            : BinaryPrimitives.ReadDoubleBigEndian(Take(8));

    private ReadOnlySpan<byte> Take(int count)
    {
        if (count > blob.Length - place)
        {
            throw Damaged();
        }

        place += count;
        return blob.AsSpan(place - count, count);
    }
}
