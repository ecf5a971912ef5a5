using Microsoft.Playwright;

namespace LADR.Tests.Browser.Forms;

/// <summary>The forms of an event, in an order in which its case can take them.</summary>
internal static class CaseForms
{
    public static FormVisit[] All { get; } =
    [
        new("EventLog", "{event}", "Add note", ("Note", "Épave <b>vue</b> à 12'")),
        new("TakeOverDialog", null, "Take it over", ("Reason", "West is busy")) { Openers = ["Take over…"] },
        new("PhaseDialog", null, "Record")
        {
            Openers = ["Phase…"],
            Choose = scene => scene.Tab.Page.GetByRole(AriaRole.Dialog).GetByText("ALERFA").ClickAsync(),
            Then = scene => scene.Tab.SeesAsync("ALERFA"),
        },
        new("CallInDialog", null, "Call it in", ("Organisation", "ansp", "call.*ansp")) { Openers = ["Call in…"] },
        new("HandoverDialog", null, "Offer", ("Rescue centre", "west", "offer.*west")) { Openers = ["Hand over…"] },
        new(
            "FlightDialog",
            null,
            "Save",
            (
                "Paste an FPL, SPL or ALR, or type below",
                "(FPL-NIA1-IS-A320/M-S/C-KBOS0800-N0450F350 DCT-KMIA0300-0)",
                ""
            ),
            ("Persons on board", "187"),
            ("Endurance", "07:30", @"\b450\b"),
            ("Aircraft type", "B77W"),
            ("Colour and markings", "Grey, red tail"),
            ("Departure", "KJFK"),
            ("Departure time", "{earlier}", "{earlier stored}"),
            ("Destination", "EGLL"),
            ("Alternates", "EINN"),
            ("Route", "DCT 50N050W"),
            ("Emergency radios", "VHF, ELT"),
            ("Survival equipment", "Maritime"),
            ("Life jackets", "With lights"),
            ("Dinghies", "8 of 50"),
            ("Remarks", "N/A")
        )
        {
            Openers = ["Type or paste…"],
        },
        new(
            "MarkDialog",
            null,
            "Save the mark",
            ("What was seen, and by whom", "Raft, by a ship"),
            ("Paste a message, or type below", "SEEN AT 3730N 07730W", ""),
            ("Position", "37-36.0N 077-24.0W", @"37\.6\b.*-77\.4\b"),
            ("Time (UTC)", "{earlier}", "{earlier stored}"),
            ("Accuracy, NM", "0,8", @"AccuracyNm\W+0\.8\b")
        )
        {
            Openers = ["Add a mark…"],
        },
        new(
            "PlanForm",
            null,
            "Save the plan",
            ("Wind from, ° true", "271", @"WindFromDeg\W+271\b"),
            ("Wind, kt", "23 kt", @"WindKt\W+23\b"),
            ("Current towards, ° true", "045", @"CurrentToDeg\W+45\b"),
            ("Current, kt", "0,6", @"CurrentKt\W+0\.6\b"),
            ("Drift until (UTC)", "{later}", "{later stored}"),
            ("Ended within, s", "90", @"IntervalSeconds\W+90\b"),
            ("Speed, kt", "310", @"SpeedKt\W+310\b"),
            ("True track, °", "85", @"TrackDeg\W+85\b"),
            ("Altitude, ft", "FL200", @"AltitudeFt\W+20000\b"),
            ("Glide, NM per 1,000 ft", "2.5", @"GlideNmPer1000Ft\W+2\.5\b"),
            ("Flew on for, min", "1:30", @"FlownMinutes\W+90\b")
        )
        {
            Openers = ["Datum, drift and values…"],
            Choose = async scene =>
            {
                await scene.Tab.Page.GetByRole(AriaRole.Combobox, new() { Name = "What drifts" }).ClickAsync();
                await scene.Tab.Page.GetByRole(AriaRole.Option).Nth(1).ClickAsync();
            },
        },
        new("IssueDialog", null, "Issue", ("Text", "SITREP BY HAND")) { Openers = ["Situation report"] },
        new("RecordPanel", null, "Hold", ("Reason to keep this event out of the archive", "Inquiry 7"))
        {
            Openers = ["Papers"],
        },
        new("AircraftPanel", null, "Add", ("Identifier", "N321AB")) { Openers = ["Aircraft"] },
        new("MergeDialog", null, "Merge anyway", ("Reason", "One tail number"))
        {
            Choose = async scene =>
            {
                await scene.Tab.FillAsync("Merge another event into this one", "400002");
                await scene.Tab.Button("Merge").ClickAsync();
            },
        },
        new("ValidatePrompt", "{event}", "Mark as false", ("How do you know that it is false?", "The crew called"))
        {
            Openers = ["Validate", "False activation"],
        },
        new("CloseDialog", "{event}", "Close the event", ("Reason", "All are ashore"))
        {
            Openers = ["Close…"],
            Choose = scene => scene.Tab.Page.GetByRole(AriaRole.Radio).First.CheckAsync(),
        },
        new("ReopenDialog", null, "Reopen the event", ("Reason, if you wish", "One is missing"))
        {
            Openers = ["Reopen…"],
        },
        new("DebriefSheet", "{event}/debrief", "Add the finding", ("Finding", "Phone sooner")),
    ];
}
