using LADR.Core.Files;

namespace LADR.Core.Geography.Import;

internal sealed record ImportRequest(ReferenceKind Kind, ImportSource Source)
{
    /// <summary>Further files of the same areas, such as the national borders that an AIXM file refers to.</summary>
    public IReadOnlyList<ImportSource> MoreSources { get; init; } = [];

    public IReadOnlyList<ImportSource> Sources => [Source, .. MoreSources];

    /// <summary>The property that holds the designator, where the importer cannot tell.</summary>
    public string? CodeProperty { get; init; }

    /// <summary>The encoding of a file that is not Unicode.</summary>
    public string? CodePage { get; init; }

    /// <summary>The data's AIRAC cycle. Areas of one that has not begun take effect on its date.</summary>
    public string? Cycle { get; init; }

    /// <summary>The publisher, to record in place of the file's name.</summary>
    public string? Publisher { get; init; }
}

/// <summary>What an import would do. Nothing has been stored yet.</summary>
internal sealed record ImportPlan(ReferenceKind Kind, string Source, Changes Changes, Notes Notes)
{
    public IReadOnlyList<Area> Areas { get; init; } = [];

    public IReadOnlyList<Airport> Airports { get; init; } = [];

    public IReadOnlyList<OperatorRecord> Operators { get; init; } = [];

    public string? CodeProperty { get; init; }

    /// <summary>The part of the world that it covers, in words.</summary>
    public string? Extent { get; init; }

    /// <summary>What looks wrong in the result, and may yet be right. These do not stop an import.</summary>
    public Notes Doubts { get; init; } = [];

    public Airac? Cycle { get; init; }

    /// <summary>Set when it is loaded ahead of its date.</summary>
    public DateTime? StartsAt { get; init; }

    /// <summary>
    /// Who would stop seeing events or being notified. Someone must accept these before it is applied.
    /// </summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>As "255 FIRs and 62 UIRs".</summary>
    public string Content =>
        Kind switch
        {
            ReferenceKind.Airports => Count(Airports.Count, "airport", "airports"),
            ReferenceKind.Operators => Count(Operators.Count, "operator", "operators"),
            ReferenceKind.Countries => Count(Areas.Count, "country", "countries"),
            ReferenceKind.Srrs => Count(Areas.Count, "search and rescue region", "search and rescue regions"),
            _ when Areas.Count(area => area.Key.Kind == AreaKind.Uir) is > 0 and var uirs =>
                $"{Count(Areas.Count - uirs, "FIR", "FIRs")} and {Count(uirs, "UIR", "UIRs")}",
            _ => Count(Areas.Count, "FIR", "FIRs"),
        };

    private static string Count(int count, string one, string many) => $"{count:N0} {(count == 1 ? one : many)}";
}

/// <summary>The codes that differ between what is loaded and what a file holds.</summary>
internal sealed record Changes(List<string> Added, List<string> Changed, List<string> Removed, int Unchanged)
{
    public (string Title, List<string> Codes)[] ByKind =>
        [("Added", Added), ("Changed", Changed), ("Removed", Removed)];

    public static Changes Between<T>(
        IEnumerable<T> before,
        IEnumerable<T> after,
        Func<T, string> code,
        Func<T, T, bool> same
    )
    {
        var old = before.ToDictionary(code);
        List<string> added = [],
            changed = [];
        var unchanged = 0;
        foreach (var item in after)
        {
            if (!old.Remove(code(item), out var was))
            {
                added.Add(code(item));
            }
            else if (!same(was, item))
            {
                changed.Add(code(item));
            }
            else
            {
                unchanged++;
            }
        }

        return new Changes([.. added.Order()], [.. changed.Order()], [.. old.Keys.Order()], unchanged);
    }

    public override string ToString() =>
        $"{Added.Count:N0} added, {Changed.Count:N0} changed, {Removed.Count:N0} removed, {Unchanged:N0} unchanged";
}
