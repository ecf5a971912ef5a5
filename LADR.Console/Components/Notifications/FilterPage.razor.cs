using System.Text;
using LADR.Console.Components.Map;
using LADR.Console.Components.Shared;
using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Geography;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;

namespace LADR.Console.Components.Notifications;

public sealed partial class FilterPage
{
    private const int MaxShapes = 30;
    private readonly Dictionary<AreaKey, MapShape> outlines = [];
    private readonly List<DraftArea> drafts = [];
    private List<Area> kept = [];
    private ValueList[] lists = [];
    private IReadOnlyList<MapShape> shapes = [];
    private FilterTrial trial = new(0, []);
    private string name = "";
    private string? problem;
    private int uploads;
    private DraftArea? drawn;
    private int drawings;
    private int mapNumber;

    [Parameter]
    public Guid? Id { get; set; }

    [Inject]
    private FilterActions Filters { get; set; } = null!;

    [Inject]
    private FilterEditor Editor { get; set; } = null!;

    [Inject]
    private FilterPreview Preview { get; set; } = null!;

    [Inject]
    private CustomAreas Areas { get; set; } = null!;

    [Inject]
    private Atlas Atlas { get; set; } = null!;

    [Inject]
    private KnownCodes Codes { get; set; } = null!;

    private List<Area> OwnAreas => [.. kept, .. drafts.Select(draft => draft.Area)];

    private Criteria Criteria =>
        lists.Aggregate(new Criteria { CustomAreas = [.. kept.Select(area => area.Key.Code)] }, (criteria, list) =>
            list.Apply(criteria, list.Values)
        );

    protected override async Task OnInitializedAsync()
    {
        var stored = Filters.List(Viewer).Find(filter => filter.Id == Id);
        var was = stored?.Criteria ?? new Criteria();
        name = stored?.Name ?? "";
        problem = Id is not null && stored is null ? "There is no such filter." : null;
        lists =
        [
            new("Operators", "BAW, MXA", was.Operators, FilterRules.OperatorProblem)
            {
                Known = Codes.Operators,
                Apply = (criteria, values) => criteria with { Operators = values },
            },
            new("Aircraft", "XA-BJH, AC82EC", was.Aircraft, FilterRules.AircraftProblem)
            {
                SplitsAtSpaces = false,
                Apply = (criteria, values) => criteria with { Aircraft = values },
            },
            new("States of the operator", "GB, MX", was.States, FilterRules.StateProblem)
            {
                Known = Codes.Countries,
                Apply = (criteria, values) => criteria with { States = values },
            },
            new("FIRs", "Designators or names", was.Firs, Loaded(AreaKind.Fir))
            {
                Known = Codes.Firs,
                Apply = (criteria, values) => criteria with { Firs = values },
            },
            new("Countries", "Codes or names", was.Countries, Loaded(AreaKind.Country))
            {
                Known = Codes.Countries,
                Apply = (criteria, values) => criteria with { Countries = values },
            },
            new("Search and rescue regions", "", was.Srrs, Loaded(AreaKind.Srr))
            {
                Known = Codes.Areas(AreaKind.Srr),
                SplitsAtSpaces = false,
                Apply = (criteria, values) => criteria with { Srrs = values },
            },
        ];
        kept = (await Areas.ListAsync(Viewer)).FindAll(area => was.CustomAreas.Contains(area.Key.Code));
    }

    protected override async Task LoadAsync()
    {
        var criteria = Criteria;
        var own = OwnAreas;
        var viewer = Viewer;
        var places = FilterRules.Places(criteria with { CustomAreas = [] }).Select(Atlas.Index.Find).OfType<Area>();
        shapes = await Task.Run(() => own.Concat(places).Take(MaxShapes).Select(Outline).ToList());
        trial = await Preview.TryAsync(viewer, criteria, own);
    }

    private Task PreviewAsync(ValueList changed) =>
        changed.Problem(changed.Values) is null ? ReloadAsync() : Task.CompletedTask;

    private Func<IEnumerable<string>, string?> Loaded(AreaKind kind) =>
        codes => FilterRules.PlaceProblem(codes.Select(code => new AreaKey(kind, code)), Atlas.Index);

    private MapShape Outline(Area area) =>
        outlines[area.Key] = outlines.GetValueOrDefault(area.Key)
            ?? new MapShape(
                area.Name,
                Encoding.UTF8.GetString(AreaShapes.ToGeoJson([area], filled: true)),
                Encoding.UTF8.GetString(AreaShapes.BuffersToGeoJson([area], filled: true))
            );

    private async Task DrawnAsync(string? geoJson)
    {
        var drawing = ++drawings;
        drafts.RemoveAll(draft => draft == drawn);
        drawn = null;
        problem = null;
        if (geoJson is null)
        {
            kept.Clear();
            drafts.Clear();
        }
        else
        {
            var draft = await DraftAsync("Drawn area", () => Task.FromResult(Encoding.UTF8.GetBytes(geoJson)));

            // It may have been cleared or changed while it was read.
            if (drawing != drawings)
            {
                return;
            }

            if (draft is null)
            {
                EraseDrawing();
            }
            else
            {
                drawn = draft;
                drafts.Add(draft);
            }
        }

        await ReloadAsync();
    }

    /// <summary>The outline that can be dragged lives in the browser's map, and goes with it.</summary>
    private void EraseDrawing()
    {
        drawn = null;
        mapNumber++;
    }

    private async Task UploadAsync(InputFileChangeEventArgs chosen)
    {
        if (chosen.FileCount == 1)
        {
            var draft = await DraftAsync(chosen.File.Name, async () =>
            {
                if (chosen.File.Size > CustomAreas.MaxBytes)
                {
                    throw new InvalidDataException($"An area's file may have {CustomAreas.MaxBytes >> 20} MiB.");
                }

                var bytes = new byte[chosen.File.Size];
                await using var content = chosen.File.OpenReadStream(CustomAreas.MaxBytes);
                await content.ReadExactlyAsync(bytes);
                return bytes;
            });
            if (draft is not null)
            {
                drafts.Add(draft);
            }

            uploads++;
            await ReloadAsync();
        }
    }

    private async Task<DraftArea?> DraftAsync(string areaName, Func<Task<byte[]>> read)
    {
        try
        {
            problem = null;
            return await Editor.DraftAsync(Viewer, areaName, await read());
        }
        catch (Exception error) when (error is InvalidDataException or IOException or TimeoutException)
        {
            problem = error.Message;
            return null;
        }
    }

    private Task DropAsync(Area area)
    {
        if (area.Key == drawn?.Area.Key)
        {
            EraseDrawing();
        }

        kept.RemoveAll(other => other.Key == area.Key);
        drafts.RemoveAll(draft => draft.Area.Key == area.Key);
        return ReloadAsync();
    }

    private async Task SaveAsync()
    {
        problem = FilterRules.Problem(name, Criteria, Atlas.Index, drafts.Count)
            ?? await AttemptAsync(() => Editor.SaveAsync(Viewer, Id, name, Criteria, drafts), "Filter saved.");
        if (problem is null)
        {
            Navigation.NavigateTo("filters");
        }
    }

    private sealed record ValueList(
        string Title,
        string Example,
        IReadOnlyList<string> Stored,
        Func<IEnumerable<string>, string?> Problem
    )
    {
        public required Func<Criteria, string[], Criteria> Apply { get; init; }

        public IReadOnlyList<NamedCode> Known { get; init; } = [];

        public bool SplitsAtSpaces { get; init; } = true;

        public string? Text { get; set; } = string.Join(", ", Stored);

        public string[] Values => FilterRules.Split(Text ?? "", SplitsAtSpaces);
    }
}
