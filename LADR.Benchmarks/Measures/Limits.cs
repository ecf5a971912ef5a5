using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using LADR.Core.Geography.Import;
using LADR.Core.Messages;

namespace LADR.Benchmarks.Measures;

/// <summary>Each stated limit, just past its edge, with the memory capped. Each must be refused in words, and quickly.</summary>
internal static class Limits
{
    private const int HeapMiB = 512;
    private const int MiB = 1 << 20;

    public static async Task MeasureAsync(Run run)
    {
        await using var site = await Site.CreateAsync(
            run.Program,
            subscribers: [],
            more: new() { ["DOTNET_GCHeapHardLimit"] = $"{HeapMiB * MiB:X}", ["Ladr:Limits:RequestsPerSecond"] = "0" }
        );
        await site.StartUntilReadyAsync();
        await RoutesAsync(run, site);
        await CommandsAsync(run, site);
    }

    private static async Task RoutesAsync(Run run, Site site)
    {
        using var contributor = site.Client(Cast.Mcc);
        using var centre = site.Client(Cast.Rcc);
        using var sender = site.Contributor();
        contributor.DefaultRequestHeaders.Accept.ParseAdd("application/json");

        // A body that is too large is refused before it is sent.
        centre.DefaultRequestHeaders.ExpectContinue = true;
        await sender.SendAsync(new Aircraft(0).NextMessage());
        var path =
            $"/api/v1/events/{(await centre.GetFromJsonAsync<JsonElement>("/api/v1/events")).GetProperty("items")[0].GetProperty("id")}";
        Task<HttpResponseMessage> Upload(string body) =>
            contributor.PostAsync("/api/v1/messages", new StringContent(body));
        Task<HttpResponseMessage> Mark(int i, string text = "") =>
            centre.PostAsJsonAsync(
                $"{path}/marks",
                new
                {
                    kind = "debris",
                    latitude = i / 100.0,
                    longitude = 0,
                    text,
                }
            );
        await Task.WhenAll(
            Enumerable
                .Range(0, 10)
                .Select(async part =>
                {
                    for (var i = part; i < 1000; i += 10)
                    {
                        (await Mark(i)).EnsureSuccessStatusCode();
                    }
                })
        );
        var periods = Enumerable
            .Range(1, 48)
            .Select(hour => new
            {
                from = DateTime.UtcNow.AddHours(hour),
                windFromDeg = 0,
                windKt = 1,
                currentToDeg = 0,
                currentKt = 1,
            });
        (string Limit, Func<Task<HttpResponseMessage>> Call)[] cases =
        [
            ("A message of 256 KiB", () => Upload(new string(' ', MessageLimits.BodyBytes + 1))),
            ("32 levels in a message", () =>
                Upload(MessageWith(Repeat("<a>", MessageLimits.Depth + 1) + Repeat("</a>", MessageLimits.Depth + 1)))
            ),
            ("2,000 elements in a message", () => Upload(MessageWith(Repeat("<a/>", MessageLimits.Elements)))),
            ("A page of 1,000", () => centre.GetAsync("/api/v1/events?limit=1001")),
            ("A posted area of 4 MiB", () =>
                centre.PostAsync("/api/v1/events/search", new StringContent(new string(' ', (4 * MiB) + 1)))
            ),
            ("A posted area of 20,000 corners", () =>
                centre.PostAsJsonAsync("/api/v1/events/search", Ring(ImportLimits.MaxCustomAreaCorners + 1))
            ),
            ("A note of 2,000 characters", () =>
                centre.PostAsJsonAsync($"{path}/notes", new { text = new string('x', 2001) })
            ),
            ("An ATS message of 16 KiB", () =>
                centre.PutAsJsonAsync($"{path}/flight", new { message = new string('x', (16 * 1024) + 1) })
            ),
            ("1,000 marks", () => Mark(1001)),
            ("A mark's text of 2,000 characters", () => Mark(1001, new string('x', 2001))),
            ("A searched area of 1,000 corners", () =>
                centre.PostAsJsonAsync($"{path}/marks", new { kind = "searched", area = Ring(1001) })
            ),
            ("48 periods of drift", () => centre.PutAsJsonAsync(
                    $"{path}/search-plan",
                    new
                    {
                        @object = "person",
                        windKt = 0,
                        laterPeriods = periods,
                    }
                )),
            ("A drift of 30 days", () =>
                centre.GetAsync(
                    $"{path}/search-area?object=person&windKt=0&at={DateTime.UtcNow.AddDays(30.1):yyyy-MM-ddTHH:mm}Z"
                )
            ),
            ("An issued message of 8,000 characters", () =>
                centre.PostAsJsonAsync($"{path}/issued-messages", new { kind = "sitrep", text = new string('X', 8001) })
            ),
            ("A directory search of 200 characters", () =>
                centre.GetAsync($"/api/v1/directory?q={new string('x', 201)}")
            ),
        ];
        foreach (var (limit, call) in cases)
        {
            var watch = Stopwatch.StartNew();
            using var reply = await call();
            var answer = await reply.Content.ReadAsStringAsync();
            Run.Require((int)reply.StatusCode is >= 400 and < 500, $"{limit} got {reply.StatusCode}.");
            var words = System
                .Text.RegularExpressions.Regex.Match(answer, "\"(detail|message)\":\"(.*?)\"[,}]")
                .Groups[2]
                .Value;
            run.Report(
                limit,
                $"{(int)reply.StatusCode} in {watch.ElapsedMilliseconds} ms: {SafeText.Line(words == "" ? answer : words, 140)}"
            );
        }
    }

    private static async Task CommandsAsync(Run run, Site site)
    {
        using var folder = new TempFolder();
        string Written(string name, string start, long bytes = 0)
        {
            using var file = File.Create(folder.File(name));
            file.Write(Encoding.UTF8.GetBytes(start));
            file.SetLength(Math.Max(file.Length, bytes));
            return file.Name;
        }

        static string Features(IEnumerable<object> shapes) =>
            JsonSerializer.Serialize(
                new
                {
                    type = "FeatureCollection",
                    features = shapes.Select(geometry => new
                    {
                        type = "Feature",
                        properties = new { designator = "XAAA" },
                        geometry,
                    }),
                }
            );
        string[] data = ["--data", site.DataDirectory];
        var names = Enumerable.Range(0, 10_001).Select(i => $"Centre {i}").ToList();
        (string Limit, string[] Arguments)[] cases =
        [
            ("A track of 16 MiB", ["validate", Written("track.csv", "time,latitude,longitude\n", (16 * MiB) + 1)]),
            (
                "An import of 64 MiB",
                ["import", "firs", Written("firs.geojson", "{", ImportLimits.MaxBytes + 1), .. data]
            ),
            (
                "AIXM of 1 GiB",
                [
                    "import",
                    "firs",
                    Written(
                        "firs.xml",
                        """<AIXMBasicMessage xmlns="http://www.aixm.aero/schema/5.1/message">""",
                        ImportLimits.MaxAixmBytes + 1
                    ),
                    .. data,
                ]
            ),
            (
                "20,000 areas",
                [
                    "import",
                    "firs",
                    Written("many.geojson", Features(Enumerable.Repeat(Ring(4), ImportLimits.MaxFeatures + 1))),
                    .. data,
                ]
            ),
            (
                "2,000,000 corners",
                ["import", "firs", Written("fine.geojson", Features([Ring(ImportLimits.MaxCorners + 1)])), .. data]
            ),
            ("A provision file of 8 MiB", ["provision", Written("large.json", "{", (8 * MiB) + 1), .. data]),
            (
                "10,000 organisations",
                [
                    "provision",
                    Written(
                        "many.json",
                        JsonSerializer.Serialize(new { organisations = names.Select(name => new { name, rcc = true }) })
                    ),
                    .. data,
                ]
            ),
            (
                "10,000 rows of organisations",
                [
                    "provision",
                    Written("many.csv", "name,role\n" + string.Concat(names.Select(name => $"{name},rescue centre\n"))),
                    .. data,
                ]
            ),
        ];
        foreach (var (limit, arguments) in cases)
        {
            var watch = Stopwatch.StartNew();
            var done = await Command.RunAsync(run.Program, arguments, HeapMiB);
            Run.Require(done.ExitCode is 1 or 2, $"{limit} ended with {done.ExitCode}: {done.Output}");
            run.Report(
                limit,
                $"refused in {watch.ElapsedMilliseconds} ms: {SafeText.Line(done.Output.Replace(folder.Path + "/", ""), 140)}"
            );
        }
    }

    private static string MessageWith(string elements)
    {
        var message = Encoding.UTF8.GetString(new Aircraft(1).NextMessage());
        return message.Insert(message.LastIndexOf("</", StringComparison.Ordinal), elements);
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static object Ring(int corners) =>
        new
        {
            type = "Polygon",
            coordinates = new[]
            {
                Enumerable
                    .Range(0, corners + 1)
                    .Select(i => 2.0 * (i % corners) / corners)
                    .Select(turn =>
                        new[] { Math.Round(20 * double.CosPi(turn), 6), Math.Round(20 * double.SinPi(turn), 6) }
                    ),
            },
        };
}
