using LADR.Console.Components.Shared;
using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Operations;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.WebUtilities;

namespace LADR.Console.Components.Admin;

public sealed partial class AuditPage
{
    private const string NewestFirst = "-time";

    private List<AuditEntry> entries = [];
    private List<string> kinds = [];
    private Form form = new(new AuditQuery());
    private int? total = 0;
    private string? problem;
    private int clearings;

    [SupplyParameterFromQuery]
    public string? Sort { get; set; }

    [SupplyParameterFromQuery(Name = "page")]
    public int? PageNumber { get; set; }

    [Inject]
    private AuditSearch Audit { get; set; } = null!;

    [Inject]
    private Roster Roster { get; set; } = null!;

    private static IEnumerable<(AuditLogName?, string)> Logs =>
        [(null, "All logs"), .. Enum.GetValues<AuditLogName>().Select(log => ((AuditLogName?)log, $"{log}"))];

    private bool IsNewestFirst => Sort is null or NewestFirst;

    private bool MayBeCutShort => total is null or > AuditSearch.MaxFound;

    private IEnumerable<(string?, string)> Kinds =>
        [(null, "Anything"), .. kinds.Append(form.Kind).OfType<string>().Select(kind => (kind, TitleOf(kind)))];

    protected override async Task LoadAsync()
    {
        var address = QueryHelpers.ParseQuery(new Uri(Navigation.Uri).Query);
        (var query, problem) = AuditQuery.Read(name => address.GetValueOrDefault(name).FirstOrDefault());
        form = new Form(query);
        if (kinds.Count == 0)
        {
            kinds = await Audit.KindsAsync(Viewer);
        }

        // The logs are indexed by time alone, so any other order is made of all that the search reaches.
        (entries, total) = IsNewestFirst
            ? await Audit.FindAsync(Viewer, query, Paging.SkipInOpenList(PageNumber), Paging.Size)
            : await Audit.FindAsync(Viewer, query, skip: 0, AuditSearch.MaxFound);
    }

    private static string TitleOf(string kind) =>
        kind switch
        {
            "" => "",
            "not-in-sight" => "Asked for what it may not see",
            "rate-limited" => "Too many requests",
            "heartbeat-interval" => "Heartbeat interval changed",
            "contributor-developmental" => "Contributor to be verified again",
            _ => char.ToUpperInvariant(kind[0]) + kind[1..].Replace('-', ' ').Replace("sign in", "sign-in"),
        };

    private static string? Stamp(DateTime? time) => time is null ? null : $"{time:s}Z";

    private string? OrganisationOf(AuditEntry entry) => NameOf(entry.OrganisationId);

    private string? NameOf(Guid? id) => Roster.Current.Organisations.GetValueOrDefault(id ?? Guid.Empty)?.Name;

    private void ChooseOrganisation(string? name) =>
        form.Organisation = Roster.Current.Organisations.Values.FirstOrDefault(one => one.Name == name)?.Id;

    private static string? AircraftProblem(string text) =>
        Tags.NamesSeveralAircraft(text) ? "Give one identifier." : null;

    private void Clear()
    {
        form = new Form(new AuditQuery());
        clearings++;
        Navigation.NavigateTo("admin/audit");
    }

    private void Search() =>
        Navigation.Change(
            ("from", Stamp(form.From.Value)),
            ("to", Stamp(form.End)),
            ("log", $"{form.Log}"),
            ("kind", form.Kind),
            ("organisation", $"{form.Organisation}"),
            ("aircraft", form.Aircraft),
            ("text", form.Text),
            ("page", null)
        );

    private sealed class Form(AuditQuery query)
    {
        public TypedMoment From { get; } = Shown(query.From);

        /// <summary>A search that ends at midnight is shown as the whole of the day before.</summary>
        public TypedMoment To { get; } =
            Shown(query.To is { TimeOfDay.Ticks: 0, Ticks: > 0 } midnight ? midnight.AddDays(-1) : query.To);

        public DateTime? End =>
            Given(To.Time) is null && To.Day < DateTime.MaxValue.Date ? To.Value?.AddDays(1) : To.Value;

        public AuditLogName? Log { get; set; } = query.Log;

        public string? Kind { get; set; } = query.Kind;

        public Guid? Organisation { get; set; } = query.OrganisationId;

        public string? Aircraft { get; set; } = query.Aircraft;

        public string? Text { get; set; } = query.Text;

        private static TypedMoment Shown(DateTime? time) =>
            time?.Second > 0 ? new(time) { Time = $"{time:HH:mm:ss}" } : new(time);
    }
}
