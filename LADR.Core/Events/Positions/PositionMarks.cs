namespace LADR.Core.Events.Positions;

/// <summary>The flags on a position. Doubtful data is marked and shown, never dropped. The values are stored.</summary>
[Flags]
public enum PositionMarks
{
    None = 0,
    PossibleDuplicate = 1,
    Jump = 2,
    NoFix = 4,
    FutureTime = 8,
    Late = 16,
    Cancellation = 32,
    TestBeacon = 64,

    /// <summary>The virus scanner was set but gave no answer in time.</summary>
    Unscanned = 128,
    FailedChecks = 256,
    Unconfirmed = 512,

    /// <summary>Its message failed the checks and had no readable time, so it carries that of its receipt.</summary>
    NoTime = 1024,

    /// <summary>The sender holds the operator designator that it names. This is no doubt, and is not shown.</summary>
    OwnOperator = 2048,

    /// <summary>It has the ID of a first-generation beacon, which sends coarse bursts and altitudes in bands.</summary>
    FirstGeneration = 1 << 12,

    /// <summary>It was the latest when it arrived, and its event was closed because the aircraft had been located.</summary>
    AfterLocated = 1 << 13,

    /// <summary>It gives only the nearest half degree.</summary>
    Coarse = 1 << 14,

    /// <summary>It is coarse, and agrees with a fine fix that places the aircraft better.</summary>
    MovesNothing = 1 << 15,

    /// <summary>It repeats the position before, straight after flight.</summary>
    Frozen = 1 << 16,

    /// <summary>It is unconfirmed, and a later position that is believed speaks against it.</summary>
    Contradicted = 1 << 17,
    AtRest = 1 << 18,
    ImpactBySchedule = 1 << 19,
    ImpactByActivation = 1 << 20,

    /// <summary>It was unconfirmed until a later burst agreed with it.</summary>
    ConfirmedLater = 1 << 21,
}

internal static class PositionMarkSets
{
    public const PositionMarks Impact = PositionMarks.ImpactBySchedule | PositionMarks.ImpactByActivation;

    /// <summary>The marks that follow from other positions too. Only <see cref="Readings.Belief"/> decides them.</summary>
    public const PositionMarks Read =
        PositionMarks.PossibleDuplicate
        | PositionMarks.Jump
        | PositionMarks.Unconfirmed
        | PositionMarks.Contradicted
        | PositionMarks.ConfirmedLater
        | PositionMarks.Coarse
        | PositionMarks.MovesNothing
        | PositionMarks.Frozen
        | PositionMarks.AtRest
        | Impact;
}

internal static class PositionMarkNames
{
    private static readonly (PositionMarks Flag, string Name)[] Published =
    [
        (PositionMarks.PossibleDuplicate, "possible-duplicate"),
        (PositionMarks.Jump, "jump"),
        (PositionMarks.Unconfirmed, "unconfirmed"),
        (PositionMarks.Contradicted, "contradicted"),
        (PositionMarks.Coarse, "coarse"),
        (PositionMarks.Frozen, "frozen"),
        (PositionMarks.NoFix, "no-fix"),
        (PositionMarks.FutureTime, "future-time"),
        (PositionMarks.Late, "late"),
        (PositionMarks.FailedChecks, "failed-checks"),
        (PositionMarks.Cancellation, "cancellation"),
        (PositionMarks.TestBeacon, "test-beacon"),
        (PositionMarks.Unscanned, "unscanned"),
    ];

    /// <summary>The flags as the API spells them.</summary>
    public static IReadOnlyList<string> Names(this PositionMarks flags) =>
        [.. Published.Where(named => flags.HasFlag(named.Flag)).Select(named => named.Name)];
}
