using LADR.Core.Access;
using LADR.Core.Exercises;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Tests.Simulation.World;

/// <summary>What every timeline shares: three FIRs in a row and one far away, the organisations and their addresses.</summary>
internal static class Stage
{
    public static readonly DateTime Start = TestLadr.Start;

    public static readonly Area[] Firs =
    [
        TestAreas.Fir("KZID", -90, 30, -80, 45),
        TestAreas.Fir("KZDC", -80, 30, -75, 45),
        TestAreas.Fir("KZWY", -75, 30, -60, 45),
        TestAreas.Fir("YMMM", 120, -40, 150, -20),
    ];

    public static readonly Organisation NorthMcc = new() { Name = "north-mcc", ContributorCodes = ["001"] };
    public static readonly Organisation SouthMcc = new() { Name = "south-mcc", ContributorCodes = ["002"] };
    public static readonly Organisation Tracker = new() { Name = "flight-tracker", ContributorCodes = ["003"] };
    public static readonly Organisation Stranger = new() { Name = "stranger", ContributorCodes = ["004"] };
    public static readonly Organisation Careless = new() { Name = "careless", ContributorCodes = ["006"] };

    /// <summary>An airline that also uploads, and never has an aircraft in distress.</summary>
    public static readonly Organisation Rival = new()
    {
        Name = "rival",
        ContributorCodes = ["005"],
        Designators = ["XRV"],
    };

    public static readonly Organisation[] Airlines =
    [
        new() { Name = "airline-a", Designators = ["XAA"] },
        new() { Name = "airline-b", Designators = ["XBB"] },
    ];

    public static readonly Organisation Centre = new() { Name = "centre", IsRcc = true };

    /// <summary>The rescue centre that mutes, and subscribes late.</summary>
    public static readonly Organisation BusyCentre = new() { Name = "busy-centre", IsRcc = true };

    public static readonly Organisation[] Units =
    [
        .. Firs.Select(fir => new Organisation { Name = fir.Key.Code.ToLowerInvariant(), Firs = [fir.Key.Code] }),
    ];

    public static readonly Organisation FarUnit = Units[^1];

    /// <summary>The rescue centre whose desk no mail reaches.</summary>
    public static readonly Organisation CutOffCentre = new() { Name = "cut-off-centre", IsRcc = true };

    public static readonly Organisation[] Everyone =
    [
        NorthMcc,
        SouthMcc,
        Tracker,
        Stranger,
        Careless,
        Rival,
        Centre,
        BusyCentre,
        CutOffCentre,
        .. Airlines,
        .. Units,
    ];

    public static readonly List<Reason> AllReasons =
    [
        Reason.FirTransit,
        Reason.Cancelled,
        Reason.Validated,
        Reason.SignalLost,
        Reason.Coordination,
    ];

    public static readonly Subscription Chief = Address("chief", Centre, []) with { EscalateAfterMinutes = 5 };

    public static readonly Subscription DeadDesk = Address("dead", CutOffCentre, []);

    /// <summary>Its filter is an FIR that is not on the stage, so only an alert that is passed on reaches it.</summary>
    public static readonly Subscription Spare = Address("spare", CutOffCentre, []) with { Firs = ["ZZZZ"] };

    public static readonly Subscription[] Subscriptions =
    [
        Chief,
        DeadDesk,
        Spare,
        Address("all", Centre, AllReasons),
        Address("once", Centre, []),
        Address("all", BusyCentre, AllReasons),
        Address("desk", Rival, AllReasons),
        .. Airlines.Select(airline => Address("desk", airline, [Reason.Cancelled])),
        .. Units.Select(unit => Address("desk", unit, [Reason.FirTransit])),
    ];

    public static readonly string[] RealBeacons = Beacons(test: false);
    public static readonly string[] TestBeacons = Beacons(test: true);

    public static double NmPerDegree(double latitude) => 60.1 * Math.Cos(double.DegreesToRadians(latitude));

    /// <summary>Zero inside. Worked out here, so that the product's own geometry is not its judge.</summary>
    public static double DistanceNm(GeoPoint point, string fir)
    {
        var box = Firs.Single(area => area.Key.Code == fir).Shape.EnvelopeInternal;
        if (point.Latitude < box.MinY || point.Latitude > box.MaxY)
        {
            return double.PositiveInfinity;
        }

        return Math.Max(0, Math.Max(box.MinX - point.Longitude, point.Longitude - box.MaxX))
            * NmPerDegree(point.Latitude);
    }

    public static Organisation OwnerOf(Subscription subscription) =>
        Everyone.First(o => o.Id == subscription.OrganisationId);

    public static Subscription Address(string name, Organisation owner, List<Reason> reasons) =>
        new()
        {
            OrganisationId = owner.Id,
            Address = $"{name}@{owner.Name}.example",
            Reasons = reasons,
            Since = Start,
        };

    /// <summary>First-generation IDs that say nothing of their aircraft.</summary>
    private static string[] Beacons(bool test)
    {
        var serials = Enumerable.Range(1, 3);
        return
        [
            .. serials.Select(serial =>
                test
                    ? FirstGenerationBeacon.IdFor(0)[..^1] + serial
                    : $"{Convert.ToInt64(FirstGenerationBeacon.IdFor(serial), 16) | (1L << 44):X15}"
            ),
        ];
    }
}
