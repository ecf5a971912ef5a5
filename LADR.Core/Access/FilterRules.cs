using System.Text.RegularExpressions;
using LADR.Core.Geography;
using LADR.Core.Messages;

namespace LADR.Core.Access;

/// <summary>What makes a filter valid. A slip of the finger must not give one that silently matches nothing.</summary>
internal static class FilterRules
{
    public const int LongestName = 80;
    public const int MaxValues = 500;

    /// <summary>The values of a typed list. An aircraft's identifier may hold spaces; a code may not.</summary>
    public static string[] Split(string typed, bool atSpaces = true) =>
        [
            .. typed
                .ToUpperInvariant()
                .Split(atSpaces ? [',', ';', '\n', ' '] : [',', ';', '\n'], StringSplitOptions.TrimEntries)
                .Where(value => value != "")
                .Distinct(),
        ];

    public static IEnumerable<AreaKey> Places(Criteria criteria) =>
        [
            .. criteria.Firs.Select(code => new AreaKey(AreaKind.Fir, code)),
            .. criteria.Countries.Select(code => new AreaKey(AreaKind.Country, code)),
            .. criteria.Srrs.Select(code => new AreaKey(AreaKind.Srr, code)),
            .. criteria.CustomAreas.Select(code => new AreaKey(AreaKind.Custom, code)),
        ];

    public static int Count(Criteria criteria) =>
        criteria.Operators.Count + criteria.Aircraft.Count + criteria.States.Count + Places(criteria).Count();

    /// <param name="adding">Areas that will be added to it as it is saved.</param>
    public static string? Problem(string name, Criteria criteria, AreaIndex areas, int adding = 0)
    {
        if (!Regex.IsMatch(name.Trim(), $@"^\P{{C}}{{1,{LongestName}}}\z"))
        {
            return $"Give the filter a name of at most {LongestName} characters.";
        }

        var values = Count(criteria) + adding;
        if (values == 0)
        {
            return "Name at least one operator, aircraft, State or place.";
        }

        if (values > MaxValues)
        {
            return $"A filter holds at most {MaxValues} values.";
        }

        return OperatorProblem(criteria.Operators)
            ?? AircraftProblem(criteria.Aircraft)
            ?? StateProblem(criteria.States)
            ?? PlaceProblem(Places(criteria), areas);
    }

    public static string? OperatorProblem(IEnumerable<string> values) =>
        values.Select(OperatorDesignator.Problem).FirstOrDefault(problem => problem is not null);

    public static string? AircraftProblem(IEnumerable<string> values) =>
        values
            .Select(value =>
                Tags.NamesSeveralAircraft(value)
                    ? $"'{value}' names more than one aircraft. Give each one separately."
                    : IdentifierProblem(value)
            )
            .FirstOrDefault(problem => problem is not null);

    public static string? StateProblem(IEnumerable<string> values) =>
        FirstNot(values, "[A-Z]{2}", "a two-letter country code, such as GB");

    public static string? PlaceProblem(IEnumerable<AreaKey> places, AreaIndex areas) =>
        places.Select(areas.Problem).FirstOrDefault(problem => problem is not null);

    private static string? IdentifierProblem(string value) =>
        FirstNot(
            [value],
            "(?=.{2,40}\\z)([ -]*[A-Z0-9]){2,}",
            "a registration, 24-bit address, callsign, SELCAL or beacon ID"
        );

    private static string? FirstNot(IEnumerable<string> values, string pattern, string expected)
    {
        var wrong = values.FirstOrDefault(value => !Regex.IsMatch(value, $@"^{pattern}\z"));
        return wrong is null ? null : $"'{wrong}' is not {expected}.";
    }
}
