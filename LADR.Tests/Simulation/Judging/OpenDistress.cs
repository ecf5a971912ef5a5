using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>The messages of real distress that have reached LADR, and that no true cancellation has followed.</summary>
internal static class OpenDistress
{
    private static readonly TimeSpan Straggling = TimeSpan.FromMinutes(3);

    public static List<Delivered> In(Run run)
    {
        var cancellations = run.Delivered.FindAll(one => one.Message.Saying == Saying.Cancellation);
        return run.Delivered.FindAll(one =>
            one.Message.IsRealDistress && !cancellations.Exists(cancellation => Ends(run, cancellation, one))
        );
    }

    private static bool Ends(Run run, Delivered cancellation, Delivered report) =>
        ReferenceEquals(cancellation.Message.Device, report.Message.Device)
        && (cancellation.Message.SentAt >= report.Message.SentAt || CannotBeToldApart(run, cancellation, report));

    /// <summary>
    /// A wrong clock can make a restart look exactly like a late copy of what was cancelled, in its time and in its
    /// arrival. No receiver could know, so no promise covers that one message.
    /// </summary>
    private static bool CannotBeToldApart(Run run, Delivered cancellation, Delivered report)
    {
        var cancellationLooksSound = cancellation.Message.Stamp <= cancellation.At.AddMinutes(1);
        var firstArrival = run.Delivered.Find(one => ReferenceEquals(one.Message, report.Message))!.At;
        var looksEarlier = report.Message.Stamp <= cancellation.Message.Stamp;
        return cancellationLooksSound
            && looksEarlier
            && firstArrival <= cancellation.At + Straggling
            && !run.Delivered.Exists(other => GivesItAway(run, other, cancellation, report));
    }

    /// <summary>The canceller's clock was seen to run fast, or the report follows its own contributor's cancellation.</summary>
    private static bool GivesItAway(Run run, Delivered other, Delivered cancellation, Delivered report)
    {
        var message = other.Message;
        if (
            cancellation.Message.Contributor == report.Message.Contributor
            || message.Damage != Damage.None
            || !ReferenceEquals(message.Device, report.Message.Device)
            || other.PositionId is null
            || report.PositionId is null
            || run.EventOf(other) != run.EventOf(report)
        )
        {
            return false;
        }

        var isFuture = message.Stamp > other.At.AddMinutes(1);
        if (message.Saying == Saying.Distress)
        {
            return isFuture && message.Contributor == cancellation.Message.Contributor;
        }

        return !isFuture && message.Contributor == report.Message.Contributor && message.Stamp < report.Message.Stamp;
    }
}
