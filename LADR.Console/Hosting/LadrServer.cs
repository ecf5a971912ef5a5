using LADR.Console.Api;
using LADR.Console.Auth;
using LADR.Console.Components;
using LADR.Core;
using LADR.Core.Accounts;
using LADR.Core.Events;
using LADR.Core.Operations.Backups;
using LADR.Core.Operations.SelfTesting;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.AspNetCore.Diagnostics;
using MudBlazor.Services;

namespace LADR.Console.Hosting;

/// <summary>Puts the server together: what it is made of, and the order in which a request passes through it.</summary>
internal static class LadrServer
{
    public const string DefaultUrl = "http://127.0.0.1:5080";

    public static async Task<WebApplication> StartAsync(ServerOptions options, CancellationToken ct = default)
    {
        var reading = HeadStart.BeginReading();
        var app = Build(options);
        try
        {
            app.Services.CheckSettings();
            var settings = app.Services.GetRequiredService<LadrSettings>();
            app.Services.GetRequiredService<ServerLock>().Take();

            // Both mostly compile code, so they go side by side. No request is served until both are done.
            await Task.WhenAll(
                Task.Run(() => app.Services.UpgradeAndPrepareCoreAsync(ct), ct),
                Task.Run(() => PrepareWithoutStoreAsync(app, reading), ct)
            );
            if (app.Services.GetRequiredService<Upgrade>().Outcome is { } upgraded)
            {
                await options.Output.WriteLineAsync(upgraded);
            }

            await app.StartAsync(ct);
            DemoFolder.Record(settings);
            settings.PublicUrl ??= app.Urls.First();

            // The first self-test has begun, and takes one core. These have the other.
            await app.Services.GetRequiredService<TrialRequests>().SendAsync();
            app.ScheduleRecurringJobs();
            app.CompileWaiting();
            await options.Output.WriteLineAsync(
                $"LADR ({settings.EnvironmentName}) is listening on {string.Join(" and ", app.Urls)}"
            );
            if (!settings.IsDemo)
            {
                await PrintSetUpLinkAsync(app, options.Output, ct);
            }

            if (options.Started is not null)
            {
                await options.Started(app, ct);
            }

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

    private static Task PrepareWithoutStoreAsync(WebApplication app, Task<DistressEvent> reading)
    {
        UsePipeline(app);
        app.CompileRoutesOnce();
        return app.CompileAlertingAsync(reading);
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
        StoreSetup.BeginBuildingModel(settings);
        var hosting = configuration.ReadSettings<HostingSettings>();

        // Run from a checkout, the assets lie where the build left them. A published program has them beside it.
        builder.WebHost.UseStaticWebAssets();
        builder.AddLogFormat(hosting);
        builder.AddTransport(settings, hosting, options.Urls ?? configuration["urls"] ?? DefaultUrl);

        var services = builder.Services;

        // Loops start in the order given. Being ready waits for this one, which needs no other.
        services.AddLoop<SelfTest>();
        services.AddCore(settings, configuration);
        services.AddLoop<WarmUp>();
        services.AddLoop<NativeHeap>();
        services.AddSingleton<ServerLock>();
        services.AddSingleton<InstallationCheck>();
        services.AddSingleton<TrialRequests>();
        services.AddSignIn(settings, configuration);
        services.AddApi(configuration);
        services.AddRecurringJobs(settings);
        services.AddLadrHealth();
        services.AddOperationsHosting();

        // A pasted message of 16,384 characters must fit in whatever script it is written.
        services
            .AddRazorComponents()
            .AddInteractiveServerComponents()
            .AddHubOptions(hub => hub.MaximumReceiveMessageSize = 128 * 1024);
        services.AddCascadingAuthenticationState();

        // Counting the providers would set up popovers on every page, and the live board has none.
        services.AddMudServices(mud => mud.PopoverOptions.ThrowOnDuplicateProvider = false);
        services.AddLocalizationInterceptor<Components.Shared.FieldWords>();
        services.AddScreens();
        options.Services?.Invoke(services);
        return builder.Build();
    }

    private static void UsePipeline(WebApplication app)
    {
        app.UseTransport();
        app.Use(app.Services.GetRequiredService<TrialRequests>().Enter);
        app.UseSecurityHeaders();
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
        app.MapReferenceLayers();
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
