using System.Text;
using LADR.Console.Components.Map;
using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;
using LADR.Core.Intake;
using LADR.Core.Reference;
using LADR.Core.Setup;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;

namespace LADR.Console.Components.Admin;

/// <summary>Choose a file, see what it would change, and only then import it.</summary>
public sealed partial class ImportForm
{
    private const int MaxListed = 400;
    private const int MaxFiles = 10;

    private ReferenceKind kind;
    private string url = "";
    private string publisher = "";
    private string cycle = "";
    private string property = "";
    private List<ImportSource> files = [];
    private IReadOnlyDictionary<string, string>? choices;
    private ImportPlan? plan;
    private IReadOnlyList<MapShape> shapes = [];
    private string? progress;
    private string? problem;
    private bool accepted;
    private int imports;

    [Parameter]
    public EventCallback OnImported { get; set; }

    [Inject(Key = ImportSource.Client)]
    private HttpClient Downloads { get; set; } = null!;

    [Inject]
    private ImportPlanner Planner { get; set; } = null!;

    [Inject]
    private ReferenceData Data { get; set; } = null!;

    [Inject]
    private UploadScan Scan { get; set; } = null!;

    [Inject]
    private Core.Access.Roster Roster { get; set; } = null!;

    [Inject]
    private IWebHostEnvironment Host { get; set; } = null!;

    private bool IsWorking => progress is not null;

    private bool IsAreas => kind is not (ReferenceKind.Airports or ReferenceKind.Operators);

    private static IEnumerable<(ReferenceKind, string)> Kinds =>
        Enum.GetValues<ReferenceKind>().Select(value => (value, TitleOf(value)));

    private IEnumerable<(string, string)> Properties =>
        choices?.Select(choice => (choice.Key, $"{choice.Key}, such as “{choice.Value}”")) ?? [];

    private static string TitleOf(ReferenceKind kind) =>
        kind switch
        {
            ReferenceKind.Firs => "FIRs and UIRs",
            ReferenceKind.Srrs => "Search and rescue regions",
            _ => kind.ToString(),
        };

    private static string FormatOf(ReferenceKind kind) =>
        kind switch
        {
            ReferenceKind.Airports => "CSV from OurAirports, or with columns code, name, latitude and longitude.",
            ReferenceKind.Operators => "CSV or .xlsx with a designator, a name and a country.",
            _ => $"{SourceFiles.Formats}.",
        };

    private static string Listed(List<string> codes) =>
        codes.Count == 0 ? "None" : string.Join(", ", codes.Take(MaxListed)) + (codes.Count > MaxListed ? "…" : "");

    private IEnumerable<(string, string)> Cycles()
    {
        yield return ("", "Not stated");
        foreach (var ahead in Enumerable.Range(-2, IsAreas ? 6 : 3))
        {
            var offered = Airac.At(Time.Now().AddDays(28 * ahead));
            var remark = ahead switch
            {
                < 0 => " (passed)",
                0 => " (current)",
                _ => "",
            };
            yield return ($"{offered}", $"{offered}, from {offered.StartsAt:yyyy-MM-dd}{remark}");
        }
    }

    private void Discard()
    {
        plan = null;
        shapes = [];
        problem = null;
        accepted = false;
    }

    private void ChangeKind()
    {
        choices = null;
        property = "";
        cycle = "";
        Discard();
    }

    private Task ChooseAsync(InputFileChangeEventArgs chosen) => WorkAsync("Uploading…", async () =>
        {
            files = [];
            url = "";
            choices = null;
            property = "";
            if (chosen.FileCount > MaxFiles)
            {
                throw new InvalidDataException($"Choose up to {MaxFiles} files, or a zip of them.");
            }

            var given = chosen.GetMultipleFiles(MaxFiles);
            ImportLimits.RequireBytes(given.Sum(file => file.Size));
            var read = new List<ImportSource>();
            foreach (var file in given)
            {
                await using var content = file.OpenReadStream(ImportLimits.MaxBytes);
                read.Add(await ImportSource.ReadAsync(file.Name, content, CancellationToken.None));
            }

            files = read;
        });

    private Task PreviewAsync() => WorkAsync("Reading and checking…", async () =>
        {
            var sources = Given(url) is null
                ? files
                : [await ImportSource.DownloadAsync(Downloads, url, CancellationToken.None)];
            if (sources.Count == 0)
            {
                throw new InvalidDataException("Choose a file, or give its address.");
            }

            foreach (var source in sources)
            {
                await Scan.RequireCleanAsync(Viewer, source.Name, source.Bytes);
            }

            await PlanAsync(
                new ImportRequest(kind, sources[0])
                {
                    MoreSources = sources[1..],
                    CodeProperty = Given(property),
                    Cycle = Given(cycle),
                    Publisher = publisher,
                }
            );
        });

    private Task PreviewBundledCountriesAsync() => WorkAsync("Reading and checking…", async () =>
        {
            await using var json = Host.WebRootFileProvider.GetFileInfo("dist/countries.json").CreateReadStream();
            var source = await ImportSource.ReadAsync("the map's own outlines", json, CancellationToken.None);
            await PlanAsync(new ImportRequest(ReferenceKind.Countries, source));
        });

    private async Task PlanAsync(ImportRequest request)
    {
        var planned = await Task.Run(() => Planner.PlanAsync(request, CancellationToken.None));
        var areas = planned.Areas.Where(area => area.Key.Kind != AreaKind.Uir).ToList();
        var outlines = await Task.Run(() => Encoding.UTF8.GetString(AreaShapes.ToGeoJson(areas, filled: true)));

        // The form may have been changed meanwhile, and a preview must show what its Import button would load.
        if (request.Kind == kind)
        {
            plan = planned;
            shapes = areas.Count == 0 ? [] : [new MapShape(planned.Content, outlines)];
        }
    }

    private async Task ImportAsync()
    {
        if (
            plan is { } chosen
            && await ActAsync(() => Data.ApplyAsync(Viewer, chosen, default), $"Imported {chosen.Content}.")
        )
        {
            files = [];
            url = "";
            imports = imports + 1;
            ChangeKind();
            await OnImported.InvokeAsync();
        }
    }

    private async Task WorkAsync(string doing, Func<Task> work)
    {
        Discard();
        if (!Roster.MayAdminister(Viewer))
        {
            problem = Administration.Refused.Message;
            return;
        }

        progress = doing;
        try
        {
            await work();
        }
        catch (DesignatorUnknownException unknown)
        {
            choices = unknown.Examples;
            problem = $"{unknown.Message} Choose it above, and preview again.";
        }
        catch (Exception error) when (error is InvalidDataException or IOException or TimeoutException)
        {
            problem = error.Message;
        }
        finally
        {
            progress = null;
        }
    }
}
