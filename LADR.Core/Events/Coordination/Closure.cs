using LADR.Core.Geography;

namespace LADR.Core.Events.Coordination;

/// <summary>The numbers are stored.</summary>
public enum ClosureOutcome
{
    Landed = 0,
    Located = 1,
    FalseAlert = 2,
    Suspended = 3,
    Exercise = 4,
}

/// <summary>A rescue centre's word that an event is over. Like any stand-down, later signs of distress overturn it.</summary>
/// <param name="Place">The last known position when it was closed, if there was one.</param>
public sealed record Closure(ClosureOutcome Outcome, string Reason, Attribution By, GeoPoint? Place)
{
    public bool PlaceIsCoarse { get; init; }
}

internal static class ClosureOutcomes
{
    /// <summary>To follow "Closed:".</summary>
    public static string Words(this ClosureOutcome outcome) =>
        outcome switch
        {
            ClosureOutcome.Landed => "aircraft landed",
            ClosureOutcome.Located => "aircraft located",
            ClosureOutcome.FalseAlert => "false alert",
            ClosureOutcome.Suspended => "search suspended",
            _ => "exercise",
        };
}
