using LADR.Core.Events.Positions;

namespace LADR.Core.Events.Readings;

/// <summary>One transmission, however many centres relay it. Its marks are those of all its reports.</summary>
internal sealed class Burst(Position first, int index)
{
    /// <summary>The marks that the reading gives to a burst as a whole.</summary>
    public const PositionMarks ReadMarks = PositionMarkSets.Read & ~PositionMarks.PossibleDuplicate;

    /// <summary>Centres time one burst this differently. A beacon's bursts are at least 5 s apart.</summary>
    private static readonly TimeSpan TimedWithin = TimeSpan.FromSeconds(4);

    /// <summary>The copies of one burst lie among this many others in the track.</summary>
    private const int MaxBurstsBetweenCopies = 8;

    private readonly List<Position> reports = [first];

    /// <summary>Its first report in track order, with the burst's marks.</summary>
    public Position Report { get; private set; } = first;

    /// <summary>The places of its reports in the track.</summary>
    public List<int> Indexes { get; } = [index];

    /// <summary>The report that arrived first. The others are copies.</summary>
    public long OriginalId { get; private set; } = first.Id;

    /// <summary>It says where the aircraft in distress is, rightly or wrongly.</summary>
    public bool HasPlace => !Has(Position.NoFixOfAircraft);

    public static List<Burst> In(IReadOnlyList<Position> track)
    {
        List<Burst> bursts = new(track.Count);
        for (var index = 0; index < track.Count; index++)
        {
            var report = track[index];
            if (FindAmongLatest(bursts, report) is { } burst)
            {
                burst.reports.Add(report);
                burst.Indexes.Add(index);
                burst.OriginalId = Math.Min(burst.OriginalId, report.Id);
            }
            else
            {
                bursts.Add(new Burst(report, index));
            }
        }

        return bursts;
    }

    public bool Has(PositionMarks anyOf) => Report.Has(anyOf);

    public void Mark(PositionMarks marks, bool set = true) => Report = Report.With(marks, set);

    public bool SharesASenderWith(Burst other) => reports.Exists(mine => other.reports.Exists(mine.HasSenderOf));

    /// <summary>One contributor has sent both, from one device.</summary>
    public bool SharesASourceWith(Burst other) => Report.HasDeviceOf(other.Report) && SharesASenderWith(other);

    /// <summary>Centres whose clocks differ give one burst at two times, and one centre may send it again with the time that it lacked.</summary>
    public bool IsSurelyAnotherThan(Burst other) =>
        Report.Point != other.Report.Point || (SharesASenderWith(other) && !Report.MayCorrect(other.Report));

    private static Burst? FindAmongLatest(List<Burst> bursts, Position report)
    {
        for (var i = bursts.Count - 1; i >= Math.Max(0, bursts.Count - MaxBurstsBetweenCopies); i--)
        {
            if (IsCopy(report, bursts[i].Report))
            {
                return bursts[i];
            }
        }

        return null;
    }

    private static bool IsCopy(Position report, Position other)
    {
        if (report.Latitude != other.Latitude || report.Longitude != other.Longitude)
        {
            return false;
        }

        var apart = (report.Time - other.Time).Duration();
        return report.Has(PositionMarks.Cancellation) == other.Has(PositionMarks.Cancellation)
            && (apart == TimeSpan.Zero || (apart <= TimedWithin && report.HasDeviceOf(other)));
    }
}
