using LADR.Benchmarks.Peers;
using LADR.Core.Accounts.Provisioning;

namespace LADR.Benchmarks.Measures;

/// <summary>One distress to many addresses, through a relay of 50 connections that takes a second over each message.</summary>
internal static class ManyAddresses
{
    private const string Operator = "ops@operator.example";

    /// <summary>The peer needs at least 100 s for 5,000, and is given up after this.</summary>
    private static readonly TimeSpan PeerTimeout = TimeSpan.FromSeconds(60);

    public static async Task MeasureAsync(Run run)
    {
        foreach (var count in run.Choose<int[]>([500, 5000], [500]))
        {
            var centres = Enumerable.Range(1, count - 1).Select(number => $"desk@rcc{number}.example").ToList();
            var (theirs, told) = await PeerAsync([.. centres, Operator]);
            var (first, all, second) = await OwnAsync(run, centres);
            var sign = told < count ? "under " : "";
            run.Report($"Alertmanager, {count} addresses", $"{told} told in {theirs:0.0} s");
            run.Report(
                $"One distress, {count} addresses",
                $"the operator in {first:0.0} s, all in {all:0.0} s: {sign}{all / theirs:0.00} × Alertmanager"
            );
            run.Report($"A distress behind {count} cancellations", $"the operator in {second:0.0} s");
        }
    }

    private static SlowRelay Relay() => new(maxConnections: 50) { Work = _ => Task.Delay(TimeSpan.FromSeconds(1)) };

    private static int Told(SlowRelay relay, string words) =>
        relay
            .Taken.Where(mail => mail.Text.Contains(words, StringComparison.Ordinal))
            .SelectMany(mail => mail.To)
            .Distinct()
            .Count();

    private static async Task<(double Seconds, int Told)> PeerAsync(List<string> addresses)
    {
        using var relay = Relay();
        using var peer = await Alertmanager.StartAsync(relay.Port, addresses);
        var started = Stopwatch.GetTimestamp();
        await peer.AlertAsync("A00001");
        await Wait.Until(() => Told(relay, "") == addresses.Count || Stopwatch.GetElapsedTime(started) > PeerTimeout);
        return (Stopwatch.GetElapsedTime(started).TotalSeconds, Told(relay, ""));
    }

    private static async Task<(double First, double All, double Second)> OwnAsync(Run run, List<string> centres)
    {
        using var relay = Relay();
        var subscribers = centres
            .Select(address => new ProvisionedOrganisation(address)
            {
                Rcc = true,
                Subscriptions = [new("email", address) { Reasons = ["cancelled"] }],
            })
            .Append(
                new("watched") { Operator = new([Site.WatchedOperator]), Subscriptions = [new("email", Operator)] }
            );
        await using var site = await Site.CreateAsync(run.Program, relay: relay, subscribers: subscribers);
        await site.StartUntilReadyAsync();
        using var sender = site.Contributor();
        var report = new Report(DateTime.UtcNow) { Operator = Site.WatchedOperator, Callsign = "FIRST" };
        async Task<double> UntilOperatorAsync(long since, string callsign)
        {
            Relayed? Find() =>
                relay.Taken.FirstOrDefault(mail =>
                    mail.To.Contains(Operator) && mail.Text.Contains($"DISTRESS: {callsign}", StringComparison.Ordinal)
                );
            await Wait.Until(() => Find() is not null);
            return Stopwatch.GetElapsedTime(since, Find()!.At).TotalSeconds;
        }

        var started = Stopwatch.GetTimestamp();
        await sender.SendAsync(report.ToBytes());
        var first = await UntilOperatorAsync(started, "FIRST");
        await Wait.Until(() => Told(relay, "DISTRESS: FIRST") == centres.Count + 1);
        var all = Stopwatch.GetElapsedTime(started).TotalSeconds;
        await site.UntilAllIsDeliveredAsync();

        await sender.SendAsync((report.After(1) with { Cancellation = true }).ToBytes());
        started = Stopwatch.GetTimestamp();
        await sender.SendAsync((report with { Address = "B00002", Callsign = "SECOND" }).ToBytes());
        var second = await UntilOperatorAsync(started, "SECOND");
        await Wait.Until(() => Told(relay, "CANCELLED") == centres.Count);
        return (first, all, second);
    }
}
