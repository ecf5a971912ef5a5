using static LADR.Core.Messages.Damaged.DamagedValues;

namespace LADR.Core.Messages.Damaged;

/// <summary>What the members of damaged JSON still say.</summary>
internal static class DamagedJsonFields
{
    private const int MaxObjects = 100;

    /// <summary>One draft for each object that may be a message.</summary>
    public static List<ReportDraft> Read(string text)
    {
        var objects = LooseJson.Objects(text).Where(found => found.Members.Count > 0).Take(MaxObjects).ToList();
        var messages = objects.Where(found => !found.IsNested).Select(Read).ToList();
        if (!messages.Exists(message => message.HasPlaceOrIdentifier))
        {
            // The message may be in an envelope. An inner object that names no aircraft could be any other place.
            messages.AddRange(objects.Where(found => found.IsNested).Select(Read).Where(inner => inner.HasIdentifier));
        }

        return messages;
    }

    private static ReportDraft Read(LooseObject json)
    {
        var draft = new ReportDraft
        {
            MessageId = Only(json.Texts("messageId"), text => FieldSyntax.Uuid(text) ?? FreeText(text)),
            Contributor = Only(json.Texts("contributor"), FieldSyntax.Contributor),
            DataSource = Only(json.Texts("dataSource"), FreeText),
            Time = Only(json.Texts("time"), Time),
            Latitude = Only(json.Texts("latitude"), CoordinateSyntax.Latitude),
            Longitude = Only(json.Texts("longitude"), CoordinateSyntax.Longitude),
            Operator = Only(json.Texts("operator"), FieldSyntax.Operator),
            Address = Only(json.Texts("address"), FieldSyntax.Address),
            Registration = Only(json.Texts("registration"), FieldSyntax.Registration),
            Callsign = Only(json.Texts("callsign"), FieldSyntax.Callsign),
            Selcal = Only(json.Texts("selcal"), FieldSyntax.Selcal),
            AltitudeFt = Altitude(json),
            AltitudeSource = Only(json.Texts("altitudeSource"), FieldSyntax.AltitudeSource),
            GroundSpeedKt = Speed(json, "groundSpeedKt", "groundSpeedKmh"),
            AirspeedKt = Speed(json, "airspeedKt", "airspeedKmh"),
            HeadingDeg = Only(json.Texts("headingDeg"), Degrees),
            HeadingReference = Only(json.Texts("headingReference"), FieldSyntax.HeadingReference),
            AccuracyM = Only(json.Texts("accuracyM"), Magnitude),
            Activation = Undisputed(json.Texts("activation"), FreeText),
        };
        draft.Cancellation = Cancels(json, draft.Activation);
        AddBeacons(draft, json.Texts("beacons"));
        return draft;
    }

    private static bool Cancels(LooseObject json, string? activation)
    {
        var texts = json.Texts("cancellation");
        var stated = Undisputed(texts, FieldSyntax.Boolean);
        var isDamaged = texts.Count > 0 && stated is null;
        return !isDamaged && (stated == true || ReportDraft.IsCancellationMethod(activation));
    }

    private static double? Altitude(LooseObject json)
    {
        var feet = Only(json.Texts("altitudeFt"), text => FieldSyntax.Number(text));
        var metres = Only(json.Texts("altitudeM"), text => FieldSyntax.Number(text));
        return Agreed(feet, Converted(metres, Units.FeetFromMetres), Units.AltitudeToleranceFt);
    }

    private static double? Speed(LooseObject json, string knotsName, string kmhName)
    {
        var knots = Only(json.Texts(knotsName), Magnitude);
        var kmh = Only(json.Texts(kmhName), Magnitude);
        return Agreed(knots, Converted(kmh, Units.KnotsFromKmh), Units.SpeedToleranceKt);
    }

    private static double? Agreed(double? given, double? converted, double tolerance)
    {
        if (given is null || converted is null)
        {
            return given ?? converted;
        }

        return Math.Abs(given.Value - converted.Value) <= tolerance ? given : null;
    }
}
