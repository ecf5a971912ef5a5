using LADR.Core.Rescue.Search;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Rescue;

internal static class RescueServices
{
    public static IServiceCollection AddRescue(this IServiceCollection services) =>
        services
            .AddSingleton<RescueActions>()
            .AddSingleton<PlanActions>()
            .AddSingleton<NearbyEvents>()
            .AddSingleton<SearchAreaQueries>()
            .AddSingleton<PastedText>();
}
