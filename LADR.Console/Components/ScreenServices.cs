using LADR.Console.Components.Events;
using LADR.Console.Components.Live;
using LADR.Console.Components.Shared;

namespace LADR.Console.Components;

internal static class ScreenServices
{
    public static void AddScreens(this IServiceCollection services) =>
        services
            .AddSingleton<FirstScript>()
            .AddScoped<LivePicture>()
            .AddScoped<DeskMemory>()
            .AddSingleton<PositionWords>()
            .AddSingleton<KnownCodes>();
}
