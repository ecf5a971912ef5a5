using System.Text;
using Microsoft.Playwright;

namespace LADR.Tests.Browser.Forms;

internal static class AdminForms
{
    public const string RelayPassword = "relay secret";

    private const string OneFir = """
        {"type":"FeatureCollection","features":[{"type":"Feature","properties":{"designator":"KZDC","name":"Washington"},
        "geometry":{"type":"Polygon","coordinates":[[[-80,35],[-74,35],[-74,40],[-80,40],[-80,35]]]}}]}
        """;

    public static FormVisit[] All { get; } =
    [
        new(
            "MailServerPanel",
            "/admin/checklist",
            "Test and save",
            ("Sender's address", "sender@ladr.example"),
            ("Host", "127.0.0.1"),
            ("Port", "{mail port}"),
            ("User name, if any", "relay-user"),
            ("Its password", RelayPassword, "")
        )
        {
            Choose = scene => scene.Tab.ChooseAsync("Security", "None"),
        },
        new("ArchivesPage", "/admin/archives", "Find", ("Aircraft", "G-CCCC")) { IsSearch = true },
        new(
            "AuditPage",
            "/admin/audit",
            "Search",
            ("From (UTC)", "2020-01-02", "from=2020-01-02"),
            ("From time", "08:15", "from=[^&]*08:15"),
            ("Until (UTC)", "2020-01-03", "to=2020-01-03"),
            ("Until time", "09:45", "to=[^&]*09:45"),
            ("Organisation", "west", "organisation={west}"),
            ("Aircraft", "G-CCCC"),
            ("Text", "émile")
        )
        {
            IsSearch = true,
        },
        new(
            "MaintenancePanel",
            "/admin/service-levels",
            "Plan and announce",
            ("What for", "New disks"),
            ("Starts (UTC)", "{later day}"),
            ("At", "14:30", "14:30Z"),
            ("Minutes", "1:30", "16:00Z")
        ),
        new(
            "ImportForm",
            "/admin/reference-data",
            "Preview",
            ("Publisher", "Chart office"),
            ("Or its address", " ", "")
        )
        {
            Choose = scene =>
                scene
                    .Tab.Page.Locator("input[type=file]")
                    .SetInputFilesAsync(
                        new FilePayload
                        {
                            Name = "firs.geojson",
                            MimeType = "application/json",
                            Buffer = Encoding.UTF8.GetBytes(OneFir),
                        }
                    ),
            Then = scene => scene.Tab.Button("Import").DblClickAsync(),
        },
        new(
            "BackdropsPanel",
            "/admin/reference-data",
            "Add backdrop",
            ("Backdrop name", "Sea chart"),
            ("Tile or WMS address", "https://charts.example/wms"),
            ("WMS layers, if any", "depths"),
            ("Credit", "© Chart makers")
        ),
        new(
            "AccreditPage",
            "/admin/organisations/new",
            "Accredit",
            ("Super user's email", "chief@relay.example"),
            ("Organisation", "Relay Nord"),
            ("Its country", "NO"),
            ("Contributor codes", "017"),
            ("Super user's name", "Head of watch"),
            ("Desk", "Relay desk"),
            ("Desk phone", "+44 20 7946 0003"),
            ("Desk email", "desk@relay.example")
        )
        {
            Choose = scene => scene.Tab.Page.GetByLabel("Contributor of positions").CheckAsync(),
        },
        new("AccreditPage", null, "Accredit contributor", ("How it was verified", "Passed all checks")),
        new(
            "OrganisationPage",
            "/admin/organisations/{west}",
            "Save scope",
            ("Organisation", "Western centre"),
            ("Its country", "IE"),
            ("Its search and rescue regions", "NORTH SEA"),
            ("Or the FIRs it covers", "KZDC")
        ),
        new(
            "ApplyPage",
            "/accreditation",
            "Send the request",
            ("Organisation", "Island Air"),
            ("Designators", "ISL"),
            ("State of the operator", "IS"),
            ("Super user's name", "Head of flying"),
            ("Super user's email", "chief@island.example"),
            ("Desk", "Dispatch"),
            ("Desk phone", "+44 20 7946 0004"),
            ("Desk email", "desk@island.example"),
            ("Why the organisation is eligible", "It holds a certificate")
        )
        {
            Choose = async scene =>
            {
                await scene.Tab.Page.GetByLabel("Aircraft operator").CheckAsync();
                await scene.Tab.Page.GetByLabel("Our contacts with ICAO").CheckAsync();
            },
        },
        new("AccreditPage", "/admin/organisations", "Refuse", ("Reason", "Not known to its State"))
        {
            Choose = scene => scene.Tab.Page.GetByText("Review").ClickAsync(),
        },
    ];
}
