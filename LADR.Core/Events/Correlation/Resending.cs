using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Tracks;
using LADR.Core.Events.Writing;

namespace LADR.Core.Events.Correlation;

/// <summary>
/// Knows a message that is sent again after it failed its checks. The damage may have been to the very time or
/// identifier by which it would have found its event, and then its sender and its exact place have to serve.
/// </summary>
internal static class Resending
{
    /// <summary>A correction that comes this soon is one whatever time it gives, since its clock may be years out.</summary>
    private static readonly TimeSpan Promptly = TimeSpan.FromMinutes(15);

    /// <summary>The event that an earlier, damaged form of this report opened. If that had no time, it takes this one's.</summary>
    public static async Task<DistressEvent?> RejoinAsync(EventBatch batch, Track report)
    {
        var position = report.Latest;
        if (position.IsSetAside)
        {
            return null;
        }

        var tag = Tags.OpenedByDamagedReport(position.OrganisationId, position.Point);
        foreach (var e in await batch.WithAnyTagAsync([tag]))
        {
            if (
                report.Identity.CompareWith(e.Whole.Identity)
                is Likeness.Conflict
                    or Likeness.SharedAddress
                    or Likeness.SharedBeacon
            )
            {
                continue;
            }

            var track = await batch.TrackAsync(e);
            if (track.Exists(damaged => IsDamagedFormOf(position, damaged) && damaged.Time == position.Time))
            {
                return e;
            }

            // Anything left at the time of its receipt would stay the last known while a slow clock's positions arrive.
            if (track is [var only] && IsDamagedFormOf(position, only) && GivesTheTimeOf(position, only))
            {
                TrackRebuild.Apply(batch, e, track, untimed => untimed with { OrderTime = position.OrderTime });
                return e;
            }
        }

        return null;
    }

    private static bool IsDamagedFormOf(Position position, Position damaged) =>
        damaged.Has(PositionMarks.FailedChecks)
        && damaged.OrganisationId == position.OrganisationId
        && damaged.Point == position.Point;

    private static bool GivesTheTimeOf(Position position, Position damaged)
    {
        var isLikely =
            damaged.ReceivedAt - position.Time <= BeyondTheGap.MaxGap
            || position.ReceivedAt - damaged.ReceivedAt <= Promptly;
        return damaged.Has(PositionMarks.NoTime) && position.Time <= damaged.ReceivedAt && isLikely;
    }
}
