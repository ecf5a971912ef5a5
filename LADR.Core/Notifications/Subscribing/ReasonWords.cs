using LADR.Core.Notifications.Notices;

namespace LADR.Core.Notifications.Subscribing;

internal static class ReasonWords
{
    public static string Of(Reason reason) =>
        reason switch
        {
            Reason.FirTransit => "Enters another FIR",
            Reason.Cancelled => "Cancelled",
            Reason.Validated => "Validated by the operator",
            Reason.SignalLost => "Signal lost",
            Reason.Coordination => "Phase, coordination or closure",
            Reason.Position => "Every position",
            _ => "New event",
        };
}
