namespace LADR.Core.Storage;

/// <summary>
/// Queues changes to rows, and writes them in the order given. EF Core's change tracking costs more than all the rest of
/// an upload, so the event writer changes every row this way.
/// </summary>
internal sealed class RowWriter(LadrDb db) : IDisposable
{
    private readonly Dictionary<Type, TableSql> tables = [];
    private readonly StatementRunner runner = new(db);
    private List<Statement> queued = [];

    public void Insert(object row) => queued.Add(TableOf(row).Insert(row));

    /// <summary>For a row that is changed in place. A value that is stored as JSON must be replaced to count as changed.</summary>
    public object?[] Snapshot(object row) => TableOf(row).Snapshot(row);

    /// <param name="stored">The <see cref="Snapshot"/> of what the database holds. Null writes the whole row.</param>
    public void Update(object?[]? stored, object row)
    {
        if (TableOf(row).Update(stored, row) is { } update)
        {
            queued.Add(update);
        }
    }

    public void Delete(object row) => queued.Add(TableOf(row).Delete(row));

    public async Task FlushAsync()
    {
        if (queued.Count > 0)
        {
            var statements = queued;
            queued = [];
            await runner.RunAsync(statements);
        }
    }

    public void Dispose() => runner.Dispose();

    private TableSql TableOf(object row)
    {
        if (!tables.TryGetValue(row.GetType(), out var table))
        {
            table = new TableSql(db.Model.FindEntityType(row.GetType())!);
            tables[row.GetType()] = table;
        }

        return table;
    }
}
