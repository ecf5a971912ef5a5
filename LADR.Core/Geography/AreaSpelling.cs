namespace LADR.Core.Geography;

/// <summary>Finds the codes that name no loaded area, which would otherwise match nothing and never say so.</summary>
internal static class AreaSpelling
{
    private const int MaxSuggestions = 3;

    public static bool HasAny(this AreaIndex areas, AreaKind kind) => areas.Areas.Any(area => area.Key.Kind == kind);

    /// <summary>Why this code can match no position, or null if it can.</summary>
    public static string? Problem(this AreaIndex areas, AreaKey key)
    {
        if (areas.Find(key) is not null)
        {
            return null;
        }

        if (key.Kind == AreaKind.Custom)
        {
            return "One of its drawn areas no longer exists.";
        }

        var problem = $"{key.Code} is not among the {PluralOf(key.Kind)} that are loaded.";
        var alike = areas
            .Areas.Where(area => area.Key.Kind == key.Kind && Resembles(key.Code, area))
            .OrderByDescending(area => area.Key.Code.Order().SequenceEqual(key.Code.Order()))
            .Take(MaxSuggestions)
            .Select(Title)
            .ToList();
        return alike.Count == 0 ? problem : $"{problem} Did you mean {string.Join(" or ", alike)}?";
    }

    /// <summary>
    /// The same for codes that are being entered. Until some areas of a kind are loaded, none can be judged.
    /// </summary>
    public static string? Refusal(this AreaIndex areas, IEnumerable<AreaKey> entered) =>
        entered
            .Where(key => areas.HasAny(key.Kind))
            .Select(areas.Problem)
            .FirstOrDefault(problem => problem is not null);

    /// <summary>The code, and the name where it says more: <c>EGGX (Shanwick)</c>.</summary>
    public static string Title(Area area) =>
        area.Name == "" || area.Name == area.Key.Code ? area.Key.Code : $"{area.Key.Code} ({area.Name})";

    private static string PluralOf(AreaKind kind) =>
        kind switch
        {
            AreaKind.Fir => "FIRs",
            AreaKind.Uir => "UIRs",
            AreaKind.Srr => "search and rescue regions",
            _ => "countries",
        };

    private static bool Resembles(string typed, Area area)
    {
        var isItsName = typed.Length > 3 && area.Name.Contains(typed, StringComparison.OrdinalIgnoreCase);
        return isItsName || IsOneSlipFrom(typed, area.Key.Code);
    }

    /// <summary>One letter wrong, missing or extra, or two neighbours swapped.</summary>
    private static bool IsOneSlipFrom(string typed, string code)
    {
        var alike = typed.AsSpan().CommonPrefixLength(code);
        var left = typed[alike..];
        var right = code[alike..];
        while (left.Length > 0 && right.Length > 0 && left[^1] == right[^1])
        {
            left = left[..^1];
            right = right[..^1];
        }

        var isSwap = left.Length == 2 && right.Length == 2 && left[0] == right[1] && left[1] == right[0];
        return isSwap || (left.Length <= 1 && right.Length <= 1);
    }
}
