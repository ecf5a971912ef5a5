using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Notifications.Reachability;

internal static class ReachabilityServices
{
    public static IServiceCollection AddReachability(this IServiceCollection services) =>
        services
            .AddSingleton<ChannelHealth>()
            .AddSingleton<SubscriptionSurveyor>()
            .AddSingleton<SubscriptionWarnings>()
            .AddSingleton<WhoWouldBeTold>()
            .AddSingleton<Coverage>()
            .AddSingleton<FailureReports>();
}
