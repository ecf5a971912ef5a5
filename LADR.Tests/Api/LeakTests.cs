using System.Net;
using System.Net.Http.Json;
using System.Reflection;
using System.Text;
using LADR.Console.Components;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Positions;
using LADR.Core.Exports;
using LADR.Core.Geography;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;

namespace LADR.Tests.Api;

/// <summary>Every role against every route. What must stay hidden carries a word that no reply may hold.</summary>
public sealed class LeakTests
{
    private const string Polygon =
        """{"type":"Polygon","coordinates":[[[-90,20],[-60,20],[-60,50],[-90,50],[-90,20]]]}""";

    private static readonly string[] Layers = ["events", "positions", "tracks"];

    private static readonly Dictionary<string, string[]> Reading = new()
    {
        ["GET /api/v1/events/"] =
        [
            "",
            "?q=FAR",
            "?aircraft=400081",
            "?bbox=-90,20,-60,50",
            "?operator=BAW",
            "?format=csv",
        ],
        ["POST /api/v1/events/search"] = ["", "?format=csv"],
        ["GET /api/v1/events/{id:guid}"] =
        [
            "",
            .. ExportFormat.All.Select(format => $"?format={format.Name}"),
            "?format=sitrep",
            "?format=alr",
            "?format=broadcast",
            "?format=dossier",
        ],
        ["GET /api/v1/events/{id:guid}/positions"] = [""],
        ["GET /api/v1/events/{id:guid}/log"] = [""],
        ["GET /api/v1/events/{id:guid}/recipients"] = [""],
        ["GET /api/v1/events/{id:guid}/debrief"] = ["", "?format=csv"],
        ["GET /api/v1/events/{id:guid}/search-area"] = [""],
        ["GET /api/v1/events/{id:guid}/search-plan"] = [""],
        ["GET /api/v1/events/{id:guid}/marks/"] = ["", "?format=csv"],
        ["GET /api/v1/messages/"] = ["", "?outcome=quarantined"],
        ["GET /api/v1/messages/{id:guid}"] = [""],
        ["GET /api/v1/messages/{id:guid}/raw"] = [""],
        ["GET /api/v1/reports/{month}"] = ["", "?format=csv"],
        ["GET /api/v1/stream"] = [""],
        ["GET /ogc/collections/{collection}"] = [""],
        ["GET /ogc/collections/{collection}/items"] = ["", "?bbox=-90,20,-60,50"],
        ["GET /ogc/collections/{collection}/items/{id}"] = [""],
        ["GET /ogc/collections"] = [""],
        ["GET /ogc/conformance"] = [""],
        ["GET /ogc/"] = [""],
        ["GET /map/{layer}"] = [""],
        ["ANY /metrics"] = [""],
        ["GET /admin/audit.csv"] = [""],
    };

    private static readonly Dictionary<string, object?> Acting = new()
    {
        ["PUT /api/v1/events/{id:guid}/validation"] = new { validation = "genuine" },
        ["POST /api/v1/events/{id:guid}/answers"] = new { answer = "checking" },
        ["POST /api/v1/events/{id:guid}/acknowledgements"] = null,
        ["POST /api/v1/events/{id:guid}/notes"] = new { text = "Note" },
        ["POST /api/v1/events/{id:guid}/identity"] = new { kind = "callsign", value = "ABC1" },
        ["POST /api/v1/events/{id:guid}/merges"] = new { eventId = Guid.NewGuid() },
        ["DELETE /api/v1/events/{id:guid}/merges/{absorbedId:guid}"] = null,
        ["PUT /api/v1/events/{id:guid}/hold"] = new { reason = "Reason" },
        ["DELETE /api/v1/events/{id:guid}/hold"] = null,
        ["PUT /api/v1/events/{id:guid}/phase"] = new { phase = "alert" },
        ["PUT /api/v1/events/{id:guid}/flight"] = new { personsOnBoard = 1 },
        ["POST /api/v1/events/{id:guid}/coordination"] = new { reason = "Reason" },
        ["POST /api/v1/events/{id:guid}/handovers"] = new { to = Cast.Rcc },
        ["DELETE /api/v1/events/{id:guid}/handovers"] = null,
        ["POST /api/v1/events/{id:guid}/call-ins"] = new { to = Cast.Rcc },
        ["POST /api/v1/events/{id:guid}/carry-over"] = new { from = Guid.NewGuid() },
        ["PUT /api/v1/events/{id:guid}/closure"] = new { outcome = "landed", reason = "Reason" },
        ["DELETE /api/v1/events/{id:guid}/closure"] = null,
        ["DELETE /api/v1/events/{id:guid}/acknowledgements"] = null,
        ["DELETE /api/v1/events/{id:guid}/identity/{value}"] = null,
        ["POST /api/v1/events/{id:guid}/marks/"] = new
        {
            kind = "radar",
            latitude = 1,
            longitude = 1,
        },
        ["PUT /api/v1/events/{id:guid}/marks/{markId:guid}"] = new
        {
            kind = "radar",
            latitude = 1,
            longitude = 1,
        },
        ["DELETE /api/v1/events/{id:guid}/marks/{markId:guid}"] = null,
        ["PUT /api/v1/events/{id:guid}/search-plan"] = new { speedKt = 100 },
        ["POST /api/v1/events/{id:guid}/issued-messages"] = new { kind = "alr", text = "Text" },
    };

    private static readonly string[] WithoutEventData =
    [
        "POST /api/v1/messages/",
        "POST /api/v1/heartbeat",
        "GET /sms/report",
        "GET /api/v1/directory",
        "GET /map/towns",
        "GET /help/images/{name}",
        "POST /voice/calls/{id:guid}/{step}",
        "POST /events/{id:guid}/acknowledge",
        "POST /sign-out",
        "GET /sign-in/renew",
        "ANY /health/live",
        "ANY /health/ready",
        "GET /openapi/{documentName}.json",
        "GET /ogc/api",
        "GET /ogc/ladr.qlr",
        "GET /ogc/collections/{collection}/schema.xsd",
        "GET /schemas/",
        "GET /schemas/{**path:minlength(1)}",
        "ANY /admin/jobs/{**path}",
    ];

    [Fact]
    public async Task Every_route_has_an_entry_here()
    {
        await using var site = await TestSite.StartAsync(cast: false);

        var routes = site.Get<EndpointDataSource>()
            .Endpoints.OfType<RouteEndpoint>()
            .Where(route => !route.Metadata.Any(item => item is StaticAssetDescriptor or ComponentTypeMetadata))
            .Select(route => (Path: $"/{route.RoutePattern.RawText!.TrimStart('/')}", route.Metadata))
            .Where(route => !route.Path.StartsWith("/_", StringComparison.Ordinal) && route.Path != "/{**path:file}")
            .Where(route => !route.Path.StartsWith("/api-reference", StringComparison.Ordinal))
            .Select(route =>
                $"{route.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods[0] ?? "ANY"} {route.Path}"
            );

        Assert.Equal(Reading.Keys.Concat(Acting.Keys).Concat(WithoutEventData).Order(), routes.Distinct().Order());
    }

    [SkippableTheory]
    [BothStores]
    public async Task Each_role_reads_its_own_share_by_every_route_format_and_page_and_no_more(StoreKind store)
    {
        await using var site = await TestSite.StartAsync(
            new() { ["Ladr:Limits:RequestsPerSecond"] = "0" },
            store: store
        );
        var (events, ids) = await ArrangeAsync(site);
        string[] words = ["NEAR79", "FAR81", "TRACKED", "NOTED", "SPOILT"];
        var shares = new Dictionary<string, string[]>
        {
            [Cast.Rcc] = words,
            [Cast.Admin] = words,
            [Cast.Ansp] = ["NEAR79", "TRACKED", "NOTED"],
            [Cast.Operator] = ["NEAR79", "TRACKED", "NOTED"],
            [Cast.State] = ["NEAR79", "TRACKED", "NOTED"],
            [Cast.Mcc] = ["NEAR79", "FAR81", "SPOILT"],
            [Cast.Tracker] = ["TRACKED"],
            ["stranger"] = [],
        };

        foreach (var (role, share) in shares)
        {
            var seen = await ReadAllAsync(site, role, ids) + await ReadPagesAsync(site, role, events);
            Assert.Equal(
                $"{role}: {string.Join(' ', share)}",
                $"{role}: {string.Join(' ', words.Where(seen.Contains))}"
            );
        }

        var near = await site.GetJsonAsync($"/api/v1/events/{events[0]}/positions", Cast.Ansp);
        Assert.Equal(3, near.GetProperty("items").GetArrayLength());
        Assert.Equal(404, (int)(await site.Client(Cast.Ansp).GetAsync($"/api/v1/events/{events[1]}")).StatusCode);
    }

    [Fact]
    public async Task No_route_or_export_gives_a_users_name_email_id_or_password_hash_even_to_the_administrator()
    {
        await using var site = await TestSite.StartAsync(new() { ["Ladr:Limits:RequestsPerSecond"] = "0" });
        await site.ProvisionAsync(
            Cast.Member(Cast.Rcc) with
            {
                Rcc = true,
                Subscriptions = [new("email", Cast.Email(Cast.Rcc))],
            }
        );
        var (events, ids) = await ArrangeAsync(site);
        var actions = site.Get<EventActions>();
        Core.Setup.Result[] acts =
        [
            await actions.AcknowledgeAsync(site.As(Cast.Ansp), events[0]),
            await actions.ValidateAsync(site.As(Cast.Operator), events[0], EventValidation.Genuine),
            await actions.AddIdentityAsync(site.As(Cast.Rcc), events[0], IdentifierKind.Callsign, "ADDED1"),
            await actions.HoldAsync(site.As(Cast.State), events[0], "HELD"),
        ];
        Assert.All(acts, act => Assert.True(act.IsDone, act.Message));

        var exported = await ReadAllAsync(site, Cast.Admin, ids);

        Assert.All(["NOTED", "ADDED1", "HELD"], byUsers => Assert.Contains(byUsers, exported));
        var userData = site.Get<Core.Access.Roster>()
            .Current.Users.Values.SelectMany(user =>
                new[] { user.Name, user.Email!, $"{user.Id}", user.PasswordHash! }
            );
        Assert.All(userData, datum => Assert.DoesNotContain(datum, exported, StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public async Task An_event_out_of_sight_cannot_be_acted_on_and_does_not_show_that_it_exists()
    {
        await using var site = await TestSite.StartAsync(new() { ["Ladr:Limits:RequestsPerSecond"] = "0" });
        var far = (await ArrangeAsync(site)).Events[1];

        foreach (var role in new[] { Cast.Ansp, Cast.Operator, Cast.State, Cast.Tracker, null })
        {
            foreach (var (route, body) in Acting)
            {
                var path = route
                    .Split(' ')[1]
                    .Replace("{id:guid}", $"{far}")
                    .Replace("{absorbedId:guid}", $"{far}")
                    .Replace("{markId:guid}", $"{far}");
                var reply = await site.Client(role)
                    .SendAsync(new(new HttpMethod(route.Split(' ')[0]), path) { Content = JsonContent.Create(body) });
                Assert.Equal((role, route, role is null ? 401 : 404), (role, route, (int)reply.StatusCode));
            }
        }
    }

    private static async Task<(Guid[] Events, string[] Ids)> ArrangeAsync(TestSite site)
    {
        await site.LoadFirsAsync(TestAreas.Washington);
        Report South(double nm) => site.Report().At(new GeoPoint(35, -77).Towards(180, nm).Latitude, -77);
        var far = South(81) with { Address = "400081", Callsign = "FAR81", Operator = "BAW" };
        var receipts = new[]
        {
            await site.SendAsync(South(90).After(-120) with { DataSource = "NEAR79" }),
            await site.SendAsync(South(79) with { DataSource = "NEAR79" }),
            await site.SendAsync(
                South(85).After(-60) with
                {
                    Contributor = "003",
                    DataSource = "TRACKED",
                },
                Cast.Tracker
            ),
            await site.SendAsync(far),
            await site.SendAsync(far with { Address = "400082", Callsign = "SPOILT", DataSource = null }),
        };
        Guid[] events = [receipts[0].EventId!.Value, receipts[3].EventId!.Value];
        await site.Get<EventActions>().AddNoteAsync(site.As(Cast.Rcc), events[0], "NOTED");
        var tracks = await Task.WhenAll((await site.EventsAsync()).Select(site.TrackAsync));
        object[] ids =
        [
            .. events,
            .. receipts.Select(receipt => receipt.Id),
            .. tracks.SelectMany(t => t).Select(p => p.Id),
        ];
        return (events, [.. ids.Select(id => $"{id}")]);
    }

    internal static async Task<string> ReadAllAsync(TestSite site, string role, string[] ids)
    {
        var seen = new StringBuilder();
        foreach (var (route, queries) in Reading)
        {
            var method = route.StartsWith('P') ? HttpMethod.Post : HttpMethod.Get;
            var pattern = route.Split(' ')[1];
            var paths =
                from id in ids
                from layer in Layers
                from query in queries
                where !pattern.Contains("{id:guid}") || Guid.TryParse(id, out _)
                select pattern
                    .Replace("{id:guid}", id)
                    .Replace("{id}", id)
                    .Replace("{month}", $"{site.Now:yyyy-MM}")
                    .Replace("{collection}", layer)
                    .Replace("{layer}", "firs") + query;
            foreach (var path in paths.Distinct())
            {
                using var reply = await AskAsync(site, role, method, path);
                Assert.True((int)reply.StatusCode is 200 or 401 or 403 or 404, $"{role} {path}: {reply.StatusCode}");
                seen.Append(reply.Content.Headers).Append(await BodyAsync(reply));
            }
        }

        return seen.ToString();
    }

    private static async Task<HttpResponseMessage> AskAsync(TestSite site, string role, HttpMethod method, string path)
    {
        using var request = new HttpRequestMessage(method, path) { Headers = { { "Last-Event-ID", "0" } } };
        request.Content = method == HttpMethod.Post ? new StringContent(Polygon) : null;
        var client = site.Client(role == "stranger" ? null : role);
        var reply = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
        if (role == "stranger" || reply.StatusCode != HttpStatusCode.TooManyRequests)
        {
            return reply;
        }

        // A key that asks for many things that it cannot see is blocked, which would hide a leak.
        reply.Dispose();
        var chief = site.As(role);
        var keys = site.Get<Core.Accounts.Keyring>();
        var old = (await keys.ListAsync(chief, chief.OrganisationId)).First(key => key.EndsAt is null);
        site.Keys[role] = (await keys.RotateAsync(chief, chief.OrganisationId, old.Id, TimeSpan.Zero)).Secret!;
        return await AskAsync(site, role, method, path);
    }

    private static async Task<string> BodyAsync(HttpResponseMessage reply)
    {
        if (reply.Content.Headers.ContentType?.MediaType != "text/event-stream")
        {
            return await reply.Content.ReadAsStringAsync();
        }

        // The backlog is written in one piece.
        using var reader = new StreamReader(await reply.Content.ReadAsStreamAsync());
        var text = "";
        var buffer = new char[1 << 16];
        while (!text.Contains("data:") && !text.Contains(": current"))
        {
            text += new string(buffer, 0, await reader.ReadAsync(buffer).AsTask().WaitAsync(Wait.Limit));
        }

        return text;
    }

    internal static async Task<string> ReadPagesAsync(TestSite site, string role, Guid[] events)
    {
        using var browser = await site.SignedInClientAsync(role == "stranger" ? null : role);
        var pages =
            from type in typeof(Routes).Assembly.GetTypes()
            from route in type.GetCustomAttributes<RouteAttribute>()
            from id in events
            select route.Template.Replace("{Id:guid}", $"{id}");
        var seen = new StringBuilder();
        foreach (var page in pages.Concat(events.Select(id => $"/?event={id}")).Distinct())
        {
            using var reply = await browser.GetAsync(page);
            Assert.True((int)reply.StatusCode < 500, $"{role} {page}: {reply.StatusCode}");
            var text = await reply.Content.ReadAsStringAsync();
            Assert.False(text.Contains("could not be shown", StringComparison.Ordinal), $"{role} {page} failed");
            var isOpen = reply.RequestMessage!.RequestUri!.AbsolutePath == page;
            Assert.False(isOpen && role != Cast.Admin && page.StartsWith("/admin", StringComparison.Ordinal), page);
            seen.Append(text);
        }

        return seen.ToString();
    }
}
