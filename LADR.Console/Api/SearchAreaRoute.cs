using System.ComponentModel;
using LADR.Console.Auth;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Queries;
using LADR.Core.Exports;
using LADR.Core.Rescue.Search;
using LADR.Core.Setup;
using Microsoft.AspNetCore.Mvc;

namespace LADR.Console.Api;

/// <summary>The values that a caller may put in place of the saved plan's, for one answer.</summary>
// Properties, since the OpenAPI generator fails on a described constructor parameter.
internal sealed record SearchAreaQuery
{
    [Description("How long after the last report the flight may have ended.")]
    public double? IntervalSeconds { get; init; }

    [Description("The speed at the last report.")]
    public double? SpeedKt { get; init; }

    [Description("The true track at the last report.")]
    public double? TrackDeg { get; init; }

    [Description("The altitude at the last report.")]
    public double? AltitudeFt { get; init; }

    [Description("How far the aircraft glides for each 1,000 ft.")]
    public double? GlideNmPer1000Ft { get; init; }

    [Description("How long the aircraft flew on after the last report.")]
    public double? FlownMinutes { get; init; }

    [Description("What drifts: slide-raft, small-raft, person or debris.")]
    [FromQuery(Name = "object")]
    public string? Drifting { get; init; }

    [Description("The time to which the drift is carried.")]
    public string? At { get; init; }

    [Description("The true direction from which the wind comes.")]
    public double? WindFromDeg { get; init; }

    [Description("The speed of the wind.")]
    public double? WindKt { get; init; }

    [Description("The true direction in which the current goes.")]
    public double? CurrentToDeg { get; init; }

    [Description("The speed of the current.")]
    public double? CurrentKt { get; init; }

    /// <summary>A wind or a current that is given here holds for the whole time, so later periods are left out.</summary>
    public SearchPlanDocument Over(SearchPlanDocument saved) =>
        saved with
        {
            IntervalSeconds = IntervalSeconds ?? saved.IntervalSeconds,
            SpeedKt = SpeedKt ?? saved.SpeedKt,
            TrackDeg = TrackDeg ?? saved.TrackDeg,
            AltitudeFt = AltitudeFt ?? saved.AltitudeFt,
            GlideNmPer1000Ft = GlideNmPer1000Ft ?? saved.GlideNmPer1000Ft,
            FlownMinutes = FlownMinutes ?? saved.FlownMinutes,
            Drifting = Drifting is null ? saved.Drifting : QueryValues.Choice<DriftObject>("object", Drifting),
            At = At ?? saved.At,
            WindFromDeg = WindFromDeg ?? saved.WindFromDeg,
            WindKt = WindKt ?? saved.WindKt,
            CurrentToDeg = CurrentToDeg ?? saved.CurrentToDeg,
            CurrentKt = CurrentKt ?? saved.CurrentKt,
            LaterPeriods = (WindFromDeg ?? WindKt ?? CurrentToDeg ?? CurrentKt) is null ? saved.LaterPeriods : [],
        };
}

internal static class SearchAreaRoute
{
    public static void MapSearchAreaRoute(this RouteGroupBuilder api)
    {
        var one = api.MapGroup("/events/{id:guid}").WithTags("Search and rescue").RequireAuthorization(Policies.Reader);
        one.MapGet("/search-area", GetSearchArea)
            .WithName("getSearchArea")
            .WithSummary("Estimate where to search, by the saved plan")
            .Produces<object>(contentType: GeoJsonExport.MediaType);
        one.MapGet("/search-plan", GetPlan)
            .WithName("getSearchPlan")
            .WithSummary("Get the saved search plan")
            .Produces<SearchPlanDocument>();
        one.MapPut("/search-plan", SavePlan)
            .WithName("saveSearchPlan")
            .WithSummary("Save the search plan")
            .Produces<SearchPlanDocument>()
            .ProducesProblem(StatusCodes.Status409Conflict);
    }

    private static Task<IResult> GetPlan(Guid id, HttpContext context) =>
        EventRoutes.WithEventAsync(context, id, view => Task.FromResult(PlanOf(view)));

    private static IResult PlanOf(EventView? view) =>
        view is { IsWhole: true }
            ? TypedResults.Ok(SearchPlanDocument.Of(view.Rescue.Plan))
            : Problems.NotFound("search plan");

    private static async Task<IResult> SavePlan(
        Guid id,
        SearchPlanDocument body,
        HttpContext context,
        PlanActions plans,
        EventQueries events
    )
    {
        var viewer = context.Viewer();
        var result = body.Problem() is { } problem
            ? Result.Invalid(problem)
            : await plans.SaveAsync(viewer, id, body.ToPlan(), body.DatumMarkId, body.Version);
        return result.IsDone ? PlanOf(await events.FindAsync(viewer, id)) : Problems.Of(result);
    }

    private static Task<IResult> GetSearchArea(
        Guid id,
        [AsParameters] SearchAreaQuery query,
        HttpContext context,
        SearchAreaQueries areas,
        EventQueries events,
        CancellationToken ct
    ) => EventRoutes.WithEventAsync(context, id, async view =>
        {
            if (!view.IsWhole)
            {
                return Problems.NotFound("search area");
            }

            var positions = await events.TrackAsync(view, ct);
            var plan = view.Rescue.Plan;
            if (query != new SearchAreaQuery())
            {
                var tried = query.Over(SearchPlanDocument.Of(plan));
                plan = tried.ToPlan() with { Datum = plan.Datum };
                if ((tried.Problem() ?? plan.Refusal(PlannedAreas.StartOf(plan, positions))?.Message) is { } problem)
                {
                    return Problems.Of(400, problem);
                }
            }

            var features = (await areas.OfAsync(view, positions, plan, ct)).Select(SearchAreaExport.Feature);
            return TypedResults.Json(GeoJsonExport.Collection(features), contentType: GeoJsonExport.MediaType);
        });
}
