using LADR.Core.Events.Writing;

namespace LADR.Core.Events.Claims;

/// <summary>
/// The claims on which people may have stopped attending to an event, noted before a change. Whoever was told of the
/// event is alerted afresh when one falls, since they may have seen it on a screen and not in a notification.
/// </summary>
internal readonly record struct StandDown(bool IsCancelled, bool IsMarkedFalse, bool IsTest, bool IsClosed)
{
    public static StandDown Of(DistressEvent e) =>
        new(
            e.IsCancelled,
            e.Annotations.Validation.Value == EventValidation.FalseActivation,
            e.Whole.IsTest,
            e.Rescue.IsClosed
        );

    /// <summary>For events that are about to become one.</summary>
    public static StandDown OfAny(IEnumerable<DistressEvent> events)
    {
        var each = events.Select(Of).ToList();
        return new StandDown(
            each.Exists(one => one.IsCancelled),
            each.Exists(one => one.IsMarkedFalse),
            each.Exists(one => one.IsTest),
            each.Exists(one => one.IsClosed)
        );
    }

    /// <summary>What was acknowledged was something else, so every organisation acknowledges again.</summary>
    public static void AlertAfresh(EventBatch batch, DistressEvent e, Overturn why)
    {
        if (e.Rescue.IsClosed)
        {
            batch.Reopen(e, "There is a new sign of distress");
        }

        e.Findings = e.Findings with
        {
            FreshAlert = new FreshAlert(batch.NextNumber(), batch.Now, why),
            RestingAt = null,
            IsOldNews = false,
        };
        batch.Annotate(e, notes => notes with { Acknowledgements = [] });
        batch.Log(
            e,
            EventLogKind.AlertedAfresh,
            why switch
            {
                Overturn.CancellationLapsed =>
                    "The cancellation no longer covers all that was reported. LADR alerts again.",
                Overturn.TestProvedReal => "A beacon that is not coded as a test has reported. LADR alerts again.",
                Overturn.FalseActivationReset => "It is no longer marked as false. LADR alerts again.",
                Overturn.Parted => "A stand-down was overturned while it was merged. LADR alerts again.",
                Overturn.Reopened => "It is no longer closed. LADR alerts again.",
                _ => "Heard again after a long silence. LADR alerts again.",
            }
        );
    }

    /// <summary>To be called after the change.</summary>
    public void AlertIfOverturned(EventBatch batch, DistressEvent e)
    {
        if (OverturnedBy(Of(e)) is { } why)
        {
            AlertAfresh(batch, e, why);
        }
    }

    /// <summary>The claim that no longer holds, if the distress stands.</summary>
    public Overturn? OverturnedBy(StandDown now)
    {
        if (now.IsCancelled)
        {
            return null;
        }

        if (IsClosed && !now.IsClosed)
        {
            return Overturn.Reopened;
        }

        if (IsTest && !now.IsTest)
        {
            return Overturn.TestProvedReal;
        }

        if (IsMarkedFalse && !now.IsMarkedFalse)
        {
            return Overturn.FalseActivationReset;
        }

        return IsCancelled ? Overturn.CancellationLapsed : null;
    }
}
