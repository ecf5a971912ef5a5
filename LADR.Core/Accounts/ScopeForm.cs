using LADR.Core.Access;
using LADR.Core.Geography;

namespace LADR.Core.Accounts;

/// <summary>An organisation's name, roles and scope as a person types them: lists have commas or spaces.</summary>
public sealed record ScopeForm
{
    public const int LongestList = 2000;

    public string? Name { get; set; }

    public string? Country { get; set; }

    public bool IsRcc { get; set; }

    public string? RescueSrrs { get; set; }

    public string? RescueFirs { get; set; }

    public bool IsAnsp { get; set; }

    public string? Firs { get; set; }

    public string? Uirs { get; set; }

    public bool IsOperator { get; set; }

    public string? Designators { get; set; }

    public string? OperatorState { get; set; }

    public bool IsState { get; set; }

    public string? StateCountry { get; set; }

    public string? StateOperators { get; set; }

    public bool IsContributor { get; set; }

    public string? ContributorCodes { get; set; }

    public bool IsPeer { get; set; }

    public bool IsAdministrator { get; set; }

    internal static ScopeForm Of(Organisation o) =>
        new()
        {
            Name = o.Name,
            Country = o.Country,
            IsRcc = o.IsRcc,
            RescueSrrs = Regions(o, AreaKind.Srr),
            RescueFirs = Regions(o, AreaKind.Fir),
            IsAnsp = o.IsAnsp,
            Firs = Join(o.Firs),
            Uirs = Join(o.Uirs),
            IsOperator = o.IsOperator,
            Designators = Join(o.Designators),
            OperatorState = o.OperatorState,
            IsState = o.IsState,
            StateCountry = o.StateCountry,
            StateOperators = Join(o.StateOperators),
            IsContributor = o.IsContributor,
            ContributorCodes = Join(o.ContributorCodes),
            IsPeer = o.IsPeer,
            IsAdministrator = o.IsAdministrator,
        };

    /// <summary>Gives the organisation this name and scope, and says all that is wrong with them.</summary>
    /// <param name="needsCode">False for a request, since it is the administrator who gives out codes.</param>
    internal IEnumerable<string?> ApplyTo(Organisation o, bool needsCode = true)
    {
        string?[] texts =
        [
            Name,
            Country,
            RescueSrrs,
            RescueFirs,
            Firs,
            Uirs,
            Designators,
            OperatorState,
            StateCountry,
            StateOperators,
            ContributorCodes,
        ];
        if (texts.Any(text => text?.Length > LongestList))
        {
            return [$"A field is longer than {LongestList:N0} characters."];
        }

        o.Name = Name ?? "";
        o.Country = Country;
        o.IsAdministrator = IsAdministrator;
        o.IsRcc = IsRcc;
        o.IsPeer = IsContributor && IsPeer;
        o.RescueRegions =
        [
            // A region's name may hold spaces.
            .. Split(IsRcc, RescueSrrs, ",;").Select(code => Tags.Area(AreaKind.Srr, code)),
            .. Split(IsRcc, RescueFirs).Select(Tags.Fir),
        ];
        o.Firs = Split(IsAnsp, Firs);
        o.Uirs = Split(IsAnsp, Uirs);
        o.Designators = Split(IsOperator, Designators);
        o.OperatorState = IsOperator ? OperatorState : null;
        o.StateOperators = Split(IsState, StateOperators);
        o.StateCountry = IsState ? StateCountry : null;
        o.ContributorCodes = Split(IsContributor, ContributorCodes);
        ScopeRules.Tidy(o);
        return
        [
            .. o.Name == "" ? ["The organisation's name is missing."] : ScopeRules.Problems(o),
            IsRcc || IsAnsp || IsOperator || IsState || IsContributor || IsAdministrator ? null : "Choose a role.",
            IsAnsp && !o.IsAnsp ? "An air traffic unit needs at least one FIR or UIR." : null,
            IsOperator && !o.IsOperator ? "An operator needs at least one designator." : null,
            IsState && !o.IsState ? "A State needs its country code." : null,
            IsContributor && !o.IsContributor && needsCode ? "A contributor needs a contributor code." : null,
            o.RescueRegions.Exists(tag => tag.Any(char.IsControl)) ? "A region's name must be plain text." : null,
        ];
    }

    private static string Join(IEnumerable<string> values) => string.Join(", ", values);

    private static string Regions(Organisation organisation, AreaKind kind)
    {
        var prefix = Tags.Area(kind, "");
        return Join(
            organisation
                .RescueRegions.Where(tag => tag.StartsWith(prefix, StringComparison.Ordinal))
                .Select(tag => tag[prefix.Length..])
        );
    }

    private static List<string> Split(bool hasRole, string? text, string separators = ",; ") =>
        [
            .. (hasRole ? text ?? "" : "")
                .ToUpperInvariant()
                .Split(separators.ToCharArray(), StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .Distinct(),
        ];
}
