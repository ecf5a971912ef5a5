using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Components;

namespace LADR.Console.Components.Shared;

/// <summary>A number in a range. It understands <c>0,8</c>, <c>20,000</c>, <c>FL200</c> for feet and <c>1:30</c> for minutes.</summary>
public sealed partial class NumberField : ReadField<double>
{
    [Parameter]
    public double Min { get; set; }

    [Parameter, EditorRequired]
    public double Max { get; set; }

    [Parameter]
    public bool IsWhole { get; set; }

    /// <summary>Such as <c>ft</c>, <c>min</c> or <c>kt</c>. It may be typed after the number.</summary>
    [Parameter]
    public string Unit { get; set; } = "";

    internal static (double? Value, string? Problem) Read(
        string typed,
        string unit,
        double min,
        double max,
        bool isWhole
    )
    {
        var text = typed.EndsWith(unit, StringComparison.OrdinalIgnoreCase) ? typed[..^unit.Length].Trim() : typed;
        var hasThousands = max >= 1000 && Thousands().IsMatch(text);
        if (hasThousands && text.Contains('.', StringComparison.Ordinal))
        {
            return (null, $"{text} can mean two numbers. Type it without the point.");
        }

        var number = (unit, FlightLevel().Match(text), HoursAndMinutes().Match(text)) switch
        {
            ("ft", { Success: true } level, _) => 100 * Plain(level.Groups[1].Value),
            ("min", _, { Success: true } time) => (60 * Plain(time.Groups[1].Value)) + Plain(time.Groups[2].Value),
            _ when hasThousands => Plain(string.Concat(text.Where(char.IsAsciiDigit))),
            _ => Plain(text.Replace(',', '.').Replace('−', '-')),
        };
        if (number >= min && number <= max && (!isWhole || double.IsInteger(number.Value)))
        {
            return (number, null);
        }

        var range = FormattableString.Invariant($"from {min:#,0.###} to {max:#,0.###} {unit}").TrimEnd();
        return (null, $"Give {(isWhole ? "a whole number" : "a number")} {range}.");
    }

    protected override (double? Value, string? Problem) Read(string typed) => Read(typed, Unit, Min, Max, IsWhole);

    protected override string Write(double value) => value.ToString("0.######", CultureInfo.InvariantCulture);

    private static double? Plain(string text) =>
        double.TryParse(
            text,
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var number
        )
            ? number
            : null;

    [GeneratedRegex(@"^[1-9][0-9]{0,2}([,. \u00A0\u202F'][0-9]{3})+$")]
    private static partial Regex Thousands();

    [GeneratedRegex("^FL? ?([0-9]{1,3})$", RegexOptions.IgnoreCase)]
    private static partial Regex FlightLevel();

    [GeneratedRegex("^([0-9]{1,3}) ?[:h] ?([0-5][0-9])$")]
    private static partial Regex HoursAndMinutes();
}
