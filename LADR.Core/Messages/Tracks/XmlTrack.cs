using System.Text.RegularExpressions;
using System.Xml.Linq;
using LADR.Core.Files;
using LADR.Core.Geography;

namespace LADR.Core.Messages.Tracks;

/// <summary>A track in GPX, or in KML as a gx:Track or as timed placemarks. Both give heights in metres.</summary>
internal sealed partial class XmlTrack(Notes notes)
{
    public static List<TrackPoint> Read(string text, Notes notes)
    {
        var root = XmlFile.Parse(text);
        var track = new XmlTrack(notes);
        var points = root.Name.LocalName switch
        {
            "gpx" => track.Gpx(root),
            "kml" or "Document" or "Folder" => track.Kml(root),
            var other => throw new InvalidDataException(
                $"The file is XML but not GPX or KML: it begins with {SafeText.Quote(other)}."
            ),
        };
        return [.. points.OfType<TrackPoint>()];
    }

    private IEnumerable<TrackPoint?> Gpx(XElement root)
    {
        var tracks = root.Elements().Named("trk").ToList();
        var points = tracks.ConvertAll(track => track.Descendants().Named("trkpt").Select(GpxPoint).ToList());
        if (tracks.Count > 0)
        {
            return OfOneAircraft(points);
        }

        return root.Descendants().Where(point => point.Name.LocalName is "rtept" or "wpt").Select(GpxPoint);
    }

    private TrackPoint? GpxPoint(XElement element)
    {
        var point =
            element.Text("fix") == "none"
                ? null
                : PointAt(
                    element,
                    element.Text("time"),
                    element.Attribute("lat")?.Value,
                    element.Attribute("lon")?.Value
                );
        if (point is null)
        {
            return Skipped(element);
        }

        // GPX 1.0 has these two itself, and 1.1 in an extension. Speed is in metres a second.
        double? Extra(string name) => Number(element, element.Descendants().Named(name).FirstOrDefault()?.Value);

        return Checked(
            point with
            {
                AltitudeFt = Feet(Number(element, element.Text("ele"))),
                GroundSpeedKt = Extra("speed") is { } speed ? Units.KnotsFromKmh(speed * 3.6) : null,
                HeadingDeg = Extra("course"),
            }
        );
    }

    private IEnumerable<TrackPoint?> Kml(XElement root)
    {
        var tracks = root.Descendants().Named("Track").Select(KmlTrack).ToList();
        if (tracks.Count > 0)
        {
            return OfOneAircraft(tracks);
        }

        // Placemarks with no time are the airports, or the line that joins the positions.
        return root.Descendants()
            .Named("Placemark")
            .Where(mark => mark.Child("Point") is not null && TimeOf(mark) is not null)
            .Select(KmlPoint);
    }

    private List<TrackPoint?> KmlTrack(XElement track)
    {
        var times = track.Elements().Named("when").ToList();
        var places = track.Elements().Named("coord").ToList();
        if (times.Count != places.Count)
        {
            throw new InvalidDataException(
                $"Line {track.Line()}: the track has {times.Count} times for {places.Count} positions."
            );
        }

        var hasHeights =
            IsAboveSea(track) || (track.Parent?.Name.LocalName == "MultiTrack" && IsAboveSea(track.Parent));
        return
        [
            .. places.Zip(times, (place, time) =>
                KmlPlace(
                    place,
                    time.Value,
                    place.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
                    hasHeights
                )
            ),
        ];
    }

    private TrackPoint? KmlPoint(XElement placemark)
    {
        var shape = placemark.Child("Point")!;
        var tuple = shape.Child("coordinates") is { } coordinates
            ? KmlPlacemark.Tuples(coordinates).FirstOrDefault()
            : null;
        var fields = KmlPlacemark
            .Fields(KmlPlacemark.Description(placemark))
            .ToLookup(f => f.Name, f => f.Value, StringComparer.OrdinalIgnoreCase);
        var described = Described(fields["altitude"], TrackUnit.OfAltitude);
        var point = KmlPlace(
            placemark,
            TimeOf(placemark),
            tuple?.Split(',') ?? [],
            described is null && IsAboveSea(shape),
            described
        );
        if (point is null)
        {
            return null;
        }

        // Flightradar24 gives these in the description.
        return Checked(
            point with
            {
                GroundSpeedKt = Described(fields["speed"], TrackUnit.OfSpeed),
                HeadingDeg = Described(fields["heading"], [new(degrees => degrees, "°", "deg", "")]),
            }
        );
    }

    private TrackPoint? KmlPlace(XElement element, string? time, string[] parts, bool hasHeight, double? feet = null)
    {
        if (parts.Length > 3)
        {
            throw new InvalidDataException(
                $"Line {element.Line()}: a position has more than three numbers. Use decimal points."
            );
        }

        var point = PointAt(element, time, parts.ElementAtOrDefault(1), parts.ElementAtOrDefault(0));
        if (point is null)
        {
            return Skipped(element);
        }

        if (!hasHeight && feet is null && parts.Length == 3)
        {
            notes.Add("No altitude is read where the altitudeMode is not absolute.");
        }

        return Checked(
            point with
            {
                AltitudeFt = hasHeight ? Feet(Number(element, parts.ElementAtOrDefault(2))) : feet,
            }
        );
    }

    private TrackPoint? PointAt(XElement element, string? time, string? latitude, string? longitude)
    {
        if (
            string.IsNullOrWhiteSpace(time)
            || Number(element, latitude) is not { } north
            || Number(element, longitude) is not { } east
            || (north == 0 && east == 0)
        )
        {
            return null;
        }

        if (!GeoPoint.IsValid(north, east))
        {
            throw new InvalidDataException(
                $"Line {element.Line()}: latitude {north}, longitude {east} is not on Earth."
            );
        }

        if (TimeSyntax.Read(time) is null)
        {
            notes.Add("Times without a zone are read as UTC.");
        }

        var utc = TimeSyntax.Read(time, zoneIsUtc: true)
            ?? throw new InvalidDataException(
                $"Line {element.Line()}: {SafeText.Quote(time)} is not a time such as 2026-01-05T10:25:45Z."
            );
        return new TrackPoint(element.Line(), utc, new GeoPoint(north, east));
    }

    private TrackPoint? Skipped(XElement element)
    {
        notes.Add(
            "Points skipped for want of a fix or a time",
            $"Line {element.Line()}: skipped, as it has no fix or no time."
        );
        return null;
    }

    /// <summary>Several tracks are one aircraft's only if each ends before the next begins.</summary>
    private static List<TrackPoint> OfOneAircraft(List<List<TrackPoint?>> tracks)
    {
        var ordered = tracks
            .Select(track => track.OfType<TrackPoint>().ToList())
            .Where(track => track.Count > 0)
            .OrderBy(track => track.Min(point => point.Time))
            .ToList();
        foreach (var (earlier, later) in ordered.Zip(ordered.Skip(1)))
        {
            if (later.Min(point => point.Time) < earlier.Max(point => point.Time))
            {
                throw new InvalidDataException(
                    $"Line {later[0].Line}: a second track runs at the same time. A track is of one aircraft."
                );
            }
        }

        return [.. ordered.SelectMany(track => track)];
    }

    private static TrackPoint Checked(TrackPoint point) =>
        point.CanBeFlown
            ? point
            : throw new InvalidDataException(
                $"Line {point.Line}: the altitude, speed or heading is not one that can be flown."
            );

    private static string? TimeOf(XElement placemark) =>
        placemark.Child("TimeStamp")?.Text("when") ?? placemark.Child("TimeSpan")?.Text("begin");

    private static bool IsAboveSea(XElement shape) => shape.Text("altitudeMode") == "absolute";

    private static double? Feet(double? metres) => metres is null ? null : Units.FeetFromMetres(metres.Value);

    private static double? Number(XElement element, string? text) =>
        string.IsNullOrWhiteSpace(text)
            ? null
            : FieldSyntax.Number(text.Trim())
                ?? throw new InvalidDataException($"Line {element.Line()}: {SafeText.Quote(text)} is not a number.");

    /// <summary>A value such as "35,000 ft"; null if it has no unit that is known.</summary>
    private static double? Described(IEnumerable<string?> values, TrackUnit[] units)
    {
        var parts = Amount().Match(values.FirstOrDefault() ?? "").Groups;
        var unit = Array.Find(units, unit =>
            unit.Names.Contains(parts["unit"].Value, StringComparer.OrdinalIgnoreCase)
        );
        var number = FieldSyntax.Number(parts["number"].Value.Replace(",", "", StringComparison.Ordinal));
        return unit is null || number is null ? null : unit.Convert(number.Value);
    }

    [GeneratedRegex(@"^(?<number>-?([0-9]{1,3}(,[0-9]{3})+|[0-9]+)(\.[0-9]+)?)\s?(?<unit>[a-zA-Z/°]*)$")]
    private static partial Regex Amount();
}
