using System.Text.Json;
using System.Text.Json.Serialization;
using LADR.Core.Access;

namespace LADR.Core.Events.Positions;

/// <summary>The letters are stored.</summary>
internal enum IdentifierType
{
    SentAddress = 'A',
    DecodedAddress = 'D',
    Beacon = 'B',
    Registration = 'R',
    Callsign = 'C',
    Selcal = 'S',
}

/// <summary>One name that a report gave its aircraft.</summary>
/// <param name="Operator">Set for a callsign or a SELCAL, which is unique only for one operator.</param>
[JsonConverter(typeof(AsStored))]
internal sealed record Identifier(IdentifierType Type, string Value, string? Operator = null)
{
    /// <summary>The value however it was typed; of a beacon ID, the first 15 digits.</summary>
    public string Plain { get; } = Tags.Normalise(Value);

    /// <summary>Stored as a JSON name such as <c>A:AC82EC</c> or <c>C:AAL123@AAL</c>.</summary>
    private sealed class AsStored : JsonConverter<Identifier>
    {
        public override Identifier Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var text = reader.GetString()!;
            var type = (IdentifierType)text[0];
            if (type is not (IdentifierType.Callsign or IdentifierType.Selcal))
            {
                return new Identifier(type, text[2..]);
            }

            var at = text.LastIndexOf('@');
            return new Identifier(type, text[2..at], text[(at + 1)..]);
        }

        public override Identifier ReadAsPropertyName(
            ref Utf8JsonReader reader,
            Type typeToConvert,
            JsonSerializerOptions options
        ) => Read(ref reader, typeToConvert, options);

        public override void Write(Utf8JsonWriter writer, Identifier value, JsonSerializerOptions options) =>
            writer.WriteStringValue(Text(value));

        public override void WriteAsPropertyName(
            Utf8JsonWriter writer,
            Identifier value,
            JsonSerializerOptions options
        ) => writer.WritePropertyName(Text(value));

        private static string Text(Identifier id) =>
            id.Operator is null ? $"{(char)id.Type}:{id.Value}" : $"{(char)id.Type}:{id.Value}@{id.Operator}";
    }
}
