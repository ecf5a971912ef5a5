using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Exercises;

internal static class ExerciseServices
{
    public static IServiceCollection AddExercises(this IServiceCollection services) =>
        services
            .AddSingleton<SimulatorUplink>()
            .AddSingleton<IUplink>(provider => provider.GetRequiredService<SimulatorUplink>())
            .AddSingleton<DirectorMail>()
            .AddSingleton<RolePlay>()
            .AddSingleton<ExerciseRunner>()
            .AddSingleton<ExercisePlanner>()
            .AddSingleton<ExerciseControl>()
            .AddSingleton<ExerciseQueries>()
            .AddSingleton<OpenFlights>();
}
