using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Audit;
using LADR.Core.Events;
using LADR.Core.Exercises;
using LADR.Core.Exports;
using LADR.Core.Geography;
using LADR.Core.Intake;
using LADR.Core.Notifications;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Operations;
using LADR.Core.Operations.Backups;
using LADR.Core.Papers;
using LADR.Core.Reference;
using LADR.Core.Rescue;
using LADR.Core.Setup;
using LADR.Core.Storage;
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
            .AddNotifications(configuration)
            .AddReachability()
            .AddAccounts()
            .AddReference(configuration)
            .AddOperations(configuration)
            .AddExports(configuration)
            .AddPapers()
            .AddExercises()
            .AddSchedule();
    }

    /// <summary>Opens the database and loads what is kept in memory. Nothing else may be used before it.</summary>
    /// <exception cref="SetupException">The data is of an older format.</exception>
    public static Task PrepareCoreAsync(this IServiceProvider services, CancellationToken ct = default) =>
        PrepareAsync(services, upgradeAsync: null, ct);

    /// <summary>The same, but data of an older format is backed up and upgraded.</summary>
    public static Task UpgradeAndPrepareCoreAsync(this IServiceProvider services, CancellationToken ct = default) =>
        PrepareAsync(services, services.GetRequiredService<Upgrade>().RunAsync, ct);

    private static async Task PrepareAsync(
        IServiceProvider services,
        Func<LadrDb, CancellationToken, Task>? upgradeAsync,
        CancellationToken ct
    )
    {
        var store = services.GetRequiredService<Store>();
        await store.PrepareAsync(services.GetRequiredService<LadrSettings>(), upgradeAsync, ct);

        var caches = services.GetRequiredService<ReferenceCaches>();
        store.RevisionChanged = caches.CatchUpAsync;
        await caches.CatchUpAsync(await store.ReadLedgerAsync(ct));
        await services.GetRequiredService<MailRoute>().RefreshAsync(ct);
    }
}
