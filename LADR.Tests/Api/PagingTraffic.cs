using System.Net.Http.Json;

namespace LADR.Tests.Api;

/// <summary>A dozen aircraft that report, fall silent and cancel, and a rescue centre that merges and parts them.</summary>
internal sealed class PagingTraffic(TestSite site, Random random)
{
    /// <summary>A contributor that is also the operator BAW, so that it sees some events whole and some in part.</summary>
    public const string Airline = "airline";

    private const int FewestEvents = 6;

    private readonly List<(string One, string Other)> regrouped = [];
    private int reports;

    public bool Regroups { get; set; }

    public int Merges { get; private set; }

    public int Partings { get; private set; }

    public static async Task<string> SendAsync(TestSite site, Report report, string from = Cast.Mcc)
    {
        var code = from switch
        {
            Cast.Tracker => "003",
            Airline => "004",
            _ => "001",
        };
        var receipt = await site.SendAsync(report with { Contributor = code }, from);
        site.Clock.Advance(TimeSpan.FromSeconds(1));
        return $"{receipt.EventId}";
    }

    public static async Task MergeAsync(TestSite site, string survivor, string absorbed) =>
        (
            await site.Client(Cast.Rcc)
                .PostAsJsonAsync(
                    $"/api/v1/events/{survivor}/merges",
                    new { eventId = absorbed, reason = "One aircraft" }
                )
        ).EnsureSuccessStatusCode();

    public static async Task PartAsync(TestSite site, string survivor, string absorbed) =>
        (
            await site.Client(Cast.Rcc).DeleteAsync($"/api/v1/events/{survivor}/merges/{absorbed}")
        ).EnsureSuccessStatusCode();

    public void ForgetMerges() => regrouped.Clear();

    public bool WasRegrouped(string id) => regrouped.Exists(pair => pair.One == id || pair.Other == id);

    /// <summary>The events that took over positions of this one, directly or not.</summary>
    public HashSet<string> Successors(string id)
    {
        HashSet<string> holders = [id];
        foreach (var (from, to) in regrouped)
        {
            if (holders.Contains(from))
            {
                holders.Add(to);
            }
        }

        return holders;
    }

    public async Task ChangeAsync(int count)
    {
        for (var i = 0; i < count; i++)
        {
            var kind = random.Next(10);
            if (kind < 3 && Regroups)
            {
                await RegroupAsync();
            }
            else if (kind == 9)
            {
                site.Clock.Advance(TimeSpan.FromSeconds(random.Next(90)));
            }
            else
            {
                await ReportAsync();
            }
        }
    }

    private async Task ReportAsync()
    {
        string[] senders = [Cast.Mcc, Cast.Tracker, Airline];
        var aircraft = random.Next(12);
        var from = senders[(aircraft + (random.Next(4) / 3)) % senders.Length];
        var report = site.Report().At(37.5 + (random.Next(3) * 0.04), -77.5) with
        {
            Address = null,
            Registration = $"N{aircraft}",
            Operator = aircraft % 4 == 0 && random.Next(3) == 0 ? "BAW" : "ZGA",
            AccuracyM = ++reports,
            Cancellation = random.Next(5) == 0,
        };
        var before = await site.EventsAsync();
        var joined = await SendAsync(site, report, from);

        // A report can bridge two events.
        var absorbed = before.Select(e => e.Id).Except((await site.EventsAsync()).Select(e => e.Id));
        regrouped.AddRange(absorbed.Select(id => ($"{id}", joined)));
    }

    private async Task RegroupAsync()
    {
        var events = (await site.EventsAsync()).ToArray();
        random.Shuffle(events);
        var merged = Array.Find(events, e => e.Merges.Count > 0);
        if (merged is not null && (events.Length <= FewestEvents || random.Next(2) == 0))
        {
            var absorbed = $"{merged.Merges[random.Next(merged.Merges.Count)].Absorbed.Id}";
            await PartAsync(site, $"{merged.Id}", absorbed);

            // Events that were bridged to it since the merge leave as well.
            var parted = (await site.EventsAsync()).Select(e => e.Id).Except(events.Select(e => e.Id));
            regrouped.AddRange(parted.Select(id => ($"{merged.Id}", $"{id}")));
            Partings++;
        }
        else if (events.Length > FewestEvents)
        {
            await MergeAsync(site, $"{events[0].Id}", $"{events[1].Id}");
            regrouped.Add(($"{events[1].Id}", $"{events[0].Id}"));
            Merges++;
        }
    }
}
