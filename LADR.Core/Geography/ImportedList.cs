using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Geography;

/// <summary>Where the airports or the operators in force came from.</summary>
internal sealed record ImportedList(
    ReferenceKind Kind,
    int Count,
    string Source,
    string? AiracCycle,
    DateTime InForceFrom,
    string ImportedBy
)
{
    private sealed class Table : IEntityTypeConfiguration<ImportedList>
    {
        public void Configure(EntityTypeBuilder<ImportedList> builder) =>
            builder.ToTable("ImportedLists").HasKey(list => list.Kind);
    }
}
