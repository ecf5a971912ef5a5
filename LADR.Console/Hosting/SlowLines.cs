using System.IO.Compression;
using LADR.Console.Api;
using LADR.Console.Auth;
using LADR.Core.Events.Actions;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.ResponseCompression;

namespace LADR.Console.Hosting;

/// <summary>What lets the link in an alert work on a slow line: compressed pages, and an Acknowledge that needs no script.</summary>
internal static class SlowLines
{
    public static IServiceCollection AddPageCompression(this IServiceCollection services) =>
        services
            .Configure<BrotliCompressionProviderOptions>(brotli => brotli.Level = CompressionLevel.Optimal)
            .AddResponseCompression(compression =>
            {
                compression.EnableForHttps = true;
                compression.MimeTypes = ["text/html"];
            });

    /// <summary>The size of a compressed page can give away a secret in it, so pages that show one are left alone.</summary>
    public static void UsePageCompression(this WebApplication app) =>
        app.UseWhen(
            context =>
                context.Request.Path.Value is "/" or "/sign-in" || context.Request.Path.StartsWithSegments("/events"),
            pages => pages.UseResponseCompression()
        );

    public static void MapPlainAcknowledge(this WebApplication app) =>
        app.MapPost("/events/{id:guid}/acknowledge", AcknowledgeAsync)
            .WithMetadata(new RequireAntiforgeryTokenAttribute())
            .RequireAuthorization(Policies.Reader)
            .ExcludeFromDescription();

    /// <summary>Binding the form makes the framework refuse a request without its token.</summary>
    private static async Task<IResult> AcknowledgeAsync(
        Guid id,
        IFormCollection form,
        HttpContext context,
        EventActions actions
    )
    {
        var result = await actions.AcknowledgeAsync(context.Viewer(), id);
        return result.IsDone
            ? Results.LocalRedirect($"~/events/{id}")
            : Results.Text($"Not acknowledged. {result.Message}", statusCode: 403);
    }
}
