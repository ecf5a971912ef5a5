using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;
using LADR.Core.Rescue.Flights;

namespace LADR.Console.Components.Rescue;

/// <summary>The rescue work in a few words, for rows and for paper.</summary>
internal static class RescueWords
{
    public const string NoPhase = "No phase recorded. ICAO treats an activation as the alert phase.";

    public static string Capitalised(string words) => char.ToUpperInvariant(words[0]) + words[1..];

    public static string Coordinator(RescueRecord rescue) =>
        (rescue.Coordinator?.Organisation ?? "No centre yet")
        + (rescue.Offer is { } offer ? $", offered to {offer.To}" : "");

    public static string? Detail(RescueRecord rescue, FlightField field) =>
        rescue.Flight.FirstOrDefault(detail => detail.Field == field) is { } known
            ? known.Shown() + (known.IsInDoubt ? " (in doubt)" : "")
            : null;

    /// <summary>The place that towns and daylight are given for.</summary>
    public static GeoPoint? DatumOf(EventView view) =>
        view.Rescue.Plan.Datum?.Point ?? (view.LastKnown.Has(PositionMarks.NoFix) ? null : view.LastKnown.Point);

    /// <summary>To the nearest minute, with its date unless it is within a day.</summary>
    public static string Soon(DateTime at, DateTime now) =>
        at - now < TimeSpan.FromDays(1) ? $"{at.AddSeconds(30):HH:mm}Z" : $"{at.AddSeconds(30):yyyy-MM-dd HH:mm}Z";

    public static string Remark(RescueRecord rescue)
    {
        if (rescue.Closure is { } closure)
        {
            return $"Closed: {closure.Outcome.Words()}";
        }

        return string.Join(
            " · ",
            new[] { rescue.Phase?.Value.CodeWord(), rescue.Coordinator?.Organisation }.OfType<string>()
        );
    }
}
