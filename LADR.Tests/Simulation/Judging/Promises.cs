using LADR.Core.Events;
using LADR.Core.Notifications;
using LADR.Tests.Simulation.Running;

namespace LADR.Tests.Simulation.Judging;

/// <summary>
/// Judges a run by what really happened and by what people were shown and told. It uses none of the product's rules.
/// Each part gives a sentence about a broken promise, or null.
/// </summary>
internal static class Promises
{
    public static string? BrokenNow(Run run)
    {
        var open = OpenDistress.In(run);
        return NeverFalselyStoodDown.Broken(run, open)
            ?? NeverSilent.Broken(run, open)
            ?? TrueSignal.Broken(run)
            ?? Discretion.Broken(run)
            ?? Responsibility.Broken(run);
    }

    public static string? BrokenAtTheEnd(Run run) =>
        NeverFalselyStoodDown.Forgotten(run)
        ?? LastWordIsTrue.Broken(run)
        ?? TrueLastKnown.Broken(run)
        ?? Noise.Broken(run);
}

/// <summary>What people go by.</summary>
internal static class Screen
{
    public static bool StandsDown(DistressEvent e) =>
        e.WholeView
            is { IsCancelled: true }
                or { IsTestBeacon: true }
                or { Validation.Value: EventValidation.FalseActivation };

    public static bool IsAlarming(Told told) =>
        (told.Notice.Reason == Reason.NewEvent || told.Notice.Cause == Cause.ReopenedByHand)
        && told.Facts.Rescue?.Closure is null
        && told.Facts is { Status: not "cancelled", TestBeacon: false, Validation: not "false-activation" };
}
