using System.Text.RegularExpressions;
using LADR.Core.Files;
using NetTopologySuite.Geometries;

namespace LADR.Core.Geography.Import;

/// <summary>What is wanted from files of areas.</summary>
/// <param name="Kind">FIRs (among which UIRs are recognised), regions, countries, or one custom area.</param>
internal sealed record AreaReading(AreaKind Kind)
{
    /// <summary>The property that holds the designator, or null to find it.</summary>
    public string? CodeProperty { get; init; }

    /// <summary>The encoding of a text file that is not Unicode.</summary>
    public string? CodePage { get; init; }

    /// <summary>
    /// When the areas are to be in force, for AIXM, which can hold several versions. Null is the latest.
    /// </summary>
    public DateTime? At { get; init; }
}

/// <summary>The areas of one or more files, ready to store, and what was done to them.</summary>
internal sealed partial class AreaFile
{
    private readonly AreaKind kind;
    private readonly UpperRegions upperRegions;
    private readonly HashSet<AreaKey> unresolved = [];

    private AreaFile(List<SourceFeature> features, AreaReading reading, Notes notes)
    {
        kind = reading.Kind;
        Notes = notes;
        upperRegions = new UpperRegions(features);
        CodeProperty = kind == AreaKind.Custom ? null : Designators.FindProperty(features, kind, reading.CodeProperty);
        var pieces = PiecesOf(features);

        // Part of an area would pass for the whole of it.
        pieces.RemoveAll(piece => unresolved.Contains(piece.Key));
        Areas = [.. pieces.GroupBy(area => area.Key).Select(same => Join([.. same])).OrderBy(area => area.Key)];
    }

    /// <summary>One for each designator, sorted.</summary>
    public IReadOnlyList<Area> Areas { get; }

    /// <summary>Each repair and omission.</summary>
    public Notes Notes { get; }

    /// <summary>Each area that is left out because its boundary cannot be worked out, and why.</summary>
    public List<string> Unresolved { get; } = [];

    /// <summary>Where the designators were found.</summary>
    public string? CodeProperty { get; }

    /// <inheritdoc cref="Read(IReadOnlyList{ImportSource}, AreaReading)"/>
    public static AreaFile Read(byte[] bytes, AreaKind kind, string? codeProperty = null) =>
        Read([new ImportSource("file", bytes)], new AreaReading(kind) { CodeProperty = codeProperty });

    /// <exception cref="InvalidDataException">The file cannot be used; the message says why.</exception>
    /// <exception cref="DesignatorUnknownException">Someone must say which property holds the designator.</exception>
    public static AreaFile Read(IReadOnlyList<ImportSource> sources, AreaReading reading)
    {
        var notes = new Notes();
        var features = SourceFiles.Read(sources, reading, notes);
        ImportLimits.RequireCorners(
            features.Sum(feature => feature.Corners),
            reading.Kind == AreaKind.Custom ? ImportLimits.MaxCustomAreaCorners : ImportLimits.MaxCorners
        );
        if (!features.Exists(feature => feature.IsArea))
        {
            throw new InvalidDataException("The file holds no polygons. Points and open lines do not enclose an area.");
        }

        var file = new AreaFile(features, reading, notes);
        if (file.Areas.Count == 0)
        {
            var causes = file.Unresolved.Count > 0 ? file.Unresolved.Take(5) : notes.TakeLast(1);
            throw new InvalidDataException($"The file holds no usable area. {string.Join(' ', causes)}");
        }

        return file;
    }

    /// <summary>A closed line beside a polygon of the same area is its outline, a hole's, or a route.</summary>
    private List<Area> PiecesOf(List<SourceFeature> features)
    {
        var read = features.Select((feature, i) => (feature.IsOutline, Area: ToArea(feature, i + 1))).ToList();
        var pieces = read.Where(piece => !piece.IsOutline).Select(piece => piece.Area).OfType<Area>().ToList();
        var filled = pieces.Select(piece => piece.Key).ToHashSet();
        foreach (var area in read.Where(piece => piece.IsOutline).Select(piece => piece.Area).OfType<Area>())
        {
            var label = kind == AreaKind.Custom ? "The area" : area.Key.Label;
            if (filled.Contains(area.Key))
            {
                Notes.Add("Lines left out", $"{label}: a closed line is left out, as there is a polygon.");
            }
            else
            {
                pieces.Add(area);
                Notes.Add("Areas drawn as closed lines", $"{label}: taken as all that lies within a closed line.");
            }
        }

        return pieces;
    }

    private Area? ToArea(SourceFeature feature, int number)
    {
        var unnamed = $"Feature {number}{(feature.Name == "" ? "" : $" ({feature.Name})")}";
        if (KeyOf(feature, unnamed) is not { } key)
        {
            return null;
        }

        var label = kind == AreaKind.Custom ? unnamed : key.Label;
        if (feature.Fault is not null)
        {
            unresolved.Add(key);
            Unresolved.Add($"{label}: left out, as {feature.Fault}.");
            return null;
        }

        Geometry shape;
        try
        {
            shape = feature.Shape ?? RingsOf(label, Notes).ToShape(feature.Polygons);
        }
        catch (Exception e) when (e is InvalidDataException or TopologyException)
        {
            throw new InvalidDataException($"{label}: {e.Message}", e);
        }

        if (shape.IsEmpty)
        {
            var fault =
                feature.IsArea ? "encloses nothing"
                : feature.HasUnusedLines ? "has no polygon, and its line is not closed"
                : "has no polygon";
            Notes.Add("Left out for want of a shape", $"{label}: left out, as it {fault}.");
            return null;
        }

        if (feature.HasUnusedLines)
        {
            Notes.Add("Lines left out", $"{label}: its lines are left out, as it has a polygon.");
        }

        return new Area(key, feature.Name == "" ? key.Code : feature.Name, shape);
    }

    /// <summary>A maker of shapes that notes each repair under the area's label.</summary>
    public static Rings RingsOf(string label, Notes notes) =>
        new(repair => notes.Add($"Areas for which LADR {repair.Split(" near ")[0]}", $"{label}: {repair}."));

    private AreaKey? KeyOf(SourceFeature feature, string label)
    {
        if (CodeProperty is null)
        {
            return new AreaKey(kind, "area");
        }

        var given = feature.First(CodeProperty);
        var code = Designators.In(CodeProperty, given, kind);
        if (code is null && CodeInOtherText(feature) is { } found)
        {
            code = found;
            Notes.Add(
                "Designators taken from a name or description",
                $"{label}: taken as {code}, from its name or description."
            );
        }

        if (code is null)
        {
            var cause = given is null
                ? $"it has no {CodeProperty}"
                : $"'{ImportLimits.Tidy(given)}' is not {Designators.Expected(kind)}";
            Notes.Add("Left out for want of a designator", $"{label}: left out, as {cause}.");
            return null;
        }

        if (kind != AreaKind.Fir)
        {
            return new AreaKey(kind, code);
        }

        if (NoFir().IsMatch(feature.Name) || NoFir().IsMatch(feature.First("type") ?? ""))
        {
            Notes.Add(
                "Left out as airspace that no FIR covers",
                $"{label}: left out, as it is airspace that no FIR covers."
            );
            return null;
        }

        return new AreaKey(upperRegions.KindOf(feature, given), code);
    }

    // A file that was made by hand has the designator now in the name, now in the description. A name that is all in
    // capitals is passed over, since any of its words would look like one.
    private string? CodeInOtherText(SourceFeature feature)
    {
        var texts = new[] { feature.Name, feature.First("description") ?? "" }.Where(text => text.Any(char.IsLower));
        var codes = texts.Select(DesignatorInText.Find).OfType<string>().Distinct().ToList();
        return kind == AreaKind.Fir && codes is [var only] ? only : null;
    }

    private Area Join(List<Area> pieces)
    {
        var key = pieces[0].Key;
        if (pieces.Count > 1 && key.Kind != AreaKind.Custom)
        {
            Notes.Add(
                "Areas joined from several features",
                $"{key.Label}: joined {pieces.Count} features that have this designator."
            );
        }

        var largest = pieces.MaxBy(piece => piece.Shape.Area)!;
        return largest with { Shape = Plane.Union(pieces.Select(piece => piece.Shape)) };
    }

    [GeneratedRegex(@"^NO[ _-]?FIR\b", RegexOptions.IgnoreCase)]
    private static partial Regex NoFir();
}
