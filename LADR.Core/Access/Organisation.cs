using LADR.Core.Geography;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Access;

public enum Accreditation
{
    Requested,
    Accredited,
    Refused,
    Suspended,
}

/// <summary>A desk that others may call about an event. Never a person's own details.</summary>
public sealed record OperationalContact(string Desk, string? Phone = null, string? Email = null, string? Aftn = null);

/// <summary>An accredited body. It has a role for each scope that is set, and sees their union.</summary>
[InRoster]
internal sealed class Organisation
{
    /// <summary>The contributor that exists for exercises alone.</summary>
    public static Guid SimulatorId { get; } = new("e8e2c15e-0000-4000-8000-000000000999");

    public Guid Id { get; init; } = Guid.NewGuid();

    public required string Name { get; set; }

    public Accreditation Accreditation { get; set; } = Accreditation.Accredited;

    public DateTime CreatedAt { get; init; }

    /// <summary>Where it is, as an ISO 3166 two-letter code. It has no effect on what anyone sees.</summary>
    public string? Country { get; set; }

    /// <summary>The country under which it is listed: its own, or else the one that its roles name.</summary>
    public string? HomeCountry => Country ?? StateCountry ?? OperatorState;

    public bool IsAdministrator { get; set; }

    public bool IsRcc { get; set; }

    /// <summary>Where a rescue centre is listed as concerned: tags like <c>srr:MALTA</c> or <c>fir:EGGX</c>.</summary>
    public List<string> RescueRegions { get; set; } = [];

    /// <summary>An air navigation service provider's FIRs.</summary>
    public List<string> Firs { get; set; } = [];

    /// <summary>Its UIRs, which are kept apart from FIRs of the same designator.</summary>
    public List<string> Uirs { get; set; } = [];

    /// <summary>An operator's designators.</summary>
    public List<string> Designators { get; set; } = [];

    /// <summary>The State of that operator, as an ISO 3166 two-letter code.</summary>
    public string? OperatorState
    {
        get => CountryCodes.Iso(field);
        set;
    }

    /// <summary>The State whose operators' events this organisation sees.</summary>
    public string? StateCountry
    {
        get => CountryCodes.Iso(field);
        set;
    }

    /// <summary>The part of that State's operators that it sees; empty means all of them.</summary>
    public List<string> StateOperators { get; set; } = [];

    public List<string> ContributorCodes { get; set; } = [];

    /// <summary>A contributor still being verified, which may not upload to production.</summary>
    public bool IsDevelopmental { get; set; }

    /// <summary>When it was last made developmental. Only what it has sent since counts towards verification.</summary>
    public DateTime? VerifyingSince { get; set; }

    /// <summary>Another LADR, which may relay any contributor code.</summary>
    public bool IsPeer { get; set; }

    /// <summary>The contributor's own table of activation codes; null means the default.</summary>
    public List<ActivationCode>? ActivationCodes { get; set; }

    public List<OperationalContact> Contacts { get; set; } = [];

    /// <summary>When a person last said that the contacts are right. Null if nobody has.</summary>
    public DateTime? ContactsConfirmedAt { get; set; }

    public bool IsContributor => IsPeer || ContributorCodes.Count > 0;

    public bool IsAnsp => Firs.Count + Uirs.Count > 0;

    /// <summary>The tags of an air navigation service provider's FIRs and UIRs.</summary>
    public IEnumerable<string> AirspaceTags =>
        Firs.Select(Tags.Fir).Concat(Uirs.Select(uir => Tags.Area(AreaKind.Uir, uir)));

    public bool IsOperator => Designators.Count > 0;

    public bool IsState => StateCountry is not null;

    /// <summary>All that its roles allow a user or key to be granted.</summary>
    public Privileges AllowedPrivileges => Privileges.Read | Privileges.Act | (IsContributor ? Privileges.Upload : 0);

    private sealed class Table : IEntityTypeConfiguration<Organisation>
    {
        public void Configure(EntityTypeBuilder<Organisation> builder)
        {
            builder.Property(o => o.Id).ValueGeneratedNever();
            builder.Ignore(o => o.AirspaceTags);
            builder.HasIndex(o => o.Name).IsUnique();
            builder.Property(o => o.ActivationCodes).AsJson();
            builder.Property(o => o.Contacts).AsJson();
        }
    }
}
