using System.Globalization;
using System.Text.RegularExpressions;
using LADR.Core.Files;

namespace LADR.Core.Geography.Import;

/// <summary>
/// A table of operators, with LADR's own columns or those of the FAA, OpenFlights or Wikipedia. An operator's State
/// decides who sees its events, so where there is doubt it gets none.
/// </summary>
internal sealed partial record OperatorFile(IReadOnlyList<OperatorRecord> Operators, Notes Notes)
{
    private static readonly CsvColumn Designator = new(
        "designator",
        "icao",
        "3ld",
        "3-ltr",
        "3 letter",
        "three-letter id",
        "three-letter designator",
        "3-letter code",
        "three-letter code",
        "icao code",
        "icao designator",
        "icao 3ld",
        "operator code",
        "code"
    )
    {
        Required = true,
    };

    private static readonly CsvColumn Name = new(
        "name",
        "operator",
        "operator name",
        "company",
        "company name",
        "airline",
        "airline name",
        "aircraft operating agency"
    )
    {
        Required = true,
    };

    private static readonly CsvColumn Country = new(
        "state of the operator",
        "iso_country",
        "country code",
        "country iso",
        "iso country code",
        "country iso code",
        "country",
        "country/region",
        "country/territory",
        "country name",
        "notifying state"
    );

    // ICAO's word for a country, and in a postal address a part of one.
    private static readonly CsvColumn State = new("state");
    private static readonly CsvColumn Town = new("city", "town", "zip", "zip code", "postcode", "postal code");
    private static readonly CsvColumn Active = new("active");
    private static readonly CsvColumn Remarks = new("comments", "remarks", "status", "notes");
    private static readonly CsvColumn[] Columns = [Designator, Name, Country, State, Town, Active, Remarks];

    private static readonly ImpliedHeader OpenFlights = new(
        ["id", "name", "alias", "iata", "icao", "callsign", "country", "active"],
        cells =>
            cells is [var id, _, _, _, _, _, _, "Y" or "N", ..]
            && double.TryParse(id, CultureInfo.InvariantCulture, out _)
    );

    /// <exception cref="InvalidDataException">The file cannot be used; the message says why.</exception>
    public static OperatorFile Read(byte[] bytes, string? codePage = null)
    {
        ImportLimits.RequireBytes(bytes.Length);
        var table = CsvTable.Read(bytes, codePage, OpenFlights, Columns);
        Notes notes = [table.Warning];
        var countryColumn = CountryColumnOf(table);
        notes.Add(table.NoteOfUnread([Designator, Name, countryColumn, Active, Remarks]));
        var listed = table.Rows.Select(row => ListingOf(row, countryColumn, notes)).OfType<Listing>().ToList();
        List<OperatorRecord> operators =
        [
            .. listed.GroupBy(one => one.Operator.Designator).Select(same => Choose([.. same], notes)),
        ];
        if (operators.Count == 0)
        {
            throw new InvalidDataException("The table holds no operator with a three-letter designator.");
        }

        var stateless = operators.Count(record => record.State is null);
        if (stateless > 0)
        {
            notes.Add($"Operators with no State, whose events no State will see through this list: {stateless:N0}.");
        }

        return new OperatorFile(operators, notes);
    }

    private static CsvColumn CountryColumnOf(CsvTable table)
    {
        if (table.Has(Country))
        {
            return Country;
        }

        // GA, IL and CA are Gabon, Israel and Canada too, and Georgia is a country.
        var parts = table.Rows.Where(row => PartOfCountry().IsMatch(row.Text(State) ?? "")).ToList();
        var noCountry = parts.Find(row => CountryCodes.Find(row.Text(State)!) is null);
        var isAddress = table.Has(Town) && parts.Count * 2 > table.Rows.Count(row => row.Text(State) is not null);
        if (noCountry is not null || isAddress)
        {
            throw (noCountry ?? parts[0]).Error(
                State,
                "looks like a part of a country. Put the countries in a column headed 'country'"
            );
        }

        return State;
    }

    private static Listing? ListingOf(CsvRow row, CsvColumn countryColumn, Notes notes)
    {
        var given = Cell(row, Designator) ?? "";
        var designator = given.TrimEnd('*').ToUpperInvariant();
        if (designator.Length != 3 || !designator.All(char.IsAsciiLetterUpper))
        {
            var cause = given == "" ? "it has no designator" : $"'{given}' is not a three-letter designator";
            notes.Add("Left out for want of a designator", $"Line {row.Line}: left out, as {cause}.");
            return null;
        }

        var country = Cell(row, countryColumn);
        var state = country is null ? null : CountryCodes.Find(country);
        if (country is not null && state is null)
        {
            notes.Add(
                "Left without a State, as the country is not known",
                $"Line {row.Line}: {designator} has no State, as '{country}' is not the name or ISO code of one country."
            );
        }

        var hasCeased =
            row.Text(Active)?.ToUpperInvariant() is "N" or "NO" or "FALSE" || Ceased().IsMatch(row.Text(Remarks) ?? "");
        var record = new OperatorRecord
        {
            Designator = designator,
            Name = Cell(row, Name) ?? designator,
            State = state,
        };
        return new Listing(row.Line, record, hasCeased);
    }

    /// <summary>Designators are given out again, so public lists have many twice.</summary>
    private static OperatorRecord Choose(List<Listing> listings, Notes notes)
    {
        var current = listings.Exists(one => !one.HasCeased) ? listings.FindAll(one => !one.HasCeased) : listings;
        var kept = current[0].Operator;
        var rival = current.Find(one => one.Operator.State != kept.State);
        if (rival is not null)
        {
            notes.Add(
                "Left without a State, as they are listed with several",
                $"Lines {current[0].Line} and {rival.Line}: {kept.Designator} has no State, as they give it different ones."
            );
            return new OperatorRecord { Designator = kept.Designator, Name = kept.Name };
        }

        if (listings.Count > 1)
        {
            notes.Add("Listed twice", $"Line {listings[1].Line}: {kept.Designator} appears twice; kept {kept.Name}.");
        }

        if (current[0].HasCeased)
        {
            notes.Add(
                "Kept although listed as having ceased",
                $"Line {current[0].Line}: {kept.Designator} has ceased; its code may be another's now."
            );
        }

        return kept;
    }

    private static string? Cell(CsvRow row, CsvColumn column)
    {
        var text = ImportLimits.Tidy(Footnote().Replace(row.Text(column) ?? "", ""));
        return text == "" ? null : text;
    }

    [GeneratedRegex(@"\[[^\[\]]{1,20}\]")]
    private static partial Regex Footnote();

    [GeneratedRegex(@"^\W*(defunct|ceased|inactive|no longer (allocated|in use))", RegexOptions.IgnoreCase)]
    private static partial Regex Ceased();

    // The postal codes of the United States, Canada and Australia, and the names that such a column is sure to have.
    [GeneratedRegex(
        """
            ^(A[BKLRZ]|BC|C[AOT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ABDEINOST]|N[BCDEHJLMSTUVY]|O[HKNR]|P[AE]|QC|RI
            |S[ACDK]|T[NX]|UT|V[AT]|W[AIVY]|YT|NSW|QLD|VIC|TAS|Alaska|Arizona|California|Colorado|Florida
            |Georgia|Hawaii|Illinois|Michigan|Nevada|New\ York|Ohio|Texas|Utah|Virginia|Washington)$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture
    )]
    private static partial Regex PartOfCountry();

    private sealed record Listing(int Line, OperatorRecord Operator, bool HasCeased);
}
