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
    private int clearings;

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

    private EventStatus? ChosenStatus =>
        Enum.TryParse<EventStatus>(Status, ignoreCase: true, out var status) && Enum.IsDefined(status) ? status : null;

    private NamedFilter? ChosenFilter => Filters.List(Viewer).Find(filter => $"{filter.Id}" == Filter);

    /// <summary>What in the address was left out of the search. An address may be old, or edited by hand.</summary>
    private string? SearchProblem =>
        FormChecks
            .Refusal(
                DayProblem(From),
                DayProblem(To),
                Day(From) > Day(To) ? "From is later than To." : null,
                Given(Status) is not null && ChosenStatus is null
                    ? $"There is no status '{Status}', so every status is listed."
                    : null,
                Given(Filter) is not null && ChosenFilter is null
                    ? "That filter no longer exists, so it was not used."
                    : null
            )
            ?.Message;

    protected override void OnParametersSet() =>
        typed = new Fields
        {
            Aircraft = Aircraft,
            Operator = Operator,
            Fir = Fir,
            Status = ChosenStatus?.ToString().ToLowerInvariant(),
            Filter = ChosenFilter?.Id.ToString(),
            From = Day(From)?.ToDateTime(TimeOnly.MinValue),
            To = Day(To)?.ToDateTime(TimeOnly.MinValue),
        };

    protected override async Task LoadAsync()
    {
        var search = new EventSearch
        {
            Text = Given(Aircraft),
            Operators = [.. (Operator ?? "").Split([',', ';'], StringSplitOptions.TrimEntries).SelectMany(Designators)],
            Firs = [.. Codes(Fir), .. Known.FirsNamed(Given(Fir) ?? "")],
            Filter = Roster.Current.Compile(ChosenFilter?.Id),
            Statuses = ChosenStatus is { } status ? [status] : [],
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

        // What names no aircraft may be the name of an operator or an FIR.
        var named = Known.TagsNamed(search.Text ?? "").ToHashSet();
        if (found.Items.Count == 0 && named.Count > 0)
        {
            var byName = search with { Text = null, Filter = search.Filter.And(new TagTest([named])) };
            return await Queries.SearchAsync(Viewer, byName);
        }

        return found;
    }

    /// <summary>The operators with this text in their name, or else the designators that it lists.</summary>
    private string[] Designators(string text)
    {
        var tags = Known.TagsNamed(text).ToHashSet();
        string[] named =
        [
            .. Known.Operators.Select(known => known.Code).Where(code => tags.Contains(Tags.Operator(code))),
        ];
        return named.Length > 0 ? named : Codes(text);
    }

    private static DateOnly? Day(string? text) =>
        DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day
            : null;

    private static string? DayProblem(string? text) =>
        Given(text) is not null && Day(text) is null
            ? $"'{text}' is not a day such as 2027-01-05, so it was not used."
            : null;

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
        var text = Given(typed.Aircraft) ?? "";
        pasted = PastedText.IsMoreThanAnIdentifier(text) && !Known.TagsNamed(text).Any() ? text : null;
        if (pasted is null)
        {
            SearchByFields();
        }
    }

    private void SearchByFields() =>
        Navigation.Change(
            ("aircraft", typed.Aircraft),
            ("operator", typed.Operator),
            ("fir", typed.Fir),
            ("status", typed.Status),
            ("filter", typed.Filter),
            ("from", $"{typed.From:yyyy-MM-dd}"),
            ("to", $"{typed.To:yyyy-MM-dd}"),
            ("page", null)
        );

    // What was typed and not searched for is in no address, so the form is made anew.
    private void Clear()
    {
        typed = new Fields();
        pasted = null;
        clearings++;
        Navigation.NavigateTo("events");
    }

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
