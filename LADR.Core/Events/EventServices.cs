using LADR.Core.Access;
using LADR.Core.Events.Correlation;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Watching;
using LADR.Core.Events.Writing;
using LADR.Core.Setup;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Events;

internal static class EventServices
{
    public static IServiceCollection AddEvents(this IServiceCollection services) =>
        services
            .AddSingleton<EventWriter>()
            .AddSingleton<Correlator>()
            .AddSingleton<LiveEventCache>()
            .AddSingleton<EventQueries>()
            .AddSingleton<RelatedEvents>()
            .AddSingleton<ActRunner>()
            .AddSingleton<EventActions>()
            .AddLoop<ChangeFeed>()
            .AddLoop<EventUpkeep>()
            .AddRecurring<EventUpkeep>("mark-silence", "*/10 * * * * *", (upkeep, ct) => upkeep.MarkSilenceAsync(ct));
}
