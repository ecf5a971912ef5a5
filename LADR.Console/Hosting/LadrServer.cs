using LADR.Console.Api;
using LADR.Console.Auth;
using LADR.Console.Components;
using LADR.Console.Components.Help;
using LADR.Core;
using LADR.Core.Accounts;
using LADR.Core.Notifications.Sending;
using LADR.Core.Operations.Backups;
using LADR.Core.Setup;
using Microsoft.AspNetCore.Diagnostics;
using MudBlazor.Services;

namespace LADR.Console.Hosting;

/// <summary>Puts the server together: what it is made of, and the order in which a request passes through it.</summary>
internal static class LadrServer
{
    public const string DefaultUrl = "http://127.0.0.1:5080";

    public static async Task<WebApplication> StartAsync(ServerOptions options, CancellationToken ct = default)
    {
        var app = Build(options);
        try
        {
            app.Services.CheckSettings();
            app.Services.GetRequiredService<ServerLock>().Take();
            await OpenDataAsync(app, options.Output, ct);
            UsePipeline(app);
            await ListenAsync(app, options.Output, ct);
            app.ScheduleRecurringJobs();
            await options.Started(app, ct);
            return app;
        }
        catch
        {
            // The loops start before the port is bound, and disposing does not wait for them: they would go on writing
            // after the lock is freed. The host logs a failure to stop, which must not hide why the start failed.
            await app.StopAsync(CancellationToken.None).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await app.DisposeAsync();
            throw;
        }
    }

    private static async Task OpenDataAsync(WebApplication app, TextWriter output, CancellationToken ct)
    {
        await app.Services.UpgradeAndPrepareCoreAsync(ct);
        if (app.Services.GetRequiredService<Upgrade>().Outcome is { } upgraded)
        {
            await output.WriteLineAsync(upgraded);
        }
    }

    private static async Task ListenAsync(WebApplication app, TextWriter output, CancellationToken ct)
    {
        var settings = app.Services.GetRequiredService<LadrSettings>();
        await app.StartAsync(ct);
        DemoFolder.Record(settings);

        // Notifications hold links, so the dispatcher has waited for this address.
        settings.PublicUrl ??= app.Urls.First();
        app.Services.GetRequiredService<Dispatcher>().WakeUp.Set();

        await output.WriteLineAsync(
            $"LADR ({settings.EnvironmentName}) is listening on {string.Join(" and ", app.Urls)}"
        );
        if (!settings.IsDemo)
        {
            await PrintSetUpLinkAsync(app, output, ct);
        }
    }

    private static async Task PrintSetUpLinkAsync(WebApplication app, TextWriter output, CancellationToken ct)
    {
        var link = await app.Services.GetRequiredService<FirstRun>().NewLinkAsync(ct);
        if (link is not null)
        {
            await output.WriteLineAsync($"No administrator yet. Set up within {FirstRun.LinkHours} hours at {link}");
        }
    }

    private static WebApplication Build(ServerOptions options)
    {
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                ApplicationName = typeof(LadrServer).Assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
                EnvironmentName = Environments.Production,

                // Nothing is read from the content root, and watching it takes a scarce inotify instance.
                Args = ["--hostBuilder:reloadConfigOnChange=false"],
            }
        );
        var configuration = builder.Configuration.AddLadrSources(options.DataDirectory);
        configuration.AddInMemoryCollection(options.Settings);
        var settings = LadrSettings.Read(configuration, options.DataDirectory, options.IsDemo);

        var hosting = configuration.ReadSettings<HostingSettings>();

        // Run from a checkout, the assets lie where the build left them. A published program has them beside it.
        builder.WebHost.UseStaticWebAssets();

        // Otherwise a checkout serves its assets in a gzip wrapping that saves nothing.
        configuration["ReloadStaticAssetsAtRuntime"] = "false";
        builder.AddLogFormat(hosting);
        builder.AddTransport(settings, hosting, options.Urls ?? configuration["urls"] ?? DefaultUrl);

        var services = builder.Services;

        services.AddCore(settings, configuration);

        services.AddSingleton<ServerLock>();
        services.AddSingleton<InstallationCheck>();

        services.AddSignIn(settings, configuration);
        services.AddApi(configuration);
        services.AddRecurringJobs();
        services.AddLadrHealth();
        services.AddPageCompression();
        services.AddOperationsHosting();
        services.AddTracing(configuration);

        // A pasted message of 16,384 characters must fit in whatever script it is written.
        services
            .AddRazorComponents()
            .AddInteractiveServerComponents()
            .AddHubOptions(hub => hub.MaximumReceiveMessageSize = 128 * 1024);
        services.AddCascadingAuthenticationState();

        // Counting the providers would set up popovers on every page, and the live board has none.
        services.AddMudServices(mud =>
        {
            mud.PopoverOptions.ThrowOnDuplicateProvider = false;
            mud.SnackbarConfiguration.PositionClass = MudBlazor.Defaults.Classes.Position.BottomCenter;
        });
        services.AddLocalizationInterceptor<Components.Shared.FieldWords>();
        services.AddScreens();
        options.Services?.Invoke(services);
        return builder.Build();
    }

    private static void UsePipeline(WebApplication app)
    {
        app.UseTransport();

        app.UseSecurityHeaders();
        app.UsePageCompression();
        app.UseOperationsMeasurements();
        app.UseExceptionHandler(
            new ExceptionHandlerOptions
            {
                ExceptionHandler = Problems.WriteFaultAsync,
                SuppressDiagnosticsCallback = failure => Problems.IsExpected(failure.Exception),
            }
        );
        app.UseStatusCodePagesWithReExecute("/not-found", createScopeForStatusCodePages: true);
        app.Use(KeepProgramsOffPages);
        app.UseRouting();
        app.UseCors();
        app.UseAuthentication();
        app.UseRequestLimits();
        app.UseAuthorization();
        app.UseAntiforgery();

        app.MapStaticAssets().AllowAnonymous();
        app.MapLadrHealth();
        app.MapApi();
        app.MapSignIn();
        app.MapRecurringJobs();
        app.MapOperations();
        app.MapAuditDownload();
        app.MapPlainAcknowledge();
        app.MapReferenceLayers();
        app.MapManualPictures();
        app.MapRazorComponents<App>()
            .AddInteractiveServerRenderMode(blazor => blazor.ContentSecurityFrameAncestorsPolicy = null);
    }

    /// <summary>Only a page that is missing gets the "not found" page; a program gets a problem document.</summary>
    private static async Task KeepProgramsOffPages(HttpContext context, RequestDelegate next)
    {
        await next(context);
        var forPrograms = context.Request.IsForPrograms();
        if (context.Features.Get<IStatusCodePagesFeature>() is { } pages)
        {
            pages.Enabled &=
                !forPrograms && context.Response.StatusCode == 404 && HttpMethods.IsGet(context.Request.Method);
        }

        if (forPrograms && context.Response is { HasStarted: false, StatusCode: >= 400, ContentType: null })
        {
            await TypedResults.Problem(statusCode: context.Response.StatusCode).ExecuteAsync(context);
        }
    }
}
