using LADR.Core.Files;
using LADR.Core.Setup;

namespace LADR.Core.Accounts.Provisioning;

/// <summary>A spreadsheet with one row for each organisation.</summary>
/// <param name="Notes">What was assumed, and which columns were not found.</param>
internal sealed record OrganisationTable(List<OrganisationRow> Rows, List<string> Notes)
{
    /// <exception cref="SetupException">It is no such table, or is past a limit. A wrong row is no exception.</exception>
    public static OrganisationTable Read(byte[] bytes)
    {
        var table = Open(bytes);
        if (table.Rows.Count == 0)
        {
            throw new SetupException("The table has headings, but no organisation below them.");
        }

        Provisioner.RequireWithinLimit(table.Rows.Count);
        var absent = OrganisationColumns.All.Where(column => !table.Has(column)).Select(column => column.Name).ToList();
        string?[] notes =
        [
            table.Warning,
            absent.Count == 0
                ? null
                : $"These columns were not found: {string.Join(", ", absent)}. Columns with other headings are not read.",
        ];
        return new([.. table.Rows.Select(row => new OrganisationRow(row))], [.. notes.OfType<string>()]);
    }

    private static CsvTable Open(byte[] bytes)
    {
        try
        {
            return CsvTable.Read(bytes, codePage: null, OrganisationColumns.All);
        }
        catch (InvalidDataException error)
        {
            throw new SetupException(error.Message, error);
        }
    }
}
