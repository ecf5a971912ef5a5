using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Geography;

internal static class GeographyServices
{
    public static IServiceCollection AddGeography(this IServiceCollection services) =>
        services.AddSingleton<Atlas>().AddSingleton<MapLayers>().AddSingleton<Towns>();
}
