using LADR.Core.Events.Positions;

namespace LADR.Core.Events.Readings;

/// <summary>What a last known position that no longer moves means. The numbers are stored.</summary>
public enum Stop
{
    None = 0,

    /// <summary>The position repeats straight after flight. The aircraft is down there, or flies on without a fix.</summary>
    Frozen = 1,
    AtRest = 2,
}

/// <summary>The numbers are stored.</summary>
public enum ImpactSignKind
{
    RestartedSchedule = 0,
    CrashSensor = 1,
}

/// <summary>What a beacon does when its crash sensor fires, at a place that then stays. It is a sign, and no proof.</summary>
public sealed record ImpactSign(ImpactSignKind Kind, DateTime At)
{
    internal static ImpactSign Of(Position first) =>
        new(
            first.Has(PositionMarks.ImpactByActivation) ? ImpactSignKind.CrashSensor : ImpactSignKind.RestartedSchedule,
            first.OrderTime
        );

    /// <summary>A sentence.</summary>
    public string Words() =>
        FormattableString.Invariant($"Sign of impact at about {At:HH:mm}Z: ")
        + (
            Kind == ImpactSignKind.CrashSensor
                ? "the beacon now reports that it activated itself, and its position no longer changes."
                : "the beacon started its schedule again, and its position no longer changes."
        );
}
