using LADR.Console.Components;

namespace LADR.Console.Hosting;

internal static class SecurityHeaders
{
    public static void UseSecurityHeaders(this WebApplication app)
    {
        // MudBlazor and Leaflet set styles inline. Images may come from the tile servers that an administrator adds.
        // There is no form-action, since browsers apply it to the redirect that takes a sign-in to the directory.
        var contentPolicy =
            $"default-src 'self'; script-src 'self' {app.Services.GetRequiredService<FirstScript>().PolicySource}; "
            + "style-src 'self' 'unsafe-inline'; img-src 'self' data: blob: https:; font-src 'self' data:; "
            + "object-src 'none'; base-uri 'self'; frame-ancestors 'none'";

        app.Use(
            (context, next) =>
            {
                var headers = context.Response.Headers;
                headers.ContentSecurityPolicy = contentPolicy;
                headers.XContentTypeOptions = "nosniff";

                // An event's address must not reach a tile server, though some of those insist on knowing the site.
                headers["Referrer-Policy"] = "strict-origin-when-cross-origin";
                if (context.Request.IsHttps)
                {
                    headers.StrictTransportSecurity = "max-age=31536000";
                }

                return next(context);
            }
        );
    }
}
