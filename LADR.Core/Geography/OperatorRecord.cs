using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Geography;

/// <summary>A row of the imported list of aircraft operators.</summary>
internal sealed class OperatorRecord
{
    public required string Designator { get; init; }

    public required string Name { get; init; }

    /// <summary>The State of the operator, as an ISO 3166 two-letter code.</summary>
    public string? State
    {
        get => CountryCodes.Iso(field);
        init;
    }

    internal sealed class Mapping : IEntityTypeConfiguration<OperatorRecord>
    {
        public void Configure(EntityTypeBuilder<OperatorRecord> builder) =>
            builder.ToTable("Operators").HasKey(record => record.Designator);
    }
}
