using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Events.Tracks;

namespace LADR.Core.Events.Correlation;

/// <summary>Whether reports are of one aircraft, by their identifiers and, where those leave a doubt, their places.</summary>
internal static class SameAircraft
{
    /// <param name="position">Where the reports with this identity put the aircraft.</param>
    public static bool Are(Identity identity, Position position, DistressEvent e)
    {
        var known = e.Whole.Identity;
        var likeness = identity.CompareWith(known);
        if (likeness is not (Likeness.Same or Likeness.SharedBeacon))
        {
            return false;
        }

        var needsOneTrack =
            likeness == Likeness.SharedBeacon
            || known.RarelyGivesAddressOf(identity)
            || HaveOtherBeacons(identity, known);
        // A centre may put the beacon's first position in a cancellation.
        var namesTheStart =
            position.Has(PositionMarks.Cancellation)
            && e.Reading.FirstFix?.Point.DistanceNmTo(position.Point) <= Separation.FarNm;
        return !needsOneTrack || namesTheStart || !Separation.AreInTwoPlaces(position, e.Reading.LastKnown);
    }

    /// <summary>Whether two events may never be joined without a person: other airframes, or a merge that was undone.</summary>
    public static bool AreKeptApart(DistressEvent a, DistressEvent b) =>
        a.Whole.Identity.CompareWith(b.Whole.Identity) is Likeness.Conflict or Likeness.SharedAddress
        || b.Family.Any(member => a.Annotations.Apart.Contains(member.Key))
        || a.Family.Any(member => b.Annotations.Apart.Contains(member.Key));

    /// <summary>
    /// The same, for a report that fits both. One beacon ID under two addresses in two places is two aircraft, unless the
    /// report has an address, and so shows that a single burst had its address or its place wrong.
    /// </summary>
    public static bool AreKeptApart(DistressEvent a, DistressEvent b, Track report) =>
        AreKeptApart(a, b)
        || (
            a.Whole.Identity.CompareWith(b.Whole.Identity) == Likeness.SharedBeacon
            && Separation.AreInTwoPlaces(a.Reading.LastKnown, b.Reading.LastKnown)
            && (report.Identity.AddressCounts.Count == 0 || (a.Reading.IsCorroborated && b.Reading.IsCorroborated))
        );

    /// <summary>
    /// Two beacons that are far apart at one time are on two aircraft, though one address was set in both. Shown as one,
    /// the second would pass for wild positions of the first.
    /// </summary>
    public static bool AreInTwoPlaces(Track report, DistressEvent e) =>
        HaveOtherBeacons(report.Identity, e.Whole.Identity)
        && Separation.AreInTwoPlaces(report.Latest, e.Reading.LastKnown);

    /// <summary>Why two events cannot be of one aircraft, as a sentence. Null if they can.</summary>
    public static string? WhyNot(EventView a, EventView b)
    {
        if (Separation.AreInTwoPlaces(a.LastKnown, b.LastKnown))
        {
            var distanceNm = a.LastKnown.Point.DistanceNmTo(b.LastKnown.Point);
            return FormattableString.Invariant(
                $"They are {distanceNm:N0} NM apart, and no aircraft could have flown that in the time."
            );
        }

        if (a.Identity.Shares(b.Identity, IdentifierType.Beacon))
        {
            return null;
        }

        if (a.Identity.Differs(b.Identity, IdentifierType.SentAddress, IdentifierType.DecodedAddress))
        {
            return $"They have different 24-bit addresses, {a.Aircraft.Address} and {b.Aircraft.Address}.";
        }

        return a.Identity.Differs(b.Identity, IdentifierType.Registration)
            ? $"They have different registrations, {a.Aircraft.Registration} and {b.Aircraft.Registration}."
            : null;
    }

    private static bool HaveOtherBeacons(Identity a, Identity b) =>
        a.Differs(b, IdentifierType.Beacon) && !a.Shares(b, IdentifierType.Registration);
}
