using System.Globalization;
using LADR.Core.Geography;
using LADR.Core.Setup;
using NetTopologySuite.Geometries;

namespace LADR.Core.Rescue.Search;

public enum SearchAreaKind
{
    /// <summary>Transmission ended with the flight.</summary>
    Likely,

    /// <summary>The device failed, and the aircraft glided on.</summary>
    Glide,

    /// <summary>The device failed, and the aircraft flew on.</summary>
    Endurance,

    /// <summary>The device went on sending without a fix for a long time, and the aircraft flew on until then.</summary>
    Unfixed,

    /// <summary>Around another beacon, such as a raft's, that was heard only after the flight had ended.</summary>
    LaterBeacon,

    /// <summary>Around the mark that an officer chose.</summary>
    Datum,

    /// <summary>The datum's area, carried by wind and current.</summary>
    Drift,
}

/// <summary>Where the aircraft can be, if one assumption holds.</summary>
public sealed record SearchArea
{
    public required SearchAreaKind Kind { get; init; }

    /// <summary>What it assumes, in a sentence, followed by any doubts about the data.</summary>
    public required string Assumptions { get; init; }

    public required double AreaNm2 { get; init; }

    public required GeoPoint Centre { get; init; }

    /// <summary>Null unless it is a circle.</summary>
    public required double? RadiusNm { get; init; }

    /// <summary>Clockwise. For a circle, its points due north, east, south and west of the centre.</summary>
    public required IReadOnlyList<GeoPoint> Corners { get; init; }

    /// <summary>The time for which a drift area holds.</summary>
    public DateTime? At { get; init; }

    /// <summary>The kind, as files and routes name it.</summary>
    public string Code => ApiNames.Of(Kind);

    /// <summary>A circle of this size would hide all else on a map, so it is given in words.</summary>
    public bool IsOceanSized => Kind == SearchAreaKind.Endurance && RadiusNm > 500;

    public string Title =>
        Kind switch
        {
            SearchAreaKind.Likely => "Likely area",
            SearchAreaKind.Glide => "Glide range",
            SearchAreaKind.Unfixed => "Flown on without a fix",
            SearchAreaKind.LaterBeacon => "Later beacon",
            SearchAreaKind.Datum => "Datum area",
            SearchAreaKind.Drift => "Drift area",
            _ => "Flown on under power",
        };

    /// <summary>As <c>84 NM²</c>.</summary>
    public string Size => string.Create(CultureInfo.InvariantCulture, $"{AreaNm2:N0} NM²");

    /// <summary>Its edge as one closed ring, clockwise, not cut at 180°.</summary>
    internal IReadOnlyList<GeoPoint> Edge { get; init; } = [];

    /// <summary>A valid polygon or multipolygon between -180 and 180, longitude as X.</summary>
    internal Geometry Shape { get; init; } = Plane.Factory.CreatePolygon();

    public bool Holds(GeoPoint point) =>
        Shape.Covers(Plane.Factory.CreatePoint(new Coordinate(point.Longitude, point.Latitude)));
}
