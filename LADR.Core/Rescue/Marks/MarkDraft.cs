using LADR.Core.Events.Coordination;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;
using LADR.Core.Messages;
using LADR.Core.Setup;

namespace LADR.Core.Rescue.Marks;

/// <summary>An area as it was drawn or uploaded, ready to be stored.</summary>
internal sealed record MarkArea(string GeoJson, GeoPoint Middle)
{
    public const int MaxBytes = 1024 * 1024;
    public const int MaxCorners = 1000;

    /// <param name="file">GeoJSON, TopoJSON, KML or a zipped Shapefile.</param>
    /// <exception cref="InvalidDataException">It was refused; the message says why.</exception>
    public static MarkArea Read(byte[] file)
    {
        ImportLimits.Require(file.Length <= MaxBytes, $"{MaxBytes >> 20} MiB");
        var area = AreaFile.Read(file, AreaKind.Custom).Areas[0];
        ImportLimits.RequireCorners(area.Shape.NumPoints, MaxCorners);
        return new MarkArea(GeoJsonShape.Of(area.Shape).ToJsonString(), AreaShapes.MiddleOf(area));
    }
}

/// <summary>What someone gives for a mark.</summary>
/// <param name="Time">When the thing was there. Null means now.</param>
internal sealed record MarkDraft(MarkKind Kind, GeoPoint? Point, DateTime? Time, double? AccuracyNm, string? Text)
{
    public const double WorstAccuracyNm = 500;

    /// <summary>Clocks differ a little, and a typed time has no seconds.</summary>
    private static readonly TimeSpan MayBeAhead = TimeSpan.FromMinutes(5);

    /// <summary>A time this long before the distress is a mistake in the date.</summary>
    private static readonly TimeSpan MayPrecede = TimeSpan.FromDays(2);

    public MarkArea? Area { get; init; }

    public static string? TimeProblem(DateTime time, DateTime eventStart, DateTime now) =>
        time > now + MayBeAhead ? $"The time {TypedTime.Write(time)}Z is in the future. Times are UTC."
        : time < Clock.Earlier(eventStart, now) - MayPrecede
            ? $"The time {TypedTime.Write(time)}Z is days before this distress began."
        : null;

    public Result? Refusal(DateTime eventStart, DateTime now) =>
        FormChecks.Refusal(
            (Kind, Point, Area) switch
            {
                (MarkKind.Searched, _, null) => "A searched area needs its area.",
                (not MarkKind.Searched, null, _) => "A mark needs a latitude and a longitude.",
                (not MarkKind.Searched, _, not null) => "Only a searched area has an area.",
                _ => null,
            },
            TimeProblem(Time ?? now, eventStart, now),
            AccuracyNm is null or (>= 0 and <= WorstAccuracyNm)
                ? null
                : $"The accuracy must be from 0 to {WorstAccuracyNm} NM.",
            string.IsNullOrWhiteSpace(Text) ? null : FormChecks.Note("The text", Text.Trim())
        );

    /// <summary>The mark with these values in place of its own.</summary>
    public CaseMark Into(CaseMark mark)
    {
        var point = Area?.Middle ?? Point!.Value;
        var time = Time ?? mark.Time;
        return mark with
        {
            Kind = Kind,
            Latitude = point.Latitude,
            Longitude = point.Longitude,
            Time = time.AddTicks(-(time.Ticks % TimeSpan.TicksPerSecond)),
            AccuracyNm = AccuracyNm,
            Text = Text?.Trim() ?? "",
            Area = Area?.GeoJson,
            IsInDoubt = false,
        };
    }
}
