using static System.FormattableString;

namespace LADR.Core.Events.Readings;

/// <summary>The reading in the words that screens, messages and paper share. Null means not known.</summary>
internal static class MotionWords
{
    public const string Frozen = "The aircraft may be down there, or flying on without a new fix.";

    extension(Motion motion)
    {
        /// <summary>As <c>270° true (derived)</c>.</summary>
        public string? TrackWords =>
            motion.TrackDeg is { } degrees
                ? Invariant($"{Math.Round(degrees) % 360:000}° true{Label(motion.IsTrackDerived)}")
                : null;

        public string? SpeedWords =>
            motion.SpeedKt is { } knots ? Invariant($"{knots:N0} kt{Label(motion.IsSpeedDerived)}") : null;

        /// <summary>As <c>descending at least 4,100 ft/min</c>.</summary>
        public string? VerticalWords
        {
            get
            {
                if (motion.VerticalFtPerMin is not { } rate)
                {
                    return null;
                }

                var hundreds = motion.IsVerticalAtLeast
                    ? Math.Floor(Math.Abs(rate) / 100)
                    : Math.Round(Math.Abs(rate) / 100);
                var atLeast = motion.IsVerticalAtLeast ? "at least " : "";
                return hundreds == 0
                    ? "level"
                    : Invariant($"{(rate < 0 ? "descending" : "climbing")} {atLeast}{hundreds * 100:N0} ft/min");
            }
        }
    }

    private static string Label(bool isDerived) => isDerived ? " (derived)" : "";
}
