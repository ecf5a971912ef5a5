using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Events.Searching;
using LADR.Core.Intake;
using LADR.Core.Messages;
using LADR.Core.Messages.Xml;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.AspNetCore.Http.HttpResults;

namespace LADR.Console.Api;

/// <summary>Uploading messages, and reading back their receipts and original bytes.</summary>
internal static class MessageRoutes
{
    public const string Path = "/api/v1/messages";

    public static void MapMessageRoutes(this RouteGroupBuilder api)
    {
        var messages = api.MapGroup("/messages").WithTags("Messages");
        messages
            .MapPost("/", Upload)
            .WithName("uploadMessage")
            .WithSummary("Upload one position")
            .Produces<ReceiptDocument>(201)
            .Produces<ReceiptDocument>(409)
            .Produces<ReceiptDocument>(422);
        messages.MapGet("/", ListMessages).WithName("listMessages").WithSummary("List receipts, newest first");
        messages.MapGet("/{id:guid}", GetReceipt).WithName("getReceipt").WithSummary("Get a message's receipt");
        messages
            .MapGet("/{id:guid}/raw", GetRaw)
            .WithName("getRawMessage")
            .WithSummary("Get a message's original bytes");
    }

    private static async Task<IResult> Upload(
        HttpContext context,
        IntakePipeline intake,
        RefusalLog refusals,
        TimeProvider clock
    )
    {
        var sender = context.Viewer();
        ProblemHttpResult Refuse(int status, string detail)
        {
            refusals.Record(
                AuditEntry.By(sender, clock.Now(), AuditLogName.Data, "upload-refused", $"{status}: {detail}")
            );
            return Problems.Of(status, detail);
        }

        if (intake.Refusal(sender) is { } refusal)
        {
            return Refuse(403, refusal);
        }

        try
        {
            var body = await RequestBody.ReadAsync(context.Request, MessageLimits.BodyBytes);
            return Reply(context, await intake.SubmitAsync(sender, body), clock.Now());
        }
        catch (BadHttpRequestException bad)
        {
            return Refuse(bad.StatusCode, bad.Message);
        }
        catch (StoreUnavailableException)
        {
            context.Response.Headers.RetryAfter = "1";
            return Refuse(503, "The message was not stored, because the database is not available. Send it again.");
        }
    }

    private static IResult Reply(HttpContext context, Submission submission, DateTime now)
    {
        var (receipt, reading) = submission;
        var status = receipt.Outcome switch
        {
            MessageOutcome.Accepted => 201,
            MessageOutcome.Duplicate => 409,
            _ => 422,
        };
        context.Response.Headers.Location = $"{context.Request.PathBase}{Path}/{receipt.Id}";
        if (!reading.IsXml || PrefersJson(context.Request))
        {
            return TypedResults.Json(ReceiptDocument.Of(receipt), statusCode: status);
        }

        context.Response.StatusCode = status;
        return TypedResults.Bytes(
            ValidationReply.Write(
                receipt.Id,
                reading.MessageId,
                receipt.ReceivedAt,
                now,
                status == 201,
                receipt.Errors,
                receipt.Warnings
            ),
            "application/xml; charset=utf-8"
        );
    }

    private static bool PrefersJson(HttpRequest request) =>
        request.Headers.Accept.ToString().Contains("json", StringComparison.OrdinalIgnoreCase)
        && request
            .GetTypedHeaders()
            .Accept.Where(type => type.Quality != 0)
            .OrderByDescending(type => type.Quality ?? 1)
            .Select(type => type.SubType.ToString().ToLowerInvariant())
            .FirstOrDefault(type => type is "json" or "xml") == "json";

    private static async Task<Ok<ListDocument<ReceiptDocument>>> ListMessages(
        string? outcome,
        int? limit,
        string? after,
        HttpContext context,
        MessageQueries messages,
        PageLinks links,
        CancellationToken ct
    )
    {
        var search = new MessageSearch
        {
            Outcome = string.IsNullOrEmpty(outcome) ? null : QueryValues.Choice<MessageOutcome>("outcome", outcome),
            Limit = QueryValues.Limit(limit),
            After = links.Read<MessageCursor>(after),
        };
        var page = await messages.SearchAsync(context.Viewer(), search, ct);
        return TypedResults.Ok(
            new ListDocument<ReceiptDocument>(
                [.. page.Items.Select(ReceiptDocument.Of)],
                links.Next(context.Request, page.Next)
            )
        );
    }

    private static async Task<Results<Ok<ReceiptDocument>, ProblemHttpResult>> GetReceipt(
        Guid id,
        HttpContext context,
        MessageQueries messages,
        CancellationToken ct
    ) =>
        await messages.FindAsync(context.Viewer(), id, ct) is { } message
            ? TypedResults.Ok(ReceiptDocument.Of(message.Receipt))
            : Problems.NotFound("message");

    /// <summary>Always a download: a browser must never run what a contributor sent as a page of this site.</summary>
    private static async Task<Results<FileContentHttpResult, ProblemHttpResult>> GetRaw(
        Guid id,
        HttpContext context,
        MessageQueries messages,
        CancellationToken ct
    ) =>
        await messages.FindAsync(context.Viewer(), id, ct) switch
        {
            null => Problems.NotFound("message"),
            { Body: null } => Problems.Of(
                403,
                "The virus scanner found this message infected, so its body is not given out."
            ),
            { Body: { } body, Receipt.Form: var form } => TypedResults.File(
                body,
                "application/octet-stream",
                $"{id}.{form switch { MessageForm.Json => "json", MessageForm.Unknown => "bin", _ => "xml" }}"
            ),
        };
}
