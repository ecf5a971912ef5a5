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
using static LADR.Core.Papers.PaperWords;

namespace LADR.Core.Papers;

/// <summary>
/// The draft of the situation report in the IMO and IAMSAR form, whose parts A to F are the short form. It fits one AFTN
/// message, so what matters least is left out of a large case, and the report says so.
/// </summary>
internal sealed class SituationReport(Roster roster, Atlas atlas, Towns towns)
{
    /// <summary>What a channel may put before the text, such as EXERCISE, needs the rest of an AFTN message.</summary>
    public const int MaxText = AftnMessage.MaxText - 90;

    private const string LeftOut = "MORE IN LADR";
    private const int MaxPhones = 3;
    private const int MaxMarks = 12;
    private const int LongestMarkText = 100;
    private const int CornersInALine = 3;

    private enum Need
    {
        Always,
        High,
        Usual,
        Low,
    }

    /// <param name="from">The organisation that drafts it, if not the coordinating centre.</param>
    /// <param name="to">Null addresses it to all concerned.</param>
    public string Write(ExportedEvent e, string? from = null, string? to = null)
    {
        var ending = Lines($"Event: {e.View.Id}");
        var items = Items(e, from, to)
            .Where(item => item.Text is not null)
            .Select(item => (item.Need, Lines: Lines(item.Text!)))
            .ToList();
        var room = MaxText - ending.Length;
        room -= items.Sum(item => item.Lines.Length) > room ? Lines(LeftOut).Length : 0;
        var kept = new bool[items.Count];

        // An item goes in whole or not at all: half of an area's corners would mislead.
        foreach (var (index, item) in items.Index().OrderBy(one => one.Item.Need))
        {
            kept[index] = item.Lines.Length <= room;
            room -= kept[index] ? item.Lines.Length : 0;
        }

        var text = string.Concat(items.Where((_, index) => kept[index]).Select(item => item.Lines));
        return text + (kept.Contains(false) ? Lines(LeftOut) : "") + ending;
    }

    public static string Heading(int number) => $"SAR SITREP NO {number}";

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

    /// <summary>No position is broken over two lines.</summary>
    private static string Corners(SearchArea area)
    {
        var rows = area.Corners.Select(Place).Chunk(CornersInALine).Select(row => string.Join(", ", row));
        return string.Join('\n', rows.Prepend("Corners, clockwise:"));
    }

    private static string Extent(SearchArea area) =>
        (
            area.RadiusNm is { } radius
                ? Invariant($"{area.Title}: {radius:0.0} NM around {Place(area.Centre)}")
                : $"{area.Title}: {area.Size}, centre {Place(area.Centre)}"
        ) + (area.At is { } at ? $", for {DateTimeGroup(at)}" : "");

    private static string Priority(EventView view) =>
        view.Rescue.IsClosed ? "Routine"
        : IsDistress(view) ? "Distress"
        : "Urgency";

    private static string Part(string heading, params IEnumerable<string?> parts) =>
        Item(heading, parts) ?? $"{heading}: not known";

    private static string? Labelled(EventView view, FlightField field) => Item(field.Name(), Detail(view, field));

    private static IEnumerable<(Need, string?)> Situation(EventView view, DateTime now) =>
        [
            (
                Need.Always,
                Part(
                    "C. Situation",
                    Validation(view),
                    $"signal {Status(view, now)}",
                    view.Rescue.Phase?.Value.CodeWord() ?? "no phase recorded"
                )
            ),
            (
                Need.Always,
                view.Rescue.Closure is { } closure
                    ? Item("Closed", $"{closure.Outcome.Words()} at {Time(closure.By.At)}")
                    : null
            ),
            (Need.High, Item("Reason", view.Rescue.Closure?.Reason)),
            (Need.High, view.ImpactSign?.Words()),
            (
                Need.Usual,
                Item(
                    "Operator says",
                    view.Remarks.Select(one =>
                        FactLines.Remark(new RemarkFacts(one.Answer, one.By.Organisation, one.Reason))
                    )
                )
            ),
        ];

    private static IEnumerable<(Need, string?)> Areas(IReadOnlyList<SearchArea> areas, SearchPlan plan)
    {
        if (areas is not [var first, ..])
        {
            return [(Need.Always, "K. Search area: none yet")];
        }

        static Need NeedOf(SearchArea area) =>
            area.Kind is SearchAreaKind.Glide or SearchAreaKind.Endurance ? Need.Usual : Need.High;
        return
        [
            (Need.Always, $"K. Search area (an estimate):\n{Extent(first)}"),
            (Need.High, first.RadiusNm is null ? Corners(first) : null),
            .. areas.Skip(1).Select(area => (NeedOf(area), (string?)Extent(area))),
            (Need.High, PlanWords.SetBy(plan)),
            (Need.Low, areas.FirstOrDefault(area => area.Kind == SearchAreaKind.Likely)?.Assumptions),
        ];
    }

    /// <summary>The latest of each kind comes before any second one.</summary>
    private static IEnumerable<(Need, string?)> Marks(IEnumerable<CaseMark> marks)
    {
        var latestFirst = marks.Reverse().ToList();
        var firsts = latestFirst.DistinctBy(mark => mark.Kind).ToList();
        return firsts
            .Union(latestFirst)
            .Take(MaxMarks + 1)
            .Select(mark =>
                (
                    !firsts.Contains(mark) ? Need.Low
                    : mark.Kind is MarkKind.Survivors or MarkKind.Wreck or MarkKind.Beacon ? Need.Always
                    : Need.High,
                    Item(
                        mark.Kind.Title(),
                        $"{Place(mark.Point)} at {mark.Time:ddHHmm}Z",
                        mark.IsInDoubt ? "may be another aircraft's" : null,
                        SafeText.Line(mark.Text, LongestMarkText)
                    )
                )
            );
    }

    private IEnumerable<(Need Need, string? Text)> Items(ExportedEvent e, string? from, string? to)
    {
        var view = e.View;
        var aircraft = view.Aircraft;
        var rescue = view.Rescue;
        var plan = rescue.Plan;
        var centre = rescue.Coordinator?.Organisation;
        var phones = roster
            .Current.WhomToPhone(view)
            .Take(MaxPhones)
            .Select(call => Item("Phone", $"{Name(call.Phone)} {Name(call.Organisation.Name)}"));
        FlightField[] equipment =
        [
            FlightField.Dinghies,
            FlightField.Radios,
            FlightField.LifeJackets,
            FlightField.SurvivalEquipment,
        ];
        FlightField[] voyage =
        [
            FlightField.Departure,
            FlightField.DepartedAt,
            FlightField.Destination,
            FlightField.Alternates,
            FlightField.Remarks,
            FlightField.Route,
        ];
        return
        [
            (Need.Always, $"{DateTimeGroup(e.Now)}\n{Wording.Join(e.Marking, Priority(view))}"),
            (
                Need.Always,
                $"From {Name(from ?? centre ?? "LADR")}\nTo {SafeText.Line(to ?? "all concerned", 200)}\n{Heading(rescue.ReportsIssued + 1)}"
            ),
            (
                Need.Always,
                Part(
                    "A. Identity of casualty",
                    [
                        e.Title,
                        .. new[] { aircraft.Registration, aircraft.Address }.Except([view.Label]),
                        $"operator {view.Operator}",
                    ]
                )
            ),
            (Need.Usual, Item("Beacon", aircraft.Beacons)),
            .. Whereabouts(view, e.Now),
            .. Situation(view, e.Now),
            (Need.Always, Part("D. Number of persons at risk", Detail(view, FlightField.PersonsOnBoard))),
            (Need.Always, Part("E. Assistance required", rescue.IsClosed ? "none" : "search and rescue")),
            (
                Need.Always,
                Part(
                    "F. Coordinating RCC",
                    centre is null ? "no centre yet" : Name(centre),
                    rescue.Offer is { } offer ? $"offered to {Name(offer.To)}" : null
                )
            ),
            (
                Need.High,
                Part(
                    "G. Description of casualty",
                    Detail(view, FlightField.AircraftType),
                    Detail(view, FlightField.Colour)
                )
            ),
            (Need.Usual, Labelled(view, FlightField.EnduranceMinutes)),
            .. equipment.Select(field =>
                (field == FlightField.Dinghies ? Need.Usual : Need.Low, Labelled(view, field))
            ),
            (
                Need.High,
                Part(
                    "H. Weather on scene",
                    PlanWords.Weather(plan.Periods.Where(period => !(period.From > e.Now)).TakeLast(1))
                )
            ),
            (Need.Always, "J. Initial actions taken:"),
            (Need.Usual, Item("Called in", rescue.CallIns.Select(call => Name(call.Organisation)))),
            .. Marks(e.Marks.Where(mark => mark.Kind == MarkKind.Searched)),
            .. Areas(e.SearchAreas, plan),
            (Need.Always, "L. Coordinating instructions:"),
            .. phones.Select((line, index) => (index == 0 ? Need.High : Need.Usual, line)),
            (Need.Always, "M. Future plans:"),
            (Need.Always, "N. Additional information:"),
            .. Marks(e.Marks.Where(mark => mark.Kind != MarkKind.Searched)),
            .. voyage.Select(field => (Need.Low, Labelled(view, field))),
        ];
    }

    private IEnumerable<(Need, string?)> Whereabouts(EventView view, DateTime now)
    {
        var last = view.LastKnown;
        var minutesAgo = Math.Max(0, Math.Floor((now - last.LikelyTime).TotalMinutes));
        var firs = last.Firs.Select(fir => new NamedPlace(
            fir,
            atlas.Index.Find(new AreaKey(AreaKind.Fir, fir))?.Name ?? ""
        ));
        var hasExactPlace = !last.Has(PositionMarks.NoFix | PositionMarks.Coarse);
        return
        [
            (
                Need.Always,
                "B. Position:\n"
                    + Item(
                        "Last known",
                        $"{Place(last)} at {Time(last.LikelyTime)}",
                        Invariant($"{minutesAgo} min ago")
                    )
            ),
            (Need.Always, Item("Caution, flagged", last.Flags.Names())),
            (
                Need.High,
                view.Stop == Stop.Frozen
                    ? $"Frozen until {Time(view.AliveAt ?? last.OrderTime)}. {MotionWords.Frozen}"
                    : null
            ),
            (
                Need.Always,
                view.Unconfirmed is { } wild
                    ? Item("Later, unconfirmed", $"{Place(wild)} at {Time(wild.LikelyTime)}")
                    : null
            ),
            (Need.Usual, hasExactPlace && towns.Near(last.Point) is [var town, ..] ? town.Words : null),
            (
                Need.High,
                Item(
                    "Motion",
                    view.Height?.Words,
                    view.Motion.VerticalWords,
                    view.Motion.SpeedWords,
                    view.Motion.TrackWords is { } track ? $"track {track}" : null,
                    view.Motion.TrackDeg is null && last.HeadingDeg is { } degrees
                        ? Invariant($"heading {degrees:000} {last.HeadingReference}")
                        : null
                )
            ),
            (Need.Usual, Item("FIR", firs.Select(fir => Name(fir.ToString())))),
        ];
    }
}
