using LADR.Core.Exports.Features;
using LADR.Core.Exports.Peers;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Exports;

internal static class ExportServices
{
    public static IServiceCollection AddExports(this IServiceCollection services, IConfiguration configuration)
    {
        foreach (var peer in PeerSettings.ReadAll(configuration))
        {
            services.AddUploadClient(peer.Client, peer.Url, peer.CaFile);
            services.AddSingleton(provider => ActivatorUtilities.CreateInstance<PeerFeed>(provider, peer));
        }

        return services.AddSingleton<FeatureQueries>().AddSingleton<ChangedEvents>();
    }
}
