using LADR.Core.Geography;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Events.Coordination;

/// <summary>The numbers are stored.</summary>
public enum MarkKind
{
    /// <summary>A last radar, ADS-B or ADS-C position.</summary>
    Radar = 0,

    /// <summary>A survival or automatic ELT, which Cospas-Sarsat sends straight to the centre.</summary>
    Beacon = 1,
    Sighting = 2,
    Debris = 3,
    Survivors = 4,
    Wreck = 5,
    Searched = 6,
}

/// <summary>A place that people have learnt of. It never changes what was received.</summary>
public sealed record CaseMark
{
    public Guid Id { get; init; } = Guid.NewGuid();

    /// <summary>The event to which it was added, before any merge.</summary>
    public long EventKey { get; init; }

    /// <summary>From the ledger, when it was added.</summary>
    public long Number { get; init; }

    public MarkKind Kind { get; init; }

    public double Latitude { get; init; }

    public double Longitude { get; init; }

    public DateTime Time { get; init; }

    public double? AccuracyNm { get; init; }

    public string Text { get; init; } = "";

    /// <summary>A GeoJSON polygon or multipolygon, cut at 180°. Only a searched area has one.</summary>
    public string? Area { get; init; }

    public Guid OrganisationId { get; init; }

    public string Organisation { get; init; } = "";

    public DateTime AddedAt { get; init; }

    /// <summary>It was added while the event stood for two aircraft, so it may be the other's.</summary>
    public bool IsInDoubt { get; init; }

    public GeoPoint Point => new(Latitude, Longitude);

    private sealed class Table : IEntityTypeConfiguration<CaseMark>
    {
        public void Configure(EntityTypeBuilder<CaseMark> builder)
        {
            builder.Property(mark => mark.Id).ValueGeneratedNever();
            builder.Property(mark => mark.Area).AsJson();
            builder.HasIndex(mark => mark.EventKey);
        }
    }
}

internal static class MarkWords
{
    public static string Title(this MarkKind kind) =>
        kind switch
        {
            MarkKind.Radar => "Radar position",
            MarkKind.Searched => "Searched area",
            _ => kind.ToString(),
        };

    /// <summary>As <c>Sighting at N54°12.3' W021°40.8' within 2 NM, 2027-01-05 10:25Z</c>.</summary>
    public static string Words(this CaseMark mark) =>
        $"{mark.Kind.Title()} {(mark.Area is null ? "at" : "around")} {mark.Point.ToDegreesMinutes()}"
        + (mark.AccuracyNm is { } nm ? FormattableString.Invariant($" within {nm:0.##} NM") : "")
        + FormattableString.Invariant($", {mark.Time:yyyy-MM-dd HH:mm}Z")
        + (mark.IsInDoubt ? " (may be another aircraft's)" : "");

    public static string WordsAndText(this CaseMark mark) =>
        mark.Text.Length == 0 ? mark.Words() : $"{mark.Words()}: {mark.Text}";
}
