using System.Text;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Exercises;
using LADR.Core.Exports;
using LADR.Core.Geography;
using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Channels.Sms;
using LADR.Core.Notifications.Channels.Webhooks;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Papers;
using LADR.Tests.Notifications;
using LADR.Tests.Notifications.Channels;
using LADR.Tests.Rescue;

namespace LADR.Tests.Events;

/// <summary>A first-generation beacon on a <see cref="Timeline"/>, and what people can read of it.</summary>
internal static class BeaconScene
{
    private const string AftnDesk = "EGGXZQZX";

    public static readonly string BeaconId = FirstGenerationBeacon.IdFor(0xAC82EC);

    /// <summary>In KZDC, and far from any half degree.</summary>
    public static readonly GeoPoint Start = new(37.27, -77.77);

    /// <summary>Due east at 450 kt.</summary>
    public static Whereabouts? Cruise(double seconds) => new(Start.Towards(90, seconds / 8), 35_000);

    public static Report Burst(this TestLadr ladr, GeoPoint at, double? altitudeFt = null) =>
        ladr.Report().At(Math.Round(at.Latitude, 5), Math.Round(at.Longitude, 5)) with
        {
            Beacons = [BeaconId],
            Activation = FirstGenerationBeacon.Automatic,
            AltitudeFt = altitudeFt,
        };

    /// <summary>As a second centre relays it.</summary>
    public static Task RelayAsync(this TestLadr ladr, Report report) =>
        ladr.SendAsync(report with { Contributor = "003" }, Cast.Tracker);

    /// <summary>Sends each burst at its time, and then gives it to the caller to look at the result.</summary>
    public static async Task PlayAsync(
        this TestLadr ladr,
        IEnumerable<BeaconBurst> bursts,
        Func<BeaconBurst, Task>? then = null
    )
    {
        DateTime? activatedAt = null;
        foreach (var burst in bursts)
        {
            activatedAt ??= ladr.Now.AddSeconds(5 - burst.Seconds);
            ladr.Clock.SetUtcNow(activatedAt.Value.AddSeconds(burst.Seconds));
            await ladr.SendAsync(ladr.Burst(burst.Point, burst.AltitudeFt) with { Activation = burst.Activation });
            await (then?.Invoke(burst) ?? Task.CompletedTask);
        }
    }

    /// <summary>Half a minute of cruise, which ends with a fine burst.</summary>
    public static async Task<EventView> CruiseAsync(this TestLadr ladr)
    {
        await ladr.PlayAsync(new FirstGenerationBeacon().Bursts(Cruise, 35));
        return await ladr.SingleEventAsync();
    }

    /// <summary>A case in the distress phase, whose centre has chosen no reason beyond the first alert.</summary>
    public static async Task<EventView> DetresfaAsync(this Timeline timeline)
    {
        var ladr = timeline.Ladr;
        await timeline.ListenAsync();
        var view = await ladr.CruiseAsync();
        await ladr.Rescue().TakeAsync(ladr.As(Cast.Rcc), view.Id).DoneAsync();
        await ladr.Rescue().RecordPhaseAsync(ladr.As(Cast.Rcc), view.Id, EmergencyPhase.Distress).DoneAsync();
        return view;
    }

    public static async Task<ExportedEvent> PaperAsync(this TestLadr ladr)
    {
        var view = await ladr.SingleEventAsync();
        return new ExportedEvent(view, ladr.Now, "production") { Positions = await ladr.TrackAsync(view) };
    }

    /// <summary>By mail, and on a channel that is not set up, whose notices stay in the outbox to be read.</summary>
    public static async Task ListenAsync(this Timeline timeline, params Reason[] reasons)
    {
        var byMail = await timeline.SubscribeAsync(new Subscription { Reasons = [.. reasons] });
        var unsent = byMail with { Id = Guid.NewGuid(), Channel = ChannelKind.Aftn, Address = AftnDesk };
        await timeline.Ladr.Store.WriteAsync(db => Task.FromResult(db.Add(unsent)));
    }

    /// <summary>The latest notification as mail, AFTN message and text message, in capitals and on one line.</summary>
    public static async Task<string[]> InWordsAsync(this Timeline timeline)
    {
        var mail = await timeline.LastWordAsync();
        var envelope = await timeline.EnvelopeAsync();
        var aftn = AftnMessage.Write(envelope, new AftnSettings { Originator = "EGGXLADR" }, 1, timeline.Ladr.Now);
        return [Flat($"{mail.Subject} {mail.Text}"), Flat(aftn), Flat(SmsText.Write(envelope))];
    }

    public static async Task<string> WebhookAsync(this Timeline timeline) =>
        Encoding.UTF8.GetString(WebhookMessage.Write(await timeline.EnvelopeAsync()));

    public static async Task<string> SituationReportAsync(this TestLadr ladr) =>
        Flat(ladr.Get<SituationReport>().Write(await ladr.PaperAsync()));

    private static async Task<Envelope> EnvelopeAsync(this Timeline timeline)
    {
        var last = (await timeline.OutboxAsync()).FindLast(row =>
            row.Address == AftnDesk && row.State != DeliveryState.Withdrawn
        )!;
        return Envelopes.To(AftnDesk, Notice.FromJson(last.Content!));
    }

    private static string Flat(string text) =>
        string.Join(' ', text.ToUpperInvariant().Split((char[])[], StringSplitOptions.RemoveEmptyEntries));
}
