using System.Text.RegularExpressions;
using LADR.Core.Geography;
using LADR.Core.Messages;

namespace LADR.Core.Access;

/// <summary>What makes an organisation's name and scope valid, however they were entered.</summary>
internal static class ScopeRules
{
    /// <summary>Trims, upper-cases and removes repeats; contributor code <c>1</c> becomes <c>001</c>.</summary>
    public static void Tidy(Organisation organisation)
    {
        static List<string> Clean(IEnumerable<string> values, int digits = 0) =>
            [
                .. values
                    .Select(value => value.Trim().ToUpperInvariant())
                    .Where(value => value != "")
                    .Select(value => value.PadLeft(digits, '0'))
                    .Distinct(),
            ];
        static string? One(string? value) =>
            string.IsNullOrWhiteSpace(value) ? null : CountryCodes.Iso(value.Trim().ToUpperInvariant());

        organisation.Name = TidyName(organisation.Name);
        organisation.Firs = Clean(organisation.Firs);
        organisation.Uirs = Clean(organisation.Uirs);
        organisation.Designators = Clean(organisation.Designators);
        organisation.StateOperators = Clean(organisation.StateOperators);
        organisation.ContributorCodes = Clean(organisation.ContributorCodes, digits: 3);
        organisation.Country = One(organisation.Country);
        organisation.OperatorState = One(organisation.OperatorState);
        organisation.StateCountry = One(organisation.StateCountry);
    }

    /// <summary>A name with single plain spaces, so that two which look the same are the same.</summary>
    public static string TidyName(string name) => Regex.Replace(name, @"[\p{Zs}]+", " ").Trim();

    public static bool IsSameName(string a, string b) =>
        TidyName(a).Equals(TidyName(b), StringComparison.OrdinalIgnoreCase);

    /// <summary>Everything wrong with a tidied organisation, each as a sentence.</summary>
    public static IEnumerable<string> Problems(Organisation organisation)
    {
        static IEnumerable<string> Each(IEnumerable<string?> values, string pattern, string expected) =>
            values
                .Where(value => value is not null && !Regex.IsMatch(value, $@"^({pattern})\z"))
                .Select(value => $"'{value}' is not {expected}.");

        var designators = organisation.Designators.Concat(organisation.StateOperators).ToList();
        var firPrefix = Tags.Fir("");
        var centresFirs = organisation
            .RescueRegions.Where(tag => tag.StartsWith(firPrefix, StringComparison.Ordinal))
            .Select(tag => tag[firPrefix.Length..]);
        return
        [
            .. Each(
                [organisation.Name],
                @"\P{C}{1,200}",
                "a name of 1 to 200 characters, on one line and with no invisible ones"
            ),
            .. Each(
                [.. organisation.Firs, .. organisation.Uirs, .. centresFirs],
                "[A-Z0-9]{4,8}",
                "an FIR designator such as EGGX"
            ),
            .. designators.Select(OperatorDesignator.Problem).OfType<string>(),
            .. designators
                .Where(designator => !Tags.IsRealOperator(designator))
                .Select(designator =>
                    $"{designator} stands for any operator without a designator, so nobody can hold it."
                ),
            .. Each(organisation.ContributorCodes, "[0-9]{3}", "a contributor code of three digits"),
            .. Each(
                [organisation.Country, organisation.OperatorState, organisation.StateCountry],
                "[A-Z]{2}",
                "a two-letter country code such as US"
            ),
        ];
    }
}
