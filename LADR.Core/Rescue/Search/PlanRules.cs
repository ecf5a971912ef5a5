using LADR.Core.Events.Coordination;
using LADR.Core.Events.Readings;
using LADR.Core.Messages;
using LADR.Core.Setup;

namespace LADR.Core.Rescue.Search;

/// <summary>The range of one of a plan's numbers, which its field and its route share.</summary>
internal sealed record PlanRange(string Name, double Min, double Max, string Unit)
{
    public string? ProblemWith(double? value) =>
        value is null || (value >= Min && value <= Max)
            ? null
            : FormattableString.Invariant($"{Name} must be from {Min} to {Max:N0} {Unit}.");
}

internal static class PlanRules
{
    public const int MaxPeriods = 48;

    public static readonly PlanRange Interval = new("The interval", 1, 3600, "s");
    public static readonly PlanRange Speed = new("The speed", 0, Separation.FastestKt, "kt");
    public static readonly PlanRange Track = new("The track", 0, 360, "°");
    public static readonly PlanRange Altitude = new("The altitude", 0, LastCourse.HighestFt, "ft");
    public static readonly PlanRange Glide = new("The glide", 0.1, 10, "NM for each 1,000 ft");
    public static readonly PlanRange Flown = new("The time flown on", 0, 1440, "min");
    public static readonly PlanRange WindFrom = new("The wind's direction", 0, 360, "°");
    public static readonly PlanRange Wind = new("The wind's speed", 0, 150, "kt");
    public static readonly PlanRange CurrentTo = new("The current's direction", 0, 360, "°");
    public static readonly PlanRange Current = new("The current's speed", 0, 12, "kt");

    /// <param name="start">When its drift would begin, or null if there is no place to start from.</param>
    /// <returns>Null if every value is in order.</returns>
    public static Result? Refusal(this SearchPlan plan, DateTime? start) =>
        plan.Periods.Count > MaxPeriods
            ? Result.Invalid($"A plan has at most {MaxPeriods} periods of wind and current.")
            : FormChecks.Refusal([
                Interval.ProblemWith(plan.Assumed.IntervalSeconds),
                Speed.ProblemWith(plan.Assumed.SpeedKt),
                Track.ProblemWith(plan.Assumed.TrackDeg),
                Altitude.ProblemWith(plan.Assumed.AltitudeFt),
                Glide.ProblemWith(plan.Assumed.GlideNmPer1000Ft),
                Flown.ProblemWith(plan.Assumed.FlownMinutes),
                .. plan.Periods.SelectMany(Problems).Distinct(),
                DriftProblem(plan, start),
            ]);

    public static string? TimeProblem(DateTime at, DateTime start) =>
        at < start
            ? $"The drift begins at {TypedTime.Write(start)}Z, so it cannot be carried to {TypedTime.Write(at)}Z."
        : at > start.AddDays(PlannedAreas.LongestDriftDays)
            ? $"A drift is carried for at most {PlannedAreas.LongestDriftDays} days."
        : null;

    private static IEnumerable<string?> Problems(DriftPeriod period) =>
        [
            WindFrom.ProblemWith(period.WindFromDeg),
            Wind.ProblemWith(period.WindKt),
            CurrentTo.ProblemWith(period.CurrentToDeg),
            Current.ProblemWith(period.CurrentKt),
        ];

    private static string? DriftProblem(SearchPlan plan, DateTime? start)
    {
        if (plan.Drifting is null)
        {
            return plan.Periods.Count > 0 || plan.At is not null ? "A drift needs its object." : null;
        }

        var starts = plan.Periods.Skip(1).Select(period => period.From).ToList();
        if (starts.Contains(null) || starts.Zip(starts.Skip(1)).Any(pair => pair.Second <= pair.First))
        {
            return "Each later period must begin after the one before it.";
        }

        return (plan.Periods.Count, start, plan.At) switch
        {
            (0, _, _) => "A drift needs a wind or a current.",
            (_, null, _) => "A drift needs a place to start from. Add a mark, and choose it as the datum.",
            (_, { } from, { } at) => TimeProblem(at, from),
            _ => null,
        };
    }
}
