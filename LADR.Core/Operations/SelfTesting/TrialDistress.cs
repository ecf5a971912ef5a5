using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Geography;
using LADR.Core.Intake;
using LADR.Core.Messages;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Storage;

namespace LADR.Core.Operations.SelfTesting;

/// <summary>The invented distress of a <see cref="Rehearsal"/>: who sends it, what is sent, and who is to be told.</summary>
internal static class TrialDistress
{
    private const string ContributorCode = "000";

    /// <summary>It stands for both a contributor and a rescue centre, and is in no roster.</summary>
    public static Viewer Stranger { get; } =
        new()
        {
            Name = "Self-test",
            Privileges = Privileges.Read | Privileges.Upload,
            Organisation = new Organisation
            {
                Name = "Self-test",
                IsRcc = true,
                ContributorCodes = [ContributorCode],
            },
        };

    /// <summary>Two positions of one aircraft, as XML and as JSON.</summary>
    public static byte[][] Bodies(Area? inside, DateTime now)
    {
        var place = inside?.Shape.InteriorPoint;
        var report = new PositionReport
        {
            Contributor = ContributorCode,
            DataSource = "ELT_DT",
            Time = now,
            Point = place is null ? new GeoPoint(1, 1) : new GeoPoint(place.Y, place.X),
            Operator = OperatorDesignator.None.Letters,
            Aircraft = new AircraftIdentity { Callsign = $"T{Random.Shared.Next(1_000_000):D6}" },
            AltitudeFt = 35_000,
            AltitudeSource = "GNSS",
        };
        var earlier = report with { Time = now.AddSeconds(-1) };
        return [UploadMessage.Write(earlier, Guid.NewGuid(), now), JsonUpload.Write(report)];
    }

    /// <summary>What the stranger would be sent, if subscribed on every channel.</summary>
    public static List<Delivery> Alerts(DistressEvent e, RosterSnapshot roster, AreaIndex areas, DateTime now)
    {
        Listener ListenerOn(ChannelKind channel)
        {
            var subscription = new Subscription
            {
                OrganisationId = Stranger.OrganisationId,
                Channel = channel,
                Address = TrialWording.AddressOn(channel),
                Since = now,
            };
            return new Listener(subscription, Stranger, roster, mutes: []);
        }

        var planner = new Planner(e, roster, areas, now) { JustHeard = true };
        return planner.Plan(Enum.GetValues<ChannelKind>().Select(ListenerOn), earlier: []);
    }

    /// <summary>The first steps, which need nothing of the installation, so that a start can compile them at once.</summary>
    public static DistressEvent ReadInMemory(DateTime now)
    {
        var e = new DistressEvent();
        foreach (var body in Bodies(inside: null, now))
        {
            var reading = UploadChecks.Read(Stranger, body);
            var position = ArrivingPosition.Of(reading, body, Stranger.Organisation, now)!;
            e.TakeTrack([position.LocatedIn(AreaIndex.Empty)]);
        }

        return e;
    }

    /// <summary>The other steps that need no store, so that a start can compile them while the store opens.</summary>
    /// <returns>The alerts, as worded.</returns>
    public static List<string> WordInMemory(DistressEvent e)
    {
        e.Parts = AsStored(e.Parts);
        e.Annotations = AsStored(e.Annotations);
        e.Findings = AsStored(e.Findings);
        return Alerts(e, RosterSnapshot.Empty, AreaIndex.Empty, e.LastReceivedAt).ConvertAll(TrialWording.Of);
    }

    private static T AsStored<T>(T value) => JsonColumns.Read<T>(JsonColumns.Write(value));
}
