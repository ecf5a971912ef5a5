using System.Net;
using System.Text.RegularExpressions;
using LADR.Core.Access;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Channels.Webhooks;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Storage;

namespace LADR.Core.Notifications.Subscribing;

/// <summary>What makes a subscription valid, whether it came from the console or from a provision file.</summary>
internal sealed partial class SubscriptionRules(ChannelSettings settings, Secrets secrets)
{
    public const int MaxEscalationMinutes = 240;

    /// <summary>Queues and webhooks are read by an organisation's systems, never by one person. Calls cost money, so only a super user adds a number.</summary>
    public static IEnumerable<ChannelKind> ChannelsFor(bool shared) =>
        shared
            ?
            [
                ChannelKind.Email,
                ChannelKind.Sms,
                ChannelKind.Voice,
                ChannelKind.Aftn,
                ChannelKind.Amqp,
                ChannelKind.Webhook,
            ]
            : [ChannelKind.Email, ChannelKind.Sms, ChannelKind.Aftn];

    /// <summary>The reasons that can be turned on and off. A telephone rings for alerts alone.</summary>
    public static IEnumerable<Reason> ReasonsFor(ChannelKind channel) =>
        channel == ChannelKind.Voice
            ? []
            :
            [
                Reason.FirTransit,
                Reason.Cancelled,
                Reason.Validated,
                Reason.SignalLost,
                Reason.Coordination,
                .. channel == ChannelKind.Amqp ? [Reason.Position] : Array.Empty<Reason>(),
            ];

    /// <summary>A contributor sees only its own positions, and a notification draws on everyone's.</summary>
    public static bool CanBeNotified(Organisation o) =>
        o.IsRcc || o.IsAdministrator || o.IsAnsp || o.IsOperator || o.IsState;

    /// <summary>The two would send the same notifications to the same address.</summary>
    public static bool AreAlike(Subscription one, Subscription other) =>
        one.Recipient == other.Recipient
        && one.IsOn == other.IsOn
        && one.EscalateAfterMinutes == other.EscalateAfterMinutes
        && one.Reasons.ToHashSet().SetEquals(other.Reasons)
        && one.FilterIds.ToHashSet().SetEquals(other.FilterIds)
        && one.Firs.ToHashSet().SetEquals(other.Firs);

    public string? AddressProblem(ChannelKind channel, string typed)
    {
        if (channel == ChannelKind.Amqp)
        {
            return null;
        }

        if (Addresses.Normalise(channel, typed) is not { } address)
        {
            return $"The address must be {Addresses.Expected(channel)}.";
        }

        // A name is checked at each connection. A number can be refused now.
        if (
            channel == ChannelKind.Webhook
            && IPAddress.TryParse(new Uri(address).Host, out var host)
            && !WebhookGuard.Permits(host, settings.Webhook.Allowed())
        )
        {
            return $"{host} is not a public address. The administrator can allow it in Webhook:AllowedNetworks.";
        }

        return null;
    }

    /// <summary>Copies what was asked for into <paramref name="stored"/>, or says what is wrong with it.</summary>
    /// <param name="others">The organisation's subscriptions.</param>
    public string? Apply(Subscription wanted, Subscription stored, IEnumerable<Subscription> others, DateTime now)
    {
        var firs = wanted.Firs.Select(fir => fir.Trim().ToUpperInvariant()).Distinct().ToList();
        if (!ChannelsFor(shared: stored.UserId is null).Contains(wanted.Channel))
        {
            return "That channel is for an organisation's shared addresses.";
        }

        if (wanted.EscalateAfterMinutes is < 1 or > MaxEscalationMinutes)
        {
            return $"An escalation waits from 1 to {MaxEscalationMinutes} minutes.";
        }

        if (firs.Find(fir => !Fir().IsMatch(fir)) is { } wrong)
        {
            return $"'{wrong}' is not an FIR designator such as EGGX.";
        }

        if (AddressProblem(wanted.Channel, wanted.Address) is { } problem)
        {
            return problem;
        }

        var address = Addresses.Normalise(wanted.Channel, wanted.Address) ?? Addresses.Queue(stored.OrganisationId);
        if (!stored.IsOn || (stored.Channel, stored.Address) != (wanted.Channel, address))
        {
            stored.Since = now;
            stored.Secret = wanted.Channel == ChannelKind.Webhook ? SecretFor(address, others) : null;
        }

        stored.Channel = wanted.Channel;
        stored.Address = address;
        stored.IsOn = wanted.IsOn;
        stored.Firs = firs;
        stored.Reasons = [.. ReasonsFor(wanted.Channel).Intersect(wanted.Reasons)];
        stored.FilterIds = [.. wanted.FilterIds.Distinct()];
        stored.EscalateAfterMinutes = wanted.EscalateAfterMinutes;
        return null;
    }

    /// <summary>A receiver has one secret, however many subscriptions lead to it.</summary>
    private string SecretFor(string address, IEnumerable<Subscription> others) =>
        others.FirstOrDefault(other => other.Address == address)?.Secret ?? secrets.Seal(WebhookMessage.NewSecret());

    [GeneratedRegex(@"^[A-Z0-9]{4,8}\z")]
    private static partial Regex Fir();
}
