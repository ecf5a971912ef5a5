using NetTopologySuite.Geometries;

namespace LADR.Core.Geography.Import;

/// <summary>A feature as its file gives it, whatever the format: nothing is checked or repaired yet.</summary>
internal sealed class SourceFeature
{
    private static readonly string[] NameProperties =
    [
        "name",
        "firname",
        "fir_name",
        "av_name",
        "name_en",
        "admin",
        "title",
        "label",
    ];

    /// <summary>Non-empty values by name, ignoring case.</summary>
    public Dictionary<string, string> Properties { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Each is an outer ring followed by its holes.</summary>
    public List<IReadOnlyList<Coordinate[]>> Polygons { get; } = [];

    /// <summary>In place of polygons, where the format itself says how areas combine.</summary>
    public Geometry? Shape { get; set; }

    /// <summary>Why its shape cannot be had, in words that follow "left out, as".</summary>
    public string? Fault { get; set; }

    /// <summary>The layer, folder or table that it is in, which may be all that marks a UIR.</summary>
    public string? Layer { get; set; }

    /// <summary>Its polygons were drawn as closed lines.</summary>
    public bool IsOutline { get; private set; }

    /// <summary>It has lines that are no part of its area.</summary>
    public bool HasUnusedLines { get; private set; }

    public bool IsArea => Polygons.Count > 0 || Shape is not null || Fault is not null;

    public long Corners => Shape?.NumPoints ?? Polygons.SelectMany(rings => rings).Sum(ring => (long)ring.Length);

    public string Name => ImportLimits.Tidy(First(NameProperties) ?? "");

    public void Add(string name, string? value)
    {
        if (!string.IsNullOrWhiteSpace(value))
        {
            Properties.TryAdd(name.Trim(), value.Trim());
        }
    }

    /// <summary>After its polygons. Lines count only if all are closed, or a part would pass for the whole.</summary>
    public void AddLines(List<Coordinate[]> lines)
    {
        IsOutline =
            Polygons.Count == 0
            && lines.Count > 0
            && lines.TrueForAll(line => line.Length > 3 && line[0].Equals2D(line[^1]));
        HasUnusedLines = lines.Count > 0 && !IsOutline;
        if (IsOutline)
        {
            Polygons.AddRange(lines.Select(line => new[] { line }));
        }
    }

    /// <summary>The value of the first of these properties that the feature has.</summary>
    public string? First(params string[] names) =>
        names.Select(name => Properties.GetValueOrDefault(name)).FirstOrDefault(value => value is not null);
}
