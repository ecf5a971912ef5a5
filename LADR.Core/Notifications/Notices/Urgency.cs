namespace LADR.Core.Notifications.Notices;

/// <summary>The order in which waiting messages are sent.</summary>
internal enum Urgency
{
    /// <summary>An alert to one who must act on it.</summary>
    MustAct,
    Alert,
    Other,
}
