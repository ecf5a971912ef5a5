using System.Text.RegularExpressions;
using LADR.Core.Messages;

namespace LADR.Core.Rescue.Flights;

/// <summary>Applies to a plan's fields the messages that were pasted after it, and says what became of each.</summary>
internal sealed partial class AtsUpdates(Dictionary<AtsField, string> fields, AtsReading reading)
{
    private bool hasDeparted;

    /// <summary>The time that goes with DOF/, if a later message has moved the departure from it.</summary>
    public string? FiledTime { get; private set; }

    public void Apply(AtsText update)
    {
        if (update.Type is "FPL" or "ALR")
        {
            reading.Note($"The text holds more than one plan. The later {update.Type} was not read.");
            return;
        }

        var parts = Array.ConvertAll(update.Body.Split('-'), AtsText.Squeeze);
        if (!IsOfThisFlight(update.Type, parts))
        {
            reading.Note(
                $"The {update.Type} for {SafeText.Quote(parts[0])} was not applied: it does not match this flight."
            );
            return;
        }

        switch (update.Type)
        {
            case "CNL":
                reading.NoteFirst("A CNL follows: this plan was cancelled. Check whether there is a newer one.");
                break;
            case "ARR":
                reading.NoteFirst($"An ARR follows: this flight is reported to have landed ({ArrivalIn(parts)}).");
                break;
            case var _ when update.IsCutShort:
                reading.Note($"The {update.Type} was not applied: it has no closing bracket, so it may be cut short.");
                break;
            case "DEP" or "DLA":
                Move(update.Type, parts[1]);
                break;
            case "CHG":
                Change(update.Body);
                break;
            case "SPL":
                Supplement(update, parts[1]);
                break;
            default:
                reading.Note($"The {update.Type} that follows the plan was not read.");
                break;
        }
    }

    private static string ArrivalIn(string[] parts) =>
        SafeText.Quote(Array.FindLast(parts, part => AtsLayout.Fits(AtsField.Departure, part)) ?? parts[^1]);

    /// <summary>One callsign may fly several legs. A flight that has landed may have done so anywhere.</summary>
    private bool IsOfThisFlight(string type, string[] parts)
    {
        bool Agrees(AtsField field, int place) =>
            Code(field) is not { } code
            || parts.ElementAtOrDefault(place)?.StartsWith(code[..4], StringComparison.Ordinal) == true;

        var isAboutThePlan = type is "DEP" or "DLA" or "CHG" or "CNL" or "SPL";
        return parts.Length > 1
            && parts[0].Split('/')[0] == Code(AtsField.Callsign)?.Split('/')[0]
            && (!(isAboutThePlan || type == "ARR") || Agrees(AtsField.Departure, 1))
            && (!isAboutThePlan || Agrees(AtsField.Destination, 2));
    }

    private string? Code(AtsField field) => fields.TryGetValue(field, out var text) ? AtsText.Squeeze(text) : null;

    private void Move(string type, string departure)
    {
        if (!AtsLayout.Fits(AtsField.Departure, departure))
        {
            reading.Note($"The {type} was not applied: {SafeText.Quote(departure)} is not an aerodrome and a time.");
        }
        else if (hasDeparted && type != "DEP")
        {
            reading.Note($"The time in the {type} was not applied, since a DEP gives the real one.");
        }
        else
        {
            FiledTime ??= Code(AtsField.Departure)?[4..];
            fields[AtsField.Departure] = departure;
            hasDeparted |= type == "DEP";
            reading.Note($"The {type} was applied: the departure time is {departure[4..]}.");
        }
    }

    private void Change(string body)
    {
        var marks = Amendment().Matches(body).ToList();
        if (marks.Count == 0)
        {
            reading.Note("The CHG was not applied: it names no field to change.");
        }

        foreach (var (index, mark) in marks.Index())
        {
            var end = index + 1 < marks.Count ? marks[index + 1].Index : body.Length;
            var text = body[(mark.Index + mark.Length)..end];
            var field = Enum.Parse<AtsField>(mark.Groups["field"].Value);
            if (field == AtsField.Emergency || !AtsLayout.Fits(field, AtsText.Squeeze(text)))
            {
                reading.Note(
                    $"The CHG of field {(int)field} was not applied: it is damaged, or is no field of a plan."
                );
            }
            else if (field == AtsField.Departure)
            {
                Move("CHG", AtsText.Squeeze(text));
            }
            else
            {
                Replace(field, text);
                reading.Note($"The CHG was applied to field {(int)field}.");
            }
        }
    }

    private void Replace(AtsField field, string text)
    {
        if (field == AtsField.OtherInformation)
        {
            // A new date goes with the new time. With none, the flight is still that of the old date.
            var filed = new OtherItems(fields.GetValueOrDefault(field, "")).Text("DOF")?.Trim();
            var changed = new OtherItems(text).Text("DOF")?.Trim();
            FiledTime = changed is null || changed == filed ? FiledTime : null;
            text += changed is null && filed is not null ? $" DOF/{filed}" : "";
        }

        fields[field] =
            field == AtsField.Supplementary
                ? SupplementaryItems.Amend(fields.GetValueOrDefault(field, ""), text)
                : text;
    }

    private void Supplement(AtsText update, string departure)
    {
        var given = AtsLayout.Split(update, out _);
        if ((given.GetValueOrDefault(AtsField.Supplementary) ?? update.Trailer) is not { } items)
        {
            reading.Note("The SPL was not applied: its field 19 is missing or damaged.");
            return;
        }

        Replace(AtsField.Supplementary, items);
        reading.Note("Field 19 is taken from the SPL that follows the plan.");
        if (departure != Code(AtsField.Departure))
        {
            Move("SPL", departure);
        }
    }

    [GeneratedRegex(@"-\s{0,9}(?<field>[0-9]{1,2})\s{0,9}/")]
    private static partial Regex Amendment();
}
