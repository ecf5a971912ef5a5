using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Exercises;

internal static class ExerciseServices
{
    public static IServiceCollection AddExercises(this IServiceCollection services) =>
        services.AddSingleton<IUplink, SimulatorUplink>().AddSingleton<ExerciseControl>();
}
