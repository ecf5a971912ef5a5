using LADR.Core.Access;

namespace LADR.Core.Accounts;

internal static class RoleNames
{
    public static string Of(Organisation organisation) => string.Join(", ", Scopes(organisation).Select(s => s.Role));

    /// <summary>Each role of an organisation, with what it sees by it.</summary>
    public static IEnumerable<(string Role, string Sees)> Scopes(Organisation o)
    {
        static string List(IEnumerable<string> values) => string.Join(", ", values);

        var areas = List(o.Firs.Concat(o.Uirs.Select(uir => $"{uir} UIR")));
        var operators = o.StateOperators.Count == 0 ? "all operators" : $"the operators {List(o.StateOperators)}";
        var codes = o.IsPeer ? "any code, as a peer LADR" : $"code {List(o.ContributorCodes)}";
        var ownArea =
            o.RescueRegions.Count == 0
                ? "It lists no region, so each counts as its own"
                : $"Its own area is {List(o.RescueRegions.Select(tag => tag.Split(':', 2)[1]))}";
        (bool Has, string Role, string Sees)[] roles =
        [
            (o.IsAdministrator, "Administrator", "Every event"),
            (o.IsRcc, "Rescue centre", $"Every event. {ownArea}"),
            (o.IsAnsp, "Air traffic unit", $"Events in or within 80 NM of {areas}"),
            (o.IsOperator, "Operator", $"Events of {List(o.Designators)}"),
            (o.IsState, "State", $"Events of {operators} of {o.StateCountry}"),
            (o.IsContributor, "Contributor", $"The positions that it sends under {codes}"),
        ];
        return roles.Where(role => role.Has).Select(role => (role.Role, role.Sees));
    }
}
