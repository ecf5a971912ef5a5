using System.Text.Json;
using System.Text.Json.Nodes;
using LADR.Console.Auth;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Exports;
using LADR.Core.Exports.Features;
using LADR.Core.Setup;
using static LADR.Console.Api.Ogc.OgcDocuments;

namespace LADR.Console.Api.Ogc;

/// <summary>OGC API Features, part 1: core and GeoJSON.</summary>
internal static class OgcRoutes
{
    public static void MapOgcRoutes(this WebApplication app)
    {
        var origins = app.Services.GetRequiredService<OgcSettings>();

        // A web map on another site may send a key. Cookies are not allowed across sites, so none can borrow a session.
        var ogc = app.MapGroup("/ogc")
            .WithTags("OGC API Features")
            .RequireAuthorization(Policies.Reader)
            .RequireCors(cors => cors.WithOrigins(origins.Origins()).WithMethods("GET").WithHeaders("Authorization"))
            .AddEndpointFilter(Publication.NeverStored);
        ogc.MapGet("/", (LadrSettings settings) => Landing(settings))
            .WithName("getLandingPage")
            .WithSummary("Start here: the address to give a GIS");
        ogc.MapGet("/api", (LadrSettings settings) =>
                Results.Json(OgcDefinition.Of(settings), contentType: OgcDefinition.MediaType)
            )
            .WithName("getOgcDefinition")
            .WithSummary("Get the layers' OpenAPI 3.0 definition");
        ogc.MapGet("/ladr.qlr", (LadrSettings settings) => Results.File(QgisLayerFile.Of(settings), Xml, "ladr.qlr"))
            .WithName("getQgisLayers")
            .WithSummary("Get a layer file for QGIS");
        ogc.MapGet("/conformance", () => Conformance)
            .WithName("getConformance")
            .WithSummary("List the conformance classes");
        ogc.MapGet("/collections", (LadrSettings settings) => Collections(settings))
            .WithName("listCollections")
            .WithSummary("List the layers");
        ogc.MapGet("/collections/{collection}", GetCollection)
            .WithName("getCollection")
            .WithSummary("Describe a layer")
            .Produces<CollectionDocument>();

        // GDAL sends no key for a schema, which tells nothing of any event.
        ogc.MapGet("/collections/{collection}/schema.xsd", GetSchema)
            .AllowAnonymous()
            .WithName("getLayerSchema")
            .WithSummary("Get a layer's fields and type of geometry");
        ogc.MapGet("/collections/{collection}/items", ListFeatures)
            .WithName("listFeatures")
            .WithSummary("List a layer's features");
        ogc.MapGet("/collections/{collection}/items/{id}", GetFeature)
            .WithName("getFeature")
            .WithSummary("Get one feature");
    }

    private static IResult GetCollection(string collection, LadrSettings settings) =>
        Layer.Find(collection) is { } layer
            ? TypedResults.Ok(Collection(settings, layer))
            : Problems.NotFound("collection");

    private static IResult GetSchema(string collection) =>
        Layer.Find(collection) is { } layer
            ? Results.Bytes(LayerSchema.Of(layer), Xml)
            : Problems.NotFound("collection");

    private static async Task<IResult> ListFeatures(
        string collection,
        [AsParameters] OgcQuery query,
        HttpContext context,
        FeatureQueries features,
        PageLinks pageLinks,
        Roster roster,
        LadrSettings settings,
        TimeProvider clock
    )
    {
        if (Layer.Find(collection) is null)
        {
            return Problems.NotFound("collection");
        }

        var viewer = context.Viewer();
        var request = context.Request;
        var ct = context.RequestAborted;
        OgcQuery.RefuseUnknown(request.Query);
        var search = query.ToSearch(viewer, roster.Current);
        Slice<JsonObject> page;
        if (collection == Layer.Positions)
        {
            var after = pageLinks.Read<PositionFeatureCursor>(query.After);
            page = AsFeatures(await features.PositionsAsync(viewer, search, after, ct), PositionFeature);
        }
        else
        {
            search = search with { After = pageLinks.Read<EventCursor>(query.After) };
            page =
                collection == Layer.Events
                    ? AsFeatures(await features.EventsAsync(viewer, search, ct), GeoJsonExport.EventFeature)
                    : AsFeatures(await features.TracksAsync(viewer, search, ct), GeoJsonExport.TrackFeature);
        }

        var items = $"{settings.PublicUrl}/ogc/collections/{collection}/items";
        List<Link> links = [new(items + request.QueryString, "self", GeoJsonExport.MediaType)];
        if (pageLinks.Next(request, page.Next) is { } next)
        {
            links.Add(new(next, "next", GeoJsonExport.MediaType));
        }

        var document = GeoJsonExport.Collection(page.Items);
        document["numberReturned"] = page.Items.Count;
        document["timeStamp"] = clock.Now();
        return GeoJson(document, [.. links]);
    }

    private static Slice<JsonObject> AsFeatures<T>(Slice<T> page, Func<T, JsonObject> write) =>
        new([.. page.Items.Select(write)], page.Next);

    private static async Task<IResult> GetFeature(
        string collection,
        string id,
        HttpContext context,
        FeatureQueries features,
        EventQueries events,
        LadrSettings settings
    )
    {
        var viewer = context.Viewer();
        var ct = context.RequestAborted;
        JsonObject? feature = null;
        if (collection == Layer.Positions && long.TryParse(id, out var number))
        {
            var position = await features.FindPositionAsync(viewer, number, ct);
            feature = position is null ? null : PositionFeature(position);
        }
        else if (collection is Layer.Events or Layer.Tracks && Guid.TryParse(id, out var eventId))
        {
            var view = await events.FindAsync(viewer, eventId, ct);
            feature = view is null ? null : await EventFeatureAsync(collection, view, features, ct);
        }

        if (feature is null)
        {
            return Problems.NotFound("feature");
        }

        var layer = $"{settings.PublicUrl}/ogc/collections/{collection}";
        return GeoJson(
            feature,
            [new($"{layer}/items/{feature["id"]}", "self", GeoJsonExport.MediaType), new(layer, "collection", Json)]
        );
    }

    private static async Task<JsonObject> EventFeatureAsync(
        string collection,
        EventView view,
        FeatureQueries features,
        CancellationToken ct
    ) =>
        collection == Layer.Events
            ? GeoJsonExport.EventFeature(features.Describe(view))
            : GeoJsonExport.TrackFeature(await features.WithTrackAsync(view, ct));

    private static JsonObject PositionFeature(ExportedPosition item) =>
        GeoJsonExport.PositionFeature(item.Event, item.Position);

    private static IResult GeoJson(JsonObject document, Link[] links)
    {
        document["links"] = JsonSerializer.SerializeToNode(links, JsonSerializerOptions.Web);
        return Results.Json(document, contentType: GeoJsonExport.MediaType);
    }
}
