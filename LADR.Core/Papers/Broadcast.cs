using LADR.Core.Access;
using LADR.Core.Events.Coordination;
using LADR.Core.Exports;
using LADR.Core.Notifications.Words;
using LADR.Core.Rescue.Search;
using static LADR.Core.Papers.PaperWords;

namespace LADR.Core.Papers;

/// <summary>The draft of a short text that asks ships and aircraft to keep a lookout.</summary>
internal static class Broadcast
{
    /// <param name="from">The centre to which they should report.</param>
    public static string Write(ExportedEvent e, Organisation? from)
    {
        var view = e.View;
        var last = view.LastKnown;
        var phone = from
            ?.Contacts.Select(contact => contact.Phone)
            .FirstOrDefault(one => !string.IsNullOrWhiteSpace(one));
        var centre = from is null ? "the nearest rescue centre" : Wording.Join(Name(from.Name), phone);
        var call = IsDistress(view) ? "Mayday relay" : "Pan pan";
        var persons = Detail(view, FlightField.PersonsOnBoard) is { } count ? $"{count} persons on board" : null;
        var aircraft = Item(
            "Aircraft",
            e.Title,
            Detail(view, FlightField.AircraftType),
            Detail(view, FlightField.Colour),
            persons
        );
        string?[] paragraphs = view.Rescue.Closure is { } closure
            ?
            [
                Wording.Join(e.Marking, "All stations"),
                $"{aircraft}.",
                $"The search has ended: {closure.Outcome.Words()}. Cancel the lookout.",
            ]
            :
            [
                Wording.Join(e.Marking, $"{call}, all stations"),
                $"{aircraft}, has sent a distress signal.",
                Item("Last known", $"{Place(last)} at {DateTimeGroup(last.LikelyTime)}"),
                e.SearchAreas is [var area, ..] ? WhereToSearch(area) : null,
                "Ships and aircraft in the area: keep a sharp lookout, listen on 121.5 MHz, and assist if possible.",
                $"Report to {centre}.",
            ];
        return Lines(string.Join('\n', paragraphs.OfType<string>()));
    }

    private static string WhereToSearch(SearchArea area)
    {
        var radiusNm = Math.Ceiling(area.Corners.Max(area.Centre.DistanceNmTo));
        var when = area.At is { } at ? $", as estimated for {DateTimeGroup(at)}" : "";
        return FormattableString.Invariant($"Search within {radiusNm:0} NM of {Place(area.Centre)}{when}.");
    }
}
