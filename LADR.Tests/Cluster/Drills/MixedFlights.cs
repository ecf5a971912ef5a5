using System.Net;

namespace LADR.Tests.Cluster.Drills;

/// <summary>
/// Short stories of a distress, each flown once for every way in which its messages can fall to an old and a new node.
/// </summary>
internal sealed class MixedFlights
{
    public const string Firs = """
        {"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"designator": "KZDC"},
           "geometry": {"type": "Polygon", "coordinates": [[[-80, 35], [-75, 35], [-75, 40], [-80, 40], [-80, 35]]]}},
          {"type": "Feature", "properties": {"designator": "KZNY"},
           "geometry": {"type": "Polygon", "coordinates": [[[-75, 35], [-70, 35], [-70, 40], [-75, 40], [-75, 35]]]}}]}
        """;

    private const string Alert = "DISTRESS";
    private const string Cancelled = "DISTRESS CANCELLED";
    private const string Overtaken = "DISTRESS CANCELLED, BUT ANOTHER IS OPEN";

    private static readonly Func<Report, Report> Fix = report => report;
    private static readonly Func<Report, Report> Cancel = report => report with { Cancellation = true };
    private static readonly Func<Report, Report> NoFix = report => report.At(0, 0);
    private static readonly Func<Report, Report> Crossed = report => report.At(37.5, -74.99);
    private static readonly Func<Report, Report> Wild = report => report.At(36, -79);
    private static readonly Func<Report, Report> Damaged = report => report with { Operator = null };

    private static readonly Story[] Stories =
    [
        new("cancelled", [Fix, Fix, Cancel, Cancel], [Alert, Cancelled]),
        // A cancellation that a new node sends after the restart has arrived says so.
        new("restarted", [Fix, Cancel, Fix, Fix], [Alert, Cancelled, Alert]) { OrElse = [Alert, Alert, Overtaken] },
        new("crossing", [Fix, Crossed, Crossed, Crossed], [Alert, "DISTRESS ENTERED KZNY"]),
        new("wild", [Fix, Wild, Fix, Fix], [Alert]),
        new("damaged", [Damaged, Fix, Damaged, Fix], [Alert]),
        // When the place is found, the new rules alert once more, and the old ones tell of a transit.
        new("unplaced", [NoFix, Fix, Fix, Fix], [Alert, Alert]) { OrElse = [Alert, "DISTRESS ENTERED KZDC"] },
    ];

    private readonly DateTime start = DateTime.UtcNow.AddSeconds(-10);
    private readonly List<Flight> flights =
    [
        .. from story in Stories.Index()
        from nodes in Enumerable.Range(0, 1 << story.Item.Messages.Length)
        select new Flight(story.Item, nodes, $"B{story.Index}{nodes:D4}"),
    ];

    /// <summary>Sends every first message that falls to the old release, which can be done before the upgrade.</summary>
    public Task BeginAsync(HttpClient old) =>
        Task.WhenAll(flights.Where(flight => !flight.GoesToNew(0)).Select(flight => SendAsync(flight, 0, old)));

    public async Task GoOnAsync(HttpClient old, HttpClient upgraded)
    {
        await Task.WhenAll(
            flights.Where(flight => flight.GoesToNew(0)).Select(flight => SendAsync(flight, 0, upgraded))
        );
        for (var step = 1; step < Stories[0].Messages.Length; step++)
        {
            await Task.WhenAll(
                flights.Select(flight => SendAsync(flight, step, flight.GoesToNew(step) ? upgraded : old))
            );
        }
    }

    /// <summary>Sends each last message again with a later time, which is no news.</summary>
    public Task RepeatAsync(HttpClient node) =>
        Task.WhenAll(flights.Select(flight => SendAsync(flight, flight.Story.Messages.Length, node)));

    /// <summary>A line for each flight of which the rescue centre was told too much or too little.</summary>
    public IEnumerable<string> Faults(IReadOnlyList<ReceivedMail> mails)
    {
        foreach (var flight in flights)
        {
            var told = mails
                .Where(mail => mail.Subject.Contains(flight.Callsign, StringComparison.Ordinal))
                .DistinctBy(mail => mail.Message.MessageId)
                .Select(mail => mail.Subject.Split(':')[0].Replace("LADR ", "", StringComparison.Ordinal))
                .ToList();
            if (!flight.Story.Allows(told))
            {
                yield return $"{flight}: {string.Join(" / ", told)}";
            }
        }
    }

    private async Task SendAsync(Flight flight, int step, HttpClient node)
    {
        var plain = new Report(start.AddSeconds(step)) { Address = flight.Address, Callsign = flight.Callsign }.At(
            37.5,
            -75.01
        );
        var vary = flight.Story.Messages.ElementAtOrDefault(step) ?? flight.Story.Messages[^1];
        using var response = await node.PostAsync("/api/v1/messages", new ByteArrayContent(vary(plain).ToBytes()));
        Assert.Equal(
            vary == Damaged ? HttpStatusCode.UnprocessableEntity : HttpStatusCode.Created,
            response.StatusCode
        );
    }

    private sealed record Story(string Name, Func<Report, Report>[] Messages, string[] Owed)
    {
        public string[]? OrElse { get; init; }

        /// <summary>Mails about two events can overtake each other, so their order is not judged.</summary>
        public bool Allows(List<string> told) =>
            told.Order().SequenceEqual(Owed.Order()) || told.Order().SequenceEqual((OrElse ?? Owed).Order());
    }

    /// <param name="Nodes">A bit for each message, set if it goes to the new release.</param>
    private sealed record Flight(Story Story, int Nodes, string Address)
    {
        public string Callsign => $"M{Address}";

        public bool GoesToNew(int step) => ((Nodes >> step) & 1) == 1;

        public override string ToString() =>
            $"{Story.Name} by {string.Join(',', Story.Messages.Select((_, step) => GoesToNew(step) ? "new" : "old"))}";
    }
}
