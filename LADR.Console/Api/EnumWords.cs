using System.Text.Json;
using System.Text.Json.Serialization;

namespace LADR.Console.Api;

/// <summary>
/// An enum is one kebab-case word in the API. The framework alone also takes a list and combines its members, by which
/// "genuine, false-activation" would stand a distress down.
/// </summary>
internal sealed class EnumWords : JsonConverterFactory
{
    private static readonly JsonSerializerOptions Framework = new()
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false) },
    };

    public static IEnumerable<string> Of(Type type) =>
        Enum.GetNames(type).Select(JsonNamingPolicy.KebabCaseLower.ConvertName);

    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsEnum;

    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)Activator.CreateInstance(typeof(OneWord<>).MakeGenericType(typeToConvert));

    private sealed class OneWord<T> : JsonConverter<T>
        where T : struct, Enum
    {
        private readonly JsonConverter<T> words = (JsonConverter<T>)Framework.GetConverter(typeof(T));

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var text = reader.TokenType == JsonTokenType.String ? reader.GetString() : null;
            var name = text?.Trim().Replace("-", "", StringComparison.Ordinal);
            foreach (var member in Enum.GetValues<T>())
            {
                if (member.ToString().Equals(name, StringComparison.OrdinalIgnoreCase))
                {
                    return member;
                }
            }

            throw new UnknownWordException($"must be one of: {string.Join(", ", Of(typeof(T)))}");
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            words.Write(writer, value, Framework);
    }
}

/// <param name="message">What the value must be, for the caller.</param>
internal sealed class UnknownWordException(string message) : JsonException(message);
