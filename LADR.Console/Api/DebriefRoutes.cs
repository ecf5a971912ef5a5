using System.ComponentModel;
using LADR.Console.Auth;
using LADR.Core.Debriefs;
using LADR.Core.Events.Queries;
using LADR.Core.Exports;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Reachability;

namespace LADR.Console.Api;

internal sealed record ChannelDocument(ChannelKind Channel, ToldState Delivery, DateTime? DeliveredAt);

internal sealed record RecipientDocument(
    string Organisation,
    IReadOnlyList<Concern> Roles,
    ToldState Delivery,
    DateTime? DeliveredAt,
    IReadOnlyList<ChannelDocument> Channels,
    DateTime? AcknowledgedAt
)
{
    public static RecipientDocument Of(ToldOrganisation told) =>
        new(
            told.Name,
            told.Concerns,
            told.State,
            told.Channels.Min(channel => channel.DeliveredAt),
            [
                .. told.Channels.Select(channel => new ChannelDocument(
                    channel.Channel,
                    channel.State,
                    channel.DeliveredAt
                )),
            ],
            told.AcknowledgedAt
        );
}

/// <summary>Seconds from the first receipt. Null for what the organisation did not do.</summary>
internal sealed record TimesDocument(
    string Organisation,
    IReadOnlyList<Concern> Roles,
    bool PlayedByLadr,
    double? DeliverySeconds,
    double? AcknowledgementSeconds,
    double? ValidationSeconds,
    double? PhaseSeconds,
    double? CoordinationSeconds,
    double? HandoverOfferSeconds,
    double? ClosureSeconds
)
{
    public static TimesDocument Of(Debrief debrief, DebriefRow row)
    {
        double? To(Milestone milestone) => debrief.SecondsTo(row.At(milestone));

        return new(
            row.Organisation,
            row.Roles,
            row.IsPlayed,
            To(Milestone.Delivery),
            To(Milestone.Acknowledgement),
            To(Milestone.Validation),
            To(Milestone.Phase),
            To(Milestone.Coordination),
            To(Milestone.HandoverOffer),
            To(Milestone.Closure)
        );
    }
}

/// <param name="Indirect">The step happens outside LADR, and the record is only the nearest sign of it.</param>
internal sealed record StepDocument(
    int Step,
    string Title,
    string Record,
    bool Indirect,
    double? Seconds,
    string? Organisation
);

/// <param name="Exercise">The name of the exercise, if the event is part of one.</param>
/// <param name="Missing">What did not happen.</param>
internal sealed record DebriefDocument(
    Guid EventId,
    string? Exercise,
    DateTime FirstReceivedAt,
    IReadOnlyList<TimesDocument> Organisations,
    IReadOnlyList<StepDocument> Steps,
    IReadOnlyList<string> Missing,
    IReadOnlyList<DebriefFinding> Findings
)
{
    public static DebriefDocument Of(Debrief debrief) =>
        new(
            debrief.EventId,
            debrief.Exercise?.Name,
            debrief.FirstReceivedAt,
            [.. debrief.Rows.Select(row => TimesDocument.Of(debrief, row))],
            [
                .. debrief.Steps.Select(step => new StepDocument(
                    step.Number,
                    step.Title,
                    step.Record,
                    step.IsIndirect,
                    debrief.SecondsTo(step.At),
                    step.Organisation
                )),
            ],
            debrief.Missing,
            debrief.Findings
        );
}

/// <summary>Who was told of an event, and how it was handled. Neither names a user or an address.</summary>
internal static class DebriefRoutes
{
    public static void MapDebriefRoutes(this RouteGroupBuilder api)
    {
        var one = api.MapGroup("/events/{id:guid}").WithTags("Events").RequireAuthorization(Policies.Reader);
        one.MapGet("/recipients", ListRecipients)
            .WithName("listRecipients")
            .WithSummary("List who was told of an event, and who was not")
            .Produces<ListDocument<RecipientDocument>>();
        one.MapGet("/debrief", GetDebrief)
            .WithName("getDebrief")
            .WithSummary("Get each organisation's times to delivery and to its acts")
            .Produces<DebriefDocument>(additionalContentTypes: "text/csv", contentType: "application/json");
    }

    private static Task<IResult> ListRecipients(
        Guid id,
        [Description("Only json.")] string? format,
        HttpContext context,
        EventRecipients recipients
    ) => EventRoutes.WithEventAsync(context, id, async view =>
        {
            if (!IsJson(format))
            {
                throw QueryValues.Wrong("format", format!, "json");
            }

            return await recipients.OfAsync(context.Viewer(), view.Id) is { } told
                ? TypedResults.Ok(new ListDocument<RecipientDocument>([.. told.Select(RecipientDocument.Of)], null))
                : Problems.NotFound("list of recipients");
        });

    private static Task<IResult> GetDebrief(
        Guid id,
        [Description("Either json or csv.")] string? format,
        HttpContext context,
        DebriefQueries debriefs,
        CancellationToken ct
    ) => EventRoutes.WithEventAsync(context, id, async view =>
        {
            if (!IsJson(format) && !"csv".Equals(format, StringComparison.OrdinalIgnoreCase))
            {
                throw QueryValues.Wrong("format", format!, "json or csv");
            }

            if (await debriefs.OfAsync(context.Viewer(), view.Id, ct) is not { } debrief)
            {
                return Problems.NotFound("debrief");
            }

            return IsJson(format)
                ? TypedResults.Ok(DebriefDocument.Of(debrief))
                : TypedResults.File(
                    DebriefCsv.Write(debrief),
                    "text/csv; charset=utf-8",
                    ExportFormat.FileName(view, "debrief.csv")
                );
        });

    private static bool IsJson(string? format) =>
        string.IsNullOrEmpty(format) || format.Equals("json", StringComparison.OrdinalIgnoreCase);
}
