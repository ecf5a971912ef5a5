using LADR.Core.Intake;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Operations.Retention;

/// <summary>The sum of a contributor's <see cref="ContactHour"/> rows that have passed their retention.</summary>
internal sealed class ContributorMonth
{
    public DateTime Month { get; init; }

    public Guid OrganisationId { get; init; }

    public long Messages { get; set; }

    public long Quarantined { get; set; }

    /// <summary>Adds the hours before the cutoff to their months, and deletes them. It needs an ordered write.</summary>
    public static async Task AbsorbAsync(LadrDb db, DateTime cutoff, CancellationToken ct)
    {
        var expired = db.Set<ContactHour>().Where(row => row.Hour < cutoff);
        var hours = await expired.Where(row => row.Messages > 0).AsNoTracking().ToListAsync(ct);
        foreach (var own in hours.GroupBy(row => (Month: row.Hour.ToMonth(), row.OrganisationId)))
        {
            var (month, id) = own.Key;
            var sum = await db.FindAsync<ContributorMonth>([month, id], ct)
                ?? db.Add(new ContributorMonth { Month = month, OrganisationId = id }).Entity;
            sum.Messages += own.Sum(row => (long)row.Messages);
            sum.Quarantined += own.Sum(row => (long)row.Quarantined);
        }

        await expired.ExecuteDeleteAsync(ct);
    }

    private sealed class Table : IEntityTypeConfiguration<ContributorMonth>
    {
        public void Configure(EntityTypeBuilder<ContributorMonth> builder) =>
            builder.HasKey(row => new { row.Month, row.OrganisationId });
    }
}
