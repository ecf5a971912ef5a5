using LADR.Core.Setup;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Identity;
using Microsoft.Identity.Web;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace LADR.Console.Auth;

internal static class DirectorySetup
{
    public const string Scheme = "directory";
    private const string CallbackPath = "/sign-in/directory/done";

    public static void AddDirectory(this IServiceCollection services, LadrSettings ladr, IConfiguration configuration)
    {
        var directory = configuration.ReadSettings<DirectorySettings>();
        services.AddSingleton(directory).AddScoped<DirectorySignIn>();
        if (directory.IsSetUp)
        {
            services.AddScheme(directory, ladr);
        }
    }

    // A method of its own, so that a server without a directory does not load the libraries for one.
    private static void AddScheme(this IServiceCollection services, DirectorySettings directory, LadrSettings ladr)
    {
        if (directory.TenantId is null)
        {
            services
                .AddAuthentication()
                .AddOpenIdConnect(Scheme, oidc => oidc.Authority = directory.AuthorityOrDefault);
        }
        else
        {
            services
                .AddAuthentication()
                .AddMicrosoftIdentityWebApp(
                    entra =>
                    {
                        entra.Instance = directory.AuthorityOrDefault!;
                        entra.TenantId = directory.TenantId;
                        entra.ClientId = directory.ClientId;
                    },
                    openIdConnectScheme: Scheme,
                    cookieScheme: null
                );
        }

        services.Configure<OpenIdConnectOptions>(Scheme, oidc => Configure(oidc, directory, ladr));
    }

    private static void Configure(OpenIdConnectOptions oidc, DirectorySettings directory, LadrSettings ladr)
    {
        oidc.ClientId = directory.ClientId;
        oidc.ClientSecret = directory.ClientSecret;
        oidc.CallbackPath = CallbackPath;
        oidc.ResponseType = OpenIdConnectResponseType.Code;
        oidc.ResponseMode = OpenIdConnectResponseMode.Query;

        // Desks are shared. The directory's own session outlasts LADR's, and must not sign in the next person.
        oidc.Prompt = OpenIdConnectPrompt.Login;
        oidc.SignInScheme = IdentityConstants.ExternalScheme;
        oidc.RequireHttpsMetadata = directory.AuthorityOrDefault!.StartsWith(
            "https:",
            StringComparison.OrdinalIgnoreCase
        );
        oidc.BackchannelTimeout = TimeSpan.FromSeconds(5);
        foreach (var cookie in new[] { oidc.CorrelationCookie, oidc.NonceCookie })
        {
            cookie.SameSite = SameSiteMode.Lax;
            cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        }

        var redirect = oidc.Events.OnRedirectToIdentityProvider;
        var validated = oidc.Events.OnTokenValidated;
        oidc.Events.OnRedirectToIdentityProvider = context =>
        {
            context.ProtocolMessage.RedirectUri = ladr.PublicUrl + CallbackPath;
            return redirect(context);
        };
        oidc.Events.OnTokenValidated = context =>
        {
            DirectorySignIn.Note(context.Properties!, context.SecurityToken.Issuer, context.SecurityToken.Subject);
            return validated(context);
        };
        oidc.Events.OnTicketReceived = async context =>
        {
            var signIn = context.HttpContext.RequestServices.GetRequiredService<DirectorySignIn>();
            context.Response.Redirect(await signIn.FinishAsync(context.HttpContext, context.Properties!));
            context.HandleResponse();
        };
        oidc.Events.OnRemoteFailure = context =>
        {
            context.Response.Redirect(DirectorySignIn.Failure(context.Properties, DirectoryFailure.Failed));
            context.HandleResponse();
            return Task.CompletedTask;
        };
    }
}
