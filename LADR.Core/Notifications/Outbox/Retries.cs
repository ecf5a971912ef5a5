using LADR.Core.Notifications.Notices;

namespace LADR.Core.Notifications.Outbox;

/// <param name="Delivery">As it is to be recorded.</param>
/// <param name="MetWrongSetUp">It failed for a fault that the administrator can mend.</param>
internal sealed record DeliveryAttempt(Delivery Delivery, bool MetWrongSetUp = false);

/// <summary>What an attempt makes of a delivery.</summary>
internal static class Retries
{
    /// <summary>About half a minute of failures, which is more than a blip.</summary>
    public const int AttemptsBeforeAlert = 6;

    public const int MaxCallsAgain = 3;

    public static readonly TimeSpan KeepTryingFor = TimeSpan.FromHours(24);

    public static DeliveryAttempt After(Delivery delivery, Outcome outcome, DateTime now) =>
        new(Recorded(delivery, outcome, now), MetWrongSetUp: outcome.Kind == OutcomeKind.WrongSetUp);

    private static Delivery Recorded(Delivery delivery, Outcome outcome, DateTime now) =>
        delivery with
        {
            State = outcome.Kind switch
            {
                OutcomeKind.Delivered => DeliveryState.Delivered,
                OutcomeKind.Unconfirmed => DeliveryState.Unconfirmed,
                OutcomeKind.NotSetUp => DeliveryState.NotSetUp,
                OutcomeKind.Unanswered when delivery.UnansweredCalls >= MaxCallsAgain => DeliveryState.Failed,

                // Whoever pressed the test button is waiting for the answer.
                _ when outcome.IsWorthRetrying && now < delivery.GiveUpAt && delivery.Reason != Reason.Test =>
                    DeliveryState.Pending,
                _ => DeliveryState.Failed,
            },
            Attempts = delivery.Attempts + 1,
            UnansweredCalls = delivery.UnansweredCalls + (outcome.Kind == OutcomeKind.Unanswered ? 1 : 0),
            TriedAt = now,
            DueAt = outcome.IsWorthRetrying ? now + Longer(Pause(delivery.Attempts), outcome.NotWithin) : now,
            Detail = outcome.Detail,
            BlamesChannel = outcome.BlamesChannel,
            Receipt = outcome.Receipt,
        };

    private static TimeSpan Longer(TimeSpan one, TimeSpan other) => one > other ? one : other;

    // Never long in the first hour, when a notification is worth most.
    private static TimeSpan Pause(int earlierAttempts) =>
        TimeSpan.FromSeconds(
            earlierAttempts switch
            {
                < 5 => 1 << earlierAttempts,
                < 125 => 30,
                _ => 300,
            }
        );
}
