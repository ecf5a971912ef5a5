using LADR.Core.Geography;

namespace LADR.Core.Access;

/// <summary>
/// What a filter asks for. An event must fit each of operator, aircraft, State and place that is given, by any one of
/// its values; all four kinds of area together are the place.
/// </summary>
public sealed record Criteria
{
    public IReadOnlyList<string> Operators { get; init; } = [];

    public IReadOnlyList<string> Aircraft { get; init; } = [];

    /// <summary>States of the operator, as ISO 3166 two-letter codes.</summary>
    public IReadOnlyList<string> States { get; init; } = [];

    public IReadOnlyList<string> Firs { get; init; } = [];

    public IReadOnlyList<string> Countries { get; init; } = [];

    public IReadOnlyList<string> Srrs { get; init; } = [];

    public IReadOnlyList<string> CustomAreas { get; init; } = [];

    /// <summary>In words, for the list of filters and the audit log.</summary>
    internal string Describe()
    {
        (string Name, IReadOnlyList<string> Values)[] parts =
        [
            ("Operators", Operators),
            ("Aircraft", Aircraft),
            ("States", States),
            ("FIRs", Firs),
            ("Countries", Countries),
            ("Regions", Srrs),
            ("Own areas", CustomAreas.Count > 0 ? [$"{CustomAreas.Count}"] : []),
        ];
        var given = parts.Where(part => part.Values.Count > 0);
        return string.Join(" · ", given.Select(part => $"{part.Name}: {string.Join(", ", part.Values)}"));
    }

    internal TagTest Compile(Func<string, IEnumerable<string>> operatorsOfState)
    {
        string[] places =
        [
            .. Firs.Select(Tags.Fir),
            .. Countries.Select(code => Tags.Area(AreaKind.Country, code)),
            .. Srrs.Select(code => Tags.Area(AreaKind.Srr, code)),
            .. CustomAreas.Select(code => Tags.Area(AreaKind.Custom, code)),
        ];
        (int Given, IEnumerable<string> Tags)[] groups =
        [
            (Operators.Count, Operators.Select(Tags.Operator)),
            (Aircraft.Count, Aircraft.Select(Tags.Aircraft)),
            (States.Count, States.SelectMany(operatorsOfState).Select(Tags.Operator)),
            (places.Length, places),
        ];
        return new TagTest([.. groups.Where(group => group.Given > 0).Select(group => group.Tags.ToHashSet())]);
    }
}
