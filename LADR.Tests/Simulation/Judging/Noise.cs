using LADR.Core.Notifications;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>Repeated alerts teach people to ignore them, so each needs something to have happened.</summary>
internal static class Noise
{
    private const double FarNm = 82;

    /// <summary>These leave an aircraft with one event and nothing to overturn.</summary>
    private const Troubles Harmless = Troubles.Mutes | Troubles.SharedAddress;

    public static string? Broken(Run run)
    {
        foreach (var subscription in run.Subscriptions)
        {
            var owner = Stage.OwnerOf(subscription);
            var alerts = run.Told.FindAll(told =>
                told.Address == subscription.Address && told.Notice.Reason == Reason.NewEvent
            );
            var isNear = run.Delivered.Exists(one =>
                owner.Firs.Exists(fir => Stage.DistanceNm(one.Message.Point, fir) < FarNm)
            );
            if (owner.IsAnsp && !isNear && alerts.Count > 0)
            {
                return $"{subscription.Address} was alerted, though nothing came near.";
            }

            if (alerts.Count > MostAlerts(run))
            {
                return $"{subscription.Address} had {alerts.Count} alerts, with cause for at most {MostAlerts(run)}.";
            }
        }

        return RepeatedByCorrection(run) ?? LeftBehind(run) ?? RepeatedTooSoon(run) ?? RepeatedDetail(run);
    }

    /// <summary>A message that is sent again, corrected, is no new distress to those whom its damaged form alerted.</summary>
    private static string? RepeatedByCorrection(Run run)
    {
        Message? CauseOf(Told told) => (run.Story.Steps[told.Moment - 1] as Arrives)?.Message;
        var firstAlerts = run.Told.FindAll(told => told.Notice.Cause == Cause.FirstMatch);
        var repeated = firstAlerts.Find(told =>
            CauseOf(told)?.Corrects is { HasPlace: true } damaged
            && !StaysBeside(run, damaged, told.Moment)
            && firstAlerts.Exists(first => first.Address == told.Address && ReferenceEquals(CauseOf(first), damaged))
        );
        return repeated is null ? null : $"{repeated.Address} was alerted twice by one message and its correction.";
    }

    /// <summary>An event that holds only an untimed message would go on to report a lost signal that never was.</summary>
    private static string? LeftBehind(Run run)
    {
        bool IsApart(Delivered correction) =>
            run.Delivered.Find(one => ReferenceEquals(one.Message, correction.Message.Corrects))
                is { PositionId: not null, Message.HasTime: false } damaged
            && damaged.At - damaged.Message.Stamp > TimeSpan.FromMinutes(20)
            && run.EventOf(damaged) is { PositionCount: 1 } e
            && e != run.EventOf(correction);
        var inFlight = run.Delivered.Where(one =>
            one is { PositionId: not null, Message: { Corrects: not null, Saying: Saying.Distress } message }
            && message.SentAt < message.Activation.End
        );
        var left = run.Merge is null ? inFlight.FirstOrDefault(IsApart) : null;
        return left is null ? null : $"Its untimed form is left in an event of its own: {left.Message}";
    }

    /// <summary>An untimed message of a very slow clock that has company in its event is left there: see docs/events.md.</summary>
    private static bool StaysBeside(Run run, Message damaged, int moment)
    {
        var earlier = run.Delivered.FindAll(one => one.Moment < moment && one.PositionId is not null);
        long HomeOf(Delivered one) => run.Picture.Positions[one.PositionId!.Value].HomeKey;
        var first = earlier.Find(one => ReferenceEquals(one.Message, damaged));
        if (first is null)
        {
            return false;
        }

        var hasCompany =
            run.Merge?.From < moment
            || earlier.Exists(one => one.PositionId != first.PositionId && HomeOf(one) == HomeOf(first));
        return !damaged.HasTime && first.At - damaged.Stamp > TimeSpan.FromMinutes(15) && hasCompany;
    }

    /// <summary>News that comes and goes is not repeated within five minutes, unless it goes with something else.</summary>
    private static string? RepeatedTooSoon(Run run)
    {
        DateTime TimeOf(Told told) => run.Story.Steps[told.Moment - 1].At;
        bool IsRepeat(Told told) =>
            run.Told.Exists(earlier =>
                (earlier.Address, earlier.EventKey, earlier.Notice.Reason)
                    == (told.Address, told.EventKey, told.Notice.Reason)
                && earlier.Moment < told.Moment
                && TimeOf(told) - TimeOf(earlier) < TimeSpan.FromMinutes(5)
            );
        var hasty = run
            .Told.GroupBy(told => (told.Address, told.Moment))
            .FirstOrDefault(together =>
                together.All(told => told.Notice.Reason is Reason.Validated or Reason.SignalLost && IsRepeat(told))
            );
        return hasty is null || run.Merge is not null
            ? null
            : $"{hasty.Key.Address} had the same news twice within five minutes.";
    }

    private static int MostAlerts(Run run)
    {
        var messages = run.Delivered.ConvertAll(one => one.Message);
        var activations = messages.Select(message => message.Activation).Distinct().Count();

        // A report that arrives after a cancellation, or a contributor that only ever sent one, may reopen the event.
        var cancelling = messages
            .Where(message => message.Saying == Saying.Cancellation)
            .Select(message => message.Activation)
            .Distinct();
        var reopenings = cancelling.Sum(activation => Senders(messages, activation) - 1);
        if ((run.Story.Troubles & ~Harmless) == Troubles.None)
        {
            return activations + reopenings;
        }

        // Each contributor's clock can make an event of its own, and each oddity can cost an alert and its correction.
        var events = messages
            .Select(message => (message.Activation, message.Contributor, message.Stamp - message.SentAt))
            .Distinct()
            .Count();
        var oddities = messages
            .Distinct()
            .Count(message =>
                message.IsWild
                || !message.HasPlace
                || !message.HasTime
                || message.SentAt > message.Activation.End.AddMinutes(5)
            );
        var lateBatches = run
            .Delivered.Where(one => one.At - one.Message.SentAt > TimeSpan.FromMinutes(2))
            .DistinctBy(one => one.Message.Contributor)
            .Count();
        return (2 * (events + oddities + lateBatches))
            + reopenings
            + run.Verdicts.Count
            + run.Work.Count(done => done.Step.Deed == Deed.Close)
            + (run.Merge is null ? 0 : 2);
    }

    private static int Senders(List<Message> messages, Activation activation) =>
        messages
            .Where(message => message.Activation == activation)
            .DistinctBy(message => (message.Contributor, message.Device))
            .Count();

    /// <summary>A flight along a boundary stays quiet, and a beacon on the ground does not alert each time it is heard.</summary>
    private static string? RepeatedDetail(Run run)
    {
        if ((run.Story.Troubles & ~(Harmless | Troubles.FurtherActivations | Troubles.Verdicts)) != Troubles.None)
        {
            return null;
        }

        foreach (var told in run.Told)
        {
            var step = run.Story.Steps[told.Moment - 1];
            if (told.Notice.Reason == Reason.FirTransit && IsWeaving(run, told))
            {
                return $"{told.Address} was told of a return of a mile or two to {told.Notice.Fir}.";
            }

            if (
                told.Notice.Reason == Reason.NewEvent
                && step is Arrives { Message: var message }
                && IsKnownWreck(run, told, message)
            )
            {
                return $"{told.Address} was alerted again by a confirmed distress that lies where it was.";
            }
        }

        return null;
    }

    private static bool IsWeaving(Run run, Told told)
    {
        var earlier = run.Told.FindAll(one =>
            one.Address == told.Address && one.EventKey == told.EventKey && one.Moment < told.Moment
        );
        return earlier is [.., var previous]
            && earlier.Exists(one => one.Facts.Firs.Contains(told.Notice.Fir))
            && told.Facts.Status == "active"
            && told.Facts.PositionTime - previous.Facts.PositionTime < TimeSpan.FromMinutes(4)
            && previous.Facts.Firs.Any(fir => Stage.DistanceNm(told.Facts.Point!.Value, fir) < 9);
    }

    private static bool IsKnownWreck(Run run, Told told, Message message)
    {
        var earlier = run.Delivered.FindAll(one =>
            one.Moment < told.Moment && ReferenceEquals(one.Message.Aircraft, message.Aircraft)
        );
        var heardBefore = run.Told.FindLast(one =>
            one.Address == told.Address
            && one.Moment < told.Moment
            && one.Facts.Aircraft.Registration == message.Aircraft.Registration
        );
        return message.SentAt > message.Activation.End.AddMinutes(5)
            && heardBefore is { Facts: { Validation: "genuine", Status: not "cancelled", Point: { } heardAt } }
            && heardAt.DistanceNmTo(message.Point) < 5
            && told.Address.StartsWith("all@centre", StringComparison.Ordinal)
            && earlier.Exists(one =>
                one.Message.Activation == message.Activation
                && one.Message.Device == message.Device
                && one.PositionId is not null
                && run.EventOf(one).Id == heardBefore.Facts.Id
            );
    }
}
