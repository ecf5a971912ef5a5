using LADR.Core.Events.Actions;
using LADR.Core.Events.Correlation;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Watching;
using LADR.Core.Events.Writing;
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
            .AddSingleton<ChangeFeed>()
            .AddSingleton<EventUpkeep>();
}
