using System.Text.RegularExpressions;
using LADR.Core.Events.Coordination;
using LADR.Core.Messages;

namespace LADR.Core.Rescue.Flights;

/// <summary>Field 19 of an ATS message: endurance, persons and survival equipment. The pilot's name is dropped.</summary>
internal static partial class SupplementaryItems
{
    private static readonly Dictionary<char, string> Radios = new()
    {
        ['U'] = "UHF 243.0",
        ['V'] = "VHF 121.5",
        ['E'] = "ELT",
    };

    private static readonly Dictionary<char, string> Packs = new()
    {
        ['P'] = "polar",
        ['D'] = "desert",
        ['M'] = "maritime",
        ['J'] = "jungle",
    };

    private static readonly Dictionary<char, string> Jackets = new()
    {
        ['L'] = "lights",
        ['F'] = "fluorescein",
        ['U'] = "UHF 243.0",
        ['V'] = "VHF 121.5",
    };

    /// <param name="isCutShort">The text ends inside this field, so its last item may be incomplete.</param>
    public static void Read(string field, AtsText message, bool isCutShort, AtsReading reading)
    {
        var marks = MarksIn(field);
        foreach (var (index, mark) in marks.Index())
        {
            var letter = mark.Value[0];
            var isLast = index == marks.Count - 1;
            var text = field[(mark.Index + mark.Length)..(isLast ? field.Length : marks[index + 1].Index)];
            if (isLast && isCutShort && letter is not ('E' or 'C'))
            {
                reading.Note($"{letter}/ in field 19 is left out, since the message ends inside it.");
            }
            else
            {
                ReadItem(letter, text.Trim(' ', '\n', '-'), message, reading);
            }
        }
    }

    /// <summary>A later message often gives only the items that have changed.</summary>
    public static string Amend(string earlier, string later)
    {
        var given = MarksIn(later).ConvertAll(mark => mark.Value[0]);
        var marks = MarksIn(earlier);
        var ends = marks.Skip(1).Select(mark => mark.Index).Append(earlier.Length);
        var kept = marks.Zip(ends, (mark, end) => earlier[mark.Index..end]).Where(item => !given.Contains(item[0]));
        return string.Join(' ', kept.Append(later));
    }

    // A letter that comes again is part of some text, as in "A/C". The pilot's name is cut out wherever it is.
    private static List<Match> MarksIn(string field) =>
        [.. Indicator().Matches(field).DistinctBy(mark => mark.Value[0] == 'C' ? $"C{mark.Index}" : mark.Value[..1])];

    private static void ReadItem(char letter, string text, AtsText message, AtsReading reading)
    {
        var code = text.Replace("\n", "");
        switch (letter)
        {
            case 'E' when Endurance().IsMatch(code):
                reading.Add(FlightField.EnduranceMinutes, code);
                break;
            case 'E':
                reading.Note($"E/ in field 19 is {SafeText.Quote(code)}, not an endurance as HHMM.");
                break;
            case 'P' when Persons().IsMatch(code):
                reading.Add(FlightField.PersonsOnBoard, code);
                break;
            case 'P' when code == "TBN":
                reading.Note("P/ in field 19 is TBN: the persons on board are still to be notified. Ask the operator.");
                break;
            case 'P':
                reading.Note($"P/ in field 19 is {SafeText.Quote(code)}, not a number of persons.");
                break;
            case 'R':
                reading.Add(FlightField.Radios, Spell(text, Radios) ?? message.Unwrap(text));
                break;
            case 'S':
                reading.Add(FlightField.SurvivalEquipment, Spell(text, Packs) ?? message.Unwrap(text));
                break;
            case 'J':
                reading.Add(FlightField.LifeJackets, Spell(text, Jackets) ?? message.Unwrap(text));
                break;
            case 'D':
                reading.Add(FlightField.Dinghies, SpellDinghies(message.Unwrap(text)));
                break;
            case 'A':
                reading.Add(FlightField.Colour, message.Unwrap(text));
                break;
            case 'C':
                reading.PassOver("the pilot's name");
                break;
            case 'N':
                reading.Add(FlightField.Remarks, message.Unwrap(text));
                break;
        }
    }

    /// <summary>The letters in words, or null if one of them is not in the table.</summary>
    private static string? Spell(string letters, Dictionary<char, string> words)
    {
        var squeezed = AtsText.Squeeze(letters);
        return squeezed.All(words.ContainsKey) ? string.Join(", ", squeezed.Select(letter => words[letter])) : null;
    }

    private static string SpellDinghies(string text)
    {
        if (Dinghies().Match(text) is not { Success: true } match)
        {
            return text;
        }

        string[] parts =
        [
            $"{match.Groups["count"].Value} for {match.Groups["capacity"].Value} persons in all",
            match.Groups["covered"].Success ? "covered" : "",
            match.Groups["colour"].Value,
        ];
        return string.Join(", ", parts.Where(part => part.Length > 0));
    }

    [GeneratedRegex(@"(?<=^|[\s-])[EPRSJDANC]\s{0,3}/")]
    private static partial Regex Indicator();

    [GeneratedRegex("^[0-9]{2}:?[0-5][0-9]$")]
    private static partial Regex Endurance();

    [GeneratedRegex("^[0-9]{1,3}$")]
    private static partial Regex Persons();

    [GeneratedRegex("^0?(?<count>[0-9]{1,2}) 0{0,2}(?<capacity>[0-9]{1,3})(?<covered> C)?( (?<colour>[^0-9].*))?$")]
    private static partial Regex Dinghies();
}
