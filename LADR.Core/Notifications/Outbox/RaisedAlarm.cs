using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Notifications.Outbox;

/// <summary>When the administrator was last told of one kind of trouble, by any node.</summary>
internal sealed record RaisedAlarm(string Topic)
{
    public DateTime At { get; set; }

    private sealed class Table : IEntityTypeConfiguration<RaisedAlarm>
    {
        public void Configure(EntityTypeBuilder<RaisedAlarm> builder) => builder.HasKey(alarm => alarm.Topic);
    }
}
