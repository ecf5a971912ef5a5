using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Debriefs;

internal static class DebriefServices
{
    public static IServiceCollection AddDebriefs(this IServiceCollection services) =>
        services.AddSingleton<DebriefQueries>().AddSingleton<Findings>();
}
