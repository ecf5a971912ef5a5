using LADR.Core.Access;
using LADR.Core.Notifications.Notices;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Notifications.Subscriptions;

/// <summary>A wish of a user, or of an organisation for a shared address, to be told about events.</summary>
[InRoster]
internal sealed record Subscription
{
    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid OrganisationId { get; init; }

    /// <summary>Null for a shared address.</summary>
    public Guid? UserId { get; init; }

    public ChannelKind Channel { get; set; }

    public string Address { get; set; } = "";

    public bool IsOn { get; set; } = true;

    /// <summary>What it wants after the first notification, which it always gets.</summary>
    public List<Reason> Reasons { get; set; } = [Reason.FirTransit];

    /// <summary>An event must pass one of these named filters, if there are any.</summary>
    public List<Guid> FilterIds { get; set; } = [];

    /// <summary>And lie in or near one of these FIRs, if there are any.</summary>
    public List<string> Firs { get; set; } = [];

    /// <summary>Makes it an escalation address, first told when this long passes without an acknowledgement.</summary>
    public int? EscalateAfterMinutes { get; set; }

    /// <summary>The key that signs a webhook, sealed by <see cref="Secrets"/>.</summary>
    public string? Secret { get; set; }

    /// <summary>When it began to listen at this address. Events that had long stopped by then are not its news.</summary>
    public DateTime Since { get; set; }

    /// <summary>Its place among the provision file's entries for this address, if it came from there.</summary>
    public int? ProvisionedAs { get; init; }

    public Guid OwnerId => UserId ?? OrganisationId;

    public Recipient Recipient => Recipient.Of(Channel, Address, OrganisationId);

    private sealed class Table : IEntityTypeConfiguration<Subscription>
    {
        public void Configure(EntityTypeBuilder<Subscription> builder)
        {
            builder.Property(s => s.Id).ValueGeneratedNever();
            builder.Property(s => s.Reasons).AsJson();
            builder.Property(s => s.FilterIds).AsJson();
            builder.HasOne<Organisation>().WithMany().HasForeignKey(s => s.OrganisationId);
            builder.HasOne<User>().WithMany().HasForeignKey(s => s.UserId).OnDelete(DeleteBehavior.Cascade);
        }
    }
}

/// <summary>Someone who is told each thing once, however many subscriptions name them.</summary>
internal readonly record struct Recipient(ChannelKind Channel, string Address, Guid Signer)
{
    // A webhook's receiver checks one organisation's secret, so another's delivery cannot stand in for it.
    public static Recipient Of(ChannelKind channel, string address, Guid organisationId) =>
        new(channel, address, channel == ChannelKind.Webhook ? organisationId : Guid.Empty);
}
