using LADR.Core.Files;

namespace LADR.Core.Geography.Import;

/// <summary>The airports of a table with the columns of OurAirports, or just a code, a name and coordinates.</summary>
internal sealed record AirportFile(IReadOnlyList<Airport> Airports, Notes Notes)
{
    private static readonly CsvColumn Ident = new("ident", "code", "icao", "icao_code", "gps_code") { Required = true };
    private static readonly CsvColumn Name = new("name", "airport", "airport name") { Required = true };
    private static readonly CsvColumn Latitude = new("latitude_deg", "latitude", "lat", "lat_deg")
    {
        Required = true,
        MayHaveUnit = true,
    };
    private static readonly CsvColumn Longitude = new(
        "longitude_deg",
        "longitude",
        "lon",
        "lng",
        "long",
        "lon_deg",
        "long_deg"
    )
    {
        Required = true,
    };
    private static readonly CsvColumn Icao = new("icao_code", "icao");
    private static readonly CsvColumn Gps = new("gps_code");
    private static readonly CsvColumn Iata = new("iata_code", "iata");
    private static readonly CsvColumn Type = new("type", "size");
    private static readonly CsvColumn Country = new(
        "iso_country",
        "country_code",
        "country_iso",
        "iso_country_code",
        "country_iso_code",
        "iso_code",
        "iso2",
        "iso3",
        "iso",
        "cc"
    );
    private static readonly CsvColumn CountryName = new("country", "country_name", "country/region", "nation");
    private static readonly CsvColumn[] Columns =
    [
        Ident,
        Name,
        Latitude,
        Longitude,
        Icao,
        Gps,
        Iata,
        Type,
        Country,
        CountryName,
    ];

    /// <exception cref="InvalidDataException">The file cannot be used; the message says why.</exception>
    public static AirportFile Read(byte[] bytes, string? codePage = null)
    {
        ImportLimits.RequireBytes(bytes.Length);
        var table = CsvTable.Read(bytes, codePage, Columns);
        var (latitudes, longitudes) = CoordinateColumns.Of(table, Latitude, Longitude);
        Notes notes = [table.Warning, table.NoteOfUnread([.. Columns, .. latitudes.Columns, .. longitudes.Columns])];
        var airports = new Dictionary<string, Airport>();
        var others = 0;
        foreach (var row in table.Rows)
        {
            var type = row.Text(Type)?.ToLowerInvariant() ?? "";
            if (((string[])["closed", "heli", "balloon", "seaplane"]).Any(type.Contains))
            {
                others++;
            }
            else if (ToAirport(row, type, latitudes, longitudes, notes) is not { } airport)
            {
                notes.Add(
                    "Left out for want of a code, a name or a position",
                    $"Line {row.Line}: left out, as it lacks a code, a name or a position."
                );
            }
            else if (!airports.TryAdd(airport.Code, airport))
            {
                var earlier = airports[airport.Code];
                var kept = airports[airport.Code] = airport.Size > earlier.Size ? airport : earlier;
                notes.Add("Listed twice", $"Line {row.Line}: {airport.Code} appears twice; kept {kept.Name}.");
            }
        }

        if (others > 0)
        {
            notes.Add($"Left out {others:N0} closed airports, heliports, balloon ports and seaplane bases.");
        }

        return airports.Count > 0
            ? new AirportFile([.. airports.Values], notes)
            : throw new InvalidDataException("The table holds no open airport with a code, a name and a position.");
    }

    private static Airport? ToAirport(
        CsvRow row,
        string type,
        CoordinateColumns latitudes,
        CoordinateColumns longitudes,
        Notes notes
    )
    {
        // In OurAirports the ident never changes, so it can be an indicator that has since been replaced.
        if (
            (row.Text(Icao) ?? row.Text(Gps) ?? row.Text(Ident)) is not { } code
            || row.Text(Name) is not { } name
            || row.Fraction(Latitude) is not { } latitude
            || row.Fraction(Longitude) is not { } longitude
        )
        {
            return null;
        }

        latitude = latitudes.Complete(row, latitude);
        longitude = longitudes.Complete(row, longitude);
        return new Airport
        {
            Code = ImportLimits.Tidy(code).ToUpperInvariant(),
            Name = ImportLimits.Tidy(name),
            Latitude = Math.Abs(latitude) <= 90 ? latitude : throw row.Error(Latitude, "is not between -90 and 90"),
            Longitude =
                Math.Abs(longitude) <= 180 ? longitude : throw row.Error(Longitude, "is not between -180 and 180"),
            Size =
                type.StartsWith("large", StringComparison.Ordinal) ? AirportSize.Large
                : type.StartsWith("small", StringComparison.Ordinal) ? AirportSize.Small
                : AirportSize.Medium,
            Iata = row.Text(Iata) is { Length: 3 } iata ? iata.ToUpperInvariant() : null,
            Country = CountryOf(row, notes),
        };
    }

    private static string? CountryOf(CsvRow row, Notes notes)
    {
        var country = CountryCodes.Find(row.Text(Country) ?? "") ?? CountryCodes.Find(row.Text(CountryName) ?? "");
        if (country is null && (row.Text(Country) ?? row.Text(CountryName)) is { } given)
        {
            notes.Add(
                "Left without a country, as it is not known",
                $"Line {row.Line}: no country, as '{ImportLimits.Tidy(given)}' is not the name or ISO code of one."
            );
        }

        return country;
    }
}
