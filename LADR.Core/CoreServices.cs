using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Audit;
using LADR.Core.Debriefs;
using LADR.Core.Events;
using LADR.Core.Exercises;
using LADR.Core.Exports;
using LADR.Core.Geography;
using LADR.Core.Intake;
using LADR.Core.Mending;
using LADR.Core.Notifications;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Operations;
using LADR.Core.Operations.Backups;
using LADR.Core.Operations.Retention;
using LADR.Core.Papers;
using LADR.Core.Reference;
using LADR.Core.Rescue;
using LADR.Core.Rescue.Marks;
using LADR.Core.Setup;
using LADR.Core.Storage;
using LADR.Core.Upgrades;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace LADR.Core;

internal static class CoreServices
{
    /// <summary>Registers every folder's services, each after those that it uses.</summary>
    public static IServiceCollection AddCore(
        this IServiceCollection services,
        LadrSettings settings,
        IConfiguration configuration
    )
    {
        services.TryAddSingleton(TimeProvider.System);
        return services
            .AddSingleton(settings)
            .AddStorage()
            .AddGeography()
            .AddAudit()
            .AddAccess()
            .AddEvents()
            .AddIntake(configuration)
            .AddRescue()
            .AddSingleton<MarkActions>()
            .AddNotifications(configuration)
            .AddReachability()
            .AddAccounts()
            .AddReference(configuration)
            .AddOperations(configuration)
            .AddExports(configuration)
            .AddPapers()
            .AddExercises()
            .AddDebriefs()
            .AddSchedule();
    }

    /// <summary>Opens the database and loads what is kept in memory. Nothing else may be used before it.</summary>
    /// <exception cref="SetupException">The data is of an older format, or the key file is not its own.</exception>
    public static Task PrepareCoreAsync(this IServiceProvider services, CancellationToken ct = default) =>
        PrepareAsync(services, upgradeAsync: null, ct);

    /// <summary>The same, but data of an older format is backed up and upgraded.</summary>
    public static Task UpgradeAndPrepareCoreAsync(this IServiceProvider services, CancellationToken ct = default) =>
        PrepareAsync(services, services.GetRequiredService<Upgrade>().RunAsync, ct);

    /// <summary>Opens the database alone, which needs no key file.</summary>
    public static async Task OpenStoreAsync(
        this IServiceProvider services,
        Func<LadrDb, CancellationToken, Task>? upgradeAsync,
        CancellationToken ct
    )
    {
        var store = services.GetRequiredService<Store>();
        var settings = services.GetRequiredService<LadrSettings>();
        var lostData = services.GetRequiredService<LostData>();
        await lostData.GuardOpeningAsync(beforeCreating =>
            store.PrepareAsync(settings, beforeCreating, upgradeAsync, ct)
        );
        store.Damage.MendAsync = services.GetRequiredService<Mender>().SearchAfterFailureAsync;
    }

    private static async Task PrepareAsync(
        IServiceProvider services,
        Func<LadrDb, CancellationToken, Task>? upgradeAsync,
        CancellationToken ct
    )
    {
        await services.OpenStoreAsync(upgradeAsync, ct);
        var store = services.GetRequiredService<Store>();
        await SecretSealing.RequireKeyAsync(store, services.GetRequiredService<KeyFile>(), ct);
        var caches = services.GetRequiredService<ReferenceCaches>();
        store.RevisionChanged = caches.CatchUpAsync;
        await caches.CatchUpAsync(await store.ReadLedgerAsync(ct));
        await services.GetRequiredService<MailRoute>().RefreshAsync(ct);
        services.GetRequiredService<ArchiveFolder>().MakePrivate();
        services.GetRequiredService<UnsentMail>().MakePrivate();
    }
}
