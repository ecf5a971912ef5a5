namespace LADR.Core.Storage;

/// <summary>Locks and saves the ledger row. Every batch of uploads does both, hence plain SQL.</summary>
internal static class LedgerLock
{
    private const string Select =
        """SELECT "Sequence", "RosterRevision", "AreasRevision", "PurgeRevision", "Environment" FROM "Ledger" """;

    public static async Task<Ledger> TakeAsync(LadrDb db, CancellationToken ct)
    {
        await using var command = db.Command(db.LockingLedger(Select));

        await using var row = await command.ExecuteReaderAsync(ct);
        await row.ReadAsync(ct);
        return new Ledger
        {
            Sequence = row.GetInt64(0),
            RosterRevision = row.GetInt64(1),
            AreasRevision = row.GetInt64(2),
            PurgeRevision = row.GetInt64(3),
            Environment = row.GetString(4),
        };
    }

    public static async Task SaveAsync(LadrDb db, Ledger ledger, CancellationToken ct)
    {
        await using var command = db.Command(
            FormattableString.Invariant(
                $"""
                UPDATE "Ledger" SET "Sequence" = {ledger.Sequence}, "RosterRevision" = {ledger.RosterRevision},
                    "AreasRevision" = {ledger.AreasRevision}, "PurgeRevision" = {ledger.PurgeRevision}{db.NotifySuffix}
                """
            )
        );
        await command.ExecuteNonQueryAsync(ct);
    }
}
