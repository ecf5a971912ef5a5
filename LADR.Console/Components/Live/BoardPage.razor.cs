using LADR.Console.Components.Events;
using LADR.Console.Components.Map;
using LADR.Console.Components.Rescue;
using LADR.Console.Components.Shared;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Intake;
using LADR.Core.Messages;
using LADR.Core.Rescue.Search;
using Microsoft.AspNetCore.Components;

namespace LADR.Console.Components.Live;

public sealed partial class BoardPage
{
    /// <summary>With more events than this, only the selected one has its track drawn.</summary>
    private const int MaxTracks = 20;

    /// <summary>The panel stays on one aircraft for this long after it or the map was touched.</summary>
    private static readonly TimeSpan KeptFor = TimeSpan.FromMinutes(2);

    private BoardList list = new([], new WorkList(Viewer.Nobody), default);
    private readonly LikelyArea likelyArea = new();

    private EventView? selected;
    private Guid? touched;
    private DateTime touchedAt;
    private bool isUnasked;
    private Dictionary<Guid, LiveTrack> tracks = [];
    private List<Receipt> unplaced = [];
    private bool quarantineRead;
    private BoardRows? rows;
    private MapView? map;

    [SupplyParameterFromQuery(Name = "event")]
    public string? Chosen { get; set; }

    [SupplyParameterFromQuery(Name = "filter")]
    public string? Filter { get; set; }

    [Inject]
    private EventQueries Queries { get; set; } = null!;

    [Inject]
    private MessageQueries Messages { get; set; } = null!;

    [Inject]
    private Roster Roster { get; set; } = null!;

    [Inject]
    private PositionWords Words { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private DeskMemory Desk { get; set; } = null!;

    [Inject]
    private KnownCodes Codes { get; set; } = null!;

    private Guid? FilterId => Desk.FilterFor(Viewer, Roster.Current);

    private IReadOnlyList<SearchArea> SearchAreas =>
        selected is null ? [] : likelyArea.Of(selected, tracks[selected.Id].Positions, Now);

    private bool IsFocused => Guid.TryParse(Chosen, out var id) && selected?.Family.Any(e => e.Id == id) == true;

    internal override async Task<bool> FollowAsync(PictureChange change)
    {
        var filter = Roster.Current.Compile(FilterId);
        if (quarantineRead && TryMoveMarkersAlone(change, filter))
        {
            return false;
        }

        // The list needs no database. It comes first, so that a read that fails cannot hide an aircraft.
        var events = new BoardList(Picture.Events.Where(e => filter.Passes(e.Tags)), new WorkList(Viewer), Now);
        list = events;
        if (change.Quarantined || change.Gone.Count > 0 || !quarantineRead)
        {
            unplaced = await ReadUnplacedAsync();
            quarantineRead = true;
        }

        touched = Now - touchedAt < KeptFor ? touched : null;
        var shown = events.Find(Guid.TryParse(Chosen, out var chosen) ? chosen : touched)
            ?? events.Suggest(selected?.Id);
        var followed = new Dictionary<Guid, LiveTrack>();
        foreach (var e in events.All.Count <= MaxTracks ? events.All : events.All.Where(e => e.Id == shown?.Id))
        {
            followed[e.Id] = await LiveTrack.FollowAsync(tracks.GetValueOrDefault(e.Id), e, change, Queries);
        }

        isUnasked = selected?.Id == shown?.Id ? isUnasked : selected is not null && shown?.Id != chosen;
        selected = shown;
        tracks = followed;
        return true;
    }

    // An address with no filter, such as the menu's, keeps the one that was chosen. It then names it, for a reload.
    protected override void OnParametersSet()
    {
        if (Filter is not null)
        {
            Desk.FilterId = Guid.TryParse(Filter, out var id) ? id : null;
        }
        else if (FilterId is { } kept)
        {
            Navigation.NavigateTo(Navigation.GetUriWithQueryParameter("filter", kept), replace: true);
        }
    }

    /// <summary>
    /// On a crowded board most aircraft have no row or track. To draw the whole page for each of their moves makes
    /// 100 boards more than three times slower.
    /// </summary>
    private bool TryMoveMarkersAlone(PictureChange change, TagTest filter)
    {
        if (change is not { Changed.Count: > 0, Gone.Count: 0, Aged: false, Reload: false, Quarantined: false })
        {
            return false;
        }

        List<MapMarker> moved = [];
        foreach (var id in change.Changed.Select(one => one.Event.Id))
        {
            if (
                tracks.ContainsKey(id)
                || rows?.MayList(id) != false
                || Picture.ById.GetValueOrDefault(id) is not { } e
                || !filter.Passes(e.Tags)
                || !list.TryReplace(e, Now)
                || MapShapes.Marker(e, Now) is not { } marker
            )
            {
                return false;
            }

            moved.Add(marker);
        }

        return map?.TryMove(moved) == true;
    }

    private List<MapMarker> Markers()
    {
        var now = Now;
        return
        [
            .. list.All.Select(e => MapShapes.Marker(e, now)).OfType<MapMarker>(),
            .. unplaced.SelectMany(MapShapes.Marker),
        ];
    }

    private async Task<List<Receipt>> ReadUnplacedAsync()
    {
        var search = new MessageSearch
        {
            Outcome = MessageOutcome.Quarantined,
            WithoutPosition = true,
            ReceivedSince = Now - EventTimes.LiveFor,
            Limit = 50,
        };
        var found = await Messages.SearchAsync(Viewer, search);
        return [.. found.Items.Where(message => message.Salvage?.Point is not null)];
    }

    private void Keep()
    {
        touched = selected?.Id;
        touchedAt = Now;
    }

    private void Select(Guid id)
    {
        if (Picture.ById.ContainsKey(id))
        {
            Navigation.NavigateTo(Navigation.GetUriWithQueryParameter("event", id), replace: true);
        }
    }

    private Task<IReadOnlyList<MapProperty>> DescribeAsync(Guid id, long? positionId)
    {
        var position = positionId is null
            ? Picture.ById.GetValueOrDefault(id)?.LastKnown
            : tracks.GetValueOrDefault(id)?.Positions.FirstOrDefault(p => p.Id == positionId);
        if (position is not null)
        {
            return Task.FromResult(Words.Properties(position));
        }

        var message = unplaced.Find(one => one.Id == id);
        return Task.FromResult(message is null ? [] : PositionWords.Properties(message));
    }
}
