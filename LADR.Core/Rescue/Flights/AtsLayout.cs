using System.Text.RegularExpressions;

namespace LADR.Core.Rescue.Flights;

/// <summary>The fields of an ATS message, by their numbers in ICAO Doc 4444, appendix 3.</summary>
internal enum AtsField
{
    Emergency = 5,
    Callsign = 7,
    FlightRules = 8,
    AircraftType = 9,
    Equipment = 10,
    Departure = 13,
    Route = 15,
    Destination = 16,
    OtherInformation = 18,
    Supplementary = 19,
}

/// <summary>
/// Tells which text is which field. Hyphens part the fields, but people also put them in text and lose fields, so
/// counting hyphens would give one field's value to another. Fields are found by their shapes and their order.
/// </summary>
internal static partial class AtsLayout
{
    /// <summary>Small aerodromes have digits in their codes, as CNC3 has.</summary>
    private const string Aerodrome = "(?![0-9]{4})[A-Z0-9]{4}";

    /// <summary>Such as "not applicable" and "callsign", which begin as items of field 19 do.</summary>
    private const string Abbreviation = @"(N ?/ ?[AK]|C ?/ ?[SO]|A/C|R/T|D/F|S/N|E/R)\b";

    public const string UnknownSpeedAndLevel = "N????F???";

    private static readonly AtsField[] FlightPlan =
    [
        AtsField.Callsign,
        AtsField.FlightRules,
        AtsField.AircraftType,
        AtsField.Equipment,
        AtsField.Departure,
        AtsField.Route,
        AtsField.Destination,
        AtsField.OtherInformation,
        AtsField.Supplementary,
    ];

    private static readonly AtsField[] SupplementaryPlan =
    [
        AtsField.Callsign,
        AtsField.Departure,
        AtsField.Destination,
        AtsField.OtherInformation,
        AtsField.Supplementary,
    ];

    /// <summary>How each field begins, or the whole of it, once spaces and line breaks are gone. A draft has <c>?</c> for what is not known.</summary>
    private static readonly Dictionary<AtsField, Regex> Shapes = new()
    {
        [AtsField.Emergency] = new("^(INCERFA|ALERFA|DETRESFA)"),
        [AtsField.Callsign] = new("^[A-Z0-9]{2,7}(/A[0-9]{4})?$"),
        [AtsField.FlightRules] = new("^[IVYZ?][SNGMX?]?$"),
        [AtsField.AircraftType] = new("^([0-9]{0,2}[A-Z][A-Z0-9]{1,3}|[?]{4})/[LMHJ?]$"),
        [AtsField.Equipment] = new("^[A-Z?][A-Z0-9]{0,70}/[A-Z?][A-Z0-9]{0,20}$"),
        [AtsField.Departure] = new($"^({Aerodrome}|[?]{{4}})[0-9?]{{4}}$"),
        [AtsField.Route] = new("^([NK][0-9?]{4}|M[0-9]{3})([FASM][0-9?]{3}|VFR)"),
        [AtsField.Destination] = new($"^({Aerodrome}|[?]{{4}})[0-9?]{{4}}({Aerodrome}){{0,4}}$"),
        [AtsField.OtherInformation] = new("^(0$|NIL$|[A-Z]{3,4}/)"),
        [AtsField.Supplementary] = new("^[EPRSJDANC]/"),
    };

    private static readonly AtsField[] FreeText = [AtsField.Route, AtsField.OtherInformation, AtsField.Supplementary];

    public static IReadOnlyList<AtsField> FieldsOf(string type) =>
        type switch
        {
            "SPL" => SupplementaryPlan,
            "ALR" => [AtsField.Emergency, .. FlightPlan],
            _ => FlightPlan,
        };

    /// <param name="field">Any number.</param>
    /// <param name="code">Without spaces or line breaks.</param>
    public static bool Fits(AtsField field, string code) =>
        Shapes.TryGetValue(field, out var shape) && shape.IsMatch(code);

    /// <summary>The text of each field that is there and has its shape.</summary>
    /// <param name="unfinished">The field that the text ends in, if the message was cut short inside one.</param>
    public static Dictionary<AtsField, string> Split(AtsText message, out AtsField? unfinished)
    {
        var layout = FieldsOf(message.Type);
        var parts = message.Body.Split('-');
        var isAlert = message.Type == "ALR";
        var codes = Array.ConvertAll(parts, part =>
            isAlert && PlainLanguage().IsMatch(part) ? "" : AtsText.Squeeze(part)
        );
        var starts = Align(layout, codes);
        var fields = new Dictionary<AtsField, string>();
        unfinished = null;
        foreach (var (index, (field, start)) in starts.Index())
        {
            var next = index + 1 < starts.Count ? starts[index + 1] : ((AtsField Field, int Start)?)null;
            var end = next?.Start ?? parts.Length;
            if (isAlert && next is null && field >= AtsField.OtherInformation)
            {
                end = StartOfField20(parts, start, mayBeAnyLastPart: field == AtsField.Supplementary);
            }
            else if (!FreeText.Contains(field) || (field == AtsField.Route && next?.Field != AtsField.Destination))
            {
                end = start + 1;
            }

            fields[field] = string.Join('-', parts[start..end]);
            if (message.IsCutShort && end == parts.Length)
            {
                unfinished = field;
            }
        }

        return fields;
    }

    /// <summary>The longest run of parts that have the shapes of the fields, in the fields' order.</summary>
    private static List<(AtsField Field, int Start)> Align(IReadOnlyList<AtsField> layout, string[] parts)
    {
        // best[f, p] is the score of the best match of the fields from f onwards to the parts from p onwards.
        var best = new int[layout.Count + 1, parts.Length + 1];
        int IfMatched(int f, int p) => Shapes[layout[f]].IsMatch(parts[p]) ? Weight(layout[f]) + best[f + 1, p + 1] : 0;

        for (var f = layout.Count - 1; f >= 0; f--)
        {
            for (var p = parts.Length - 1; p >= 0; p--)
            {
                best[f, p] = Math.Max(IfMatched(f, p), Math.Max(best[f + 1, p], best[f, p + 1]));
            }
        }

        List<(AtsField, int)> starts = [];
        var field = 0;
        var part = 0;
        while (field < layout.Count && part < parts.Length && best[field, part] > 0)
        {
            // Any word of an ALR's opening text can look like a callsign, so there the last such part is taken.
            var canWait = best[field, part + 1] == best[field, part];
            var shouldWait = canWait && field > 0 && layout[field] == AtsField.Callsign;
            if (IfMatched(field, part) == best[field, part] && !shouldWait)
            {
                starts.Add((layout[field], part));
                field++;
                part++;
            }
            else if (canWait)
            {
                part++;
            }
            else
            {
                field++;
            }
        }

        return starts;
    }

    /// <summary>A loose shape, which another field can have too, counts for less.</summary>
    private static int Weight(AtsField field) =>
        field is AtsField.Callsign or AtsField.Equipment or AtsField.OtherInformation ? 2 : 3;

    /// <summary>Field 20 is plain language, known by starting a line or by giving the time of the last contact.</summary>
    private static int StartOfField20(string[] parts, int after, bool mayBeAnyLastPart)
    {
        for (var part = after + 1; part < parts.Length; part++)
        {
            var text = parts[part];
            var looksLike20 = parts[part - 1].TrimEnd(' ').EndsWith('\n') || LastContact().IsMatch(text);
            var item = Field19Item().Match(text.TrimStart());
            var isField20 = looksLike20
                ? item is not { Success: true, Index: 0 } && !AtsText.SureField19().IsMatch(text)
                : mayBeAnyLastPart && part == parts.Length - 1 && !item.Success;
            if (isField20)
            {
                return part;
            }
        }

        return parts.Length;
    }

    [GeneratedRegex(@"\s([0-9]{4}|NIL|NOT\sKNOWN)\s")]
    private static partial Regex LastContact();

    [GeneratedRegex($@"^\s*{Abbreviation}")]
    private static partial Regex PlainLanguage();

    [GeneratedRegex($@"(^|\s)(?!{Abbreviation})[EPRSJDNC] ?/")]
    private static partial Regex Field19Item();
}
