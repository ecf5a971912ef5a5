using AnyAscii;
using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Messages;

namespace LADR.Core.Reference;

/// <param name="Roles">In words, such as <c>Air traffic unit for EGGX, EISN</c>.</param>
public sealed record DirectoryEntry(
    Guid Id,
    string Name,
    IReadOnlyList<string> Roles,
    string? Country,
    IReadOnlyList<OperationalContact> Contacts,
    DateTime? ContactsConfirmedAt
);

/// <summary>The operational contacts of every accredited organisation. It holds desks, and never a user (UM-M-120).</summary>
internal sealed class ContactDirectory(Roster roster, Atlas atlas)
{
    public const int LongestQuery = 200;

    public static bool IsOpenTo(Viewer viewer) =>
        viewer.May(Privileges.Read)
        && (viewer.SeesEverything || viewer.Organisation.IsAnsp || viewer.Organisation.IsOperator);

    /// <param name="text">
    /// A country, or words that must all fit a name, an FIR, a region or a designator. A position finds those whose areas hold it.
    /// </param>
    /// <returns>By name. Null for someone who may not use the directory.</returns>
    public IReadOnlyList<DirectoryEntry>? Search(Viewer viewer, string? text)
    {
        if (!IsOpenTo(roster.Renew(viewer)))
        {
            return null;
        }

        var place = PlaceSyntax.Read(text ?? "");
        var words = Plain(place is null ? text ?? "" : "").Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        var country = words.Length == 0 ? null : CountryCodes.Find(text!.Trim());
        var here = place is { } point
            ? atlas.Index.Locate(point).Inside.Select(key => Tags.Area(key.Kind, key.Code)).ToHashSet()
            : null;
        var areaNames = atlas.Index.Areas.ToLookup(area => Tags.Area(area.Key.Kind, area.Key.Code), area => area.Name);
        return
        [
            .. from organisation in roster.Current.Accredited
            let areas = organisation.AirspaceTags.Concat(organisation.RescueRegions).ToList()
            where organisation.Id != Organisation.SimulatorId && (here is null || here.Overlaps(areas))
            let entry = EntryOf(organisation)
            let known = Plain(
                string.Join(' ', [entry.Name, .. entry.Roles, .. areas.SelectMany(tag => areaNames[tag])])
            )
            where
                (country is not null && entry.Country == country)
                || Array.TrueForAll(words, word => known.Contains($" {word}", StringComparison.Ordinal))
            orderby entry.Name
            select entry,
        ];
    }

    /// <summary>With a space before each word, so that a search finds the starts of words.</summary>
    private static string Plain(string text) =>
        " "
        + string.Concat(
            text.Transliterate().Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToUpperInvariant(c) : ' ')
        );

    private static DirectoryEntry EntryOf(Organisation organisation)
    {
        static string Role(string name, IEnumerable<string> codes) =>
            string.Join(", ", codes) is { Length: > 0 } list ? $"{name} for {list}" : name;
        string?[] roles =
        [
            organisation.IsRcc
                ? Role("Rescue centre", organisation.RescueRegions.Select(tag => tag.Split(':', 2)[1]))
                : null,
            organisation.IsAnsp ? Role("Air traffic unit", organisation.Firs.Union(organisation.Uirs)) : null,
            organisation.IsOperator ? Role("Operator", organisation.Designators) : null,
            organisation.IsState ? "State" : null,
            organisation.IsContributor ? Role("Contributor", organisation.ContributorCodes) : null,
            organisation.IsAdministrator ? "Administrator" : null,
        ];
        return new DirectoryEntry(
            organisation.Id,
            organisation.Name,
            [.. roles.OfType<string>()],
            organisation.HomeCountry,
            organisation.Contacts,
            organisation.ContactsConfirmedAt
        );
    }
}
