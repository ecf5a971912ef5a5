using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Access;

/// <summary>A role that LADR can play in an exercise. The numbers are stored.</summary>
public enum PlayedRole
{
    Operator = 0,
    AirTrafficUnit = 1,
    RescueCentre = 2,
}

/// <summary>An organisation that exists in one exercise alone, so that LADR never acts in the name of a real one.</summary>
/// <param name="Scope">The designators of an operator, or the FIRs of an air traffic unit.</param>
internal sealed record StandIn(Guid Id, PlayedRole Role, IReadOnlyList<string> Scope)
{
    public Organisation ToOrganisation() =>
        Role switch
        {
            PlayedRole.Operator => Named("Operator", organisation => organisation.Designators = [.. Scope]),
            PlayedRole.AirTrafficUnit => Named("Air traffic unit", organisation => organisation.Firs = [.. Scope]),
            _ => Named("Rescue centre", organisation => organisation.IsRcc = true),
        };

    private Organisation Named(string role, Action<Organisation> giveRole)
    {
        var organisation = new Organisation { Id = Id, Name = $"{role} played by LADR" };
        giveRole(organisation);
        return organisation;
    }
}

/// <summary>Who takes part in one exercise. It never changes.</summary>
[InRoster]
internal sealed class ExerciseParty
{
    public Guid ExerciseId { get; init; }

    /// <summary>With the director's organisation.</summary>
    public List<Guid> OrganisationIds { get; init; } = [];

    public List<StandIn> StandIns { get; init; } = [];

    private sealed class Table : IEntityTypeConfiguration<ExerciseParty>
    {
        public void Configure(EntityTypeBuilder<ExerciseParty> builder)
        {
            builder.ToTable("ExerciseParties").HasKey(party => party.ExerciseId);
            builder.Property(party => party.ExerciseId).ValueGeneratedNever();
            builder.Property(party => party.OrganisationIds).AsJson();
            builder.Property(party => party.StandIns).AsJson();
        }
    }
}
