using System.Text;
using System.Text.Json;
using LADR.Core.Access;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Geography;
using LADR.Core.Rescue;
using LADR.Core.Rescue.Marks;
using LADR.Core.Rescue.Search;

namespace LADR.Tests.Rescue;

/// <summary>What the rescue tests add to the <see cref="Cast"/>.</summary>
internal static class RescueScene
{
    /// <summary>A second rescue centre, with a contact and no subscription.</summary>
    public const string West = "west";
    public const string WestDesk = "desk@west.example";
    public const string WestPhone = "+44 20 7946 0007";

    public static ProvisionedOrganisation WestCentre =>
        Cast.Member(West) with
        {
            Rcc = true,
            Contacts = [new OperationalContact("Operations room", WestPhone, WestDesk)],
        };

    public static Dictionary<FlightField, string> Details(string persons, string? colour = null)
    {
        Dictionary<FlightField, string> details = new() { [FlightField.PersonsOnBoard] = persons };
        if (colour is not null)
        {
            details[FlightField.Colour] = colour;
        }

        return details;
    }

    public static RescueActions Rescue(this TestLadr ladr) => ladr.Get<RescueActions>();

    public static async Task<EventView> EventAsync(this TestLadr ladr, Guid id, string seenBy = Cast.Rcc) =>
        (await ladr.Get<Core.Events.Queries.EventQueries>().FindAsync(ladr.As(seenBy), id))!;

    public static async Task<Guid> OpenAsync(this TestLadr ladr, Report? report = null) =>
        (await ladr.SendAsync(report ?? ladr.Report())).EventId!.Value;

    public static async Task<CaseMark> MarkAsync(
        this TestLadr ladr,
        Guid id,
        MarkKind kind = MarkKind.Beacon,
        double latitude = 37.6,
        string by = Cast.Rcc
    )
    {
        var draft = new MarkDraft(kind, new GeoPoint(latitude, -77.4), null, 2, "Raft <1>");
        var (result, mark) = await ladr.Get<MarkActions>().AddAsync(ladr.As(by), id, draft);
        Assert.Equal(Core.Setup.Result.Done, result);
        return mark!;
    }

    public static Task SaveDriftAsync(this TestLadr ladr, Guid id, CaseMark? datum) =>
        ladr.Get<PlanActions>()
            .SaveAsync(
                ladr.As(Cast.Rcc),
                id,
                new SearchPlan { Drifting = DriftObject.SlideRaft, Periods = [new(null, 270, 20, 45, 0.5)] },
                datum?.Id
            )
            .DoneAsync();

    public static async Task<IReadOnlyList<CaseMark>> MarksAsync(this TestLadr ladr, Guid id) =>
        await ladr.Get<Core.Events.Queries.EventQueries>().MarksAsync(await ladr.EventAsync(id));

    /// <summary>Calls a route, and checks its status.</summary>
    public static async Task<JsonElement> CallAsync(
        this TestSite site,
        string by,
        string method,
        string path,
        string? body = null,
        int status = 200
    )
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), path);
        request.Content = body is null ? null : new StringContent(body, Encoding.UTF8, "application/json");
        using var reply = await site.Client(by).SendAsync(request);
        var answer = await reply.Content.ReadAsStringAsync();
        Assert.True(status == (int)reply.StatusCode, $"{method} {path}: {reply.StatusCode} {answer}");
        return JsonSerializer.Deserialize<JsonElement>(answer.Length == 0 ? "{}" : answer);
    }

    public static async Task DoneAsync(this Task<Core.Setup.Result> act) =>
        Assert.Equal(Core.Setup.Result.Done, await act);
}
