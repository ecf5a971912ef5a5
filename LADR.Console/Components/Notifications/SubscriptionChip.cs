using LADR.Console.Components.Shared;
using LADR.Core.Notifications.Reachability;

namespace LADR.Console.Components.Notifications;

internal static class SubscriptionChip
{
    /// <summary>Green only when nothing at all stands in its way.</summary>
    public static (string Text, Tone Tone) Of(SubscriptionHealth health) =>
        health.Obstacles.Count == 0
            ? ("On", Tone.Good)
            : health.Obstacles[0].Kind switch
            {
                ObstacleKind.Off => ("Off", Tone.Warning),
                ObstacleKind.NoAccess => ("No access", Tone.Failure),
                ObstacleKind.ChannelNotSetUp => ("Channel not set up", Tone.Failure),
                ObstacleKind.Failing => ("Failing", Tone.Failure),
                ObstacleKind.CannotMatch => ("Can never match", Tone.Failure),
                ObstacleKind.Muted => ("Muted", Tone.Warning),
                _ => ("Partly working", Tone.Warning),
            };
}
