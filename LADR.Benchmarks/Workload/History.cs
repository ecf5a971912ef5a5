using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Events;
using LADR.Core.Events.Correlation;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Tracks;
using LADR.Core.Events.Writing;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Benchmarks.Workload;

/// <summary>
/// Fills a store with past events, through the product's own writer but without reading or correlating messages, which
/// for millions of positions would take most of an hour.
/// </summary>
internal sealed class History(Site site)
{
    public const int PositionsPerEvent = 100;
    private const int EventsPerCommit = 500;

    private readonly AreaIndex areas = site.Services.GetRequiredService<Atlas>().Index;
    private readonly Organisation contributor = site
        .Services.GetRequiredService<Roster>()
        .Current.Organisations.Values.Single(o => o.Name == Cast.Mcc);

    private int added;

    /// <summary>A month of events, of which the last <paramref name="live"/> are on the board.</summary>
    public async Task FillAsync(int events, int live, int positions = PositionsPerEvent)
    {
        var now = DateTime.UtcNow;
        await AddAsync(events - live, now.AddDays(-29), now.AddDays(-1.1), positions);
        await AddAsync(live, now.AddHours(-1), now, positions);
        if (site.Store is PostgresStore)
        {
            // It would have done this by itself while the data built up over weeks.
            await using var db = site.Store.Open();
            db.Database.SetCommandTimeout(TimeSpan.FromMinutes(30));
            await db.Database.ExecuteSqlRawAsync("VACUUM ANALYZE");
            await db.Database.ExecuteSqlRawAsync("CHECKPOINT");
        }
    }

    /// <summary>One event that has passed its retention.</summary>
    public Task AddOldEventAsync(int positions) =>
        AddEventAsync(new Aircraft(Aircraft.FleetSize), DateTime.UtcNow.AddDays(-40), positions);

    public Task AddEventAsync(Aircraft aircraft, DateTime end, int positions)
    {
        var (track, body) = Fly(aircraft, end, positions);
        return site.Services.GetRequiredService<EventWriter>().RunAsync(batch => AddAsync(batch, track, body));
    }

    /// <summary>Adds events of further aircraft, which end at even intervals between the two times.</summary>
    private async Task AddAsync(int count, DateTime from, DateTime to, int positions)
    {
        var writer = site.Services.GetRequiredService<EventWriter>();
        var writing = Task.CompletedTask;
        foreach (var chunk in Enumerable.Range(0, count).Chunk(EventsPerCommit))
        {
            var flights = chunk
                .Select(i => Fly(new Aircraft(added + i), from + ((to - from) * (i + 1) / count), positions))
                .ToList();
            await writing;
            writing = writer.RunAsync(async batch =>
            {
                foreach (var flight in flights)
                {
                    await AddAsync(batch, flight.Positions, flight.Body);
                }
            });
        }

        await writing;
        added += count;
    }

    private (List<Position> Positions, byte[] Body) Fly(
        Aircraft aircraft,
        DateTime end,
        int positions = PositionsPerEvent
    ) =>
        (
            [
                .. from step in Enumerable.Range(1, positions)
                let time = end.AddSeconds(10 * (step - positions)).ToMicroseconds()
                let report = aircraft.Report(time, TimeSpan.FromSeconds(10 * step))
                select Position.From(report, contributor.Id, time, cancels: false).LocatedIn(areas),
            ],
            aircraft.NextMessage()
        );

    /// <summary>Each event also leaves one entry in the validation log: a fault in every hundred messages.</summary>
    private async Task AddAsync(DatabaseBatch batch, List<Position> positions, byte[] body)
    {
        var packed = RawMessage.Pack(body);
        var aircraft = Track.Of(positions[0]).Identity.SearchText;
        DistressEvent? e = null;
        foreach (var unnumbered in positions)
        {
            var key = batch.NextNumber();
            e ??= batch.Create(key, areas.Revision);
            var position = unnumbered with { Id = key, EventKey = e.Key, HomeKey = e.Key };
            await Placing.AddAsync(batch, e, position);
            batch.Insert(
                new RawMessage
                {
                    Key = key,
                    Id = Guid.NewGuid(),
                    OrganisationId = contributor.Id,
                    Sender = "key",
                    ReceivedAt = position.ReceivedAt,
                    Form = MessageForm.Upload,
                    SenderIdHash = Random.Shared.NextInt64(),
                    Aircraft = aircraft,
                    BodyLength = body.Length,
                    PackedBody = packed,
                }
            );
        }

        e!.IsMarkedSilent = true;
        batch.Log(e, EventLogKind.Started, "First position received.");
        batch.Insert(
            new AuditEntry
            {
                At = e.LastReceivedAt,
                Log = AuditLogName.Validation,
                Kind = "duplicate",
                Text = $"The same report was accepted at {e.LastReceivedAt:O}.",
                OrganisationId = contributor.Id,
                Actor = "key",
                Aircraft = aircraft,
                EventId = e.Id,
            }
        );
    }
}
