using System.Text.RegularExpressions;
using LADR.Core.Access;
using LADR.Core.Files;
using LADR.Core.Geography;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Notices;
using LADR.Core.Setup;
using Columns = LADR.Core.Accounts.Provisioning.OrganisationColumns;

namespace LADR.Core.Accounts.Provisioning;

/// <summary>
/// What one row says of an organisation. A table says less than LADR knows, so a row takes no role away, and an empty
/// cell keeps what is stored.
/// </summary>
internal sealed partial class OrganisationRow(CsvRow row)
{
    private const string UsualDesk = "Operations";

    private static readonly Dictionary<string, OrganisationRole> RoleWords = new (OrganisationRole Role, string Words)[]
    {
        (OrganisationRole.RescueCentre, "rescuecentre rescuecenter rcc jrcc arcc mrcc rsc"),
        (OrganisationRole.RescueCentre, "rescuecoordinationcentre rescuecoordinationcenter"),
        (OrganisationRole.AirTrafficUnit, "airtrafficunit airtrafficservicesunit atsunit atsu ats acc"),
        (OrganisationRole.AirTrafficUnit, "ansp airnavigationserviceprovider"),
        (OrganisationRole.Operator, "operator aircraftoperator airoperator airline"),
        (OrganisationRole.State, "state stateauthority caa civilaviationauthority"),
        (OrganisationRole.Contributor, "contributor mcc"),
    }
        .SelectMany(one => one.Words.Split(' '), (one, word) => (word, one.Role))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private static readonly (CsvColumn Column, OrganisationRole[] Roles)[] ScopeColumns =
    [
        (Columns.Firs, [OrganisationRole.AirTrafficUnit, OrganisationRole.RescueCentre]),
        (Columns.Uirs, [OrganisationRole.AirTrafficUnit]),
        (Columns.Srrs, [OrganisationRole.RescueCentre]),
        (Columns.Designators, [OrganisationRole.Operator]),
        (Columns.Codes, [OrganisationRole.Contributor]),
    ];

    private static readonly (CsvColumn Column, ChannelKind Channel)[] AlertColumns =
    [
        (Columns.AlertEmail, ChannelKind.Email),
        (Columns.AlertSms, ChannelKind.Sms),
        (Columns.AlertAftn, ChannelKind.Aftn),
    ];

    public int Line => row.Line;

    public string Name => Text(Columns.Name) ?? "";

    private string? Country => Text(Columns.Country) is { } given ? CountryCodes.Find(given) : null;

    private List<string> RolesTyped => Split(Columns.Role, RoleSeparator());

    /// <summary>The organisation as it is to become, and what is wrong with the row itself.</summary>
    /// <param name="stored">The organisation of this name, if there is one.</param>
    /// <param name="subscribed">Its shared addresses, whose settings a table must not undo.</param>
    public (ProvisionedOrganisation Entry, List<string> Problems) Over(
        Organisation? stored,
        IEnumerable<(ChannelKind, string)> subscribed
    )
    {
        var roles = RolesTyped.Select(RoleOf).OfType<OrganisationRole>().ToHashSet();
        var before = stored ?? new Organisation { Name = Name };
        var entry = WithRoles(before, roles) with
        {
            Country = Country,
            Contacts = ContactsOver(before.Contacts),
            Users = Text(Columns.UserEmail) is { } email ? [new(email, Text(Columns.UserName), SuperUser: true)] : [],
            Subscriptions = [.. Subscriptions(subscribed)],
        };
        string?[] problems =
        [
            Name == "" ? "The organisation's name is missing." : null,
            .. RoleProblems(entry, roles),
            CountryProblem(before),
            .. ContactProblems(entry),
            .. UserProblems(),
        ];
        return (entry, [.. problems.OfType<string>()]);
    }

    private static OrganisationRole? RoleOf(string typed) =>
        RoleWords.TryGetValue(string.Concat(typed.Where(char.IsLetter)), out var role) ? role : null;

    private ProvisionedOrganisation WithRoles(Organisation before, HashSet<OrganisationRole> roles)
    {
        List<string> Scope(OrganisationRole role, CsvColumn column, IEnumerable<string> kept) =>
            roles.Contains(role) && Codes(column) is [_, ..] given ? given : [.. kept];

        IEnumerable<string> Regions(AreaKind kind) =>
            before.RescueRegions.Select(AreaKey.Parse).Where(key => key.Kind == kind).Select(key => key.Code);

        var codes = Scope(OrganisationRole.Contributor, Columns.Codes, before.ContributorCodes);
        var isNewContributor = codes.Count > 0 && !before.IsContributor;
        var stateCountry = before.StateCountry ?? (roles.Contains(OrganisationRole.State) ? Country : null);
        return new(Name)
        {
            Administrator = before.IsAdministrator,
            Rcc = before.IsRcc || roles.Contains(OrganisationRole.RescueCentre),
            Regions = new(
                Scope(OrganisationRole.RescueCentre, Columns.Firs, Regions(AreaKind.Fir)),
                Scope(OrganisationRole.RescueCentre, Columns.Srrs, Regions(AreaKind.Srr))
            ),
            Ansp = new(
                Scope(OrganisationRole.AirTrafficUnit, Columns.Firs, before.Firs),
                Scope(OrganisationRole.AirTrafficUnit, Columns.Uirs, before.Uirs)
            ),
            Operator = new(
                Scope(OrganisationRole.Operator, Columns.Designators, before.Designators),
                before.OperatorState ?? (roles.Contains(OrganisationRole.Operator) ? Country : null)
            ),
            State = stateCountry is null ? null : new(stateCountry, before.StateOperators),
            Contributor = new(codes, before.IsPeer, before.IsDevelopmental || isNewContributor),
        };
    }

    private IEnumerable<string?> RoleProblems(ProvisionedOrganisation entry, HashSet<OrganisationRole> roles)
    {
        const string Expected = "Write rescue centre, air traffic unit, operator, State or contributor.";
        var unknown = RolesTyped.FindAll(typed => RoleOf(typed) is null);
        if (unknown.Count > 0 || roles.Count == 0)
        {
            return
            [
                unknown.Count > 0 ? $"'{unknown[0]}' is not a role. {Expected}" : $"The role is missing. {Expected}",
            ];
        }

        string? Lacks(OrganisationRole role, bool isLacking, string problem) =>
            roles.Contains(role) && isLacking ? problem : null;

        return
        [
            Lacks(
                OrganisationRole.AirTrafficUnit,
                entry.Ansp is { Firs: [], Uirs: [] },
                "An air traffic unit needs at least one FIR or UIR."
            ),
            Lacks(OrganisationRole.Operator, entry.Operator is { Designators: [] }, "An operator needs a designator."),
            Lacks(
                OrganisationRole.State,
                entry.State is null && Text(Columns.Country) is null,
                "A State needs its country."
            ),
            Lacks(
                OrganisationRole.Contributor,
                entry.Contributor is { Codes: [], Peer: false },
                "A contributor needs a contributor code."
            ),
            .. ScopeColumns
                .Where(one => Text(one.Column) is not null && !roles.Overlaps(one.Roles))
                .Select(one =>
                    $"The column '{one.Column.Name}' holds '{Text(one.Column)}', but is only for the role "
                    + $"{string.Join(" or ", one.Roles.Select(role => role.Words().ToLowerInvariant()))}."
                ),
        ];
    }

    private string? CountryProblem(Organisation before)
    {
        if (Text(Columns.Country) is not { } typed)
        {
            return null;
        }

        if (Country is null)
        {
            return $"'{typed}' is not the English name or the ISO code of one country.";
        }

        // Many States have a "Civil Aviation Authority", and one must not be given the other's events.
        return before.HomeCountry is { } known && known != Country
            ? $"An organisation of this name is already in {CountryCodes.NameOf(known)}. "
                + "Give this one another name, or change that one's country on its page."
            : null;
    }

    /// <summary>The row's desk takes the place of the stored desk of that name, and the other desks stay.</summary>
    private List<OperationalContact> ContactsOver(List<OperationalContact> stored)
    {
        if (DeskOver(stored) is not { } desk)
        {
            return stored;
        }

        return stored.Exists(one => one.Desk == desk.Desk)
            ? stored.ConvertAll(one => one.Desk == desk.Desk ? desk : one)
            : [.. stored, desk];
    }

    private OperationalContact? DeskOver(List<OperationalContact> stored)
    {
        if (new[] { Columns.Desk, Columns.Phone, Columns.Email, Columns.Aftn }.All(column => Text(column) is null))
        {
            return null;
        }

        var name = Text(Columns.Desk) ?? UsualDesk;
        var before = stored.Find(one => ScopeRules.IsSameName(one.Desk, name)) ?? new(name);
        return before with
        {
            Phone = Text(Columns.Phone) is { } phone ? ExitCode().Replace(phone, "+") : before.Phone,
            Email = Text(Columns.Email) ?? before.Email,
            Aftn = Text(Columns.Aftn)?.ToUpperInvariant() ?? before.Aftn,
        };
    }

    private IEnumerable<string?> ContactProblems(ProvisionedOrganisation entry) =>
        [
            .. DeskOver(entry.Contacts!) is { } desk ? OrganisationRules.Problems(desk) : [],
            entry.Contacts!.Count > OwnDetails.MaxContacts
                ? $"An organisation has at most {OwnDetails.MaxContacts} operational contacts."
                : null,
        ];

    private IEnumerable<string?> UserProblems()
    {
        var email = Text(Columns.UserEmail);
        if (email is not null && !EmailAddress.IsValid(email))
        {
            yield return $"The super user's email '{email}' is not one address such as duty@rcc.example.";
        }

        if (Text(Columns.UserName) is { } name)
        {
            yield return email is null ? "The super user needs an email address." : null;
            yield return FormChecks.Line("The super user's name", name);
        }
    }

    private IEnumerable<ProvisionedSubscription> Subscriptions(IEnumerable<(ChannelKind, string)> subscribed) =>
        from alert in AlertColumns
        from typed in Split(alert.Column, alert.Channel == ChannelKind.Sms ? NameSeparator() : CodeSeparator())
        let address = Addresses.Normalise(alert.Channel, typed) ?? typed
        where !subscribed.Contains((alert.Channel, address))
        group alert by (alert.Channel, Address: address) into same
        select new ProvisionedSubscription($"{same.Key.Channel}", same.Key.Address);

    // The name of a search and rescue region may hold spaces.
    private List<string> Codes(CsvColumn column) =>
        Split(column, column == Columns.Srrs ? NameSeparator() : CodeSeparator())
            .ConvertAll(code => code.ToUpperInvariant());

    private List<string> Split(CsvColumn column, Regex separator) =>
        [.. separator.Split(Text(column) ?? "").Select(part => part.Trim()).Where(part => part != "")];

    private string? Text(CsvColumn column)
    {
        var text = ScopeRules.TidyName(
            Unseen().Replace(row.Text(column) ?? "", "").ReplaceLineEndings(" ").Replace('\t', ' ')
        );
        return text is "" or "-" or "–" or "—" ? null : text;
    }

    // A spreadsheet needs an apostrophe before a plus or a zero, and pasted text brings marks that nobody sees.
    [GeneratedRegex(@"^'(?=[+0-9])|[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]")]
    private static partial Regex Unseen();

    [GeneratedRegex("^00 ?")]
    private static partial Regex ExitCode();

    [GeneratedRegex(@"[,;/|\s]")]
    private static partial Regex CodeSeparator();

    [GeneratedRegex("[,;|]")]
    private static partial Regex NameSeparator();

    [GeneratedRegex("[,;/|+&]| and ", RegexOptions.IgnoreCase)]
    private static partial Regex RoleSeparator();
}
