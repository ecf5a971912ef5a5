using System.CommandLine;
using LADR.Console.Api;
using LADR.Console.Hosting;
using LADR.Core;
using LADR.Core.Geography;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Console.Cli;

/// <summary>Opens an installation's data for a command, with no server and no background work.</summary>
internal static class Installation
{
    public static Option<string> DataOption(string fallback = "./ladr-data") =>
        new("--data")
        {
            Description = "The data folder.",
            HelpName = "DIR",
            DefaultValueFactory = _ => fallback,
        };

    /// <summary>Core's services, with the database opened and the roster and areas loaded.</summary>
    public static async Task<ServiceProvider> OpenAsync(string dataDirectory, CancellationToken ct)
    {
        var services = Describe(dataDirectory);
        try
        {
            await services.PrepareCoreAsync(ct);
            return services;
        }
        catch
        {
            await services.DisposeAsync();
            throw;
        }
    }

    /// <summary>Core's services, with the database not yet touched.</summary>
    public static ServiceProvider Describe(string dataDirectory, bool isDemo = false)
    {
        var configuration = new ConfigurationManager().AddLadrSources(dataDirectory);
        configuration.AddInMemoryCollection(isDemo ? DemoFolder.Settings : []);
        var settings = LadrSettings.Read(configuration, dataDirectory, isDemo);
        settings.OpensAnyEnvironment = configuration.ReadSettings<GeneralSettings>().Environment is null;
        var services = new ServiceCollection()
            .AddLogging()
            .AddSingleton<IConfiguration>(configuration)
            .AddSingleton<BundledAirports>(ReadBundledAirports)
            .AddCore(settings, configuration)
            .BuildServiceProvider();
        services.CheckSettings();
        return services;
    }

    /// <summary>Opening would make an empty installation, and a slip in --data would then pass for success.</summary>
    public static void RequireDatabase(IServiceProvider services, string dataDirectory)
    {
        var store = services.GetRequiredService<Store>();
        if (!store.Exists)
        {
            throw new SetupException(
                $"There is no LADR database in {dataDirectory}; name the data folder with --data."
            );
        }
    }

    // The map's files are found as the server finds them, which differs between a build and an installed tool.
    private static Airports ReadBundledAirports()
    {
        var builder = WebApplication.CreateEmptyBuilder(
            new()
            {
                ApplicationName = typeof(Installation).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
            }
        );
        builder.WebHost.UseStaticWebAssets();
        return ReferenceLayers.ReadBundledAirports(builder.Environment);
    }
}
