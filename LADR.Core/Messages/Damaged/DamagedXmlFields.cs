using System.Text.RegularExpressions;
using LADR.Core.Messages.Xml;
using static LADR.Core.Messages.Damaged.DamagedValues;

namespace LADR.Core.Messages.Damaged;

/// <summary>What the elements of either XML message still say, whatever their order, nesting or namespace.</summary>
internal sealed partial class DamagedXmlFields(List<LooseElement> elements)
{
    /// <summary>One draft for each message in the text.</summary>
    public static List<ReportDraft> Read(string text) =>
        [
            .. LooseXml
                .Messages(text)
                .Where(found => found.Count > 0)
                .Select(found => new DamagedXmlFields(found).Read()),
        ];

    private ReportDraft Read()
    {
        var place = Only(Named("pos").Select(Place));
        var draft = new ReportDraft
        {
            MessageId = Only(
                [.. FirstChildren("metadata", "identifier"), .. Texts("uniqueMessageIdentifier")],
                FieldSyntax.Uuid
            ),
            Contributor = Only(
                [.. FirstChildren("contributorCode", "identifier"), .. Texts("contributorCode")],
                FieldSyntax.Contributor
            ),
            DataSource = Only(
                [.. Texts("type").Where(IsListedDevice), .. Texts("other"), .. Texts("dataSource")],
                FreeText
            ),
            Time = Only(Texts("timeAtPosition"), Time),
            Latitude = place?.Latitude,
            Longitude = place?.Longitude,
            Operator = Only(Texts("designatorIcao"), FieldSyntax.Operator),
            Address = Only(Texts("aircraftAddress"), FieldSyntax.Address),
            Registration = Only(Texts("registration"), FirstRegistration),
            Callsign = Only(Texts("aircraftIdentification"), FieldSyntax.Callsign),
            Selcal = Only(Texts("selectiveCallingCode"), FieldSyntax.Selcal),
            AltitudeFt = Only(Named("altitude").Select(Feet)),
            AltitudeSource = Only(
                [.. Attributes("altitude", "altitudeSource"), .. Texts("altitudeSource")],
                FieldSyntax.AltitudeSource
            ),
            GroundSpeedKt = Only(Named("groundSpeed").Select(Knots)),
            HeadingDeg = Only(Named("heading").Select(Heading)),
            HeadingReference = Only(Attributes("heading", "zeroBearingType"), FieldSyntax.HeadingReference),
            AccuracyM = Only(Named("horizontalAccuracy").Select(Metres)),
            Activation = Undisputed(Texts("adtActivationMethod"), Activation),
        };
        draft.Cancellation = ReportDraft.IsCancellationMethod(draft.Activation);
        AddBeacons(draft, [.. Texts("carriedEltHexIdentifier"), .. Texts("hexId")]);
        return draft;
    }

    // A whole FIXM flight has places and levels of its own, which must not dispute those of the last contact.
    private List<LooseElement> Named(string name)
    {
        var named = elements.FindAll(element => element.Name == name);
        var inLastContact = named.FindAll(element => element.IsInLastContact);
        return inLastContact.Count > 0 ? inLastContact : named;
    }

    private IEnumerable<string?> Texts(string name) => Named(name).Select(element => element.Text);

    private IEnumerable<string?> Attributes(string name, string attribute) =>
        Named(name).Select(element => element.Attribute(attribute));

    private IEnumerable<string?> FirstChildren(string parent, string name) =>
        elements
            .Where(element => element.Name == name && element.IsFirstChildOf(parent))
            .Select(element => element.Text);

    // The Upload Message has a code of six digits. Only the Event Message, which has eventInformation, allows any text.
    private string? Activation(string text)
    {
        var activation = FreeText(text);
        var isUpload =
            Named("adtActivationMethod").TrueForAll(element => !element.IsFirstChildOf("eventInformation"))
            && Named("dataSource").Count == 0;
        var isCode = activation is { Length: 6 } && activation.All(char.IsAsciiDigit);
        return isUpload && !isCode ? null : activation;
    }

    private static bool IsListedDevice(string? text) => UploadMessage.IsListedDevice(text?.Trim());

    private static string? FirstRegistration(string text)
    {
        var registrations = FieldSyntax.Words(text).Select(FieldSyntax.Registration).ToList();
        return registrations.Contains(null) ? null : registrations.FirstOrDefault();
    }

    private static Geography.GeoPoint? Place(LooseElement pos)
    {
        var isAerodrome = pos.IsFirstChildOf("referencePoint");
        var claimsLongitudeFirst = pos.TagBefore.Contains("CRS84", StringComparison.OrdinalIgnoreCase);
        var words = FieldSyntax.Words(CommaBetweenNumbers().Replace(pos.Text ?? "", " "));
        if (isAerodrome || claimsLongitudeFirst || words.Length != 2)
        {
            return null;
        }

        var latitude = CoordinateSyntax.Latitude(words[0]);
        var longitude = CoordinateSyntax.Longitude(words[1]);
        return latitude is null || longitude is null ? null : new Geography.GeoPoint(latitude.Value, longitude.Value);
    }

    private static double? Feet(LooseElement altitude)
    {
        var number = FieldSyntax.Number(altitude.Text);
        return altitude.Attribute("uom") switch
        {
            "FT" => number,
            "M" => Converted(number, Units.FeetFromMetres),
            _ => null,
        };
    }

    private static double? Knots(LooseElement speed)
    {
        var number = Magnitude(speed.Text ?? "");
        return speed.Attribute("uom") switch
        {
            "KT" => number,
            "KM_H" => Converted(number, Units.KnotsFromKmh),
            _ => null,
        };
    }

    private static double? Heading(LooseElement heading) =>
        heading.Attribute("uom") == "DEG" ? Degrees(heading.Text ?? "") : null;

    private static double? Metres(LooseElement accuracy)
    {
        var unit = accuracy.Attribute("uom");
        return Units.IsLength(unit)
            ? Converted(Magnitude(accuracy.Text ?? ""), length => Units.Metres(length, unit))
            : null;
    }

    // After a decimal point, a comma cannot be a decimal comma.
    [GeneratedRegex(@",(?<=\.[0-9]{1,20},)")]
    private static partial Regex CommaBetweenNumbers();
}
