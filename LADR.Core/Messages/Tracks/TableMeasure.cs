using System.Text.RegularExpressions;
using LADR.Core.Files;

namespace LADR.Core.Messages.Tracks;

/// <summary>The altitude, speed or heading of a table: which columns give it, and in what unit.</summary>
internal sealed partial class TableMeasure
{
    private const string SeaLevel = "a?msl|asl|(above)?(mean)?sealevel";

    private static readonly Quantity Altitude = new(
        "altitude",
        "altitude|alt|elevation|elev|ele|height(?=.*(msl|sea))",
        $"in|{SeaLevel}|baro(metric)?|pressure|(?<=^alt)[bp]|gps|gnss|geo(m|metric)?|wgs(84)?",
        [SeaLevel, "^(?!.*(baro|pressure|alt[bp]|gps|gnss|geo|wgs))", "baro|pressure|alt[bp]", ""],
        TrackUnit.OfAltitude,
        TrackUnit.IsAltitude,
        "is not an altitude from -5,000 to 400,000 ft"
    );

    private static readonly Quantity Speed = new(
        "speed",
        "g?speed|spd|gs|sog|velocity",
        "in|over|ground|gnd|gps|horizontal",
        ["ground|gnd|^gs|sog", ""],
        TrackUnit.OfSpeed,
        TrackUnit.IsSpeed,
        "is not a speed from 0 to 5,000 kt"
    );

    // Where it went counts for more than where its nose pointed.
    private static readonly Quantity Heading = new(
        "heading",
        "track|trk|course|cog|heading|hdg|direction",
        "in|over|ground|gnd|gps|true|angle",
        ["track|trk|cog|ground", "heading|hdg", ""],
        [new(degrees => degrees, "deg", "degrees", "degree", "degt")],
        degrees => degrees is >= 0 and <= 360,
        "is not from 0 to 360"
    );

    private readonly Quantity quantity;
    private readonly Notes notes;
    private readonly List<Source> sources;

    private TableMeasure(Quantity quantity, CsvTable table, bool isUnitKnown, Notes notes)
    {
        this.quantity = quantity;
        this.notes = notes;
        var found = table.Others.Select(column => SourceOf(table, column, isUnitKnown)).OfType<Source>().ToList();
        var best = found.Select(source => source.Rank).DefaultIfEmpty().Min();
        sources = [.. found.Where(source => source.Rank == best).OrderBy(s => quantity.Units.IndexOf(s.Unit))];
        if (sources.GroupBy(source => source.Heading).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InvalidDataException($"The table has two columns headed '{twice.First().Column.Name}'.");
        }

        if (sources.Count == 0)
        {
            var examples = quantity.Units.Take(2).Select(unit => $"{quantity.Name}_{unit.Names[0]}");
            var cause = quantity == Heading ? "no column is headed" : "no heading gives its unit, like";
            notes.Add($"No {quantity.Name} is read, as {cause} {string.Join(" or ", examples)}.");
        }
    }

    public IEnumerable<CsvColumn> Columns => sources.Select(source => source.Column);

    public static TableMeasure AltitudeOf(CsvTable table, bool isInFeet, Notes notes) =>
        new(Altitude, table, isInFeet, notes);

    public static TableMeasure SpeedOf(CsvTable table, bool isInKnots, Notes notes) =>
        new(Speed, table, isInKnots, notes);

    public static TableMeasure HeadingOf(CsvTable table, Notes notes) => new(Heading, table, isUnitKnown: true, notes);

    /// <summary>In feet, knots or degrees.</summary>
    public double? Of(CsvRow row)
    {
        foreach (var (column, unit, _, _) in sources)
        {
            if (row.Text(column) is not { } text)
            {
                continue;
            }

            if (IsMarker(text))
            {
                notes.Add($"{SafeText.Quote(text)} under {SafeText.Quote(column.Name)} is taken as no value.");
            }
            else if ((quantity == Heading ? row.Fraction(column) : row.Number(column)) is { } number)
            {
                var value = unit.Convert(number);
                return quantity.IsPossible(value) ? value : throw row.Error(column, quantity.Problem);
            }
        }

        return null;
    }

    /// <summary>An aircraft can be at 999 or 9,999 ft, and can fly at 999 km/h.</summary>
    private bool IsMarker(string text) =>
        CsvRow.MeansNoNumber(text)
        || Marker().IsMatch(text)
        || (quantity != Altitude && text is "9999" or "9999.0")
        || (quantity == Heading && text is "999" or "999.0");

    private Source? SourceOf(CsvTable table, CsvColumn column, bool isUnitKnown)
    {
        var heading = CsvTable.Plain($"{column.Name} {table.UnitOf(column)}");
        var parts = quantity.Pattern.Match(heading).Groups;

        // A unit alone is a heading too, unless it is so short that it could mean something else.
        if (!parts["word"].Success && heading is not ("feet" or "fl" or "kts" or "knots" or "mph" or "flightlevel"))
        {
            return null;
        }

        var written = parts["unit"].Captures.Select(name => name.Value).ToList();
        var units = Array.FindAll(quantity.Units, unit => unit.Names.Select(CsvTable.Plain).Any(written.Contains));
        if (units.Length > 1)
        {
            throw new InvalidDataException($"The column '{column.Name}' is given two different units.");
        }

        // Those who say "velocity" mostly mean metres a second.
        if (!parts[0].Success || (units.Length == 0 && (!isUnitKnown || heading == "velocity")))
        {
            return null;
        }

        var hasNumbers = table.ValuesOf(column).Any(text => char.IsAsciiDigit(text[0]));
        var rank = Array.FindIndex(quantity.Preferred, pattern => Regex.IsMatch(heading, pattern));
        return new Source(column, units is [var unit] ? unit : quantity.Units[0], heading, rank + (hasNumbers ? 0 : 9));
    }

    [GeneratedRegex(
        @"^((on[ _]?)?(ground|gnd|grnd)|'?([-\u2212](1|9{3,})|9{5,})([.,](0{1,2}|0{4,}|9+))?)$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Marker();

    private sealed record Source(CsvColumn Column, TrackUnit Unit, string Heading, int Rank);

    /// <param name="Words">One of them is in its heading.</param>
    /// <param name="Qualifiers">What else may be there. Any other word, such as AGL, makes it another quantity.</param>
    /// <param name="Preferred">Patterns of headings, the best first.</param>
    private sealed record Quantity(
        string Name,
        string Words,
        string Qualifiers,
        string[] Preferred,
        TrackUnit[] Units,
        Func<double, bool> IsPossible,
        string Problem
    )
    {
        public Regex Pattern { get; } =
            new($"^((?<word>{Words})|{Qualifiers}|(?<unit>{NamesOf(Units)})){{1,7}}$", RegexOptions.ExplicitCapture);

        private static string NamesOf(TrackUnit[] units) =>
            string.Join('|', units.SelectMany(unit => unit.Names).Select(CsvTable.Plain));
    }
}
