using LADR.Core.Events.Coordination;
using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>No search is sent to a wild place, none is taken for more exact than it is, and the last known is the latest.</summary>
internal static class TruePlace
{
    private const double ExactNm = 1;

    public static string? Broken(Run run, List<Told> told)
    {
        var places = told.Select(one => one.Place).Concat(run.Board.Select(row => row.Place)).OfType<StatedPlace>();
        foreach (
            var place in places.Where(one =>
                double.IsInteger(one.Point.Latitude * 2)
                && !one.Flags.Contains("coarse")
                && !one.Flags.Contains("cancellation")
            )
        )
        {
            var sources = run.Delivered.FindAll(one =>
                one.Message.Point == place.Point && one.Message.Saying != Saying.Cancellation
            );
            if (
                sources.TrueForAll(one =>
                    one.Message is { Sent.IsCoarse: true, IsWild: false }
                    && one.Message.Aircraft.PlaceAt(one.Message.SentAt).DistanceNmTo(place.Point) > ExactNm
                )
            )
            {
                return $"A coarse position is given as exact: {sources[0].Message}";
            }
        }

        if (run.Arrival is not { Message.IsWild: true, GavePosition: true } wild || run.Merge is not null)
        {
            return null;
        }

        var isShown =
            run.Board.Exists(row => row.Place?.Point == wild.Message.Point && !row.Place.Flags.Contains("cancellation"))
            && !run.BoardBefore.Exists(row => row.Place?.Point == wild.Message.Point);
        return isShown && !Places.Misleads(wild, run.Of(wild.Message.Aircraft)) && !HasMisledBefore(run, wild)
            ? $"One wild burst has moved the last known position: {wild.Message}"
            : null;
    }

    /// <summary>The last activation of each aircraft ends where its last true bursts say, however many wild ones came before.</summary>
    public static string? BrokenAtTheEnd(Run run)
    {
        foreach (
            var ofAircraft in run
                .Delivered.Where(one => one.GavePosition && run.Merge is null)
                .GroupBy(one => one.Message.Aircraft)
        )
        {
            var track = ofAircraft
                .Where(one => one.Message is { HasPlace: true, Saying: not Saying.Cancellation, ClaimsToCancel: false })
                .OrderBy(one => one.Message.SentAt)
                .ToList();
            var last = track.FindLast(one => one.Message is { IsTruePlace: true, Sent.IsCoarse: false });
            if (last is not null && CanBeMadeOut(last, track) && Untrue(run, last, track) is { } what)
            {
                return $"{what}: {last.Message}";
            }
        }

        return null;
    }

    private static bool HasMisledBefore(Run run, Delivered wild) =>
        run.BoardBefore.Exists(row =>
            row.IsOf(wild.Message.Aircraft)
            && run.Delivered.Exists(one => one.Message.IsWild && one.Message.Point == row.Place?.Point)
        );

    private static string? Untrue(Run run, Delivered last, List<Delivered> track)
    {
        var message = last.Message;

        // A live device beside a frozen one knows better, and a coarse burst from far enough on does too.
        var fix = track
            .Find(one => one.Message.Point == message.Point && one.Message.Activation == message.Activation)!
            .Message.SentAt;

        var asGood = track
            .Where(one => !one.Message.IsWild && one.Message.SentAt >= fix.AddSeconds(-1))
            .Where(one =>
                !one.Message.Sent.IsCoarse
                || one.Message.Point.DistanceNmTo(message.Point) > 21
                || !track.Exists(fine =>
                    !fine.Message.Sent.IsCoarse
                    && !fine.Message.IsWild
                    && (fine.Message.SentAt - one.Message.SentAt).TotalMinutes is <= 0 and > -14
                    && fine.Message.Activation == one.Message.Activation
                )
            );
        var rows = run.Board.FindAll(row => row.IsOf(message.Aircraft) && row.LastReceivedAt >= last.At);
        var right = rows.FindAll(row =>
            asGood.Any(one => one.Message.Point.DistanceNmTo(row.Place?.Point ?? default) <= ExactNm)
        );
        var wasLocated = run.Work.Exists(done =>
            done.Step.Outcome == ClosureOutcome.Located
            && done.Step.Aircraft == message.Aircraft
            && done.Moment < last.Moment
        );
        if (right.Count == 0 && wasLocated && rows.Exists(row => row.HasUnconfirmed))
        {
            // One burst does not move an aircraft that a centre has located, and is shown beside it.
            return null;
        }

        if (right.Count == 0)
        {
            return $"It is shown at {string.Join(" and ", rows.Select(row => row.Place?.Point.Longitude))}, and not as in";
        }

        var repeats = track
            .FindAll(one => one.Message.Point == message.Point && one.Message.Sent.IsFrozen)
            .DistinctBy(one => one.Message.Sent)
            .Count();
        var isFlyingOn =
            repeats > 1 && message.Sent.AltitudeFt > 24_000 && message.SentAt < message.Aircraft.CameDownAt;
        var isSaid = right.Exists(row => row.Place!.Point != message.Point || row.Place.Flags.Contains("frozen"));
        var isOneRun = track.TrueForAll(one =>
            one.Message.Activation == message.Activation
            && one.Message.Saying == Saying.Distress
            && ReferenceEquals(one.Message.Device, message.Device)
        );
        return isFlyingOn && isOneRun && !isSaid && run.Board.Count(row => row.IsOf(message.Aircraft)) == 1
            ? "A frozen position is given as current"
            : null;
    }

    /// <summary>The order is plain from one clock, and no wild burst since the last two true ones can pass for the truth.</summary>
    private static bool CanBeMadeOut(Delivered last, List<Delivered> track)
    {
        var message = last.Message;
        var hasOneClock =
            track.TrueForAll(one => one.Message.IsWellTimed)
            || track.TrueForAll(one =>
                one.Message.HasTime
                && one.Message.Contributor == message.Contributor
                && one.Message.Stamp - one.Message.SentAt == message.Stamp - message.SentAt
                && one.At - one.Message.SentAt < TimeSpan.FromMinutes(2)
            );
        var previous = track.FindLast(one =>
            one.Message.HasSourceOf(message)
            && one.Message.SentAt < message.SentAt
            && one.Message is { IsWild: false, Sent.IsCoarse: false }
        );
        var since = (previous ?? last).Message.SentAt;
        var isSeconded =
            previous is not null
            && message.SentAt - since <= TimeSpan.FromMinutes(2)
            && !track.Exists(one =>
                one.Message.IsWild && one.Message.SentAt >= since && one.Message.SentAt <= message.SentAt
            );
        var misleading = track.FindAll(one => one.Message.IsWild && Places.Misleads(one, track));
        var hasMoved = previous?.Message.Point != message.Point && !message.Sent.IsFrozen;
        return hasOneClock
            && (
                misleading.Count == 0
                    ? isSeconded || !track.Exists(one => one.Message.SentAt > message.Aircraft.CameDownAt)
                    : isSeconded && hasMoved && misleading.TrueForAll(one => one.Message.SentAt < since)
            );
    }
}
