using System.Text.RegularExpressions;

namespace LADR.Core.Rescue.Flights;

/// <summary>Field 18 of an ATS message: items such as DOF/260105, each of which runs up to the next.</summary>
internal sealed partial class OtherItems
{
    private readonly List<(string Indicator, string Text)> items = [];

    public OtherItems(string field)
    {
        var marks = Indicator().Matches(field).ToList();
        foreach (var (index, mark) in marks.Index())
        {
            var end = index + 1 < marks.Count ? marks[index + 1].Index : field.Length;
            items.Add((AtsText.Squeeze(mark.Value)[..^1], field[(mark.Index + mark.Length)..end]));
        }
    }

    public IEnumerable<string> Indicators => items.Select(item => item.Indicator).Distinct();

    public string? Text(string indicator) =>
        items.Where(item => item.Indicator == indicator).Select(item => item.Text).FirstOrDefault();

    // A line break may lie inside the indicators that are read, and spaces before their stroke.
    [GeneratedRegex(
        @"(?<=^|\s)([A-Z]{3,4}\n?|(D\n?O\n?F|T\n?Y\n?P|D\n?E\n?P|D\n?E\n?S\n?T"
            + @"|A\n?L\n?T\n?N|R\n?E\n?G|C\n?O\n?D\n?E|RMK|PBN|EET|SEL|OPR)\s{0,3})/"
    )]
    private static partial Regex Indicator();
}
