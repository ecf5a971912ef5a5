using System.Xml.Linq;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;

namespace LADR.Core.Exports;

/// <summary>GPX 1.1: the last known position as a waypoint to steer to, and every position with a place as a track point.</summary>
internal static class GpxExport
{
    private static readonly XNamespace Gpx = "http://www.topografix.com/GPX/1/1";

    public static byte[] Write(ExportedEvent e) =>
        XmlFile.Of(
            new XStreamingElement(
                Gpx + "gpx",
                new XAttribute("version", "1.1"),
                new XAttribute("creator", "LADR"),
                Element("metadata", Element("name", e.Title), Element("time", TimeSyntax.Write(e.Now))),
                e.View.LastKnown.Has(PositionMarks.NoFix)
                    ? null
                    : Point("wpt", e.View.LastKnown, $"{e.Title} last known"),
                MarkExport.GpxWaypoints(Gpx, e.Marks),
                SearchAreaExport.GpxRoutes(Gpx, e.SearchAreas),
                MarkExport.GpxRoutes(Gpx, e.Marks),
                Track(e.Title, Segments(e.Positions.Where(p => p.IsOnTrackLine))),
                Track(
                    $"{e.Title} set aside",
                    [
                        .. e
                            .Positions.Where(p => !p.IsOnTrackLine && !p.Has(PositionMarks.NoFix))
                            .Select(p => new List<Position> { p }),
                    ]
                )
            )
        );

    /// <summary>Broken at 180° with no point added, since each point of a GPX track stands for a fix.</summary>
    private static List<List<Position>> Segments(IEnumerable<Position> positions)
    {
        List<List<Position>> segments = [];
        foreach (var position in positions)
        {
            if (segments.Count == 0 || TrackLine.Crosses180(segments[^1][^1].Point, position.Point))
            {
                segments.Add([]);
            }

            segments[^1].Add(position);
        }

        return segments;
    }

    private static XElement? Track(string name, List<List<Position>> segments) =>
        segments.Count == 0
            ? null
            : Element(
                "trk",
                Element("name", name),
                segments.Select(segment => Element("trkseg", segment.Select(p => Point("trkpt", p, name: null))))
            );

    private static XElement Point(string kind, Position p, string? name) =>
        Element(
            kind,
            new XAttribute("lat", XmlFile.Number(p.Latitude)),
            // GPX's longitudes stop short of 180.
            new XAttribute("lon", XmlFile.Number(p.Longitude == 180 ? -180 : p.Longitude)),
            p.AltitudeFt is { } feet ? Element("ele", XmlFile.Number(Math.Round(feet * Units.MetresPerFoot, 1))) : null,
            Element("time", TimeSyntax.Write(p.Time)),
            name is null ? null : Element("name", name),
            p.Flags.Names() is [_, ..] flags ? Element("desc", string.Join(' ', flags)) : null
        );

    private static XElement Element(string name, params object?[] content) => new(Gpx + name, content);
}
