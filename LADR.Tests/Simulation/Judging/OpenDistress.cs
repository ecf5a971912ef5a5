using LADR.Tests.Simulation.Running;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Judging;

/// <summary>The messages of real distress that have reached LADR, and that no cancellation of their device has followed.</summary>
internal sealed class OpenDistress(Run run)
{
    private static readonly TimeSpan Straggling = TimeSpan.FromMinutes(3);

    /// <summary>Reports from clocks that differ by more than this are not seen side by side.</summary>
    private static readonly TimeSpan Comparable = TimeSpan.FromMinutes(10);

    private readonly List<Delivered> cancellations = [];

    public List<Delivered> Reports { get; } = [];

    public void Update()
    {
        if (run.Arrival is not { } arrival)
        {
            return;
        }

        if (arrival.Message.Saying == Saying.Cancellation || PassesForTrue(arrival))
        {
            cancellations.Add(arrival);
            Reports.RemoveAll(report => Ends(arrival, report));
        }
        else if (arrival.Message.IsRealDistress && !cancellations.Exists(cancellation => Ends(cancellation, arrival)))
        {
            Reports.Add(arrival);
        }
    }

    /// <summary>Its sender has given a true place of that device before, so nobody can know that it heard no cancellation.</summary>
    private bool PassesForTrue(Delivered claim) =>
        claim.Message is { ClaimsToCancel: true, IsWild: false, Damage: Damage.None }
        && run.Delivered.Exists(one =>
            one.Message is { ClaimsToCancel: false, IsWild: false } && one.Message.HasSourceOf(claim.Message)
        );

    private bool Ends(Delivered cancellation, Delivered report) =>
        ReferenceEquals(cancellation.Message.Device, report.Message.Device)
        && (cancellation.Message.SentAt >= report.Message.SentAt || CannotBeToldApart(cancellation, report));

    /// <summary>
    /// A wrong clock can make a restart look exactly like a late copy of what was cancelled, in its time and in its
    /// arrival. No receiver could know, so no promise covers that one message.
    /// </summary>
    private bool CannotBeToldApart(Delivered cancellation, Delivered report)
    {
        var cancellationLooksSound = cancellation.Message.Stamp <= cancellation.At.AddMinutes(1);
        var looksEarlier = report.Message.Stamp <= cancellation.Message.Stamp;
        return cancellationLooksSound
            && looksEarlier
            && report.At <= cancellation.At + Straggling
            && !run.Delivered.Exists(other => GivesItAway(other, cancellation, report));
    }

    /// <summary>The canceller's clock was seen to run fast, or the report follows its own contributor's cancellation.</summary>
    private static bool GivesItAway(Delivered other, Delivered cancellation, Delivered report)
    {
        var message = other.Message;
        if (
            cancellation.Message.Contributor == report.Message.Contributor
            || message.Damage != Damage.None
            || !ReferenceEquals(message.Device, report.Message.Device)
            || (other.At - report.At).Duration() > Comparable
        )
        {
            return false;
        }

        var isFuture = message.Stamp > other.At.AddMinutes(1);
        if (message.Saying == Saying.Distress)
        {
            return isFuture
                && message.Contributor == cancellation.Message.Contributor
                && message.Activation == cancellation.Message.Activation;
        }

        return !isFuture
            && message.Activation == cancellation.Message.Activation
            && message.Contributor == report.Message.Contributor
            && message.Stamp < report.Message.Stamp;
    }
}
