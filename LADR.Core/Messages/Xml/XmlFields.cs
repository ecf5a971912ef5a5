namespace LADR.Core.Messages.Xml;

/// <summary>Takes a report's values from either XML message, and applies the rules beyond its schema.</summary>
internal sealed class XmlFields(ReportDraft draft)
{
    private const string PosExpected = "latitude from -90 to 90, a space, and longitude from -180 to 180";
    private static readonly string TimeExpected = $"a UTC time such as 2026-01-05T10:25:45Z, {TimeSyntax.Years}";

    public void TakeAll(MessageElement element)
    {
        Take(element);

        // The schema lets hexId hold any elements at all; none of them may pass for a field of the message.
        for (var i = 0; i < element.Children.Count && element.Name != "hexId"; i++)
        {
            TakeAll(element.Children[i]);
        }
    }

    private void Take(MessageElement element)
    {
        if (element.Children.Count > 0 || string.IsNullOrWhiteSpace(element.Text))
        {
            return;
        }

        var text = element.Text;
        switch (element.Parent?.Name, element.Name)
        {
            case ("metadata", "identifier") or (_, "uniqueMessageIdentifier"):
                draft.MessageId ??= FieldSyntax.Uuid(text);
                break;
            case ("contributorCode", "identifier") or (_, "contributorCode"):
                draft.Contributor ??= FieldSyntax.Contributor(text);
                Check(draft.Contributor, element, FieldSyntax.ContributorExpected, "contributorCode");
                break;
            case ("type", "type" or "other") or (_, "dataSource"):
                draft.DataSource ??= draft.FreeText(text, element.Name, element.Line);
                break;
            case (MessageSchemas.EventRoot, "type") when text.Trim() != "LADR_EVENT_MESSAGE":
                Check(null, element, "LADR_EVENT_MESSAGE");
                break;
            case (_, "adtActivationMethod"):
                draft.Activation ??= draft.FreeText(text, element.Name, element.Line);
                break;
            case (_, "designatorIcao"):
                draft.Operator ??= FieldSyntax.Operator(text);
                break;
            case (_, "pos"):
                TakePoint(element);
                break;
            case (_, "timeAtPosition"):
                draft.Time ??= TimeSyntax.Read(text);
                Check(draft.Time, element, TimeExpected);
                break;
            default:
                TakeIdentifier(element);
                TakeMeasure(element);
                break;
        }
    }

    public void RequireComplete()
    {
        var upload = draft.Form == MessageForm.Upload;
        draft.Require(draft.Contributor, "contributorCode", FieldSyntax.ContributorExpected);
        if (!upload || !draft.HasErrorIn("type"))
        {
            draft.Require(draft.DataSource, upload ? "typeOfAdt" : "dataSource", FieldSyntax.DataSourceExpected);
        }

        draft.Require(draft.Latitude, "pos", PosExpected);
        draft.Require(draft.Time, "timeAtPosition", TimeExpected);
        draft.Require(draft.Operator, "designatorIcao", FieldSyntax.OperatorExpected);
        draft.RequireIdentifier(
            "aircraftAddress, registration, aircraftIdentification, selectiveCallingCode and "
                + (upload ? "carriedEltHexIdentifier" : "hexId")
        );
    }

    private void TakePoint(MessageElement element)
    {
        if (
            draft.Latitude is null
            && FieldSyntax.Words(element.Text) is [var first, var second]
            && FieldSyntax.Number(first) is { } latitude
            && FieldSyntax.Number(second) is { } longitude
            && Geography.GeoPoint.IsValid(latitude, longitude)
        )
        {
            draft.Latitude = latitude;
            draft.Longitude = longitude;
        }

        Check(draft.Latitude, element, PosExpected);
    }

    private void TakeIdentifier(MessageElement element)
    {
        var text = element.Text;
        switch (element.Name)
        {
            case "aircraftAddress":
                draft.Address ??= FieldSyntax.Address(text);
                break;
            case "aircraftIdentification":
                draft.Callsign ??= FieldSyntax.Callsign(text);
                break;
            case "selectiveCallingCode":
                draft.Selcal ??= FieldSyntax.Selcal(text);
                break;
            case "registration":
                var registrations = FieldSyntax.Words(text);
                draft.Registration ??= FieldSyntax.Registration(registrations[0]);
                if (registrations.Length > 1)
                {
                    Ignore(element, "Only the first registration is used");
                }

                break;
            case "carriedEltHexIdentifier" or "hexId" when FieldSyntax.Beacon(text) is { } beacon:
                draft.AddBeacon(beacon, element.Name, element.Line);
                break;
            case "hexId":
                Ignore(element, $"It is left out, as it is not {FieldSyntax.BeaconExpected}");
                break;
        }
    }

    private void TakeMeasure(MessageElement element)
    {
        var unit = element.Attribute("uom");
        switch (element.Name)
        {
            case "altitude"
                when Measure(element, draft.AltitudeFt, n => unit == "M" ? Units.FeetFromMetres(n) : n) is { } feet:
                draft.AltitudeFt = feet;
                var source = element.Attribute("altitudeSource")
                    ?? element.Parent?.Children.FirstOrDefault(sibling => sibling.Name == "altitudeSource")?.Text;
                draft.AltitudeSource = FieldSyntax.AltitudeSource(source ?? "");
                break;
            case "groundSpeed"
                when Measure(element, draft.GroundSpeedKt, n => unit == "KM_H" ? Units.KnotsFromKmh(n) : n)
                    is { } knots:
                draft.GroundSpeedKt = knots;
                break;
            case "horizontalAccuracy" when Measure(element, draft.AccuracyM, n => Units.Metres(n, unit)) is { } metres:
                draft.AccuracyM = metres;
                break;
            case "heading" when Measure(element, draft.HeadingDeg, n => n) is { } degrees:
                draft.HeadingDeg = degrees;
                draft.HeadingReference = FieldSyntax.HeadingReference(element.Attribute("zeroBearingType") ?? "");
                break;
        }
    }

    // The schema allows NaN, INF and repeats here. None of them is worth losing the position for.
    private double? Measure(MessageElement element, double? earlier, Func<double, double> convert)
    {
        if (earlier is not null)
        {
            Ignore(element, "It is left out, as the message gave one before");
            return null;
        }

        if (FieldSyntax.Number(element.Text) is { } number && convert(number) is var value && double.IsFinite(value))
        {
            return value;
        }

        Ignore(element, "It is left out, as it is not a finite number");
        return null;
    }

    private void Check(object? value, MessageElement element, string expected, string? field = null)
    {
        field ??= element.Name;
        if (value is null && !draft.HasErrorIn(field))
        {
            draft.Invalid(field, element.Text, expected, element.Line);
        }
    }

    private void Ignore(MessageElement element, string consequence)
    {
        if (!draft.HasErrorIn(element.Name))
        {
            var message = $"{element.Name} is {SafeText.Quote(element.Text)}. {consequence}.";
            draft.Warning("ignored", message, element.Name, element.Line);
        }
    }
}
