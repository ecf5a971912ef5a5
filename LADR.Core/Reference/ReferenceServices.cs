using System.Net;
using LADR.Core.Geography.Import;
using LADR.Core.Setup;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Reference;

internal static class ReferenceServices
{
    public static IServiceCollection AddReference(this IServiceCollection services, IConfiguration configuration) =>
        services
            .AddSettings<EvaluationFirsSettings>(configuration)
            .AddDownloadClient()
            .AddSingleton<EvaluationFirs>()
            .AddSingleton<Backdrops>()
            .AddSingleton<ContactDirectory>()
            .AddSingleton<ImportPlanner>()
            .AddSingleton<ReferenceData>();

    public static IServiceCollection AddDownloadClient(this IServiceCollection services) =>
        services.AddOutboundClient(ImportSource.Client, (handler, _) =>
        {
            handler.AllowAutoRedirect = true;
            handler.AutomaticDecompression = DecompressionMethods.All;
        });
}
