using LADR.Core.Access;
using LADR.Core.Setup;

namespace LADR.Core.Exercises;

/// <summary>Who may plan and direct exercises. Who sees their events is for <see cref="Viewer"/> to say.</summary>
internal static class ExerciseRights
{
    public static Result Refused { get; } = Result.Forbidden("Only the administrator or a rescue centre may do this.");

    public static Result NotInProduction { get; } = Result.Forbidden("Exercises cannot run in production.");

    public static bool IsUnconfinedCentre(this Roster roster, Viewer viewer) =>
        roster.Renew(viewer) is { Organisation.IsRcc: true, Confinement.Groups.Count: 0 } current
        && current.May(Privileges.Read);

    public static bool MayPlanExercises(this Roster roster, Viewer viewer) =>
        roster.MayAdminister(viewer) || (roster.IsUnconfinedCentre(viewer) && roster.Renew(viewer).May(Privileges.Act));

    /// <summary>The director's colleagues may be the ones in training, so only a super user stands in for the director.</summary>
    public static bool Directs(this Roster roster, Viewer viewer, Exercise exercise) =>
        viewer.OrganisationId == exercise.OrganisationId
        && roster.MayPlanExercises(viewer)
        && (viewer.Id == exercise.DirectorId || roster.Renew(viewer).IsSuperUser);

    /// <summary>The administrator can end an exercise that was forgotten, without seeing its events.</summary>
    public static bool MayStop(this Roster roster, Viewer viewer, Exercise exercise) =>
        roster.Directs(viewer, exercise) || roster.MayAdminister(viewer);
}
