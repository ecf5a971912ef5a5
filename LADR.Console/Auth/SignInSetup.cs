using System.Net;
using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Setup;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.Identity;

namespace LADR.Console.Auth;

internal static class SignInSetup
{
    public static void AddSignIn(this IServiceCollection services, LadrSettings settings, IConfiguration configuration)
    {
        services.AddAuthentication(IdentityConstants.ApplicationScheme).AddIdentityCookies();
        services
            .AddIdentityCore<User>(SetRules)
            .AddUserStore<SealedTokenStore>()
            .AddSignInManager<SignInFlow>()
            .AddDefaultTokenProviders()
            .AddTokenProvider<SingleUseAuthenticator>(TokenOptions.DefaultAuthenticatorProvider);

        // Cookies take no notice of ports, so two environments on one host need names of their own.
        var name = $"ladr-{settings.EnvironmentName}";
        services.ConfigureApplicationCookie(cookie => SetCookie(cookie, name));
        services.AddAntiforgery(antiforgery =>
        {
            antiforgery.Cookie.Name = $"{name}-form";
            antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;

            // A strict cookie is not sent with a link from an email, and its replacement would void every open form.
            antiforgery.Cookie.SameSite = SameSiteMode.Lax;
        });
        services.AddSingleton<GuessQueue>();
        services.AddSingleton<KnownBrowsers>();
        services.AddScoped<AuthenticationStateProvider, OpenPageWatch>();
        services.AddScoped<CircuitHandler, OpenPageWatch.Starter>();
        services.AddScoped<SignedIn>();
        services.AddScoped<OwnAccount>();
        services.AddDirectory(settings, configuration);
    }

    public static void MapSignIn(this WebApplication app)
    {
        app.Use(ExplainExpiredForm);
        var routes = app.MapGroup("").ExcludeFromDescription();
        routes.MapPost("/sign-out", SignOutAsync).WithMetadata(new RequireAntiforgeryTokenAttribute());

        // An open page makes no requests of its own, so it calls this now and then to have its cookie renewed.
        routes.MapGet("/sign-in/renew", TypedResults.NoContent);
    }

    private static void SetRules(IdentityOptions identity)
    {
        identity.User.AllowedUserNameCharacters = "";
        identity.Lockout.MaxFailedAccessAttempts = SignInFlow.FailuresBeforeLockout;
        identity.Lockout.DefaultLockoutTimeSpan = TimeSpan.FromMinutes(SignInFlow.LockoutMinutes);
    }

    private static void SetCookie(CookieAuthenticationOptions cookie, string name)
    {
        cookie.Cookie.Name = name;
        cookie.LoginPath = "/sign-in";
        cookie.AccessDeniedPath = "/no-access";
        cookie.ExpireTimeSpan = Sessions.Lifetime;
        cookie.Events.OnCheckSlidingExpiration = context =>
        {
            context.ShouldRenew = context.ElapsedTime > TimeSpan.FromDays(1);
            return Task.CompletedTask;
        };
        cookie.Events.OnValidatePrincipal = async context =>
        {
            var sessions = context.HttpContext.RequestServices.GetRequiredService<Sessions>();
            var session = context.Principal.Session();
            if (session is null || !await sessions.HoldsAsync(session, context.HttpContext.RequestAborted))
            {
                context.RejectPrincipal();
                await context.HttpContext.SignOutAsync(IdentityConstants.ApplicationScheme);
            }
        };
    }

    private static async Task<IResult> SignOutAsync(HttpContext context, SignInFlow flow, Sessions sessions)
    {
        await flow.SignOutAsync();
        if (context.User.Session() is { } session)
        {
            await sessions.EndAsync(session);
        }

        return TypedResults.LocalRedirect("~/sign-in");
    }

    private static Task ExplainExpiredForm(HttpContext context, RequestDelegate next)
    {
        if (context.Features.Get<IAntiforgeryValidationFeature>() is not { IsValid: false })
        {
            return next(context);
        }

        var request = context.Request;
        var again = request.Path == "/sign-out" ? "/" : LocalUrl.OrHome(request.Path + request.QueryString);
        var link = WebUtility.HtmlEncode(again);
        var page = $"""
            <!DOCTYPE html><html lang="en"><meta name="viewport" content="width=device-width">
            <title>Form expired · LADR</title><h1>This form has expired</h1>
            <p>Nothing was changed. LADR needs cookies. <a href="{link}">Try again</a></p></html>
            """;
        return TypedResults.Content(page, "text/html; charset=utf-8", statusCode: 400).ExecuteAsync(context);
    }
}
