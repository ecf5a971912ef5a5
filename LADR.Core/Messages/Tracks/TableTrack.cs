using LADR.Core.Files;
using LADR.Core.Geography;

namespace LADR.Core.Messages.Tracks;

/// <summary>A track as a table: Flightradar24's exports, Garmin's logs, or any other that gives its units.</summary>
internal sealed class TableTrack
{
    private const string Position = "position";

    /// <summary>How far in time a row without a position may be from the position that it completes.</summary>
    private static readonly TimeSpan MaxLoanAge = TimeSpan.FromSeconds(10);

    private static readonly CsvColumn Latitude = new(
        "latitude",
        "lat",
        "latitude_deg",
        "lat_deg",
        "latitude_degrees",
        Position
    )
    {
        Required = true,
        MayHaveUnit = true,
    };
    private static readonly CsvColumn Longitude = new(
        "longitude",
        "lon",
        "lng",
        "long",
        "longitude_deg",
        "lon_deg",
        "long_deg",
        "longitude_degrees",
        Position
    )
    {
        Required = true,
    };
    private static readonly CsvColumn NoPosition = new("no_position");
    private static readonly CsvColumn Fix = new(
        "gps_fix",
        "gps_fix_status",
        "fix_status",
        "fix_quality",
        "gps_valid",
        "valid",
        "fix"
    );
    private static readonly CsvColumn Aircraft = new("address", "icao24", "hex", "registration", "callsign");

    // Some trackers mean feet and knots by a bare "altitude" and "speed", and others metres. These mean feet and knots.
    private static readonly string[][] LayoutsInFeetAndKnots =
    [
        ["timestamp", "utc", "callsign", Position, "direction"],
        ["hex", "callsign", "squawk", "speed", "track"],
        ["timestamp", "alt", "gspeed", "vspeed", "squawk"],
        ["timestamp", "icao24", "groundspeed", "track"],
        ["lcl date", "lcl time", "utcofst", "gndspd"],
    ];

    private readonly CsvTable table;
    private readonly Notes notes;
    private readonly CoordinateColumns latitudes;
    private readonly CoordinateColumns longitudes;

    private TableTrack(CsvTable table, Notes notes)
    {
        this.table = table;
        this.notes = notes;
        (latitudes, longitudes) = CoordinateColumns.Of(table, Latitude, Longitude);
    }

    public static List<TrackPoint> Read(byte[] bytes, DateOrder? order, Notes notes)
    {
        var table = CsvTable.Read(
            bytes,
            codePage: null,
            [.. TableTimes.Wanted, Latitude, Longitude, NoPosition, Fix, Aircraft]
        );
        return table.Rows.Count > 0
            ? new TableTrack(table, notes).Points(order)
            : throw new InvalidDataException("The track has no rows below its header.");
    }

    private List<TrackPoint> Points(DateOrder? order)
    {
        var places = table.Rows.ToDictionary(row => row, FixOf);
        var fixes = table.Rows.Where(row => places[row] is not null).ToList();
        var others = table.Rows.Where(row => places[row] is null).ToList();
        var found = new Notes();
        var isKnownLayout = LayoutsInFeetAndKnots.Any(layout => layout.All(table.HasHeading));
        var altitude = TableMeasure.AltitudeOf(table, isKnownLayout, found);
        var speed = TableMeasure.SpeedOf(table, isKnownLayout, found);
        var heading = TableMeasure.HeadingOf(table, found);
        var times = new TableTimes(table, order, found);
        var lenders = new HashSet<int>();
        var fixTimes = fixes.ConvertAll(times.Of);
        List<double?> ValuesOf(TableMeasure measure)
        {
            var own = fixes.ConvertAll(measure.Of);
            var loans = own.Contains(null) ? LoansOf(others, measure, times) : [];
            foreach (var (i, time) in fixTimes.Index())
            {
                if (own[i] is null && Nearest(loans, time) is { } loan)
                {
                    own[i] = loan.Value;
                    lenders.Add(loan.Line);
                }
            }

            return own;
        }

        var altitudes = ValuesOf(altitude);
        var speeds = ValuesOf(speed);
        var headings = ValuesOf(heading);
        List<TrackPoint> points =
        [
            .. fixes.Select(
                (row, i) =>
                    new TrackPoint(row.Line, fixTimes[i], places[row]!.Value)
                    {
                        AltitudeFt = altitudes[i],
                        GroundSpeedKt = speeds[i],
                        HeadingDeg = headings[i],
                    }
            ),
        ];
        NoteRowsWithoutFix(others, lenders);
        found.ToList().ForEach(notes.Add);
        RequireOneAircraft(points);
        notes.Add(
            table.NoteOfUnread([
                .. times.Columns,
                .. latitudes.Columns,
                .. longitudes.Columns,
                .. altitude.Columns,
                .. speed.Columns,
                .. heading.Columns,
                NoPosition,
                Fix,
                Aircraft,
            ])
        );
        return TrackOrder.AcrossMidnight(points, times.HasDateColumn, notes);
    }

    private void NoteRowsWithoutFix(List<CsvRow> rows, HashSet<int> lenders)
    {
        foreach (var row in rows.Where(row => !lenders.Contains(row.Line)))
        {
            notes.Add("Rows skipped for want of a fix", $"Line {row.Line}: skipped, as it has no fix.");
        }

        if (lenders.Count > 0)
        {
            notes.Add(
                $"Rows without a position that give a speed, heading or altitude to one within "
                    + $"{MaxLoanAge.TotalSeconds} seconds: {lenders.Count:N0}."
            );
        }
    }

    /// <summary>An aircraft broadcasts its position and its speed apart, and some tables keep them so.</summary>
    private static List<Loan> LoansOf(List<CsvRow> rows, TableMeasure measure, TableTimes times)
    {
        // Before its first fix a receiver writes zeros for everything, the position included.
        var loans =
            from row in rows
            where row.Text(Latitude) is null && times.IsIn(row)
            let value = measure.Of(row)
            where value is not null
            select new Loan(times.Of(row), value.Value, row.Line);
        return [.. loans.OrderBy(loan => loan.Time)];
    }

    /// <summary>The latest by then, or else the next.</summary>
    private static Loan? Nearest(List<Loan> loans, DateTime time)
    {
        var byTime = Comparer<Loan>.Create((loan, sought) => loan.Time <= sought.Time ? -1 : 1);
        var next = ~loans.BinarySearch(new Loan(time, 0, 0), byTime);
        Loan?[] around = [loans.ElementAtOrDefault(next - 1), loans.ElementAtOrDefault(next)];
        return Array.Find(around, loan => loan is not null && (loan.Time - time).Duration() <= MaxLoanAge);
    }

    private GeoPoint? FixOf(CsvRow row)
    {
        var latitude = row.Text(Latitude) ?? "";
        var longitude = row.Text(Longitude) ?? "";
        if (table.IsHeaded(Latitude, Position) && !CsvRow.MeansNoNumber(latitude))
        {
            var halves = latitude.Split(',', StringSplitOptions.TrimEntries);
            if (halves.Length != 2)
            {
                throw row.Error(Latitude, "is not a latitude and a longitude such as 54.2,-21.7");
            }

            latitude = halves[0];
            longitude = halves[1];
        }

        static bool IsAbsent(string text) =>
            CsvRow.MeansNoNumber(text) || FieldSyntax.Number(text) is -999 or 999 or -9999 or 9999;

        var isVoid =
            row.Text(NoPosition) is "N" or "n"
            || CsvTable.Plain(row.Text(Fix) ?? "")
                is "nosoln"
                    or "nofix"
                    or "none"
                    or "invalid"
                    or "false"
                    or "no"
                    or "0";
        if (isVoid || IsAbsent(latitude) || IsAbsent(longitude) || (latitude == "-1" && longitude == "-1"))
        {
            return null;
        }

        static string Bare(string text) => text.TrimStart('\'').TrimEnd('°');

        var north = CoordinateSyntax.Latitude(Bare(latitude))
            ?? throw row.Error(Latitude, $"is not {CoordinateSyntax.LatitudeExpected}");
        var east = CoordinateSyntax.Longitude(Bare(longitude))
            ?? throw row.Error(Longitude, $"is not {CoordinateSyntax.LongitudeExpected}");
        north = latitudes.Complete(row, north);
        east = longitudes.Complete(row, east);
        if (!GeoPoint.IsValid(north, east))
        {
            throw new InvalidDataException($"Line {row.Line}: latitude {north}, longitude {east} is not on Earth.");
        }

        return north == 0 && east == 0 ? null : new GeoPoint(north, east);
    }

    private void RequireOneAircraft(List<TrackPoint> points)
    {
        var named = table
            .Rows.Where(row => row.Text(Aircraft) is not null)
            .DistinctBy(row => row.Text(Aircraft), StringComparer.OrdinalIgnoreCase);
        if (named.Take(2).ToList() is not [var first, var second])
        {
            return;
        }

        // Flightradar24 exports one flight at a time, and a crew may correct its callsign on the way.
        var isOneExport =
            LayoutsInFeetAndKnots[0].All(table.HasHeading) && points.Zip(points.Skip(1)).All(CouldBeFlown);
        if (!isOneExport)
        {
            throw second.Error(Aircraft, $"is not '{first.Text(Aircraft)}', as above. A track is of one aircraft");
        }

        notes.Add($"Line {second.Line}: the callsign changes. The track is taken as that of one aircraft.");
    }

    private static bool CouldBeFlown((TrackPoint From, TrackPoint To) leg) =>
        leg.From.Point.DistanceNmTo(leg.To.Point) <= 10 + (1000 * (leg.To.Time - leg.From.Time).Duration().TotalHours);

    private sealed record Loan(DateTime Time, double Value, int Line);
}
