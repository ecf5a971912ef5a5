namespace LADR.Core.Storage;

/// <summary>Writes many rows in short transactions, between which uploads pass. Each write is safe to repeat.</summary>
internal sealed class LongWrites(Store store, TimeProvider clock)
{
    public const int RowsInAStep = 2000;

    /// <summary>Inserts the rows, in place of any that have the same keys.</summary>
    public Task PutAsync(IEnumerable<object> rows, CancellationToken ct) =>
        InStepsAsync(
            rows,
            (writer, row) =>
            {
                writer.Delete(row);
                writer.Insert(row);
            },
            ct
        );

    public Task DeleteAsync(IEnumerable<object> rows, CancellationToken ct) =>
        InStepsAsync(rows, (writer, row) => writer.Delete(row), ct);

    private async Task InStepsAsync(IEnumerable<object> rows, Action<RowWriter, object> queue, CancellationToken ct)
    {
        foreach (var step in rows.Chunk(RowsInAStep))
        {
            await store.WriteUnorderedAsync(
                async db =>
                {
                    using var writer = new RowWriter(db);
                    Array.ForEach(step, row => queue(writer, row));
                    await writer.FlushAsync();
                    return true;
                },
                ct
            );
            await Task.Delay(step.Length == RowsInAStep ? store.RestBetweenWrites : TimeSpan.Zero, clock, ct);
        }
    }
}
