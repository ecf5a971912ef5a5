namespace LADR.Core.Notifications.Subscribing;

internal readonly record struct SettingsOwner(Guid OrganisationId, Guid? UserId)
{
    /// <summary>Owns nothing, so every list of theirs is empty.</summary>
    public static SettingsOwner Nobody { get; } = new(Guid.Empty, null);

    public Guid Id => UserId ?? OrganisationId;
}
