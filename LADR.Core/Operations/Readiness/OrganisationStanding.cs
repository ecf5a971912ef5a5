using LADR.Core.Access;

namespace LADR.Core.Operations.Readiness;

/// <summary>Whether an organisation would be told of a distress of its own. The worst comes first.</summary>
public enum WouldBeTold
{
    No,
    InPart,
    Yes,

    /// <summary>It is only a contributor or the administrator.</summary>
    NotNeeded,
}

/// <summary>What an organisation has yet to do.</summary>
public enum Shortcoming
{
    Any,
    NoSignIn,
    NotTold,
    OldContacts,
}

/// <summary>One row of the administrator's list of organisations.</summary>
public sealed record OrganisationStanding(string Roles, WouldBeTold Told, bool CanSignIn)
{
    internal Organisation Organisation { get; init; } = null!;

    public DateTime? SignedInAt { get; init; }

    public DateTime? RemindedAt { get; init; }

    public bool HasOldContacts { get; init; }

    public bool Has(Shortcoming shortcoming) =>
        shortcoming switch
        {
            Shortcoming.NoSignIn => SignedInAt is null || !CanSignIn,
            Shortcoming.NotTold => Told < WouldBeTold.Yes,
            Shortcoming.OldContacts => HasOldContacts,
            _ => Has(Shortcoming.NoSignIn) || Has(Shortcoming.NotTold) || HasOldContacts,
        };
}

/// <summary>Which organisations the list shows. Null passes all.</summary>
/// <param name="Country">A two-letter code, or <see cref="NoCountry"/>.</param>
internal sealed record OrganisationFilter(
    string? Text = null,
    string? Country = null,
    OrganisationRole? Role = null,
    Shortcoming? Shortcoming = null
)
{
    public const string NoCountry = "none";

    public bool Passes(OrganisationStanding row) =>
        (Text is null || Holds(row.Organisation.Name) || Holds(row.Roles) || CodesOf(row.Organisation).Any(Holds))
        && (Country is null || Country == (row.Organisation.HomeCountry ?? NoCountry))
        && (Role is not { } role || row.Organisation.Has(role))
        && (Shortcoming is not { } shortcoming || row.Has(shortcoming));

    private static IEnumerable<string> CodesOf(Organisation o) => o.Designators.Concat(o.Firs);

    private bool Holds(string text) => text.Contains(Text!, StringComparison.OrdinalIgnoreCase);
}

/// <summary>The organisations of one State.</summary>
/// <param name="Country">Null for those whose country is not known.</param>
internal sealed record StateTotals(string? Country, IReadOnlyList<OrganisationStanding> Rows)
{
    public static List<StateTotals> Of(IEnumerable<OrganisationStanding> rows) =>
        [.. rows.GroupBy(row => row.Organisation.HomeCountry).Select(own => new StateTotals(own.Key, [.. own]))];

    public int Count(OrganisationRole role) => Rows.Count(row => row.Organisation.Has(role));

    public int Count(Shortcoming shortcoming) => Rows.Count(row => row.Has(shortcoming));
}
