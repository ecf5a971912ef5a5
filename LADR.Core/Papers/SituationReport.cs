using System.Text;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Readings;
using LADR.Core.Exports;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Words;
using LADR.Core.Rescue.Flights;
using LADR.Core.Rescue.Search;
using static System.FormattableString;

namespace LADR.Core.Papers;

/// <summary>An event in one AFTN message, to paste into mail or to read out. What matters most comes first.</summary>
internal sealed class SituationReport(Roster roster, Atlas atlas)
{
    private const string NewLine = "\r\n";
    private const string LeftOut = "MORE IN LADR";
    private const int LongestItem = 240;
    private const int LongestName = 40;
    private const int MaxPhones = 3;
    private const int CornersInALine = 3;

    public string Write(ExportedEvent e)
    {
        var ending = $"EVENT: {e.View.Id}".ToUpperInvariant() + NewLine;
        var room = AftnMessage.MaxText - ending.Length - LeftOut.Length - NewLine.Length;
        var text = new StringBuilder();
        var isWhole = true;

        // An item goes in whole or not at all: half of an area's corners would mislead.
        foreach (var item in Items(e).OfType<string>())
        {
            var lines = string.Concat(
                WithoutSigns(item).Split('\n').SelectMany(AftnMessage.Lines).Select(line => line + NewLine)
            );
            if (text.Length + lines.Length <= room)
            {
                text.Append(lines);
            }
            else
            {
                isWhole = false;
            }
        }

        return text + (isWhole ? "" : LeftOut + NewLine) + ending;
    }

    private static string? Item(string label, params IEnumerable<string?> parts)
    {
        var value = string.Join(", ", parts.Where(part => !string.IsNullOrEmpty(part)));
        return value.Length == 0 ? null : $"{label}: {SafeText.Line(value, LongestItem)}";
    }

    private static string Name(string organisation) => SafeText.Line(organisation, LongestName);

    private static string Time(DateTime time) => Invariant($"{time:yyyy-MM-dd HH:mm:ss}Z");

    private static string Place(GeoPoint point) => FactLines.Position(point, plain: true);

    private static string Place(Position position) =>
        FactLines.Position(
            position.Has(PositionMarks.NoFix) ? null : position.Point,
            plain: true,
            position.Has(PositionMarks.Coarse)
        );

    private static string WithoutSigns(string text) =>
        text.Replace("°", " deg").Replace("NM²", "sq NM").Replace("…", "...").Replace(';', ',');

    private static string Status(EventView view, DateTime now) =>
        view.StatusAt(now) switch
        {
            EventStatus.Active => "transmitting",
            EventStatus.Silent when view.IsReceivingAt(now) =>
                "still arriving with old times, delayed or the clock is wrong",
            EventStatus.Silent => "silent, not cancelled",
            _ when view.IsUnresolved => "cancelled, but the case is open",
            _ => "cancelled",
        };

    private static string Validation(EventView view) =>
        view.Validation.Value switch
        {
            EventValidation.Genuine => "confirmed by the operator",
            EventValidation.FalseActivation when view.IsUnresolved =>
                "false activation, says the operator, but the case is open",
            EventValidation.FalseActivation => "false activation, says the operator",
            _ => "not confirmed by the operator",
        };

    private static string? Detail(EventView view, FlightField field)
    {
        var detail = view.Rescue.Flight.FirstOrDefault(one => one.Field == field);
        return detail is null
            ? null
            : Item(field.Name(), detail.IsInDoubt ? "(may be another aircraft's)" : null, detail.Shown());
    }

    private static IEnumerable<string?> Coordination(RescueRecord rescue) =>
        [
            Item(
                "Phase",
                rescue.Phase is { } phase
                    ? $"{phase.Value.CodeWord()}, by {Name(phase.By.Organisation)}"
                    : "not recorded"
            ),
            Item(
                "Coordinated by",
                rescue.Coordinator is { } centre ? Name(centre.Organisation) : "no centre yet",
                rescue.Offer is { } offer ? $"offered to {Name(offer.To)}" : null
            ),
        ];

    /// <summary>No position is broken over two lines.</summary>
    private static string Corners(SearchArea area)
    {
        var rows = area.Corners.Select(Place).Chunk(CornersInALine).Select(row => string.Join(", ", row));
        return string.Join('\n', rows.Prepend("Corners, clockwise:"));
    }

    private static string Extent(SearchArea area) =>
        area.RadiusNm is { } radius
            ? Invariant($"{area.Title}: {radius:0.0} NM around {Place(area.Centre)}")
            : $"{area.Title}: {area.Size}, centre {Place(area.Centre)}";

    private IEnumerable<string?> Items(ExportedEvent e)
    {
        var view = e.View;
        var aircraft = view.Aircraft;
        var closure = view.Rescue.Closure;
        var areas = e.SearchAreas;
        var likely = areas.Count > 0 ? areas[0] : null;
        FlightField[] first = [FlightField.PersonsOnBoard, FlightField.Route, FlightField.Remarks];
        return
        [
            $"SITREP {e.Title} at {Time(e.Now)}",
            Item("Aircraft", aircraft.Callsign, aircraft.Registration, aircraft.Address, $"operator {view.Operator}"),
            Item("Signal", Status(view, e.Now)),
            Item("Distress", Validation(view)),
            Item(
                "Operator says",
                view.Remarks.Select(one =>
                    FactLines.Remark(new RemarkFacts(one.Answer, one.By.Organisation, one.Reason))
                )
            ),
            closure is null
                ? null
                : Item("Closed", $"{closure.Outcome.Words()} at {Time(closure.By.At)}", closure.Reason),
            .. Whereabouts(view, e.Now),
            .. Coordination(view.Rescue),
            Detail(view, FlightField.PersonsOnBoard) ?? "Persons on board: not known",
            .. Phones(view),
            likely is null ? null : $"{Extent(likely)}. {likely.Assumptions} {SearchAreas.Caveat}",
            likely is { RadiusNm: null } ? Corners(likely) : null,
            .. areas.Skip(1).Select(Extent),
            .. Enum.GetValues<FlightField>().Except(first).Select(field => Detail(view, field)),
            Item("Beacon", aircraft.Beacons),
            Detail(view, FlightField.Remarks),
            Detail(view, FlightField.Route),
        ];
    }

    private IEnumerable<string?> Whereabouts(EventView view, DateTime now)
    {
        var last = view.LastKnown;
        var minutesAgo = Math.Max(0, Math.Floor((now - last.LikelyTime).TotalMinutes));
        var firs = last.Firs.Select(fir => new NamedPlace(
            fir,
            atlas.Index.Find(new AreaKey(AreaKind.Fir, fir))?.Name ?? ""
        ));
        return
        [
            Item(
                "Last known",
                Invariant($"{Place(last)} at {Time(last.LikelyTime)}"),
                Invariant($"{minutesAgo} min ago")
            ),
            Item("Caution, flagged", last.Flags.Names()),
            view.Stop == Stop.Frozen
                ? $"Frozen until {Time(view.AliveAt ?? last.OrderTime)}. {MotionWords.Frozen}"
                : null,
            view.ImpactSign?.Words(),
            view.Unconfirmed is { } wild
                ? Item("Later, unconfirmed", $"{Place(wild)} at {Time(wild.LikelyTime)}")
                : null,
            Item(
                "Motion",
                view.Height?.Words,
                view.Motion.VerticalWords,
                view.Motion.SpeedWords,
                view.Motion.TrackWords is { } track ? $"track {track}" : null,
                view.Motion.TrackDeg is null && last.HeadingDeg is { } degrees
                    ? Invariant($"heading {degrees:000} {last.HeadingReference}")
                    : null
            ),
            Item("FIR", firs.Select(fir => Name(fir.ToString()))),
        ];
    }

    private IEnumerable<string?> Phones(EventView view) =>
        roster
            .Current.WhomToPhone(view)
            .Take(MaxPhones)
            .Select(call => Item("Phone", $"{Name(call.Phone)} {Name(call.Organisation.Name)}"));
}
