using LADR.Core.Access;
using LADR.Core.Notifications.Notices;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>Repeated alerts teach people to ignore them, so each needs something to have happened to that aircraft.</summary>
internal static class Noise
{
    /// <summary>Safely beyond the 80 NM, also from the corner of a coarse position's cell.</summary>
    private const double FarNm = 82;

    private const double CellNm = 22;

    /// <summary>Safely within the gap that ends an event.</summary>
    private static readonly TimeSpan ShortSilence = TimeSpan.FromMinutes(13);

    public static string? Broken(Run run)
    {
        foreach (var subscription in run.Subscriptions)
        {
            var owner = Stage.OwnerOf(subscription);
            var alerts = run.ToldTo(subscription.Address).Where(told => told.Reason == Reason.NewEvent).ToList();
            var near = run.Delivered.FindAll(one =>
                owner.Firs.Exists(fir =>
                    Stage.DistanceNm(one.Message.Point, fir) < FarNm + (one.Message.Sent.IsCoarse ? CellNm : 0)
                )
            );
            if (owner.IsAnsp && near.Count == 0 && alerts.Count > 0)
            {
                return $"{subscription.Address} was alerted, though nothing came near.";
            }

            // An address that has had its alert is alerted again only by a step that gives cause.
            var needless = alerts.Skip(1).FirstOrDefault(alert => !HasCause(run, alert, alerts, owner));
            if (needless is not null)
            {
                return $"{subscription.Address} was alerted again without cause ({needless.Cause}): by {needless.At:HH:mm:ss}";
            }
        }

        return RepeatedTooSoon(run) ?? Weaving(run);
    }

    private static bool HasCause(Run run, Told alert, List<Told> alerts, Organisation owner)
    {
        // An act, the end of a mute or of a wait, or the undoing of a merge.
        var arrival = run.Delivered.Find(one => one.Moment == alert.Moment);
        if (arrival is null || alert.Moment > run.Merge?.From || alert.Cause == "PassedOn")
        {
            return true;
        }

        var message = arrival.Message;
        var earlier = run.Of(message.Aircraft).FindAll(one => one.Moment < arrival.Moment);
        var links = run.Board.Where(row => row.IsOf(message.Aircraft)).SelectMany(row => row.Links).ToList();
        var last = alerts.FindLast(one => one.Moment < alert.Moment && links.Contains(one.Link));
        if (last is null || !links.Contains(alert.Link) || (owner == Stage.BusyCentre && run.Mutes.Count > 0))
        {
            return true;
        }

        // A unit hears of each place near it, and again once it has been told that one was wrong or only doubtful.
        var own = run.ToldTo(alert.Address).LastOrDefault(one => one.Moment < alert.Moment && one.Link == alert.Link);
        var isNewToIt = !owner.IsRcc && (own is null || own.Releases || own.IsDoubtful);
        var lastWord = run.ToldTo(alert.Address)
            .LastOrDefault(one => one.Moment < alert.Moment && links.Contains(one.Link));
        var findsPlace = (own is { Place: null } || lastWord is { Place: null }) && alert.Place is not null;
        return findsPlace
            || (isNewToIt && (own is not null || HasOtherRows(run, alert)))
            || Overturns(run, alert, arrival, earlier)
            || BeginsAfresh(run, arrival, earlier);
    }

    /// <summary>The centres were alerted by the same row before, and are judged for that.</summary>
    private static bool HasOtherRows(Run run, Told alert) =>
        run.ToldTo("once@centre.example").Any(one => one.Link == alert.Link && one.Moment < alert.Moment);

    /// <summary>Something had called it off, and this message is more than the same again.</summary>
    private static bool Overturns(Run run, Told alert, Delivered arrival, List<Delivered> earlier)
    {
        var wasCalledOff = run.Shown(arrival.Moment - 1)
            .Exists(row => row.IsOf(arrival.Message.Aircraft) && row.Says.IsCalledOff);
        if (!wasCalledOff || alert.Cause is not ("FalseActivationReset" or "Reopened"))
        {
            return wasCalledOff;
        }

        var message = arrival.Message;
        var isLocated = run.Shown(arrival.Moment - 1).Exists(row => row.Id == alert.Link && row.LocatedAt is not null);
        var isAllPlain = earlier
            .Append(arrival)
            .All(one =>
                one.Message
                    is { Saying: Saying.Distress, IsWellTimed: true, Damage: Damage.None, HasWrongBit: false } other
                && other.Activation == message.Activation
                && other.Sent.Code == message.Sent.Code
                && ReferenceEquals(other.Device, message.Device)
            );
        var resumes = !earlier.Exists(one =>
            one.Message.HasSourceOf(message)
            && (message.SentAt - one.Message.SentAt).TotalSeconds is > 0 and < 170
            && earlier.TrueForAll(other => other.Message.SentAt < message.SentAt)
        );
        var dives = earlier.Append(arrival).Any(one => one.Message.SentAt > message.Activation.DivesFrom);
        if (isLocated && alert.Cause == "Reopened")
        {
            var all = run.Of(message.Aircraft);
            return !isAllPlain
                || !message.IsWild
                || Places.Misleads(arrival, all)
                || earlier.Exists(one => one.Message.IsWild && Places.Misleads(one, all));
        }

        var isElsewhere =
            alert.Cause == "Reopened" && earlier.Exists(one => one.Message.IsWild && Places.Misleads(one, earlier));
        return !isAllPlain || resumes || dives || isElsewhere;
    }

    /// <summary>No reader could have known that the message belongs with what had come before.</summary>
    private static bool BeginsAfresh(Run run, Delivered arrival, List<Delivered> earlier)
    {
        var message = arrival.Message;
        DateTime TimeOf(Delivered one) => Places.LooksWellTimed(one) ? one.Message.Stamp : one.At;
        // A report without a time may be placed by its receipt, or among its contributor's others.
        DateTime ByItsClock(Delivered one) => one.Message.Stamp < one.At ? one.Message.Stamp : one.At;
        bool IsSameFlight(Delivered one) =>
            (
                one.Message.Saying == Saying.Distress
                || one.Message.Contributor == Stage.Rival
                || one.Message.Contributor == Stage.Careless
            )
            && (TimeOf(one) - TimeOf(arrival)).Duration() < ShortSilence
            && (ByItsClock(one) - ByItsClock(arrival)).Duration() < ShortSilence
            && (
                one.Message.Contributor == message.Contributor
                || (ByItsClock(one) - TimeOf(arrival)).Duration() < ShortSilence
            )
            && (message.HasTime || !message.IsWild || arrival.At - message.Stamp < ShortSilence)
            && (
                arrival.At - one.At < ShortSilence
                || (
                    one.Message.HasSourceOf(message)
                    && (message.Stamp - one.Message.Stamp).TotalSeconds is > 0 and < 170
                    && earlier.TrueForAll(other => other.Message.Stamp < message.Stamp)
                )
            )
            && (
                !(one.Message.HasWrongBit || message.HasWrongBit)
                || (
                    ReferenceEquals(one.Message.Device, message.Device)
                    && !earlier.Exists(other => other.Message.IsWild)
                    && !message.IsWild
                    && earlier.TrueForAll(other => other.Message.IsWellTimed)
                )
            );

        // A report without a time follows its contributor's others, however slow their clock.
        bool HasSameSlowClock(Delivered one) =>
            one.Message.Saying == Saying.Distress
            && one.Message.HasSourceOf(message)
            && one.Message.IsTruePlace
            && message.IsTruePlace
            && !message.HasTime
            && arrival.At - one.At < TimeSpan.FromMinutes(3)
            && earlier.TrueForAll(other =>
                other.Message is { IsWild: false, HasWrongBit: false }
                && other.Message.Contributor == message.Contributor
            )
            && !message.HasWrongBit;

        // A cancellation that may be from before every report ends an earlier activation.
        var cancelledAt = Places.LooksWellTimed(arrival) ? message.Stamp : arrival.At.AddMinutes(-1);
        if (
            message.Saying == Saying.Cancellation
            && earlier.TrueForAll(one => TimeOf(one) > cancelledAt || one.Message.Activation != message.Activation)
        )
        {
            return true;
        }

        var isCutOff = earlier.Exists(one =>
            one.Message.Saying == Saying.Cancellation || one.Message.Contributor == Stage.Stranger
        );
        var hasMovedOn =
            earlier.Exists(one => one.Message.Activation != message.Activation)
            || earlier.Exists(one => one.Message.IsWild && Places.Misleads(one, earlier));
        var continues =
            !Places.LooksForeign(arrival, earlier) && earlier.Exists(one => IsSameFlight(one) || HasSameSlowClock(one));
        var wasHeardAfterSilence = earlier
            .Zip(earlier.Skip(1))
            .Any(pair =>
                (pair.Second.At - pair.First.At > ShortSilence)
                || (pair.Second.Message.Stamp - pair.First.Message.Stamp).Duration() > ShortSilence
            );
        if (continues)
        {
            return isCutOff
                || (wasHeardAfterSilence && (hasMovedOn || message.IsWild || !IsKnownWreck(run, arrival, earlier)));
        }

        return !IsKnownWreck(run, arrival, earlier);
    }

    /// <summary>The same beacon, from where a confirmed or coordinated distress is shown to lie.</summary>
    private static bool IsKnownWreck(Run run, Delivered arrival, List<Delivered> earlier)
    {
        var message = arrival.Message;
        var truth = message.Aircraft.PlaceAt(message.SentAt);
        return message is { IsTruePlace: true, Damage: Damage.None, IsWellTimed: true, HasWrongBit: false }
            && message.SentAt > message.Activation.End.AddMinutes(5)
            && earlier.TrueForAll(one =>
                one.Message.IsWellTimed
                && one.Message.SentAt < message.SentAt
                && one.Message.Damage == Damage.None
                && one.Message.Saying == Saying.Distress
            )
            && earlier.Exists(one =>
                ReferenceEquals(one.Message.Device, message.Device) && one.Message.Sent.Code == message.Sent.Code
            )
            && run.Shown(arrival.Moment - 1).FindAll(row => row.IsOf(message.Aircraft))
                is [{ Says: { IsCalledOff: false } says, Place: { } place }]
            && (says.Validation == "genuine" || says.Coordinator is not null)
            && (place.Point.DistanceNmTo(truth) < 1.5);
    }

    /// <summary>News that comes and goes is not repeated within five minutes, unless it goes with something else.</summary>
    private static string? RepeatedTooSoon(Run run)
    {
        bool IsRepeat(Told told) =>
            run.ToldTo(told.Address)
                .Any(earlier =>
                    (earlier.Link, earlier.Reason) == (told.Link, told.Reason)
                    && earlier.Moment < told.Moment
                    && told.At - earlier.At < TimeSpan.FromMinutes(5)
                );

        // The coordinating centre hears each change at once.
        var hasty = run
            .Told.Where(told =>
                told.Says.Coordinator is null
                || !told.Address.Contains($"@{told.Says.Coordinator}.", StringComparison.Ordinal)
            )
            .GroupBy(told => (told.Address, told.Moment))
            .FirstOrDefault(together =>
                together.All(told => told.Reason is Reason.Validated or Reason.SignalLost && IsRepeat(told))
            );
        return hasty is null || run.Merge is not null
            ? null
            : $"{hasty.Key.Address} had the same news twice within five minutes: by {hasty.First().At:HH:mm:ss}";
    }

    /// <summary>A flight along a boundary stays quiet, and neither a wild nor a coarse burst carries it over one.</summary>
    private static string? Weaving(Run run)
    {
        foreach (var told in run.Told.Where(one => one.Reason == Reason.FirTransit && run.Merge is null))
        {
            var source = run.Delivered.FindLast(one =>
                one.Moment <= told.Moment && one.Message.Point == told.Place!.Point
            )!;
            var all = run.Of(source.Message.Aircraft).FindAll(one => one.Moment <= told.Moment);
            if (source.Message.IsWild && !all.Exists(one => one.Message.IsWild && Places.Misleads(one, all)))
            {
                return $"{told.Address} was told of a transit by one wild burst: by {told.At:HH:mm:ss}";
            }

            var links = run.Shown(told.Moment).Find(row => row.Id == told.Link)?.Links ?? [];
            var earlier = run.ToldTo(told.Address)
                .Where(one => links.Contains(one.Link) && one.Moment < told.Moment && one.Place is not null)
                .ToList();
            var isPlain = all.TrueForAll(one =>
                one.Message.IsWellTimed && one.At - one.Message.SentAt < TimeSpan.FromMinutes(2)
            );
            if (
                isPlain
                && earlier is [.., var previous]
                && earlier.Exists(one => one.Place!.Firs.Contains(told.EnteredFir))
                && told.Says.Status == "active"
                && all.Max(one => one.Message.SentAt) - previous.PositionTime < TimeSpan.FromMinutes(4)
                && !run.Delivered.Exists(one => one.Message.IsWild && one.Message.Point == previous.Place!.Point)
                && previous.Place!.Firs.Any(fir => Stage.DistanceNm(told.Place!.Point, fir) < 9)
            )
            {
                return $"{told.Address} was told of a return of a mile or two: by {told.At:HH:mm:ss}";
            }
        }

        return null;
    }
}
