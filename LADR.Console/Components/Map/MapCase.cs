using LADR.Core.Events.Coordination;
using LADR.Core.Setup;

namespace LADR.Console.Components.Map;

/// <summary>What only a case's own map has. Pass a new list of marks when they change.</summary>
/// <param name="Ahead">Where the aircraft will be in five minutes, if it keeps its track and speed.</param>
public sealed record MapCase(IReadOnlyList<MapMark>? Marks, MapPlace? Ahead, bool MayMark, bool MayDraw);

public sealed record MapMark(
    Guid Id,
    string Kind,
    string Label,
    double Lat,
    double Lon,
    double? AccuracyNm,
    string? GeoJson
)
{
    public static MapMark Of(CaseMark mark) =>
        new(
            mark.Id,
            ApiNames.Of(mark.Kind),
            $"{mark.Kind.Title()} {mark.Time:ddHHmm}Z",
            mark.Latitude,
            mark.Longitude,
            mark.AccuracyNm,
            mark.Area
        );
}
