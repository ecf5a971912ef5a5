using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Operations;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Benchmarks.Workload;

/// <summary>The queries behind the screens, as their users would make them.</summary>
internal sealed class ScreenQueries(IServiceProvider services)
{
    private const int Page = 50;
    private const int SmallPage = 3;
    private const int MaxEvents = 100_000;

    private readonly EventQueries events = services.GetRequiredService<EventQueries>();
    private readonly AuditSearch audit = services.GetRequiredService<AuditSearch>();
    private readonly Roster roster = services.GetRequiredService<Roster>();
    private readonly Random random = new(1);

    /// <summary>Each picks something stored at random, and gives the number of rows that it found.</summary>
    public async Task<Dictionary<string, Func<Task<int>>>> AllAsync()
    {
        var rcc = As(Cast.Rcc);
        var ansp = As(Site.OceanicAnsp);
        var admin = As(Cast.Admin);
        var stored = (await events.SearchAsync(rcc, new EventSearch { Limit = MaxEvents }))
            .Items.Select(e => (e.Id, e.Operator, e.Aircraft.Address, e.LastKnown, e.StartedAt))
            .ToList();
        var located = stored.Where(e => e.LastKnown.Firs.Count > 0).ToList();
        T Any<T>(List<T> items) => items[random.Next(items.Count)];
        return new Dictionary<string, Func<Task<int>>>
        {
            ["Board, as a rescue centre"] = async () => (await events.LiveAsync(rcc)).Count,
            ["Board, as an ANSP"] = async () => (await events.LiveAsync(ansp)).Count,
            ["Events, newest"] = () => SearchAsync(rcc, new()),
            ["Events by text"] = () => SearchAsync(rcc, new() { Text = Any(stored).Address }),
            ["Events by operator"] = () => SearchAsync(rcc, new() { Operators = [Any(stored).Operator] }),
            ["Events by FIR"] = () => SearchAsync(rcc, new() { Firs = Any(located).LastKnown.Firs }),
            ["Events by box"] = () => InBoxAsync(rcc, Around(Any(stored).LastKnown)),
            ["Events by time"] = () => SearchAsync(rcc, SixHoursFrom(Any(stored).StartedAt)),
            ["Event with its track and log"] = () => OpenAsync(rcc, Any(stored).Id),
            ["Audit, newest"] = () => AuditAsync(admin, new()),
            ["Audit by time"] = () => AuditAsync(admin, new() { To = Any(stored).StartedAt.AddHours(1) }),
            ["Audit by organisation"] = () => AuditAsync(admin, new() { OrganisationId = As(Cast.Mcc).OrganisationId }),
            ["Audit by kind"] = () => AuditAsync(admin, new() { Kind = "duplicate" }),
            ["Audit by aircraft"] = () => AuditAsync(admin, new() { Aircraft = Any(stored).Address }),
            ["Audit by text"] = () => AuditAsync(admin, new() { Text = $"{Any(stored).LastKnown.ReceivedAt:O}" }),
        };
    }

    private static Box Around(Position p) =>
        new(Math.Max(p.Longitude - 5, -180), p.Latitude - 5, Math.Min(p.Longitude + 5, 180), p.Latitude + 5);

    private static EventSearch SixHoursFrom(DateTime time) => new() { From = time, To = time.AddHours(6) };

    private Viewer As(string name) =>
        roster.ViewerOf(roster.Current.Users.Values.Single(user => user.Email == Cast.Email(name)).Id);

    private async Task<int> SearchAsync(Viewer viewer, EventSearch search) =>
        (await events.SearchAsync(viewer, search with { Limit = Page })).Items.Count;

    /// <summary>One box holds few events in the smaller store. A short page compares the two stores on equal rows.</summary>
    private async Task<int> InBoxAsync(Viewer viewer, Box box) =>
        (await events.SearchAsync(viewer, new EventSearch { Box = box, Limit = SmallPage })).Items.Count;

    private async Task<int> AuditAsync(Viewer viewer, AuditQuery query) =>
        (await audit.FindAsync(viewer, query, 0, Page)).Entries.Count;

    private async Task<int> OpenAsync(Viewer viewer, Guid id)
    {
        var view = (await events.FindAsync(viewer, id))!;
        return (await events.TrackAsync(view)).Count + (await events.LogAsync(view)).Count;
    }
}
