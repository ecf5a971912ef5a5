using System.Globalization;
using System.Text.RegularExpressions;
using LADR.Core.Files;

namespace LADR.Core.Messages.Tracks;

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}

/// <summary>
/// A column of times as trackers and spreadsheets write them. Whether 01/02 is in January is never guessed: another row
/// must show it, or the caller say it.
/// </summary>
internal sealed partial class TableTimes
{
    public const string DateRemedy = "Add --dates day-first or month-first";

    private static readonly string[] MonthNamed =
    [
        "d MMM yyyy",
        "d MMMM yyyy",
        "d-MMM-yyyy",
        "MMM d yyyy",
        "MMMM d yyyy",
    ];

    private static readonly CsvColumn Utc = new(
        "utc",
        "time_utc",
        "utc_time",
        "timestamp_utc",
        "datetime_utc",
        "time_z",
        "zulu",
        "gmt",
        "time_gmt"
    );
    private static readonly CsvColumn Local = new(
        "local_time",
        "lcl_time",
        "time_local",
        "timestamp_local",
        "datetime_local",
        "local_datetime"
    );
    private static readonly CsvColumn[] Times = [Utc, new("time"), new("timestamp"), new("datetime"), Local];
    private static readonly CsvColumn UtcDate = new("date_utc", "utc_date", "date");
    private static readonly CsvColumn LocalDate = new("local_date", "lcl_date", "date_local", "date");

    private readonly CsvTable table;
    private readonly Notes notes;
    private readonly CsvColumn column;
    private readonly CsvColumn dateColumn;
    private readonly TableZones? zones;
    private readonly DateOrder? order;
    private bool hasUsedZones;

    public TableTimes(CsvTable table, DateOrder? given, Notes notes)
    {
        this.table = table;
        this.notes = notes;
        var offsets = TableZones.Of(table);
        column = ColumnOf(table, hasZones: offsets is not null);
        zones = column == Utc || IsUtc(table.UnitOf(column)) ? null : offsets;
        dateColumn = zones is not null && table.Has(LocalDate) ? LocalDate : UtcDate;
        HasDateColumn = table.Has(dateColumn) && table.ValuesOf(column).Any(IsTimeOfDay);
        order = given
            ?? table
                .Rows.Select(row => OrderShownBy(YearLast().Match(TextOf(row)).Groups))
                .FirstOrDefault(shown => shown is not null);
    }

    /// <summary>What to ask of the table.</summary>
    public static CsvColumn[] Wanted { get; } =
    [new(["time", .. Times.SelectMany(time => time.Headings)]) { Required = true }, .. Times, UtcDate, LocalDate];

    public bool HasDateColumn { get; }

    /// <summary>Those that were read, and those that only repeat them.</summary>
    public IEnumerable<CsvColumn?> Columns =>
        [column, HasDateColumn ? dateColumn : null, hasUsedZones ? zones?.Column : null, .. Times.Where(Repeats)];

    /// <summary>A logger that has not found the time yet leaves a part of it out.</summary>
    public bool IsIn(CsvRow row) =>
        row.Text(column) is not null
        && (!HasDateColumn || row.Text(dateColumn) is not null)
        && (zones is null || row.Text(zones.Column) is not null);

    /// <exception cref="InvalidDataException">It is not a time, or could be either of two.</exception>
    public DateTime Of(CsvRow row)
    {
        var text = TextOf(row);
        return Absolute(text)
            ?? Spelt(row, text)
            ?? throw Wrong(row, "is not a date and time such as 2026-01-05T10:25:45Z");
    }

    /// <summary>A time that states its zone, or counts from 1970.</summary>
    public static DateTime? Absolute(string text) =>
        TimeSyntax.Read(FractionAfterZone().Replace(text, "$1Z")) ?? Unix(text);

    private static bool IsTimeOfDay(string text) => TimeOfDay().IsMatch(text.TrimStart('\''));

    private static bool IsUtc(string unit) => UtcWord().IsMatch(unit);

    /// <summary>The column headed UTC; else one that states its zone; else the first.</summary>
    private static CsvColumn ColumnOf(CsvTable table, bool hasZones)
    {
        var present = Array.FindAll(Times, table.Has);

        // Beside a local time, the date is local too, and may not be that of the time in UTC.
        var lacksItsDate =
            hasZones
            && present.Length > 1
            && table.ValuesOf(Utc).Any(IsTimeOfDay)
            && (!table.Has(UtcDate) || table.IsHeaded(UtcDate, "date"));
        if (present[0] == Utc)
        {
            return lacksItsDate ? present[1] : Utc;
        }

        return Array.Find(present, column => table.ValuesOf(column).Any(text => Absolute(text) is not null))
            ?? present[0];
    }

    private InvalidDataException Wrong(CsvRow row, string problem) =>
        new($"Line {row.Line}: {column.Name} {SafeText.Quote(TextOf(row))} {problem}.");

    private bool Repeats(CsvColumn other) =>
        table.Has(other)
        && table.Rows.All(row =>
            (Absolute(row.Text(other) ?? "") - Absolute(TextOf(row)))?.Duration() < TimeSpan.FromSeconds(1)
        );

    private DateTime ToUtc(CsvRow row, DateTime written)
    {
        if (zones is not null)
        {
            hasUsedZones = true;
            notes.Add($"Times are taken as local, and brought to UTC by the column '{zones.Column.Name}'.");
            return written - zones.OffsetAt(row, written);
        }

        var unit = table.UnitOf(column);
        if (column == Utc || IsUtc(unit))
        {
            return written;
        }

        if (column == Local || LocalWord().IsMatch(unit))
        {
            throw row.Error(column, "is a local time. Add a column 'utc_offset', with values such as -05:00");
        }

        notes.Add("Times without a zone are read as UTC.");
        return written;
    }

    /// <summary>The time, after its date if that has a column of its own.</summary>
    private string TextOf(CsvRow row)
    {
        var text = row.Text(column)?.TrimStart('\'') ?? "";
        if (!IsTimeOfDay(text) || row.Text(dateColumn) is not { } day)
        {
            return text;
        }

        // A workbook holds a date as its midnight.
        return $"{day.TrimStart('\'').Replace(" 00:00:00.000", "", StringComparison.Ordinal)} {text}";
    }

    private static DateOrder? OrderShownBy(GroupCollection date) =>
        !date[0].Success ? null
        : date["mark"].Value == "." || Number(date["first"]) > 12 ? DateOrder.DayFirst
        : Number(date["second"]) > 12 ? DateOrder.MonthFirst
        : null;

    private static int Number(Group digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    private static DateTime? Unix(string text) =>
        UnixTime().IsMatch(text) && FieldSyntax.Number(text) is { } number
            ? DateTime.UnixEpoch.AddMilliseconds(Math.Round(number < 1e10 ? number * 1000 : number))
            : null;

    private DateTime? Spelt(CsvRow row, string text)
    {
        var parts = DateAndTime().Match(text).Groups;
        if (!parts[0].Success || IsoDate(row, parts["date"].Value) is not { } date)
        {
            return null;
        }

        var hour = Number(parts["hour"]);
        var half = parts["half"].Value.ToUpperInvariant();
        if (half != "" && hour is < 1 or > 12)
        {
            return null;
        }

        hour = half == "" ? hour : (hour % 12) + (half == "PM" ? 12 : 0);
        var zone = parts["zone"].Value.ToUpperInvariant().Replace("GMT", "UTC", StringComparison.Ordinal);
        var time = TimeSyntax.Read($"{date}T{hour:00}{parts["rest"]}{zone}", zoneIsUtc: true);
        return time is { } written && zone == "" ? ToUtc(row, written) : time;
    }

    private string? IsoDate(CsvRow row, string text)
    {
        if (YearFirst().Match(text) is { Success: true, Groups: var iso })
        {
            return $"{iso["year"]}-{Number(iso["month"]):00}-{Number(iso["day"]):00}";
        }

        if (YearLast().Match(text) is { Success: true, Groups: var date })
        {
            var first = Number(date["first"]);
            var second = Number(date["second"]);
            var (day, month) = order == DateOrder.MonthFirst ? (second, first) : (first, second);
            return order is not null || day == month
                ? $"{date["year"]}-{month:00}-{day:00}"
                : throw Wrong(row, $"could have the day or the month first. {DateRemedy}");
        }

        var words = text.Replace(",", "", StringComparison.Ordinal);
        return DateOnly.TryParseExact(
            words,
            MonthNamed,
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var named
        )
            ? named.ToString("O", CultureInfo.InvariantCulture)
            : null;
    }

    // Flightradar24's accident releases write 10:25:45Z.250.
    [GeneratedRegex(@"Z(\.[0-9]{1,9})$")]
    private static partial Regex FractionAfterZone();

    [GeneratedRegex(@"\b(UTC|GMT|Z|Zulu)$", RegexOptions.IgnoreCase)]
    private static partial Regex UtcWord();

    [GeneratedRegex(@"\b((?i:local|lcl)|[A-Z]{1,3}T)\b|(UTC|GMT) ?[-+]")]
    private static partial Regex LocalWord();

    [GeneratedRegex("^[0-9]{1,2}:[0-9]{2}")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(@"^([0-9]{10}(\.[0-9]{1,9})?|[0-9]{13})$")]
    private static partial Regex UnixTime();

    [GeneratedRegex(@"^(?<year>[0-9]{4})[-/.](?<month>[0-9]{1,2})[-/.](?<day>[0-9]{1,2})$")]
    private static partial Regex YearFirst();

    [GeneratedRegex(@"^(?<first>[0-9]{1,2})(?<mark>[-/.])(?<second>[0-9]{1,2})[-/.](?<year>[0-9]{4})(?![0-9])")]
    private static partial Regex YearLast();

    [GeneratedRegex(
        """
            ^(?<date>[0-9A-Z][-0-9A-Z/.,\ ]{5,18}?[0-9])(T|,?\s{1,3})
            (?<hour>[0-9]{1,2})(?<rest>:[0-9]{2}(:[0-9]{2}([.,][0-9]{1,9})?)?)
            (\s?(?<half>[AP]M))?(\s?(?<zone>Z|UTC|GMT|[+-][0-9:]{2,5}))?$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.IgnoreCase
    )]
    private static partial Regex DateAndTime();
}
