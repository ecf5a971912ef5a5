using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Storage;

/// <summary>
/// Stores a value that is only ever read whole as JSON text. Its property names are part of the format.
/// The text ends with a <see cref="Checksum"/>, since damaged JSON can still be valid JSON.
/// </summary>
internal static class JsonColumns
{
    private static readonly JsonSerializerOptions Options = new()
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static PropertyBuilder<T> AsJson<T>(this PropertyBuilder<T> property) =>
        property.HasConversion(
            value => Write(value),
            text => Read<T>(text),
            new ValueComparer<T>(
                (a, b) => Write(a) == Write(b),
                value => Write(value).GetHashCode(StringComparison.Ordinal),
                value => Read<T>(Write(value))
            )
        );

    public static string Write<T>(T value) => Checksum.Add(JsonSerializer.Serialize(value, Options));

    public static T Read<T>(string text) =>
        JsonSerializer.Deserialize<T>(Checksum.Remove(text), Options) ?? throw new JsonException("The value is null.");
}
