using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using LADR.Core.Notifications.Outbox;
using Microsoft.EntityFrameworkCore.Metadata;

namespace LADR.Core.Operations.Retention;

/// <summary>
/// Rows as gzipped JSON, one to a line, each with its entity's name and every stored property. It follows the model, so
/// a new column is archived without anyone remembering to add it, and it is the same for both stores.
/// </summary>
internal static class ArchiveFormat
{
    private const string EntityField = "$entity";

    private static readonly JsonSerializerOptions Reading = new() { Converters = { new NullAsZero() } };

    public static byte[] Write(IModel model, IEnumerable<object> rows)
    {
        using var packed = new MemoryStream();
        using (var gzip = new BufferedStream(new GZipStream(packed, CompressionLevel.Optimal)))
        {
            foreach (var row in rows)
            {
                var fields = new Dictionary<string, object?> { [EntityField] = row.GetType().Name };
                foreach (var property in model.FindEntityType(row.GetType())!.GetProperties())
                {
                    fields[property.Name] = property.PropertyInfo!.GetValue(row);
                }

                gzip.Write(JsonSerializer.SerializeToUtf8Bytes(fields));
                gzip.WriteByte((byte)'\n');
            }
        }

        return packed.ToArray();
    }

    /// <param name="topics">Gets what storage format 1 noted of each delivery that has no state, for the upgrade.</param>
    public static List<object> Read(IModel model, byte[] file, Dictionary<Guid, string>? topics = null)
    {
        var entities = model.GetEntityTypes().ToLookup(entity => entity.ClrType.Name);
        var rows = new List<object>();
        using var lines = new StreamReader(new GZipStream(new MemoryStream(file), CompressionMode.Decompress));
        while (lines.ReadLine() is { } line)
        {
            using var fields = JsonDocument.Parse(line);
            var entity = entities[fields.RootElement.GetProperty(EntityField).GetString()!].Single();

            // A property that was added since the archive was written keeps its initial value.
            var row = entity.ClrType.GetConstructor([])?.Invoke(null)
                ?? RuntimeHelpers.GetUninitializedObject(entity.ClrType);
            foreach (var property in entity.GetProperties())
            {
                if (fields.RootElement.TryGetProperty(property.Name, out var value))
                {
                    property.PropertyInfo!.SetValue(row, value.Deserialize(property.ClrType, Reading));
                }
            }

            rows.Add(row);
            if (
                row is Delivery { EventState: null, IsNotification: true } delivery
                && (
                    fields.RootElement.TryGetProperty("Topics", out var noted)
                    || fields.RootElement.TryGetProperty("Format1Topics", out noted)
                )
            )
            {
                topics?.Add(delivery.Id, noted.GetString()!);
            }
        }

        return rows;
    }

    /// <summary>Older archives have null for the number of a merge, which the upgrade then works out.</summary>
    private sealed class NullAsZero : JsonConverter<long>
    {
        public override long Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType == JsonTokenType.Null ? 0 : reader.GetInt64();

        public override void Write(Utf8JsonWriter writer, long value, JsonSerializerOptions options) =>
            writer.WriteNumberValue(value);
    }
}
