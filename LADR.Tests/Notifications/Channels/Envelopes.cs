using CsCheck;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;

namespace LADR.Tests.Notifications.Channels;

internal static class Envelopes
{
    public static readonly DateTime Now = new(2026, 1, 5, 3, 14, 7, DateTimeKind.Utc);

    public static readonly EventFacts Facts = new()
    {
        Id = Guid.Parse("a5e688eb-384a-4229-97b6-000000000001"),
        Operator = "MXA",
        Aircraft = new()
        {
            Callsign = "MXA123",
            Registration = "XA-BJH",
            Address = "AC82EC",
        },
        Point = new GeoPoint(54.205, -21.68),
        PositionTime = Now.AddSeconds(-12),
        AltitudeFt = 21400,
        Firs = ["EGGX"],
        NearbyFirs = ["BIRD"],
    };

    private static readonly Gen<string> Awkward = Gen.OneOf(
            "NNNN",
            "ZCZC",
            "N",
            "+:",
            ",,",
            "\r\nBcc: x@evil.example",
            "<script>",
            "\u0003",
            "é",
            "€[",
            "😀",
            "\u202e",
            " ",
            "A1",
            new string('W', 90)
        )
        .Array[1, 5]
        .Select(parts => string.Concat(parts));

    /// <summary>Every reason, about an aircraft whose identifiers and FIRs are as unhelpful as can be.</summary>
    public static readonly Gen<Envelope> Hostile = Gen.Select(
        Gen.Int[0, (int)Reason.Unacknowledged],
        Awkward,
        Awkward,
        Awkward.Array[0, 8],
        Gen.OneOf("active", "silent", "cancelled"),
        Gen.Bool,
        (reason, callsign, registration, firs, status, testBeacon) =>
            To(
                "ops@rcc.example",
                new((Reason)reason, Now)
                {
                    Fir = callsign,
                    Event = Facts with
                    {
                        Aircraft = new()
                        {
                            Callsign = callsign,
                            Registration = registration,
                            Beacons = firs,
                        },
                        Firs = firs,
                        Status = status,
                        TestBeacon = testBeacon,
                    },
                }
            ) with
            {
                Marking = "EXERCISE",
            }
    );

    public static Envelope To(string address, Notice? notice = null) =>
        new(
            Guid.NewGuid(),
            address,
            notice ?? new(Reason.NewEvent, Now) { Event = Facts },
            new Uri("https://ladr.example")
        )
        {
            Urgency = notice?.Reason.IsAlert() == false ? Urgency.Other : Urgency.Alert,
        };

    /// <summary>The same 300 hostile envelopes on every run.</summary>
    public static IEnumerable<Envelope> ManyHostile()
    {
        var random = new PCG(1, 4);
        return Enumerable.Range(0, 300).Select(_ => Hostile.Generate(random, null, out var _));
    }
}
