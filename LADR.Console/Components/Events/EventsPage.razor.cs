using System.Globalization;
using LADR.Console.Components.Shared;
using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Rescue;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.AspNetCore.Components;

namespace LADR.Console.Components.Events;

public sealed partial class EventsPage
{
    private IReadOnlyList<EventView> rows = [];
    private bool hasMore;
    private bool leavesOutOlder;
    private Fields typed = new();
    private string? pasted;

    [SupplyParameterFromQuery]
    public string? Aircraft { get; set; }

    [SupplyParameterFromQuery]
    public string? Operator { get; set; }

    [SupplyParameterFromQuery]
    public string? Fir { get; set; }

    [SupplyParameterFromQuery]
    public string? Status { get; set; }

    [SupplyParameterFromQuery]
    public string? Filter { get; set; }

    [SupplyParameterFromQuery]
    public string? From { get; set; }

    [SupplyParameterFromQuery]
    public string? To { get; set; }

    [SupplyParameterFromQuery]
    public string? Sort { get; set; }

    [SupplyParameterFromQuery(Name = "page")]
    public int? PageNumber { get; set; }

    protected override TimeSpan? RefreshEvery => TimeSpan.FromSeconds(5);

    [Inject]
    private EventQueries Queries { get; set; } = null!;

    [Inject]
    private FilterActions Filters { get; set; } = null!;

    [Inject]
    private Roster Roster { get; set; } = null!;

    [Inject]
    private KnownCodes Known { get; set; } = null!;

    private static IEnumerable<(string?, string)> Statuses =>
        [(null, "Any"), .. Enum.GetNames<EventStatus>().Select(status => (status.ToLowerInvariant(), status))];

    private IEnumerable<(string?, string)> FilterChoices =>
        [(null, "None"), .. Filters.List(Viewer).Select(filter => ($"{filter.Id}", filter.Name))];

    private ListOrder Order => ListOrder.Parse(Sort ?? "-received");

    protected override void OnParametersSet() =>
        typed = new Fields
        {
            Aircraft = Aircraft,
            Operator = Operator,
            Fir = Fir,
            Status = Status,
            Filter = Filter,
            From = Day(From)?.ToDateTime(TimeOnly.MinValue),
            To = Day(To)?.ToDateTime(TimeOnly.MinValue),
        };

    protected override async Task LoadAsync()
    {
        var search = new EventSearch
        {
            Text = Given(Aircraft),
            Operators = Codes(Operator),
            Firs = [.. Codes(Fir), .. Known.FirsNamed(Given(Fir) ?? "")],
            Filter = Roster.Current.Compile(Filters.List(Viewer).Find(filter => $"{filter.Id}" == Filter)?.Id),
            Statuses = Enum.TryParse<EventStatus>(Status, ignoreCase: true, out var status) ? [status] : [],
            From = Day(From)?.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc),
            To = Day(To)?.ToDateTime(TimeOnly.MaxValue, DateTimeKind.Utc),
        };
        var skip = Paging.SkipInOpenList(PageNumber);
        if (EventColumns.InDatabase(Order, Viewer) is { } order)
        {
            var page = await FindAsync(
                search with
                {
                    Order = order,
                    Ascending = !Order.IsDescending,
                    Skip = skip,
                    Limit = Paging.Size,
                }
            );
            rows = page.Items;
            hasMore = page.Next is not null;
            leavesOutOlder = false;
            return;
        }

        var latest = await FindAsync(search with { Limit = EventSearch.LargestPage });
        rows = [.. EventColumns.Sort(latest.Items, Order, Viewer, Time.Now()).Skip(skip).Take(Paging.Size)];
        hasMore = skip + rows.Count < latest.Items.Count;
        leavesOutOlder = latest.Next is not null;
    }

    private async Task<Slice<EventView>> FindAsync(EventSearch search)
    {
        var found = await Queries.SearchAsync(Viewer, search);

        // What names no aircraft may be the name of an FIR.
        var named = Known.FirsNamed(search.Text ?? "");
        if (found.Items.Count == 0 && search.Firs.Count == 0 && named.Length > 0)
        {
            return await Queries.SearchAsync(Viewer, search with { Text = null, Firs = named });
        }

        return found;
    }

    private static DateOnly? Day(string? text) =>
        DateOnly.TryParse(text, CultureInfo.InvariantCulture, out var day) ? day : null;

    private static string[] Codes(string? text) =>
        (text ?? "").ToUpperInvariant().Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries);

    private static string OtherNames(EventView e) =>
        string.Join(
            " · ",
            new[] { e.Aircraft.Registration, e.Aircraft.Address }
                .Concat(e.AddedIdentity.Take(2).Select(id => id.Value))
                .Where(name => name is not null && name != e.Label)
        );

    private void Search()
    {
        // A whole message is too long for a URL, and has no business in the browser's history.
        pasted = PastedText.IsMoreThanAnIdentifier(typed.Aircraft ?? "") ? typed.Aircraft : null;
        if (pasted is null)
        {
            SearchByFields();
        }
    }

    private void SearchByFields() =>
        Navigation.NavigateTo(
            Navigation.GetUriWithQueryParameters(
                new Dictionary<string, object?>
                {
                    ["aircraft"] = Given(typed.Aircraft),
                    ["operator"] = Given(typed.Operator),
                    ["fir"] = Given(typed.Fir),
                    ["status"] = Given(typed.Status),
                    ["filter"] = Given(typed.Filter),
                    ["from"] = typed.From,
                    ["to"] = typed.To,
                    ["page"] = null,
                }
            )
        );

    private sealed class Fields
    {
        public string? Aircraft { get; set; }

        public string? Operator { get; set; }

        public string? Fir { get; set; }

        public string? Status { get; set; }

        public string? Filter { get; set; }

        public DateTime? From { get; set; }

        public DateTime? To { get; set; }
    }
}
