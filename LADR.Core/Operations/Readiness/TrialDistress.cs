using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Messages.Json;
using LADR.Core.Messages.Xml;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Operations.Readiness;

/// <summary>The invented distress of a <see cref="TrialUpload"/>: who sends it, what is sent, and who is to be told.</summary>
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

        var planner = new Planner(PlanningFacts.Of(e, areas, now, justHeard: true), now);
        var plan = planner.Plan(Enum.GetValues<ChannelKind>().Select(ListenerOn), EventHistory.Empty);
        var writer = new NoticeWriter(e, roster, areas, now);
        return plan.Notices.ConvertAll(owed => writer.Notify(owed.To, owed.Subject));
    }
}
