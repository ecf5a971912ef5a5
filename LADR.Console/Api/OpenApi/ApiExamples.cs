using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;
using Microsoft.OpenApi;
using Microsoft.OpenApi.Reader;

namespace LADR.Console.Api.OpenApi;

/// <summary>Examples are real documents, written by the API's own serialiser, so they cannot drift from it.</summary>
internal static class ApiExamples
{
    private static readonly DateTime Time = new(2026, 1, 5, 10, 25, 45, DateTimeKind.Utc);
    private static readonly Guid EventId = new("3f0c6a52-7d1e-4b8a-9c33-5e2f8d41b7a0");

    private static readonly PositionDocument Position = new(
        Time,
        Time.AddSeconds(4),
        54.205,
        -21.68,
        21_400,
        "GNSS",
        410,
        null,
        275,
        62,
        "001",
        "ELT_DT",
        "100002",
        [],
        ["EGGX"],
        [],
        Faults: null
    )
    {
        UncertaintyM = 62,
    };

    private static readonly object[] Documents =
    [
        Position,
        new EventDocument(
            EventId,
            EventStatus.Active,
            EventValidation.Undetermined,
            "XAA",
            new AircraftIdentity { Address = "F00001", Callsign = "XAA101" },
            Time.AddMinutes(-3),
            Position,
            19,
            0,
            null,
            Position.ReceivedAt,
            ["XAA"],
            [],
            [],
            [],
            Held: false,
            Receiving: true,
            TestBeacon: false,
            Unconfirmed: null
        )
        {
            Motion = new MotionDocument(275, 410, -4100, Derived: false),
            AltitudeRange = new(21_400, 21_400),
        },
        new ReceiptDocument(
            new("b8d1e7c4-20af-4c65-8e19-73a6f0d2c95e"),
            MessageOutcome.Accepted,
            Position.ReceivedAt,
            EventId,
            [],
            [],
            null
        ),
        new ValidationRequest(EventValidation.Genuine),
        new AnswerRequest(OperatorAnswer.Checking),
        new NoteRequest("No answer on HF. 214 persons on board."),
        new IdentityRequest(IdentifierKind.Callsign, "XAA101"),
        new MergeRequest(EventId),
        new HoldRequest("Investigation 2026-004"),
        new PhaseRequest(EmergencyPhase.Distress),
        new FlightRequest { Message = "(SPL-XAA101-EINN0815-CYYT0410-0-E/0630 P/214 R/VE A/WHITE)" },
        new CoordinationRequest("The other centre does not answer."),
        new OrganisationRequest("Example RCC"),
        new CarryOverRequest(EventId),
        new ClosureRequest(ClosureOutcome.Landed, "Landed at EINN at 1142Z."),
    ];

    public static OpenApiMediaType Upload =>
        new()
        {
            Schema = UploadSchema(),
            Example = JsonNode.Parse(
                """
                {"contributor": "001", "dataSource": "ELT_DT", "time": "2026-01-05T10:25:45Z", "latitude": 54.205,
                 "longitude": -21.68, "operator": "XAA", "address": "F00001", "callsign": "XAA101", "accuracyM": 62}
                """
            ),
        };

    public static OpenApiMediaType Area =>
        new()
        {
            Example = JsonNode.Parse(
                """{"type": "Polygon", "coordinates": [[[-30, 50], [-15, 50], [-15, 60], [-30, 50]]]}"""
            ),
        };

    public static OpenApiSchema Problem =>
        new()
        {
            Type = JsonSchemaType.Object,
            Properties = new Dictionary<string, IOpenApiSchema>
            {
                ["title"] = new OpenApiSchema { Type = JsonSchemaType.String },
                ["status"] = new OpenApiSchema { Type = JsonSchemaType.Integer },
                ["detail"] = new OpenApiSchema { Type = JsonSchemaType.String, Description = "The cause, for people." },
            },
        };

    public static JsonNode? Of(JsonTypeInfo type) =>
        Array.Find(Documents, document => document.GetType() == type.Type) is { } example
            ? JsonSerializer.SerializeToNode(example, type)
            : null;

    private static OpenApiSchema? UploadSchema()
    {
        using var file = new MemoryStream();
        using (var published = SchemaFiles.Open("upload.schema.json")!)
        {
            published.CopyTo(file);
        }

        file.Position = 0;
        return OpenApiModelFactory.Load<OpenApiSchema>(file, OpenApiSpecVersion.OpenApi3_1, "json", new(), out _);
    }
}
