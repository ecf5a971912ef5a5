using System.Text.Json.Serialization;
using LADR.Console.Auth;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;

namespace LADR.Console.Api;

internal static class ApiSetup
{
    private const string ByPath = "ByPath";

    public static void AddApi(this IServiceCollection services, IConfiguration configuration)
    {
        services
            .AddSingleton<EventDocuments>()
            .AddSingleton<PageLinks>()
            .AddSingleton<KeyLookup>()
            .AddSingleton<ClientCertificates>()
            .AddRequestLimits(configuration);
        services
            .AddAuthentication()
            .AddPolicyScheme(ByPath, null, scheme =>
                scheme.ForwardDefaultSelector = context =>
                    context.Request.IsForPrograms() ? KeyAuthentication.Scheme : IdentityConstants.ApplicationScheme
            );
        services.PostConfigure<AuthenticationOptions>(authentication =>
        {
            authentication.AddScheme<KeyAuthentication>(KeyAuthentication.Scheme, null);
            authentication.DefaultAuthenticateScheme = authentication.DefaultChallengeScheme = ByPath;
        });
        services.AddPolicies();
        services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
            json.SerializerOptions.RespectRequiredConstructorParameters = true;
            json.SerializerOptions.Converters.Add(new EnumWords());
        });
        services.AddPublication(configuration);
    }

    public static void MapApi(this WebApplication app)
    {
        var api = app.MapGroup("/api/v1").RequireAuthorization(Policies.Caller);
        api.AddEndpointFilterFactory(FormatParameter.CheckUnlessTaken);
        api.MapMessageRoutes();
        api.MapEventRoutes();
        api.MapEventActionRoutes();
        api.MapRescueRoutes();
        api.MapDebriefRoutes();
        api.MapSearchAreaRoute();
        api.MapReportRoute();
        api.MapMarkRoutes();
        api.MapDirectoryRoute();
        app.MapPublication(api);
    }
}
