using System.Diagnostics.Metrics;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Storage;

public enum Measure
{
    /// <summary>From a web service request to the first byte of its reply (NF-M-180).</summary>
    Response,

    /// <summary>From a message's receipt until users can read it (NF-M-190).</summary>
    Latency,

    /// <summary>From a notification falling due until the receiver's server accepts it.</summary>
    Delivery,
}

/// <summary>The timings of one measure in one hour, from all nodes.</summary>
internal sealed record MeasuredHour(DateTime Hour, Measure Measure)
{
    public long Count { get; set; }

    public double TotalMs { get; set; }

    public double LongestMs { get; set; }

    public long OverTarget { get; set; }

    public double AverageMs => TotalMs / Count;

    /// <summary>The figure for response time is an average; the others are limits.</summary>
    public bool MeetsTarget =>
        Measure == Measure.Response ? AverageMs <= Measurements.TargetOf(Measure).TotalMilliseconds : OverTarget == 0;

    public MeasuredHour Add(MeasuredHour other)
    {
        Count = Count + other.Count;
        TotalMs = TotalMs + other.TotalMs;
        OverTarget = OverTarget + other.OverTarget;
        LongestMs = Math.Max(LongestMs, other.LongestMs);
        return this;
    }

    private sealed class Table : IEntityTypeConfiguration<MeasuredHour>
    {
        public void Configure(EntityTypeBuilder<MeasuredHour> builder) =>
            builder.HasKey(row => new { row.Hour, row.Measure });
    }
}

/// <summary>A stretch of time in which some node was running and could write to the database.</summary>
internal sealed class Uptime
{
    public long Id { get; init; }

    public DateTime From { get; init; }

    public DateTime To { get; set; }

    private sealed class Table : IEntityTypeConfiguration<Uptime>
    {
        public void Configure(EntityTypeBuilder<Uptime> builder) => builder.HasIndex(uptime => uptime.To);
    }
}

/// <summary>Takes the measurements behind the service levels (SA-M-110), for the database and for /metrics.</summary>
internal sealed class Measurements : IDisposable
{
    /// <summary>A longer gap between two signs of life counts as an outage, all of it.</summary>
    public static readonly TimeSpan LongestGap = TimeSpan.FromSeconds(15);

    private static readonly InstrumentAdvice<double> Buckets = new()
    {
        HistogramBucketBoundaries = [0.005, 0.025, 0.1, 0.5, 1, 3, 10, 30, 120, 600],
    };

    private readonly Tally<(DateTime, Measure), MeasuredHour> timings = new((a, b) => a.Add(b));
    private readonly Histogram<double>[] histograms;
    private readonly Histogram<double> rehearsals;
    private readonly Counter<long> deliveries;
    private readonly Store store;
    private readonly TimeProvider clock;

    public Measurements(Store store, TimeProvider clock)
    {
        this.store = store;
        this.clock = clock;
        histograms =
        [
            Timer("ladr.response", "Time to the first byte of a web service reply."),
            Timer("ladr.latency", "Time from a message's receipt until it is available."),
            Timer("ladr.delivery", "Time until a notification is accepted by its receiver."),
        ];
        deliveries = Meter.CreateCounter<long>("ladr.deliveries", null, "Attempts to deliver, by channel and outcome.");
        rehearsals = Timer("ladr.selftest.rehearsal", "Time that the self-test's trial distress takes.");

        Histogram<double> Timer(string name, string meaning) =>
            Meter.CreateHistogram(name, "s", meaning, null, Buckets);
    }

    public Meter Meter { get; } = new("LADR");

    /// <summary>The specification sets no figure for delivery, so that is held to the one for latency.</summary>
    public static TimeSpan TargetOf(Measure measure) => TimeSpan.FromSeconds(measure == Measure.Response ? 3 : 30);

    public void Record(Measure measure, TimeSpan took)
    {
        var hour = clock.Now().ToHour();
        var ms = Math.Max(0, took.TotalMilliseconds);
        histograms[(int)measure].Record(ms / 1000);
        timings.Add(
            (hour, measure),
            new MeasuredHour(hour, measure)
            {
                Count = 1,
                TotalMs = ms,
                LongestMs = ms,
                OverTarget = took > TargetOf(measure) ? 1 : 0,
            }
        );
    }

    public void CountDelivery(string channel, string outcome, int count = 1) =>
        deliveries.Add(count, new("channel", channel), new("outcome", outcome));

    /// <summary>For /metrics alone, where it shows a slow disk while LADR is idle. It is no part of a service level.</summary>
    public void RecordRehearsal(TimeSpan took) => rehearsals.Record(took.TotalSeconds);

    /// <summary>Saves the timings so far, and records that the service is up.</summary>
    public async Task SaveAsync()
    {
        await store.WriteAsync(async db =>
        {
            var now = clock.Now();
            var latest = await db.Set<Uptime>().OrderByDescending(uptime => uptime.To).FirstOrDefaultAsync();
            var current = now - latest?.To <= LongestGap ? latest! : db.Add(new Uptime { From = now, To = now }).Entity;
            current.To = Clock.Later(current.To, now);
        });
        await timings.DrainAsync(sums =>
            store.WriteAsync(async db =>
            {
                foreach (var sum in sums.Values)
                {
                    (
                        await db.FindAsync<MeasuredHour>(sum.Hour, sum.Measure)
                        ?? db.Add(new MeasuredHour(sum.Hour, sum.Measure)).Entity
                    ).Add(sum);
                }
            })
        );
    }

    public void Dispose() => Meter.Dispose();
}
