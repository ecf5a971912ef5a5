using System.Text.RegularExpressions;
using LADR.Core.Events.Coordination;

namespace LADR.Core.Rescue.Flights;

internal static partial class SupplementaryItems
{
    /// <summary>A detail as field 19 writes it: the reverse of reading. One that was typed in other words stays as it is.</summary>
    public static string Abbreviate(FlightField field, string value) =>
        field switch
        {
            FlightField.Radios => LettersOf(value, Radios),
            FlightField.SurvivalEquipment => LettersOf(value, Packs),
            FlightField.LifeJackets => LettersOf(value, Jackets),
            FlightField.Dinghies when SpeltDinghies().Match(value) is { Success: true, Groups: var parts } =>
                $"{parts["count"].Value.PadLeft(2, '0')} {parts["capacity"].Value.PadLeft(3, '0')}{(parts["covered"].Success ? " C" : "")} {parts["colour"]}",
            _ => value,
        };

    private static string LettersOf(string value, Dictionary<char, string> words)
    {
        var letters = value.Split(", ").Select(word => words.FirstOrDefault(known => known.Value == word).Key).ToList();
        return letters.Contains('\0') ? value : string.Concat(letters);
    }

    [GeneratedRegex(
        "^(?<count>[0-9]+) for (?<capacity>[0-9]+) persons in all(?<covered>, covered)?(, (?<colour>.*))?$"
    )]
    private static partial Regex SpeltDinghies();
}
