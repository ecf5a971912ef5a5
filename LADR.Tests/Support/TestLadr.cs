using LADR.Core;
using LADR.Core.Access;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Searching;
using LADR.Core.Geography;
using LADR.Core.Intake;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Time.Testing;

namespace LADR.Tests.Support;

public enum StoreKind
{
    Sqlite,
    Postgres,
}

/// <summary>
/// Core on a real database of its own, with its background loops, a fake clock and the <see cref="Cast"/>.
/// </summary>
internal class TestLadr : IAsyncDisposable
{
    public static readonly DateTime Start = new(2026, 1, 5, 10, 0, 0, DateTimeKind.Utc);

    private readonly TempFolder folder = new();
    private IHost? host;

    /// <param name="isMigrated">False leaves it with no tables.</param>
    protected TestLadr(
        StoreKind store,
        IEnumerable<KeyValuePair<string, string?>>? settings,
        TimeProvider clock,
        bool isMigrated = true
    )
    {
        Time = clock;
        Settings = new(settings ?? []);
        EmptyStores.WriteKeyFile(folder.Path);
        if (store == StoreKind.Postgres)
        {
            var database = isMigrated ? EmptyStores.CreatePostgres() : PostgresServer.Shared.CreateDatabase();
            Settings["Ladr:Postgres"] = PostgresServer.Shared.ConnectionString(database) + ";Timeout=60";
        }
        else if (isMigrated && !Settings.ContainsKey("Ladr:Postgres"))
        {
            EmptyStores.WriteSqlite(folder.File("ladr.db"));
        }
    }

    /// <summary>
    /// For <c>[SkippableTheory, MemberData(nameof(TestLadr.Stores), MemberType = typeof(TestLadr))]</c>.
    /// </summary>
    public static TheoryData<StoreKind> Stores => [StoreKind.Sqlite, StoreKind.Postgres];

    /// <summary>Read at each start, so a change applies after <see cref="RestartAsync"/>.</summary>
    public Dictionary<string, string?> Settings { get; }

    /// <summary>The loops that run only when a test runs them. A change applies after <see cref="RestartAsync"/>.</summary>
    public HashSet<string> LoopsLeftOut { get; } = ["self-test", "watch-backups"];

    public string DataDirectory => folder.Path;

    public IServiceProvider Services => host!.Services;

    public Store Store => Get<Store>();

    public FakeTimeProvider Clock => (FakeTimeProvider)Time;

    public DateTime Now => Time.Now();

    /// <summary>The secret of each organisation's key.</summary>
    public Dictionary<string, string> Keys { get; } = [];

    protected TimeProvider Time { get; }

    public static async Task<TestLadr> StartAsync(
        StoreKind store = StoreKind.Sqlite,
        Dictionary<string, string?>? settings = null
    )
    {
        var ladr = new TestLadr(store, settings, new TestClock(Start));
        await ladr.RestartAsync();
        await ladr.ProvisionAsync(Cast.Everyone());
        return ladr;
    }

    /// <summary>Starts on a database that a release wrote, kept as SQL, and so upgrades it.</summary>
    public static async Task<TestLadr> OpenReleasedAsync(
        StoreKind store,
        string dump,
        DateTime? now = null,
        Dictionary<string, string?>? settings = null
    )
    {
        var ladr = WithoutData(store, now ?? Start, settings);
        await ReleasedData.InstallAsync(ladr, dump);
        await ladr.RestartAsync();
        return ladr;
    }

    /// <summary>One that has not started, and whose database has no tables.</summary>
    public static TestLadr WithoutData(StoreKind store, DateTime now, Dictionary<string, string?>? settings = null) =>
        new(store, settings, new TestClock(now), isMigrated: false);

    public T Get<T>()
        where T : notnull => Services.GetRequiredService<T>();

    /// <summary>The super user of the organisation with this name.</summary>
    public Viewer As(string organisation) =>
        Get<Roster>()
            .ViewerOf(Get<Roster>().Current.Users.Values.Single(user => user.Email == Cast.Email(organisation)).Id);

    public Report Report() => new(Now);

    public async Task ProvisionAsync(params ProvisionedOrganisation[] organisations)
    {
        foreach (var (name, key) in await Cast.ProvisionAsync(Services, organisations))
        {
            Keys[name] = key;
        }
    }

    /// <summary>Puts these FIRs in force, in place of any before.</summary>
    public Task LoadFirsAsync(params Area[] firs) => TestAreas.LoadAsync(Store, firs, Now);

    public Task<Receipt> SendAsync(Report report, string from = Cast.Mcc) => SendAsync(report.ToBytes(), from);

    public async Task<Receipt> SendAsync(byte[] body, string from = Cast.Mcc) =>
        (await Get<IntakePipeline>().SubmitAsync(As(from), body)).Receipt;

    /// <summary>Every retained event, the earliest started first.</summary>
    public async Task<IReadOnlyList<EventView>> EventsAsync(string seenBy = Cast.Rcc) =>
        (
            await Get<EventQueries>()
                .SearchAsync(
                    As(seenBy),
                    new EventSearch
                    {
                        Order = EventOrder.Started,
                        Ascending = true,
                        Limit = 100_000,
                    }
                )
        ).Items;

    public async Task<EventView> SingleEventAsync(string seenBy = Cast.Rcc) => Assert.Single(await EventsAsync(seenBy));

    public Task<IReadOnlyList<Position>> TrackAsync(EventView view) => Get<EventQueries>().TrackAsync(view);

    /// <summary>Runs a recurring task, or one pass of a loop, as the schedule would.</summary>
    public Task RunAsync(string name) =>
        Services
            .GetServices<RecurringTask>()
            .SingleOrDefault(task => task.Name == name)
            ?.Run(Services, CancellationToken.None)
        ?? Services
            .GetServices<LoopSchedule>()
            .Single(loop => loop.Name == name)
            .Find(Services)
            .Single()
            .RunAsync(CancellationToken.None);

    /// <summary>Stops it if it runs, and starts it on the same data.</summary>
    public async Task RestartAsync()
    {
        await StopAsync();
        host = await StartHostAsync();
    }

    public async Task StopAsync()
    {
        if (host is { } running)
        {
            host = null;
            await running.StopAsync();
            await ((IAsyncDisposable)running).DisposeAsync();
        }
    }

    public virtual async ValueTask DisposeAsync()
    {
        await StopAsync();
        folder.Dispose();
    }

    protected virtual async Task<IHost> StartHostAsync()
    {
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Configuration.AddInMemoryCollection(Settings);
        var settings = LadrSettings.Read(builder.Configuration, DataDirectory);
        settings.PublicUrl ??= "https://ladr.example";
        builder.Services.AddSingleton(Time).AddCore(settings, builder.Configuration);
        builder.Services.Remove(builder.Services.Single(service => service.ImplementationType == typeof(LoopRunner)));
        builder.Services.AddHostedService(provider =>
            ActivatorUtilities.CreateInstance<LoopRunner>(
                provider,
                provider.GetServices<LoopSchedule>().Where(loop => !LoopsLeftOut.Contains(loop.Name))
            )
        );
        var built = builder.Build();
        try
        {
            await built.Services.UpgradeAndPrepareCoreAsync();
            await built.StartAsync();
            return built;
        }
        catch
        {
            await ((IAsyncDisposable)built).DisposeAsync();
            throw;
        }
    }
}
