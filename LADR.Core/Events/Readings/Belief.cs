using LADR.Core.Events.Positions;

namespace LADR.Core.Events.Readings;

/// <summary>
/// Decides which reports to believe, and marks each with what it found. It goes through the bursts in track order, so
/// the order of their arrival changes nothing. One burst can raise a doubt, and only two that agree change the story.
/// </summary>
internal sealed class Belief
{
    /// <summary>A burst is judged by this many reports before it, and by the best fix so far.</summary>
    public const int LooksBack = 40;

    /// <summary>Of a run of unconfirmed bursts, a later one can confirm this many.</summary>
    private const int MaxAwaited = 8;

    /// <summary>A beacon that lies still this far from the track is another beacon with the same ID, as on a test bench.</summary>
    private const double AnotherBeaconNm = 300;

    private const double LiesStillNm = 0.25;

    private static readonly TimeSpan OwnTrackLasts = TimeSpan.FromMinutes(3);

    private readonly List<Burst> believed = [];

    /// <summary>The unconfirmed bursts that a later one can still agree with.</summary>
    private readonly List<Burst> awaited = [];

    /// <summary>The unconfirmed bursts since the latest believed one.</summary>
    private readonly List<Burst> undecided = [];

    /// <summary>The burst that places the aircraft best so far.</summary>
    private Burst? best;

    /// <summary>The same reports with their marks. A report whose marks were right already is the same object.</summary>
    /// <param name="track">In track order.</param>
    /// <param name="settled">This many at the start keep their marks, unless a later burst confirms or contradicts them.</param>
    public static List<Position> Mark(IReadOnlyList<Position> track, int settled = 0)
    {
        var bursts = Burst.In(track);
        var belief = new Belief();
        foreach (var (index, burst) in bursts.Index())
        {
            belief.awaited.RemoveAll(earlier => !IsInSight(earlier, burst));
            if (burst.Indexes[^1] < settled)
            {
                belief.Recall(burst);
                continue;
            }

            burst.Mark(Burst.ReadMarks & ~PositionMarks.Coarse, set: false);
            burst.Mark(PositionMarks.Coarse, burst.HasPlace && CoarseBursts.IsCoarse(bursts, index));
            if (burst.HasPlace)
            {
                belief.Judge(burst);
            }
        }

        List<Position> marked = [.. track];
        foreach (var burst in bursts)
        {
            // Part of a settled burst may lie before this part of the track.
            var isRevised = burst.Report.Flags != track[burst.Indexes[0]].Flags;
            foreach (var index in burst.Indexes)
            {
                if (index < settled && !isRevised)
                {
                    continue;
                }

                var report = track[index];
                var isCopy =
                    report.Id != burst.OriginalId || (index < settled && report.Has(PositionMarks.PossibleDuplicate));
                var marks = (report.Flags & ~PositionMarkSets.Read) | (burst.Report.Flags & Burst.ReadMarks);
                marked[index] = report.WithOnly(isCopy ? marks | PositionMarks.PossibleDuplicate : marks);
            }
        }

        return marked;
    }

    private static bool IsInSight(Burst earlier, Burst now) => now.Indexes[0] - earlier.Indexes[0] <= LooksBack;

    private static bool Agree(Burst a, Burst b) => a.IsSurelyAnotherThan(b) && Separation.CouldFly(a.Report, b.Report);

    /// <summary>Two wild bursts may land near each other by chance, if the track has long gone on between them.</summary>
    private static bool IsForgotten(Burst wrong, Burst now) =>
        wrong.Has(PositionMarks.Contradicted) && now.Report.OrderTime - wrong.Report.OrderTime > OwnTrackLasts;

    private void Recall(Burst burst)
    {
        if (burst.Has(PositionMarks.Unconfirmed))
        {
            Await(burst);
        }
        else if (burst.HasPlace)
        {
            Keep(burst);
        }
    }

    private void Judge(Burst burst)
    {
        var own = FineReportsOfItsSource(burst);
        if (
            burst.Has(PositionMarks.Coarse)
            && own is [.., var repeated]
            && repeated.Has(PositionMarks.Frozen)
            && Separation.LeastNm(repeated, burst.Report) == 0
        )
        {
            // It rounds the old fix, while another device may know where the aircraft has flown since.
            burst.Mark(PositionMarks.MovesNothing);
            Keep(burst);
            return;
        }

        if (own.Count > 0 && Stillness.IsFrozen(burst.Report, own))
        {
            burst.Mark(PositionMarks.Coarse, set: false);
            burst.Mark(PositionMarks.Frozen);
        }
        else if (best is not null && !Admit(burst, best))
        {
            burst.Mark(PositionMarks.Unconfirmed);
            Await(burst);
            return;
        }

        if (burst.Has(PositionMarks.Coarse))
        {
            // A fine fix places the aircraft better, until it must be further off than the cell's own size.
            var addsNothing =
                best?.Has(PositionMarks.Coarse) == false
                && Separation.LeastNm(best.Report, burst.Report) <= HalfDegreeCell.RadiusNm;
            burst.Mark(PositionMarks.MovesNothing, addsNothing);
        }
        else if (own.Count > 0)
        {
            burst.Mark(Stillness.Of(burst.Report, own));
        }

        Keep(burst);
    }

    /// <summary>Whether the burst is to be believed. It marks a jump, and the earlier bursts that this one settles.</summary>
    private bool Admit(Burst burst, Burst last)
    {
        var distanceNm = Separation.LeastNm(last.Report, burst.Report);
        var couldFly = Separation.CouldFly(distanceNm, Separation.LongestTime(last.Report, burst.Report));
        var isWreck = burst.Has(PositionMarks.AfterLocated) || LatestFine()?.Has(PositionMarks.AtRest) == true;
        if (couldFly && !isWreck)
        {
            // These were doubted only because the aircraft was then taken for a wreck.
            Believe(undecided.FindAll(other => !other.Has(PositionMarks.Jump) && Agree(other, burst)));
        }

        if (distanceNm <= (isWreck ? Separation.SamePlaceNm : Separation.FarNm))
        {
            burst.Mark(PositionMarks.Jump, !couldFly);
            return true;
        }

        // What was heard at a place before the aircraft could be there has not flown there since.
        var agreeing = awaited.FindAll(other => Agree(other, burst) && !IsForgotten(other, burst));
        var wasThereAlready = agreeing.Exists(other =>
            Separation.LeastNm(other.Report, burst.Report) <= Separation.SamePlaceNm
        );
        if (couldFly && !isWreck && !wasThereAlready && FollowsItsLastTimedFix(burst, last))
        {
            return true;
        }

        if (agreeing.Count > 0 && !IsAnotherBeacon(burst, agreeing, distanceNm))
        {
            Confirm(agreeing, last);
            return true;
        }

        burst.Mark(PositionMarks.Jump, !couldFly || agreeing.Exists(other => other.Has(PositionMarks.Jump)));
        return ContinuesItsOwnTrack(burst, last);
    }

    /// <summary>A report that has no time and arrives late would leave time to fly anywhere.</summary>
    private bool FollowsItsLastTimedFix(Burst burst, Burst last) =>
        !last.Has(PositionMarks.NoTime)
        || believed.FindLast(other =>
            other.Report.IsFix && !other.Report.HasDoubtfulTime && other.SharesASourceWith(burst)
        )
            is not { } timed
        || Separation.CouldFly(timed.Report, burst.Report);

    private void Confirm(List<Burst> agreeing, Burst last)
    {
        if (StandsAlone(last, agreeing[0]))
        {
            foreach (var wrong in believed.FindAll(other => other.Report.Point == last.Report.Point))
            {
                wrong.Mark(Burst.ReadMarks & ~PositionMarks.Coarse, set: false);
                wrong.Mark(PositionMarks.Unconfirmed | PositionMarks.Contradicted);
                believed.Remove(wrong);
                awaited.Insert(0, wrong);
            }

            agreeing.ForEach(other => other.Mark(PositionMarks.Jump, set: false));
        }

        Believe(agreeing);
    }

    private void Believe(List<Burst> bursts)
    {
        foreach (var confirmed in bursts)
        {
            confirmed.Mark(PositionMarks.Unconfirmed | PositionMarks.Contradicted, set: false);
            confirmed.Mark(PositionMarks.ConfirmedLater);
            awaited.Remove(confirmed);
            undecided.Remove(confirmed);
            believed.Add(confirmed);
            best = confirmed;
        }
    }

    /// <summary>One burst was believed for want of any other, and what came before it does not speak for it.</summary>
    private bool StandsAlone(Burst last, Burst newcomer)
    {
        var since = believed.FindLastIndex(other => other.Report.Point != last.Report.Point) + 1;
        var copies = believed[since..];
        if (
            copies.Count == 0
            || copies.Exists(one => copies.Exists(other => one != other && one.IsSurelyAnotherThan(other)))
        )
        {
            return false;
        }

        if (since == 0)
        {
            return true;
        }

        var before = believed[since - 1].Report;
        return Separation.LeastNm(before, last.Report) > Separation.FarNm
            && Separation.CouldFly(before, newcomer.Report);
    }

    private bool IsAnotherBeacon(Burst burst, List<Burst> agreeing, double distanceNm)
    {
        // Beside a coarse burst, a flying aircraft seems to lie still.
        var before = agreeing.FindLast(other => !other.Has(PositionMarks.Coarse)) ?? agreeing[^1];
        var isUnreachable =
            distanceNm > AnotherBeaconNm
            && (before.Has(PositionMarks.Jump) || !Separation.CouldFly(best!.Report, burst.Report));
        var liesStill =
            before.Report.HasDeviceOf(burst.Report)
            && Separation.LeastNm(before.Report, burst.Report) <= LiesStillNm
            && !(burst.Report.GroundSpeedKt > 0);
        if (!isUnreachable || !liesStill)
        {
            return false;
        }

        var isOnTheGround = Height.Of(burst.Report)?.LowestFt < Stillness.SurelyAirborneFt;
        var isFromAStranger = !believed.Exists(burst.SharesASenderWith);
        if (believed.Count < 2 || StandsAlone(best!, burst))
        {
            // The one burst that is believed may be the wild one, and this the wreck.
            return isOnTheGround && isFromAStranger;
        }

        var areFine = !before.Has(PositionMarks.Coarse) && !burst.Has(PositionMarks.Coarse);
        return isOnTheGround || (areFine && isFromAStranger && Height.Of(burst.Report) is null);
    }

    /// <summary>Two devices, or two contributors with different clocks, may each show a track of their own.</summary>
    private bool ContinuesItsOwnTrack(Burst burst, Burst last) =>
        believed.FindLast(burst.SharesASourceWith) is { } own
        && !own.SharesASourceWith(last)
        && Separation.LongestTime(own.Report, burst.Report) <= OwnTrackLasts
        && Agree(own, burst);

    private void Await(Burst burst)
    {
        undecided.Add(burst);
        awaited.Add(burst);
        if (awaited.Count > MaxAwaited)
        {
            awaited.RemoveAt(0);
        }
    }

    private void Keep(Burst burst)
    {
        // A coarse burst says nothing against a place in its own cell.
        bool IsSpokenAgainst(Burst other) =>
            !burst.Has(PositionMarks.Coarse) || Separation.LeastNm(other.Report, burst.Report) > 0;

        // A contributor that gives the right place again has taken its wrong one back. Another's may yet be confirmed.
        undecided.FindAll(IsSpokenAgainst).ForEach(wrong => wrong.Mark(PositionMarks.Contradicted));
        undecided.RemoveAll(IsSpokenAgainst);
        awaited.RemoveAll(other => burst.SharesASourceWith(other) && IsSpokenAgainst(other));

        believed.Add(burst);
        // A part of a track may begin among repeats of a fix.
        if (burst.Report.IsFix || best is null)
        {
            best = burst;
        }
    }

    private Burst? LatestFine() => believed.FindLast(burst => !burst.Has(PositionMarks.Coarse));

    /// <summary>Those of its own contributor, whose clock agrees with its own, or else any of its device.</summary>
    private List<Position> FineReportsOfItsSource(Burst burst)
    {
        List<Position> ofDevice = [];
        List<Position> ofSender = [];
        var fix = best is not null && best.Report.HasDeviceOf(burst.Report) ? best : null;
        for (var i = Math.Max(0, believed.Count - LooksBack); i < believed.Count; i++)
        {
            var other = believed[i];
            if (IsInSight(other, burst) && !other.Has(PositionMarks.Coarse) && other.Report.HasDeviceOf(burst.Report))
            {
                ofDevice.Add(other.Report);
                if (other.SharesASenderWith(burst))
                {
                    ofSender.Add(other.Report);
                }
            }
        }

        var own = ofSender.Count > 1 && ofDevice[^1].Point != burst.Report.Point ? ofSender : ofDevice;
        if (own.Count > 0 && own[0].Has(PositionMarks.Frozen) && fix is not null && own[0].IsAfter(fix.Report))
        {
            // A long run of repeats is measured from the fix that it repeats.
            own.Insert(0, fix.Report);
        }

        return own;
    }
}
