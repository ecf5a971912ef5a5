using System.Globalization;
using System.Text;
using System.Text.Json;
using LADR.Core.Access;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;

namespace LADR.Core.Exercises;

/// <summary>The demo's organisations and airspace. The outlines are rough sketches, for exercises only.</summary>
internal static class DemoWorld
{
    public const string Contributor = "Example MCC";
    public const string RescueCentre = "Example RCC";
    public const string OtherRescueCentre = "Example Western RCC";
    public const string Ansp = "Example Oceanic Control";
    public const string Operator = "Example Air";
    public const string Administrator = "Administration";

    private const string Operators =
        "designator,name,state\nXAA,Example Air,XA\nXBB,Example Cargo,XA\nXCC,Example Pacific,XB";

    // Each corner is a latitude and a longitude.
    private static readonly (string Code, string Name, string Corners)[] Firs =
    [
        ("EGGX", "Shanwick", "61 -30, 61 -10, 55 -10, 54 -15, 51 -15, 49 -15, 49 -8, 45 -8, 45 -30"),
        ("CZQX", "Gander", "45 -30, 45 -53, 53 -55, 64 -60, 64 -39, 61 -30"),
        ("BIRD", "Reykjavik", "61 -30, 64 -39, 70 -20, 73 -20, 73 0, 61 0, 61 -10"),
        ("EISN", "Shannon", "55 -10, 55 -6, 52 -6, 49 -8, 49 -15, 51 -15, 54 -15"),
        ("EGPX", "Scottish", "61 -10, 61 0, 57 5, 55 5, 55 -6, 55 -10"),
        ("EGTT", "London", "55 -6, 55 5, 51 2, 50 -1, 49 -8, 52 -6"),
        ("LPPO", "Santa Maria", "45 -40, 45 -30, 45 -13, 36 -15, 22 -25, 22 -40"),
        ("KZWY", "New York Oceanic", "45 -53, 45 -40, 22 -40, 20 -60, 28 -74, 39 -67"),
        ("NFFF", "Nadi", "-5 170, -5 -171, -25 -176, -25 171, -17 164"),
        ("NZZO", "Auckland Oceanic", "-25 171, -25 -176, -5 -171, -5 -157, -55 -140, -55 163, -30 163"),
    ];

    private static readonly (string Code, string Name, string Corners)[] Srrs =
    [
        ("ATLANTIC-EAST", "Eastern Atlantic", "61 -30, 61 0, 57 5, 51 2, 45 -8, 45 -30"),
        ("ATLANTIC-WEST", "Western Atlantic", "45 -30, 45 -53, 53 -55, 64 -60, 64 -39, 61 -30"),
        ("PACIFIC-SOUTH", "South Pacific", "-5 170, -5 -157, -55 -140, -55 163, -17 164"),
    ];

    public static ProvisionFile Organisations { get; } =
        new([
            Entry(RescueCentre, "rcc", "Duty officer", "Operations room", 1) with
            {
                Rcc = true,
                Regions = new(Srrs: ["ATLANTIC-EAST", "PACIFIC-SOUTH"]),
            },
            Entry(OtherRescueCentre, "western-rcc", "Search coordinator", "Operations room", 7) with
            {
                Rcc = true,
                Regions = new(Srrs: ["ATLANTIC-WEST"]),
            },
            Entry(Ansp, "ansp", "Watch supervisor", "Oceanic watch", 2) with
            {
                Ansp = new(["EGGX", "EISN"]),
            },
            Entry(Operator, "air", "Flight dispatcher", "Operations control", 3) with
            {
                Operator = new(["XAA"], "XA"),
            },
            Entry("Example Civil Aviation Authority", "authority", "Duty inspector", "Duty desk", 4) with
            {
                State = new("XA"),

                // So that an event has a concerned organisation that has not subscribed.
                Subscriptions = [],
            },
            Entry(Contributor, "mcc", "MCC operator", "Mission control", 5) with
            {
                Contributor = new(["001"]),
                Subscriptions = [],
            },
            Entry(Administrator, "ladr", "Administrator", "Service desk", 6) with
            {
                Administrator = true,
                Subscriptions = [],
            },
        ]);

    public static IEnumerable<ImportRequest> ReferenceData =>
        [
            Request(ReferenceKind.Firs, Sketch(Firs)),
            Request(ReferenceKind.Srrs, Sketch(Srrs)),
            Request(ReferenceKind.Operators, Encoding.UTF8.GetBytes(Operators)),
        ];

    /// <summary>A message with no operator, which is quarantined and still shown where it says that it is.</summary>
    public static byte[] IncompleteMessage(string contributor, DateTime time) =>
        JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                contributor,
                dataSource = "ELT_DT",
                time,
                latitude = 47.6,
                longitude = -19.2,
                registration = "XX-QRN",
            }
        );

    private static ImportRequest Request(ReferenceKind kind, byte[] file) =>
        new(kind, new ImportSource("the demo's sketches, for exercises only", file));

    // The telephone numbers are from a range that is set aside for fiction.
    private static ProvisionedOrganisation Entry(string name, string domain, string user, string desk, int line) =>
        new(name)
        {
            Users = [new($"duty@{domain}.example", user, SuperUser: true)],
            Contacts = [new OperationalContact(desk, $"+44 20 7946 000{line}", $"ops@{domain}.example")],
            Subscriptions = [new("email", $"ops@{domain}.example")],
        };

    private static byte[] Sketch((string Code, string Name, string Corners)[] areas) =>
        JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                type = "FeatureCollection",
                features = areas.Select(area => new
                {
                    type = "Feature",
                    properties = new { designator = area.Code, name = $"{area.Name} (exercise)" },
                    geometry = new
                    {
                        type = "Polygon",
                        coordinates = new[] { area.Corners.Split(", ").Select(Position) },
                    },
                }),
            }
        );

    private static int[] Position(string corner) =>
        [.. corner.Split(' ').Select(degrees => int.Parse(degrees, CultureInfo.InvariantCulture)).Reverse()];
}
