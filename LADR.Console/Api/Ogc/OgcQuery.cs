using LADR.Core.Access;
using LADR.Core.Events.Searching;
using Microsoft.AspNetCore.Mvc;

namespace LADR.Console.Api.Ogc;

/// <summary>The parameters by which a layer's features are listed.</summary>
internal sealed record OgcQuery(
    [FromQuery(Name = "bbox")] string? Bbox,
    [FromQuery(Name = "datetime")] string? Datetime,
    [FromQuery(Name = "status")] string? Status,
    [FromQuery(Name = "operator")] string? Operator,
    [FromQuery(Name = "aircraft")] string? Aircraft,
    [FromQuery(Name = "fir")] string? Fir,
    [FromQuery(Name = "filter")] string? Filter,
    [FromQuery(Name = "limit")] int? Limit,
    [FromQuery(Name = "after")] string? After,
    [FromQuery(Name = "offset")] int? Offset,
    [FromQuery(Name = "startindex")] int? StartIndex,
    [FromQuery(Name = "f")] string? Format
)
{
    public const int LargestOffset = 50_000;
    private const int DateLength = 10;

    public static readonly string[] Names =
    [
        "bbox",
        "datetime",
        "status",
        "operator",
        "aircraft",
        "fir",
        "filter",
        "limit",
        "after",
        "offset",
        "startindex",
        "f",
    ];

    /// <summary>The standard demands it, so that no client takes an unfiltered answer for a filtered one.</summary>
    public static void RefuseUnknown(IQueryCollection query)
    {
        if (query.Keys.FirstOrDefault(name => !Names.Contains(name)) is { } unknown)
        {
            throw new BadHttpRequestException(
                $"There is no parameter '{unknown}'; expected {string.Join(", ", Names)}."
            );
        }
    }

    public EventSearch ToSearch(Viewer viewer, RosterSnapshot roster)
    {
        if (Format?.ToLowerInvariant() is not (null or "json" or "geojson"))
        {
            throw QueryValues.Wrong("f", Format, "json");
        }

        var (from, to) = Span();
        return EventQuery.Of(Status, Operator, Aircraft, Fir, Filter).ToSearch(viewer, roster) with
        {
            Box = QueryValues.Box(WithoutHeights(Bbox)),
            From = from,
            To = to,
            Skip = Skipped(),
            Limit = QueryValues.Limit(Limit > EventSearch.LargestPage ? EventSearch.LargestPage : Limit),
        };
    }

    // The third and sixth of six numbers are heights, which these layers do not have.
    private static string? WithoutHeights(string? box) =>
        QueryValues.List(box) is [var west, var south, _, var east, var north, _]
            ? $"{west},{south},{east},{north}"
            : box;

    private static DateTime? Start(string text)
    {
        // QGIS writes an open start as the year 0000, which .NET does not have.
        if (text.StartsWith("0000-", StringComparison.Ordinal) && text.Length >= DateLength)
        {
            QueryValues.Time("datetime", $"0004{text[4..]}");
            return DateTime.SpecifyKind(DateTime.MinValue, DateTimeKind.Utc);
        }

        return text == ".." ? null : QueryValues.Time("datetime", text);
    }

    // A date alone means the whole of that day.
    private static DateTime? End(string text) =>
        text.Length == DateLength
            ? Start(text)?.AddTicks(TimeSpan.TicksPerDay - TimeSpan.TicksPerMicrosecond)
            : Start(text);

    private int Skipped()
    {
        var skipped = Offset ?? StartIndex ?? 0;
        if (skipped is < 0 or > LargestOffset)
        {
            var name = Offset is null ? "startindex" : "offset";
            throw QueryValues.Wrong(name, $"{skipped}", $"0 to {LargestOffset}. Follow the 'next' links to go further");
        }

        return skipped;
    }

    private (DateTime? From, DateTime? To) Span() =>
        (Datetime ?? "").Split('/') switch
        {
            [var instant] => (Start(instant), End(instant)),
            [var first, var last] when !(Start(first) > End(last)) => (Start(first), End(last)),
            _ => throw QueryValues.Wrong("datetime", Datetime, "a time, or START/END with '..' for an open end"),
        };
}
