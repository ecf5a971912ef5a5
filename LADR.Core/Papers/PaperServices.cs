using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Papers;

internal static class PaperServices
{
    public static IServiceCollection AddPapers(this IServiceCollection services) =>
        services
            .AddSingleton<SituationReport>()
            .AddSingleton<CaseMessages>()
            .AddSingleton<Dossier>()
            .AddSingleton<WatchHandover>();
}
