using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using LADR.Core.Setup;

namespace LADR.Core.Accounts.Provisioning;

/// <summary>
/// The JSON that <c>ladr provision</c> reads. An unknown field is an error: a typing slip must not drop a role.
/// </summary>
internal sealed partial record ProvisionFile(List<ProvisionedOrganisation> Organisations)
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        AllowTrailingCommas = true,
        AllowDuplicateProperties = false,
        ReadCommentHandling = JsonCommentHandling.Skip,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        Converters = { new TextOrNumber() },
    };

    /// <summary>Whom the audit log names. It is no field of the JSON.</summary>
    internal string Author { get; init; } = "ladr provision";

    public static ProvisionFile Parse(string json)
    {
        try
        {
            var file = JsonSerializer.Deserialize<ProvisionFile>(json, Options);
            if (file is null || file.Organisations.Exists(HoldsNull))
            {
                throw new SetupException("The provision file has null where an object is expected.");
            }

            return file;
        }
        catch (JsonException error)
        {
            throw new SetupException(
                $"The provision file is wrong at line {error.LineNumber + 1}, {error.Path}: {Plain(error)}",
                error
            );
        }
    }

    // The serializer refuses null for a property, but not for an item of a list.
    private static bool HoldsNull(ProvisionedOrganisation? entry) =>
        entry is null
        || entry.Users.Contains(null!)
        || entry.Subscriptions.Contains(null!)
        || entry.Contacts?.Contains(null!) == true;

    private static string Plain(JsonException error)
    {
        var unknown = UnknownField().Match(error.Message);
        if (unknown.Success)
        {
            return $"there is no field '{unknown.Groups[1].Value}'.";
        }

        var missing = MissingField().Match(error.Message);
        if (missing.Success)
        {
            return $"it needs {missing.Groups[1].Value}.";
        }

        if (error.InnerException is JsonException syntax)
        {
            return syntax.Message.Split(" LineNumber")[0];
        }

        return "the value is not of the kind expected there, or is given twice.";
    }

    [GeneratedRegex("property '(.*?)' could not be mapped")]
    private static partial Regex UnknownField();

    [GeneratedRegex(@"missing required properties including: (.*?)\.?$")]
    private static partial Regex MissingField();

    /// <summary>People write contributor code 224 without quotes.</summary>
    private sealed class TextOrNumber : JsonConverter<string>
    {
        public override string? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType == JsonTokenType.Number
                ? System.Text.Encoding.UTF8.GetString(reader.ValueSpan)
                : reader.GetString();

        public override void Write(Utf8JsonWriter writer, string value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value);
    }
}
