using System.Text.Json;
using LADR.Console.Cli;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Benchmarks.Workload;

/// <summary>
/// The real server as a process of its own, with the world's FIRs, 500 subscriptions and a mail server.
/// </summary>
internal sealed class Site : IAsyncDisposable
{
    /// <summary>Subscribed to the events of <see cref="WatchedOperator"/>, which is outside the fleet.</summary>
    public const string Mailbox = "watch@operator.example";

    public const string WatchedOperator = "WAT";

    /// <summary>The ANSP of Oakland Oceanic, the largest FIR.</summary>
    public const string OceanicAnsp = "oceanic";

    private const int Subscriptions = 500;

    private readonly TempFolder folder = new();
    private ServiceProvider services = null!;
    private Dictionary<string, string> keys = [];

    private Site(MailServer mail, SlowRelay? relay, Dictionary<string, string?> more)
    {
        Mail = mail;
        Server = new LadrProcess(
            folder.Path,
            new((relay?.Settings ?? mail.Settings).Concat(more)) { ["Ladr:Limits:MessagesPerSecond"] = "0" }
        )
        {
            IsShortLived = false,
        };
    }

    public string DataDirectory => folder.Path;
    public MailServer Mail { get; }

    public LadrProcess Server { get; }

    /// <summary>Core's services on the same data, in this process.</summary>
    public IServiceProvider Services => services;

    public Store Store => services.GetRequiredService<Store>();

    /// <summary>It is not yet started.</summary>
    /// <param name="relay">Takes the mail, in place of the site's own server.</param>
    /// <param name="subscribers">In place of the usual 500.</param>
    public static async Task<Site> CreateAsync(
        Build build,
        string? postgres = null,
        SlowRelay? relay = null,
        IEnumerable<ProvisionedOrganisation>? subscribers = null,
        Dictionary<string, string?>? more = null
    )
    {
        var site = new Site(await MailServer.Started(), relay, more ?? []);
        var settings = JsonSerializer.Serialize(new { Ladr = new { Postgres = postgres } });
        await File.WriteAllTextAsync(site.folder.File("ladr.json"), settings);
        site.services = await Installation.OpenAsync(site.folder.Path, CancellationToken.None);
        await TestAreas.LoadAsync(site.Store, TestAreas.World(), DateTime.UtcNow);
        site.keys = await Cast.ProvisionAsync(
            site.services,
            [.. Cast.Everyone(), Cast.Member(OceanicAnsp) with { Ansp = new(["KZAK"]) }]
        );
        await site
            .services.GetRequiredService<Provisioner>()
            .ApplyAsync(new ProvisionFile([.. subscribers ?? Subscribers()]));
        site.Server.Program = build.Assembly;
        return site;
    }

    public async Task StartUntilReadyAsync()
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        await Server.StartAsync();
        await client.GetStringAsync($"{Server.Url}/health/ready");
    }

    public HttpClient Client(string organisation) =>
        new(new SocketsHttpHandler { UseProxy = false })
        {
            BaseAddress = new Uri(Server.Url),
            DefaultRequestHeaders = { Authorization = new("Bearer", keys[organisation]) },
        };

    public string KeyOf(string organisation) => keys[organisation];

    public Sender Contributor() => new($"{Server.Url}/api/v1/messages", keys[Cast.Mcc]);

    public Task UntilAllIsDeliveredAsync() =>
        Wait.Until(() =>
            Store.ReadAsync(async db => !await db.Set<Delivery>().AnyAsync(d => d.State == DeliveryState.Pending))
        );

    /// <summary>Kills the server, so that nothing is flushed on the way out, and counts what it left.</summary>
    public async Task RequireStoredAsync(long accepted)
    {
        Server.Kill();
        var stored = await Store.ReadAsync(async db =>
            (
                Messages: await db.Set<RawMessage>().LongCountAsync(m => m.Outcome == MessageOutcome.Accepted),
                Positions: await db.Set<Position>().LongCountAsync(),
                InEvents: await db.Set<DistressEvent>().SumAsync(e => (long)e.PositionCount)
            )
        );
        Run.Require(stored == (accepted, accepted, accepted), $"{accepted} were accepted, but {stored} are stored.");
    }

    public async ValueTask DisposeAsync()
    {
        Server.Dispose();
        await services.DisposeAsync();
        await Mail.DisposeAsync();
        folder.Dispose();
    }

    /// <summary>Each operator, an ANSP for each FIR, and rescue centres that filter by FIR.</summary>
    private static IEnumerable<ProvisionedOrganisation> Subscribers()
    {
        static ProvisionedOrganisation Subscriber(string name, List<string>? firs = null) =>
            new(name) { Subscriptions = [new("email", $"{name}@subscriber.example", firs)] };

        var firs = TestAreas
            .World()
            .Where(area => area.Key.Kind == AreaKind.Fir)
            .Select(area => area.Key.Code)
            .ToList();
        return Enumerable
            .Range(0, Aircraft.Operators)
            .Select(Aircraft.Designator)
            .Select(designator => Subscriber($"operator-{designator}") with { Operator = new([designator]) })
            .Prepend(new("watched") { Operator = new([WatchedOperator]), Subscriptions = [new("email", Mailbox)] })
            .Concat(firs.Select(fir => Subscriber($"ansp-{fir}") with { Ansp = new([fir]) }))
            .Concat(firs.Select(fir => Subscriber($"rcc-{fir}", [fir]) with { Rcc = true }))
            .Take(Subscriptions);
    }
}
