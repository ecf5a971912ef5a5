using System.ComponentModel;
using System.Text.Json;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Queries;
using LADR.Core.Messages;
using LADR.Core.Rescue;
using LADR.Core.Rescue.Flights;

namespace LADR.Console.Api;

/// <summary>Describes the body. The route reads it field by field, to tell one left out from one that is null.</summary>
internal sealed record FlightRequest : FlightFieldsDocument
{
    /// <summary>An FPL, SPL or ALR. A field that is given beside it replaces the message's value.</summary>
    public string? Message { get; init; }
}

/// <summary>What was made of the flight details that were sent.</summary>
/// <param name="Fields">Each value that was read, as it would be typed. An empty one removes its field.</param>
/// <param name="OfferedPhase">What an ALR declares. It is not recorded.</param>
/// <param name="NotRead">The sound parts of the message that LADR has no place for.</param>
internal sealed record ReadingDocument(
    bool Saved,
    IReadOnlyDictionary<string, string> Fields,
    EmergencyPhase? OfferedPhase,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<string> NotRead
);

internal static class FlightRoute
{
    private const string MessageField = "message";

    /// <summary>Part of what is given out, so a caller may well send it back.</summary>
    private const string SourcesField = "sources";
    private const int MaxWarnings = 30;

    public static void MapFlightRoute(this RouteGroupBuilder one) =>
        one.MapPut("/flight", GiveFlightDetails)
            .WithName("giveFlightDetails")
            .WithSummary("Give flight details, as fields or as an ATS message")
            .Accepts<FlightRequest>("application/json")
            .Produces<EventDocument>();

    private static async Task<IResult> GiveFlightDetails(
        Guid id,
        Dictionary<string, JsonElement> body,
        [Description("Answers with what was read, and saves nothing.")] bool? preview,
        HttpContext context,
        EventQueries events,
        RescueActions actions,
        EventDocuments documents,
        CancellationToken ct
    )
    {
        var viewer = context.Viewer();
        if (await events.FindAsync(viewer, id, ct) is not { } view)
        {
            return Problems.NotFound("event");
        }

        // Giving nothing checks the caller's rights, before the body is judged.
        if (
            await actions.GiveFlightDetailsAsync(viewer, id, new Dictionary<FlightField, string>()) is
            { IsDone: false } denied
        )
        {
            return Problems.Of(denied);
        }

        var message = ReadMessage(body, view);
        var typed = message?.Details.ToDictionary() ?? [];
        List<string> warnings = [.. message?.Problems ?? []];
        ReadFields(body, typed, warnings);
        if (typed.Count == 0 && message?.Phase is null)
        {
            return Problems.Of(
                422,
                string.Join(' ', ["No flight detail could be read.", .. warnings.Take(MaxWarnings)])
            );
        }

        if (PlanCheck.DoubtAboutDeparture(typed.GetValueOrDefault(FlightField.DepartedAt, ""), view) is { } doubt)
        {
            warnings.Insert(0, doubt);
        }

        var saves = preview != true;
        if (saves && await actions.GiveFlightDetailsAsync(viewer, id, typed, message) is { IsDone: false } refusal)
        {
            return Problems.Of(refusal);
        }

        var fields = typed.ToDictionary(detail => detail.Key.JsonName(), detail => detail.Value);
        var reading = new ReadingDocument(
            saves,
            fields,
            message?.Phase,
            [.. warnings.Take(MaxWarnings)],
            message?.NotRead ?? []
        );
        var document = await documents.OfAsync(viewer, await events.FindAsync(viewer, id, ct) ?? view, ct);
        return TypedResults.Ok(document with { Reading = reading });
    }

    private static AtsReading? ReadMessage(Dictionary<string, JsonElement> body, EventView view)
    {
        if (!body.TryGetValue(MessageField, out var value) || value.ValueKind == JsonValueKind.Null)
        {
            return null;
        }

        var text = FlightJson.Text(value) ?? throw new BadHttpRequestException($"'{MessageField}' must be text.", 422);
        var reading = AtsMessage.Read(text, view);
        if (reading.Type is null)
        {
            throw new BadHttpRequestException(reading.Problems[0], AtsMessage.IsTooLarge(text) ? 413 : 422);
        }

        return reading;
    }

    private static void ReadFields(
        Dictionary<string, JsonElement> body,
        Dictionary<FlightField, string> typed,
        List<string> warnings
    )
    {
        foreach (var (name, value) in body.Where(member => member.Key is not (MessageField or SourcesField)))
        {
            if (FlightJson.Named(name) is not { } field)
            {
                warnings.Add($"The field {SafeText.Quote(name)} is not known, and is left out.");
                continue;
            }

            var (text, problem) = FlightJson.Read(field, value);
            problem ??= field.Read(text).Problem;
            typed[field] = problem is null ? text : throw new BadHttpRequestException(problem, 422);
        }
    }
}
