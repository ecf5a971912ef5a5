using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace LADR.Core.Mending;

/// <summary>
/// Mends damaged rows inside one ordered write. Where a value is lost, the choice is always the one that tells too much
/// or shows too little: nobody is left untold without a word, and nobody sees more than before.
/// </summary>
internal sealed class RowMending(LadrDb db, DateTime now)
{
    public const string AuditKind = "data-mended";

    /// <summary>For a database that nothing else is using.</summary>
    /// <returns>A sentence for each row that was mended.</returns>
    public static async Task<List<string>> ApplyAloneAsync(
        LadrDb db,
        CheckScope scope,
        DateTime now,
        CancellationToken ct
    )
    {
        var found = await DataCheck.FindAsync(db, scope, now, ct);
        await using var transaction = await db.Database.BeginTransactionAsync(ct);
        db.Ledger = await LedgerLock.TakeAsync(db, ct);
        var mended = await new RowMending(db, now).ApplyAsync(found);
        await LedgerLock.SaveAsync(db, db.Ledger, ct);
        await transaction.CommitAsync(ct);
        db.Ledger = null;
        return mended;
    }

    /// <returns>A sentence for each row that was still damaged, and is now mended.</returns>
    public async Task<List<string>> ApplyAsync(List<StoredRow> found)
    {
        List<string> mended = [];
        foreach (var earlier in found)
        {
            if (RowScan.Again(db, earlier) is { } row && await IsDamagedAsync(row))
            {
                mended.Add(await MendAsync(row));
            }
        }

        if (mended.Count > 0)
        {
            // Every node then reads everything again, and plans again what each live event owes.
            db.Ledger!.PurgeRevision++;
            db.Ledger.RosterRevision++;
            await WriteAsync(rows =>
                mended.ForEach(text =>
                    rows.Insert(
                        new AuditEntry
                        {
                            At = now,
                            Log = AuditLogName.Administrative,
                            Kind = AuditKind,
                            Text = text,
                        }
                    )
                )
            );
        }

        return mended;
    }

    private static string Names(IEnumerable<IProperty> columns) =>
        string.Join(", ", columns.Select(column => column.GetColumnName()));

    private async Task<bool> IsDamagedAsync(StoredRow row)
    {
        if (row.Unreadable.Count > 0)
        {
            return true;
        }

        var key = (row.Entity as DistressEvent)?.Key;
        var tags = await DataCheck.TagsAsync(
            db,
            db.Set<DistressEvent>().Select(e => e.Key).Where(one => one == key),
            default
        );
        return !DataCheck.IsUsable(row, tags);
    }

    private async Task<string> MendAsync(StoredRow row)
    {
        var lost = ValueMending.Apply(db, row, now);
        var isWhole = lost.Count == 0 && DataCheck.IsUsable(row);
        var name = await NameAsync(row);
        switch (row.Entity)
        {
            case DistressEvent:
                return await new EventMending(db, now).RebuildAsync(row, lost);
            case Position position:
                return await new EventMending(db, now).RebuildAsync(position.EventKey);
            case var _ when isWhole:
                await SaveAsync(row);
                return $"{name} was damaged, and is put back exactly as it was.";
            case Delivery or Reminder:
                await DeleteAsync(row);
                return $"{name} was damaged, and is removed. What a live event still owes that address is sent afresh.";
            case RawMessage message when !DataCheck.IsUsable(row):
                await SaveAsync(
                    row with
                    {
                        Entity = message with { PackedBody = RawMessage.Pack([]), BodyLength = 0 },
                    }
                );
                return $"The bytes of {name} are damaged and lost. Its position is kept.";
            case NamedFilter filter:
                await DeleteAsync(row);
                await FreeSubscriptionsAsync(filter);
                return $"{name} was damaged, and is removed. Subscriptions that used it now have no filter. "
                    + "Users and keys that it confined see nothing until they get another.";
            case CaseMark:
                await DeleteAsync(row);
                return "A mark on an event's map was damaged, and is removed. The event's log still gives it.";
            case StoredArea or CustomArea or AreaSet:
                await DeleteAsync(row);
                db.Ledger!.AreasRevision++;
                return $"{name} was damaged, and is removed. Import or draw it again.";
            case var _
                when !DataCheck.IsUsable(row)
                    || lost.Exists(column => column.IsForeignKey() || column.Name == nameof(Subscription.Channel)):
                await DeleteAsync(row);
                return $"{name} was damaged, and is removed. Enter it again.";
            default:
                await SaveAsync(row);
                return $"{name} was damaged. These values are lost, and must be entered again: {Names(lost)}.";
        }
    }

    private async Task<string> NameAsync(StoredRow row)
    {
        var id = row.Table.FindProperty("OrganisationId")?.PropertyInfo!.GetValue(row.Entity) as Guid?;
        var owner = await db.Set<Organisation>().Where(o => o.Id == id).Select(o => o.Name).SingleOrDefaultAsync();
        var name = row.Entity switch
        {
            Organisation organisation => $"The organisation {organisation.Name}",
            User user => $"The user {user.Email}",
            ApiKey key => $"The key {key.Name}",
            NamedFilter filter => $"The filter {filter.Name}",
            StoredArea area => $"The area {area.Code}",
            CustomArea area => $"The area {area.Name}",
            RawMessage message => $"The message {message.Id}",
            Subscription => "A subscription",
            Delivery => "A notification",
            _ => $"A row of the table {row.Table.GetTableName()}",
        };
        return owner is null ? name : $"{name} of {owner}";
    }

    private async Task FreeSubscriptionsAsync(NamedFilter gone)
    {
        var subscriptions = RowScan
            .Of(db, db.Set<Subscription>())
            .Where(row => row.Unreadable.Count == 0)
            .Select(row => (Subscription)row.Entity);
        var filtered = subscriptions.Where(one => one.FilterIds.Contains(gone.Id)).ToList();
        await WriteAsync(rows => filtered.ForEach(one => rows.Update(rows.Snapshot(one), one with { FilterIds = [] })));
    }

    private async Task SaveAsync(StoredRow row)
    {
        foreach (var column in row.Unreadable.Keys.Where(column => column.IsPrimaryKey()))
        {
            var sql = $"UPDATE \"{row.Table.GetTableName()}\" SET \"{column.GetColumnName()}\" = @value0";
            var value = column.PropertyInfo!.GetValue(row.Entity)!;
            await using var command = RowScan.CommandOn(
                db,
                row,
                sql,
                column.GetTypeMapping().Converter?.ConvertToProvider(value) ?? value
            );
            await command.ExecuteNonQueryAsync();
        }

        await WriteAsync(rows => rows.Update(stored: null, row.Entity));
    }

    private async Task DeleteAsync(StoredRow row)
    {
        await using var command = RowScan.CommandOn(db, row, $"DELETE FROM \"{row.Table.GetTableName()}\"");
        await command.ExecuteNonQueryAsync();
    }

    private async Task WriteAsync(Action<RowWriter> queue)
    {
        using var rows = new RowWriter(db);
        queue(rows);
        await rows.FlushAsync();
    }
}
