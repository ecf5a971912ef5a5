using Microsoft.Playwright;

namespace LADR.Tests.Browser.Forms;

/// <summary>The searches, and the forms with which an organisation sets itself up and trains.</summary>
internal static class DeskForms
{
    public static FormVisit[] All { get; } =
    [
        new(
            "EventsPage",
            "/events",
            "Search",
            ("Aircraft", "AC82EC"),
            ("Operator", "NIA"),
            ("FIR", "KZDC"),
            ("From (UTC)", "2 Jan 2020", "from=2020-01-02"),
            ("To (UTC)", "{later day}", "to={later day}")
        )
        {
            IsSearch = true,
        },
        new("QuarantinePage", "/quarantine", "Search", ("Find", "a&b")) { IsSearch = true },
        new(
            "WhoWouldBeToldPage",
            "/notifications/would-i-be-told",
            "Who would be told?",
            ("The middle of an FIR", "KZDC", ""),
            ("Position", "5412N 02130W", @"lat=54\.2&lon=-21\.5&"),
            ("Operator", "NIA"),
            ("Aircraft", "G-CCCC")
        )
        {
            IsSearch = true,
        },
        new(
            "FilterPage",
            "/filters/new",
            "Save filter",
            ("Name", "Night fleet"),
            ("Operators", "baw, MXA", @"BAW\W+MXA"),
            ("Aircraft", "XA-BJH", "XA-?BJH"),
            ("States of the operator", "MX"),
            ("FIRs", "KZDC"),
            ("Countries", "IS"),
            ("Search and rescue regions", "NORTH SEA")
        ),
        new(
            "SubscriptionForm",
            "/organisation/notifications",
            "Save subscription",
            ("Address", "night@all.example"),
            ("Minutes to wait", "1:30", @"EscalateAfterMinutes=90\b"),
            ("Only in or near these FIRs", "KZDC")
        )
        {
            Openers = ["Add subscription"],
            Choose = scene => scene.Tab.Page.GetByLabel("Only as an escalation").CheckAsync(),
        },
        new("MuteList", null, "Mute", ("Reason", "Hangar test"), ("Aircraft", "G-DDDD", "G-?DDDD")),
        new("UsersPanel", "/organisation/users", "Invite", ("Email", "late@all.example"), ("Name", "Équipe de nuit"))
        {
            Openers = ["Invite a user"],
        },
        new("KeyForm", "/organisation/contributor", "Issue", ("Key name", "Second uplink"))
        {
            Openers = ["Issue a key"],
        },
        new("ActivationCodesPanel", null, "Save codes", ("Meaning", "Crew switch"), ("Code", "CREW7"))
        {
            Choose = async scene =>
            {
                var form = scene.Tab.Page.Locator("form", new() { Has = scene.Tab.Button("Save codes") });
                var removals = form.GetByRole(AriaRole.Button, new() { Name = "Remove" });
                for (var left = await removals.CountAsync(); left > 1; left--)
                {
                    await removals.Last.ClickAsync();
                    await Assertions.Expect(removals).ToHaveCountAsync(left - 1);
                }
            },
        },
        new(
            "ContactsPanel",
            "/organisation",
            "Save and confirm contacts",
            ("Desk", "Night desk"),
            ("Phone", "+44 20 7946 0002"),
            ("Desk email", "desk@all.example"),
            ("AFTN", "EGGXYCYX")
        )
        {
            Openers = ["Add a contact"],
        },
        new("SendFeedbackPage", "/feedback", "Send", ("Your message", "The map is <slow>")),
        new(
            "NewExercisePage",
            "/exercises/new",
            "Save the plan",
            ("Name", "Winter drill"),
            ("Position at the start", "5412N 02130W", @"54\.2\b.*-21\.5\b"),
            ("Heading, true", "085", @"Heading\w*\W+85\b"),
            ("Operator", "NIA"),
            ("Starts at minute", "7", "StartedAt={seven minutes later stored}"),
            ("Start, UTC", "{later}", "{later stored}")
        )
        {
            VerbAtFirst = "Start now",
        },
        new(
            "DirectorMessages",
            null,
            "Add the message",
            ("Message", "A ship sees smoke"),
            ("At minute", "1:17", @"\b77\b")
        )
        {
            VerbAtFirst = "Send now",
            Choose = scene => scene.Tab.Page.GetByRole(AriaRole.Checkbox, new() { Name = "To all" }).CheckAsync(),
        },
    ];
}
