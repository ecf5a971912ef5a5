using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json;

namespace LADR.Tests.Cluster;

/// <summary>
/// Contributors that keep uploading through a fault, and remember which positions got 201. They stop by themselves.
/// </summary>
internal sealed class UploadLoad : IAsyncDisposable
{
    private const int PositionsPerAircraft = 25;
    private const int MaxPerSender = 20_000;

    private readonly CancellationTokenSource stop = new(TimeSpan.FromMinutes(15));
    private readonly ConcurrentBag<(string Callsign, DateTime Time)> accepted = [];
    private readonly ConcurrentDictionary<HttpStatusCode, int> statuses = [];
    private readonly DateTime start = DateTime.UnixEpoch.AddSeconds(DateTimeOffset.UtcNow.ToUnixTimeSeconds());
    private readonly ConcurrentQueue<(int Sender, long Timestamp)> stored = [];
    private readonly string fleet;
    private readonly int senders;
    private readonly Task running;

    /// <param name="fleet">The first byte of its aircraft's addresses, which keeps two loads on one database apart.</param>
    /// <param name="pauseMs">Between one sender's uploads.</param>
    public UploadLoad(HttpClient contributor, byte fleet = 0xA0, int senders = 6, int pauseMs = 2)
    {
        this.fleet = $"{fleet:X2}";
        this.senders = senders;
        running = Task.WhenAll(
            Enumerable.Range(1, senders).Select(sender => Task.Run(() => SendAsync(contributor, sender, pauseMs)))
        );
    }

    public int Accepted => accepted.Count;

    public HashSet<string> Callsigns => [.. accepted.Select(position => position.Callsign)];

    public IEnumerable<HttpStatusCode> Statuses => statuses.Keys.Order();

    public Task UntilMoreAccepted(int count) => Until(HttpStatusCode.Created, count);

    public Task Until(HttpStatusCode status, int count)
    {
        var target = statuses.GetValueOrDefault(status) + count;
        return Wait.Until(() => statuses.GetValueOrDefault(status) >= target, $"{count} more uploads get {status}");
    }

    public Task UntilEverySenderIsServed()
    {
        var now = Stopwatch.GetTimestamp();
        return Wait.Until(
            () => stored.Where(upload => upload.Timestamp > now).DistinctBy(upload => upload.Sender).Count() == senders,
            "every sender has had another position stored"
        );
    }

    /// <summary>The longest that any sender waited from one stored position to its next, of the waits that ended since then.</summary>
    public TimeSpan LongestWaitSince(long timestamp) =>
        stored
            .GroupBy(upload => upload.Sender, upload => upload.Timestamp)
            .SelectMany(times => times.Zip(times.Skip(1)))
            .Where(wait => wait.Second > timestamp)
            .Max(wait => Stopwatch.GetElapsedTime(wait.First, wait.Second));

    /// <summary>
    /// Stops, and checks that every position that got 201 is stored once, and its aircraft was notified.
    /// </summary>
    public async Task AssertNothingIsMissingAsync(HttpClient rescueCentre, MailServer mail)
    {
        await DisposeAsync();
        await AssertNothingIsMissingAsync(AcceptedSoFar(), rescueCentre, () => mail.To(Deployment.Mailbox));
    }

    public List<(string Callsign, DateTime Time)> AcceptedSoFar() => [.. accepted];

    /// <summary>The same check, of the positions that had been accepted at some moment.</summary>
    public async Task AssertNothingIsMissingAsync(
        List<(string Callsign, DateTime Time)> expected,
        HttpClient rescueCentre,
        Func<IEnumerable<ReceivedMail>> mails
    )
    {
        List<(string Callsign, DateTime Time)> found = [];
        var events = await ListAsync(rescueCentre, "/api/v1/events");
        events.RemoveAll(e => !Callsign(e).StartsWith($"L{fleet}", StringComparison.Ordinal));
        foreach (var e in events)
        {
            var positions = await ListAsync(rescueCentre, $"/api/v1/events/{e.GetProperty("id")}/positions");
            Assert.Equal(e.GetProperty("positionCount").GetInt32(), positions.Count);
            found.AddRange(positions.Select(p => (Callsign(e), p.GetProperty("time").GetDateTime())));
        }

        Assert.NotEmpty(expected);
        Assert.Empty(expected.Except(found));
        Assert.Distinct(found);
        Assert.Distinct(events.Select(Callsign));

        // Delivery is at least once: a repeat after a crash is the same mail, with the same ID.
        List<int> MailsPerEvent() =>
            events.ConvertAll(e =>
                mails()
                    .Where(told => told.Subject.Contains(Callsign(e), StringComparison.Ordinal))
                    .DistinctBy(told => told.Message.MessageId)
                    .Count()
            );
        await Wait.Until(() => !MailsPerEvent().Contains(0), "every event is notified");
        Assert.All(MailsPerEvent(), count => Assert.Equal(1, count));
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await running;
    }

    private static string Callsign(JsonElement e) => e.GetProperty("aircraft").GetProperty("callsign").GetString()!;

    private static async Task<List<JsonElement>> ListAsync(HttpClient client, string path)
    {
        List<JsonElement> items = [];
        for (var next = $"{path}?limit=1000"; next is not null; )
        {
            var page = await client.GetFromJsonAsync<JsonElement>(next);
            items.AddRange(page.GetProperty("items").EnumerateArray());
            next = page.GetProperty("next").GetString() is { } url ? new Uri(url).PathAndQuery : null;
        }

        return items;
    }

    private async Task SendAsync(HttpClient contributor, int sender, int pauseMs)
    {
        for (var sent = 0; sent < MaxPerSender && !stop.IsCancellationRequested; )
        {
            var address = $"{fleet}{sender}{sent / PositionsPerAircraft:D3}";
            var report = new Report(start.AddMilliseconds(sent)) { Address = address, Callsign = $"L{address}" };
            HttpStatusCode? status = null;
            try
            {
                using var response = await contributor.PostAsync(
                    "/api/v1/messages",
                    new ByteArrayContent(report.ToBytes())
                );
                status = response.StatusCode;
                statuses.AddOrUpdate(response.StatusCode, 1, (_, count) => count + 1);
            }
            catch (Exception error) when (error is HttpRequestException or TaskCanceledException)
            {
                // The server is down, or died with this request: send it again, as a contributor must.
            }

            if (status == HttpStatusCode.Created)
            {
                accepted.Add((report.Callsign, report.Time));
            }

            var isStored = status is HttpStatusCode.Created or HttpStatusCode.Conflict;
            if (isStored)
            {
                stored.Enqueue((sender, Stopwatch.GetTimestamp()));
                sent++;
            }

            await Task.Delay(isStored ? pauseMs : 100);
        }
    }
}
