using LADR.Core.Access;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Notifications.Words;

namespace LADR.Core.Notifications.Sending;

/// <summary>Tells the administrator of a delivery that has failed, keeps failing, or met a fault that they can mend.</summary>
internal sealed class DeliveryAlarms(PlainMail mail, Roster roster, Audience audience, ChannelSettings channels)
{
    private const string QueuePage = "/admin/notifications";

    public async Task RaiseAsync(DeliveryAttempt attempt, CancellationToken ct)
    {
        var delivery = attempt.Delivery;
        // A failed alarm must not raise another, and a failed test has told its sender already.
        if (delivery.Reason == Reason.Test || delivery.IsAlarm)
        {
            return;
        }

        var channel = Wording.Name(delivery.Channel);
        var whom = roster.Current.Organisations.GetValueOrDefault(delivery.OrganisationId)?.Name ?? "a user";
        Letter Saying(string subject, string next) =>
            new(
                subject,
                $"\"{delivery.Summary}\" has not reached {whom}. {delivery.Detail}\n\n{next} The queue lists any others.",
                QueuePage
            );

        if (delivery.State == DeliveryState.Failed)
        {
            var letter = Saying($"{channel} to {whom} has failed", "LADR has stopped trying.");
            await mail.TellAdministratorAsync($"delivery-failed:{channel}:{delivery.OrganisationId}", letter, ct);
        }
        else if (IsStuck(delivery, attempt.MetWrongSetUp))
        {
            var next = attempt.MetWrongSetUp
                ? "The fault is in LADR's set-up or in what the server allows it. This goes out once that is mended."
                : "LADR keeps trying.";
            var letter = Saying($"{channel} is not getting through", next);
            var otherWays = delivery.Channel == ChannelKind.Email ? await BesideMailAsync() : [];
            await mail.TellAdministratorAsync($"delivery-stuck:{channel}", letter, otherWays, ct);
        }
    }

    // A wrong set-up is no blip, so it is reported at once.
    private static bool IsStuck(Delivery delivery, bool metWrongSetUp) =>
        delivery is { State: DeliveryState.Unconfirmed, BlamesChannel: true }
        || (
            delivery.State == DeliveryState.Pending
            && (
                delivery.Attempts == Retries.AttemptsBeforeAlert
                || (metWrongSetUp && delivery.Attempts < Retries.AttemptsBeforeAlert)
            )
        );

    /// <summary>The phones and AFTN addresses that the administrator has subscribed. No queue or webhook carries a letter.</summary>
    private async Task<List<Recipient>> BesideMailAsync() =>
        [
            .. (await audience.CurrentAsync())
                .All.Where(listener => listener.Owner.Organisation.IsAdministrator)
                .Select(listener => listener.Subscription.Recipient)
                .Where(to => CarriesLetters(to.Channel))
                .Distinct(),
        ];

    private bool CarriesLetters(ChannelKind channel) =>
        channel switch
        {
            ChannelKind.Sms => channels.Sms.IsSetUp,
            ChannelKind.Aftn => channels.Aftn.IsSetUp,
            _ => false,
        };
}
