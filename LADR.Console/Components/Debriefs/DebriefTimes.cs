using LADR.Core.Debriefs;

namespace LADR.Console.Components.Debriefs;

/// <summary>How a debrief writes its times and milestones.</summary>
internal static class DebriefTimes
{
    public static string Span(double seconds)
    {
        var whole = (long)Math.Round(Math.Abs(seconds));
        var text = whole switch
        {
            < 60 => $"{whole} s",
            < 3600 when whole % 60 == 0 => $"{whole / 60} min",
            < 3600 => $"{whole / 60} min {whole % 60} s",
            _ when whole % 3600 < 60 => $"{whole / 3600} h",
            _ => $"{whole / 3600} h {whole / 60 % 60} min",
        };
        return seconds < 0 && whole > 0 ? $"{text} before" : text;
    }

    public static string After(this Debrief debrief, DateTime time) => Span(debrief.SecondsTo(time)!.Value);

    public static string Words(this Milestone milestone) =>
        milestone switch
        {
            Milestone.Delivery => "Told",
            Milestone.Acknowledgement => "Acknowledged",
            Milestone.Validation => "Validated",
            Milestone.Phase => "Gave a phase",
            Milestone.Coordination => "Took the case",
            Milestone.HandoverOffer => "Offered it",
            _ => "Closed",
        };
}
