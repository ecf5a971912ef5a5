using LADR.Core.Events;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using Microsoft.AspNetCore.Components;

namespace LADR.Console.Components.Live;

/// <summary>The board's list. While someone points at it, its rows keep their places and go on being updated.</summary>
public sealed partial class BoardRows
{
    /// <summary>About twice what a desk's screen shows. Each row of each open board takes the server 5 kB.</summary>
    private const int FirstRows = 20;

    private const int Step = 40;

    /// <summary>A mouse that is left lying on a wall screen must not keep the list out of order for longer.</summary>
    private static readonly TimeSpan HoldsFor = TimeSpan.FromSeconds(5);

    private List<Group> arranged = [];
    private IReadOnlyList<EventView> arrangedFrom = [];
    private HashSet<string> named = [];
    private string namedFor = "";
    private string find = "";
    private int shown = FirstRows;
    private bool? stoodDownOpen;
    private ITimer? hold;

    /// <summary>In the order of the work list.</summary>
    [Parameter, EditorRequired]
    public IReadOnlyList<EventView> InDistress { get; set; } = [];

    /// <summary>This many at its top are the organisation's own.</summary>
    [Parameter]
    public int Own { get; set; }

    [Parameter, EditorRequired]
    public IReadOnlyList<EventView> StoodDown { get; set; } = [];

    [Parameter]
    public Guid? SelectedId { get; set; }

    [Parameter]
    public DateTime Now { get; set; }

    /// <summary>The tags that a typed name stands for.</summary>
    [Parameter]
    public Func<string, IEnumerable<string>> TagsNamed { get; set; } = _ => [];

    [Parameter]
    public EventCallback<Guid> OnSelect { get; set; }

    private bool ShowsStoodDown => stoodDownOpen ?? (find.Length > 0 || StoodDown.Any(e => e.Id == SelectedId));

    public void Dispose() => LetGo();

    /// <summary>False only if a change that leaves this event in its place cannot show here.</summary>
    internal bool MayList(Guid id) =>
        hold is not null || find.Length > 0 || arranged.Exists(group => group.Rows.Exists(e => e.Id == id));

    private List<Group> Arrange()
    {
        if (hold is null)
        {
            var isDivided = Own > 0 && Own < InDistress.Count;
            arranged =
            [
                GroupOf(Section.Own, isDivided ? "Your area or fleet" : null, InDistress.Take(Own)),
                GroupOf(Section.Elsewhere, isDivided ? "Elsewhere" : null, InDistress.Skip(Own)),
                GroupOf(Section.StoodDown, null, StoodDown),
            ];
            arrangedFrom = InDistress;
            return arranged;
        }

        var current = InDistress.Concat(StoodDown).ToDictionary(e => e.Id);
        var held = arranged.ConvertAll(group =>
            group with
            {
                Rows = [.. group.Rows.Select(e => current.GetValueOrDefault(e.Id)).OfType<EventView>()],
            }
        );

        // A new distress is listed at once, below the rest, where it moves nothing.
        var newcomers = InDistress.ExceptBy(arrangedFrom.Select(e => e.Id), e => e.Id).ToList();
        return [.. held, GroupOf(section: null, "Just arrived", newcomers)];
    }

    private Group GroupOf(Section? section, string? title, IEnumerable<EventView> events)
    {
        var found = string.IsNullOrWhiteSpace(find) ? events : Matching(events);
        return new Group(section, title, [.. found.Take(shown)], found.Count());
    }

    private List<EventView> Matching(IEnumerable<EventView> events)
    {
        if (namedFor != find)
        {
            named = [.. TagsNamed(find.Trim())];
            namedFor = find;
        }

        var search = new TextSearch(find);
        return [.. events.Where(e => search.FindsEvent(e.Tags) || e.Tags.Any(named.Contains))];
    }

    private void Hold()
    {
        hold?.Dispose();
        hold = Clock.CreateTimer(_ => InvokeAsync(Lapse), null, HoldsFor, Timeout.InfiniteTimeSpan);
    }

    private void Lapse()
    {
        LetGo();
        StateHasChanged();
    }

    private void LetGo()
    {
        hold?.Dispose();
        hold = null;
    }

    private void ToggleStoodDown() => stoodDownOpen = !ShowsStoodDown;

    private void ShowMore()
    {
        shown += Step;
        LetGo();
    }

    /// <param name="Section">Null for those that have no place yet.</param>
    /// <param name="Found">How many there are, listed or not.</param>
    private sealed record Group(Section? Section, string? Title, List<EventView> Rows, int Found);
}
