using LADR.Core.Events.Positions;

namespace LADR.Core.Events.Correlation;

/// <summary>Whether an organisation has said exactly this before, so that nothing is to be added.</summary>
internal static class Repetition
{
    /// <summary>The same bytes with no time in them, this much later, may be a new transmission from the same place.</summary>
    private static readonly TimeSpan UntimedRepeatsFor = TimeSpan.FromHours(1);

    public static bool Repeats(Position position, Position earlier)
    {
        // A corrected message is accepted, though its damaged form gave the same position.
        if (earlier.Has(PositionMarks.FailedChecks) && !position.Has(PositionMarks.FailedChecks))
        {
            return false;
        }

        if (position.OrganisationId != earlier.OrganisationId)
        {
            return false;
        }

        if (!position.Has(PositionMarks.NoTime))
        {
            return !earlier.Has(PositionMarks.NoTime) && Said(position).Equals(Said(earlier));
        }

        // With neither a time nor a place, a new activation would have the very same bytes.
        return !position.Has(PositionMarks.NoFix)
            && position.BodyHash == earlier.BodyHash
            && position.ReceivedAt - earlier.ReceivedAt <= UntimedRepeatsFor;
    }

    private static object Said(Position p) =>
        new
        {
            p.Contributor,
            p.DataSource,
            p.Time,
            p.Point,
            p.Operator,
            p.Aircraft,
            p.Activation,
            p.SaidCancellation,
            p.AltitudeFt,
            p.AltitudeSource,
            p.GroundSpeedKt,
            p.AirspeedKt,
            p.HeadingDeg,
            p.HeadingReference,
            p.AccuracyM,
        };
}
