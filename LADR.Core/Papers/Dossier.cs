using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Exports;
using LADR.Core.Messages;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Papers;

/// <summary>
/// All that LADR holds on one event, as a zip for an investigator. It names organisations, and never a user, a key or
/// an address (UM-M-120).
/// </summary>
internal sealed class Dossier(Store store, Roster roster, EventQueries events, SituationReport report)
{
    public const string ManifestName = "manifest.sha256";

    private const int MessagesAtOnce = 500;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,

        // People read these files, and no browser runs them.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower) },
    };

    /// <param name="e">Seen whole, with its track.</param>
    /// <param name="document">The event as the API gives it.</param>
    public async Task<byte[]> WriteAsync(ExportedEvent e, object document, CancellationToken ct)
    {
        using var file = new MemoryStream();
        using (var zip = new SummedZip(file, e.Now))
        {
            zip.Add("event.json", ToJson(document));
            zip.Add("sitrep.txt", Encoding.UTF8.GetBytes(report.Write(e)));
            zip.Add("positions.csv", CsvExport.Write(e));
            zip.Add("track.geojson", GeoJsonExport.Write(e));
            zip.Add("marks.csv", MarkExport.Csv(e.Marks));
            var log = await events.LogAsync(e.View, ct);
            zip.Add(
                "log.json",
                ToJson(
                    log.Select(entry => new
                    {
                        entry.At,
                        entry.Kind,
                        entry.Organisation,
                        entry.Text,
                    })
                )
            );
            zip.Add("who-was-told.json", await WhoWasToldAsync(e.View, ct));
            zip.Add("messages.json", await AddMessagesAsync(zip, e, ct));
            zip.AddManifest();
        }

        return file.ToArray();
    }

    private static byte[] ToJson(object value) => JsonSerializer.SerializeToUtf8Bytes(value, Json);

    private static string Extension(byte[] body) =>
        body.FirstOrDefault(first => first is (byte)'<' or (byte)'{') switch
        {
            (byte)'<' => "xml",
            (byte)'{' => "json",
            _ => "bin",
        };

    private string? NameOf(Guid organisationId) => roster.Current.Organisations.GetValueOrDefault(organisationId)?.Name;

    private async Task<byte[]> WhoWasToldAsync(EventView view, CancellationToken ct)
    {
        var keys = view.Family.Select(member => (long?)member.Key).ToList();
        var sent = await store.ReadAsync(db =>
            db.Set<Delivery>()
                .Where(d => keys.Contains(d.EventKey) && d.Reason != Reason.Position)
                .OrderBy(d => d.Sequence)
                .ToListAsync(ct)
        );
        var unsent = (await Calls.ReadAsync(store, view)).Where(call => call.Value.State == ToldState.NoAddress);
        return ToJson(
            sent.Select(d => new Told(
                    d.Id,
                    NameOf(d.OrganisationId),
                    d.Channel,
                    d.Reason,
                    d.Summary,
                    d.CreatedAt,
                    ApiNames.Of(d.State),
                    d.Attempts,
                    d.TriedAt
                ))
                .Concat(
                    unsent.Select(call => new Told(
                        null,
                        NameOf(call.Key),
                        null,
                        Reason.Coordination,
                        call.Value.IsHandover ? "Handover offer" : "Call-in",
                        call.Value.At,
                        ApiNames.Of(call.Value.State),
                        0,
                        null
                    ))
                )
        );
    }

    /// <summary>The messages of its positions, their duplicates, and the quarantined ones that are shown on it.</summary>
    /// <returns>The list of them.</returns>
    private async Task<byte[]> AddMessagesAsync(SummedZip zip, ExportedEvent e, CancellationToken ct)
    {
        var eventKey = e.View.Key;
        var keys = await store.ReadAsync(db =>
        {
            var positions = db.Set<Position>().Where(p => p.EventKey == eventKey).Select(p => p.Id);
            var duplicates = db.Set<RawMessage>()
                .Where(m => m.DuplicateOfKey != null && positions.Contains(m.DuplicateOfKey.Value));
            var shown = db.Set<RawMessage>().Where(m => m.ShownOnEventKey == eventKey);
            return positions.Union(duplicates.Select(m => m.Key)).Union(shown.Select(m => m.Key)).ToListAsync(ct);
        });
        List<object> listed = [];
        foreach (var chunk in keys.Order().Chunk(MessagesAtOnce).Select(chunk => chunk.ToList()))
        {
            var messages = await store.ReadAsync(db =>
                db.Set<RawMessage>().Where(m => EF.Parameter(chunk).Contains(m.Key)).OrderBy(m => m.Key).ToListAsync(ct)
            );
            foreach (var message in messages)
            {
                listed.Add(Add(zip, message, number: listed.Count + 1));
            }
        }

        return ToJson(listed);
    }

    private object Add(SummedZip zip, RawMessage message, int number)
    {
        string? name = null;
        if (!message.IsInfected)
        {
            var body = message.Unpack();
            name = FormattableString.Invariant(
                $"messages/{number:00000}-{ApiNames.Of(message.Outcome)}.{Extension(body)}"
            );
            zip.Add(name, body);
        }

        return new
        {
            message.Id,
            File = name,
            Organisation = NameOf(message.OrganisationId),
            message.ReceivedAt,
            message.Outcome,
            Infected = message.IsInfected,
            Errors = message.Errors ?? [],
            Warnings = message.Warnings ?? [],
        };
    }

    private sealed record Told(
        Guid? Id,
        string? Organisation,
        ChannelKind? Channel,
        Reason Reason,
        string Summary,
        DateTime CreatedAt,
        string State,
        int Attempts,
        DateTime? LastTriedAt
    );

    /// <summary>A zip that ends with the checksums of its files, in the form that <c>sha256sum -c</c> reads.</summary>
    private sealed class SummedZip(Stream file, DateTime madeAt) : IDisposable
    {
        private readonly ZipArchive archive = new(file, ZipArchiveMode.Create, leaveOpen: true);
        private readonly StringBuilder manifest = new();

        public void Add(string name, byte[] content)
        {
            manifest.Append(Convert.ToHexStringLower(SHA256.HashData(content))).Append("  ").Append(name).Append('\n');
            Write(name, content);
        }

        public void AddManifest() => Write(ManifestName, Encoding.ASCII.GetBytes(manifest.ToString()));

        public void Dispose() => archive.Dispose();

        private void Write(string name, byte[] content)
        {
            var entry = archive.CreateEntry(name);
            entry.LastWriteTime = madeAt;
            using var stream = entry.Open();
            stream.Write(content);
        }
    }
}
