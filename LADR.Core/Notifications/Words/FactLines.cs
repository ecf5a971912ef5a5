using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Notifications.Notices;

namespace LADR.Core.Notifications.Words;

/// <summary>What is known of an event as labelled lines, most urgent first. What was not reported is left out.</summary>
internal static class FactLines
{
    private const int LongestValue = 300;
    private const int LongestName = 40;
    private const int MaxListed = 6;

    private static readonly Dictionary<string, string> Doubts = new()
    {
        ["failed-checks"] = "its message failed checks",
        ["coarse"] = "only the nearest half degree is known",
        ["frozen"] = "the position is frozen, so the aircraft may be down there or flying on without a new fix",
        ["jump"] = "implausibly far from the position before",
        ["future-time"] = "timed in the future",
        ["late"] = "received late",
    };

    /// <param name="plain">For channels that have no degree sign.</param>
    public static IEnumerable<(string Label, string Value)> Of(Notice notice, bool plain)
    {
        if (notice.Event is not { } facts)
        {
            return [];
        }

        if (notice.IsOutOfSight)
        {
            return Known(Identifiers(facts));
        }

        (string Label, string? Value)[] unconfirmed = [("Unconfirmed", Unconfirmed(facts, plain))];
        (string Label, string? Value)[] all =
        [
            .. notice.IsDoubtful ? unconfirmed : [],
            (
                notice.IsDoubtful ? "Last known" : "Position",
                Position(facts.Point, plain, facts.Flags.Contains("coarse"))
            ),
            ("Decimal", Decimal(facts)),
            ("Time", facts.HasNoTime ? "not readable" : Time(facts.PositionTime)),
            ("Received", HasDoubtfulTime(facts) && facts.ReceivedAt is { } received ? Time(received) : null),
            ("Caution", string.Join(", ", facts.Flags.Where(Doubts.ContainsKey).Select(flag => Doubts[flag]))),
            ("What was wrong", facts.Faults),
            ("Data gap", facts.WentBackTo is { } back ? $"LADR went back to {Time(back)}, so check this event" : null),
            ("FIR", facts.Firs.Count > 0 ? Named(facts.Firs, facts) : "none known"),
            ("Within 80 NM", Named(facts.NearbyFirs, facts)),
            .. notice.IsDoubtful ? [] : unconfirmed,
            ("Status", Status(notice)),
            .. RescueWording.Facts(facts.Rescue),
            ("Sign of impact", facts.ImpactSign?.Words()),
            ("Altitude", facts.Height?.Words ?? (facts.AltitudeFt is { } feet ? Invariant($"{feet:0} ft") : null)),
            ("Vertical", facts.Motion.VerticalWords is { } vertical ? $"{vertical} (derived)" : null),
            (
                "Ground speed",
                facts.Motion.SpeedWords ?? (facts.GroundSpeedKt is { } knots ? Invariant($"{knots:0} kt") : null)
            ),
            (
                "Track",
                plain
                    ? facts.Motion.TrackWords?.Replace("°", " deg", StringComparison.Ordinal)
                    : facts.Motion.TrackWords
            ),
            .. Identifiers(facts),
            ("Validation", Validation(facts)),
            .. facts.Remarks.Select(remark => ("Operator says", (string?)Remark(remark))),
            .. facts.Contacts.Select(contact => ("Phone", (string?)$"{contact.Phone} {contact.Organisation}")),
        ];
        return Known(all);
    }

    public static string Position(GeoPoint? point, bool plain, bool isCoarse = false)
    {
        var text = point?.ToDegreesMinutes() ?? "no position fix";
        text = plain ? text.Replace('°', ' ').Replace("'", "", StringComparison.Ordinal) : text;
        return isCoarse ? $"{HalfDegreeCell.Words} of {text}" : text;
    }

    /// <summary>A sentence without its full stop.</summary>
    public static string Remark(RemarkFacts remark)
    {
        var name = Wording.OneLine(remark.Organisation, LongestName);
        var words =
            remark.Answer == OperatorAnswer.Checking
                ? $"{name} is checking with the crew"
                : $"{name} says: not our aircraft";
        return remark.Reason is null ? words : $"{words} ({Wording.OneLine(remark.Reason, LongestValue)})";
    }

    public static string? Airspace(IReadOnlyList<string> firs, IReadOnlyList<string> nearby)
    {
        if (firs.Count > 0)
        {
            return $"in {List(firs)}";
        }

        return nearby.Count > 0 ? $"near {List(nearby)}" : null;
    }

    public static string StillArriving(Notice notice)
    {
        var age = notice.IssuedAt - notice.Event!.PositionTime;
        var spelt = age switch
        {
            { TotalMinutes: < 60 } => Invariant($"{age.TotalMinutes:0} min"),
            { TotalHours: < 48 } => Invariant($"{age.TotalHours:0} h"),
            _ => Invariant($"{age.TotalDays:0} days"),
        };
        return $"still arriving, timed {spelt} ago: delayed, or the clock is wrong";
    }

    private static IEnumerable<(string Label, string Value)> Known(IEnumerable<(string Label, string? Value)> facts) =>
        facts
            .Where(fact => !string.IsNullOrEmpty(fact.Value))
            .Select(fact => (fact.Label, Wording.OneLine(fact.Value!, LongestValue)));

    private static (string Label, string? Value)[] Identifiers(EventFacts facts) =>
        [
            ("Operator", Wording.Identifier(facts.Operator)),
            ("Callsign", Wording.Identifier(facts.Aircraft.Callsign)),
            ("Registration", Wording.Identifier(facts.Aircraft.Registration)),
            ("24-bit address", facts.Aircraft.Address),
            ("SELCAL", Wording.Identifier(facts.Aircraft.Selcal)),
            ("Beacon ID", List(facts.Aircraft.Beacons)),
            (
                "Cospas-Sarsat system beacon",
                List([.. facts.Aircraft.Beacons.Where(id => BeaconId.Decode(id).IsSystemBeacon)])
            ),
        ];

    private static string? Decimal(EventFacts facts) =>
        facts.Point switch
        {
            null => null,
            { } p when facts.Flags.Contains("coarse") => Invariant(
                $"{HalfDegreeCell.Words} of {p.Latitude:0.0}, {p.Longitude:0.0}"
            ),
            { } p => Invariant($"{p.Latitude:0.0000}, {p.Longitude:0.0000}"),
        };

    private static bool HasDoubtfulTime(EventFacts facts) =>
        facts.HasNoTime || facts.Flags.Contains("future-time") || facts.Flags.Contains("late");

    private static string Status(Notice notice) =>
        notice.Event! switch
        {
            { Status: "cancelled", CancelledBy: { } by } => $"cancelled, as reported by {by}",
            { Status: "cancelled" } => "cancelled",
            { Status: "silent", Receiving: true } => StillArriving(notice),
            { Status: "silent" } => "silent",
            _ => "active",
        };

    private static string Validation(EventFacts facts)
    {
        var name = facts.ValidatedBy is { } by ? $" ({Wording.OneLine(by, LongestName)})" : "";
        var reason = facts.ValidationReason is { } why ? $": {why}" : "";
        return facts.Validation switch
        {
            "genuine" => $"confirmed by the operator{name}{reason}",
            "false-activation" => $"false activation, says the operator{name}{reason}",
            _ => "not confirmed by the operator",
        };
    }

    private static string? Unconfirmed(EventFacts facts, bool plain)
    {
        if (facts.Unconfirmed is not { } place)
        {
            return null;
        }

        var airspace = place.Firs.Count > 0 ? $"in {Named(place.Firs, facts)}" : Airspace([], place.NearbyFirs);
        return Wording.Join(Position(place.Point, plain, place.IsCoarse), airspace, $"at {Time(place.Time)}");
    }

    private static string Named(IEnumerable<string> firs, EventFacts facts)
    {
        string WithName(string fir) =>
            facts.FirNames.TryGetValue(fir, out var name) ? $"{fir} ({Wording.OneLine(name, LongestName)})" : fir;
        return string.Join(", ", firs.Take(MaxListed).Select(WithName));
    }

    private static string List(IEnumerable<string> items) =>
        string.Join(", ", items.Take(MaxListed).Select(Wording.Identifier));

    private static string Time(DateTime time) => Invariant($"{time:yyyy-MM-dd HH:mm:ss}Z");

    private static string Invariant(FormattableString text) => FormattableString.Invariant(text);
}
