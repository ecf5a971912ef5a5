namespace LADR.Core.Notifications.Notices;

/// <summary>A notice on its way to one address.</summary>
/// <param name="Id">The same on every attempt, so that a receiver can drop a repeat.</param>
/// <param name="PublicUrl">The console's address, for links.</param>
internal sealed record Envelope(Guid Id, string Address, Notice Notice, Uri PublicUrl)
{
    /// <summary><c>TEST</c> or <c>EXERCISE</c> outside production.</summary>
    public string? Marking { get; init; }

    public Urgency Urgency { get; init; } = Urgency.Other;

    /// <summary>Names the notification's words, for all who get them and on every attempt. Null if it is for one address alone.</summary>
    public Guid? TextId { get; init; }

    /// <summary>The name of the organisation that it is for.</summary>
    public string? Organisation { get; init; }

    /// <summary>Lets a gateway report on this delivery, and on no other.</summary>
    public string? ReportToken { get; init; }

    /// <summary>The key that signs a webhook.</summary>
    public string? Secret { get; init; }
}
