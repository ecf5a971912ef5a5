using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Searching;
using Microsoft.AspNetCore.Mvc;

namespace LADR.Console.Api;

/// <summary>The parameters by which routes list events.</summary>
internal sealed record EventQuery(
    [FromQuery(Name = "status")] string? Status,
    [FromQuery(Name = "operator")] string? Operator,
    [FromQuery(Name = "aircraft")] string? Aircraft,
    [FromQuery(Name = "fir")] string? Fir,
    [FromQuery(Name = "q")] string? Text,
    [FromQuery(Name = "bbox")] string? Bbox,
    [FromQuery(Name = "from")] string? From,
    [FromQuery(Name = "to")] string? To,
    [FromQuery(Name = "filter")] string? Filter,
    [FromQuery(Name = "limit")] int? Limit,
    [FromQuery(Name = "after")] string? After
)
{
    /// <summary>The parameters that choose events by who they are, for the stream and the map layers.</summary>
    public static EventQuery Of(string? status, string? designator, string? aircraft, string? fir, string? filter) =>
        new(status, designator, aircraft, fir, null, null, null, null, filter, null, null);

    public EventSearch ToSearch(Viewer viewer, RosterSnapshot roster) =>
        new()
        {
            Statuses =
            [
                .. QueryValues.List(Status).Select(status => QueryValues.Choice<EventStatus>("status", status)),
            ],
            Operators = QueryValues.List(Operator),
            Aircraft = QueryValues.List(Aircraft),
            Firs = QueryValues.List(Fir),
            Text = string.IsNullOrWhiteSpace(Text) ? null : Text,
            Box = QueryValues.Box(Bbox),
            From = QueryValues.Time("from", From),
            To = QueryValues.Time("to", To),
            Filter = string.IsNullOrEmpty(Filter) ? TagTest.Everything : roster.Compile(Named(viewer, roster).Criteria),
            Limit = QueryValues.Limit(Limit),
        };

    private NamedFilter Named(Viewer viewer, RosterSnapshot roster) =>
        roster.Filters.Values.FirstOrDefault(filter =>
            filter.OrganisationId == viewer.OrganisationId
            && (filter.Name.Equals(Filter, StringComparison.OrdinalIgnoreCase) || filter.Id.ToString() == Filter)
        ) ?? throw QueryValues.Wrong("filter", Filter, "the name of one of your organisation's filters");
}
