namespace LADR.Core.Accounts.Provisioning;

/// <summary>In the order in which a person should read them.</summary>
internal enum RowOutcome
{
    Wrong,
    Changed,
    New,
    Unchanged,
}

/// <param name="Text">What is wrong with the row, or what it would do.</param>
internal sealed record PreviewedRow(int Line, string Name, RowOutcome Outcome, string Text);

/// <summary>What importing a table of organisations would do.</summary>
internal sealed record ImportPreview(List<PreviewedRow> Rows, List<string> Notes, ProvisionFile File)
{
    public bool IsInOrder => Count(RowOutcome.Wrong) == 0;

    public string Summary =>
        IsInOrder
            ? $"New organisations: {Count(RowOutcome.New):N0}. Changed: {Count(RowOutcome.Changed):N0}. "
                + $"Unchanged: {Count(RowOutcome.Unchanged):N0}."
            : $"Rows with an error: {Count(RowOutcome.Wrong):N0} of {Rows.Count:N0}. "
                + "Nothing is imported until every row is correct.";

    public int Count(RowOutcome outcome) => Rows.Count(row => row.Outcome == outcome);
}
