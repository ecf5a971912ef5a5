using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations.Retention;

/// <summary>
/// Moves what has passed its retention into archives (NF-O-130). Each small batch is written, read back and only then
/// deleted: wherever it is interrupted, a row is in the database, in a listed archive, or in both.
/// </summary>
internal sealed class Archiver(
    Store store,
    LongWrites longWrites,
    ArchiveFolder folder,
    Roster roster,
    OperationsMail mail,
    OperationsSettings settings,
    TimeProvider clock
)
{
    /// <summary>An archive is closed at about this many rows. An event is never divided, however long.</summary>
    public const int RowsPerArchive = 2000;

    public async Task RunAsync(CancellationToken ct)
    {
        var cutoff = clock.Now().AddDays(-settings.RetentionDays);
        try
        {
            foreach (
                var unfinished in await store.ReadAsync(db =>
                    db.Set<Archive>().Where(one => one.HasLeftovers).ToListAsync(ct)
                )
            )
            {
                var rows = await store.ReadAsync(async db =>
                    ArchiveFormat.Read(db.Model, await folder.ReadAsync(unfinished, ct))
                );
                await DeleteBulkAsync(unfinished, Expired.Bulk(rows), ct);
            }

            foreach (var kind in Enum.GetValues<ArchiveKind>())
            {
                for (long? after = 0; after is not null; )
                {
                    var from = after.Value;
                    after = await store.Damage.GuardAsync(() => ArchiveNextAsync(kind, cutoff, from, ct));
                }
            }
        }
        catch (Exception error) when (!ct.IsCancellationRequested && !Store.IsUnavailable(error))
        {
            var text = $"An archive could not be written, so its content stays in the database. {error.Message}";
            var alert = new Alert(
                "archiving-failed",
                clock.Now().AddHours(-12),
                "Archiving failed",
                text,
                "admin/archives"
            );
            await store.WriteAsync(db => mail.RaiseAsync(db, alert), ct);
            throw;
        }

        await store.WriteAsync(db => ContributorMonth.AbsorbAsync(db, cutoff, ct), ct);
    }

    /// <returns>The last key that was looked at, or null when there are no more.</returns>
    private async Task<long?> ArchiveNextAsync(ArchiveKind kind, DateTime cutoff, long after, CancellationToken ct)
    {
        await using var db = store.Open();
        db.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.NoTracking;
        var now = clock.Now();
        var ledger = await store.ReadLedgerAsync(ct);
        var reopened = await db.Set<Archive>().Where(a => a.Kind == kind && a.ReopenedUntil > now).ToListAsync(ct);
        var candidates = await Expired.Candidates(db, kind, cutoff, after).Take(RowsPerArchive).ToListAsync(ct);
        var batch = new List<Expired>();
        foreach (var chunk in candidates.Chunk(kind == ArchiveKind.Events ? 1 : 100))
        {
            after = chunk[^1];
            var keys = chunk.Where(key => !reopened.Exists(a => a.FirstKey <= key && key <= a.LastKey)).ToList();
            var loaded = kind switch
            {
                ArchiveKind.Events => await Expired.EventsAsync(db, keys, ct),
                ArchiveKind.Quarantine => await Expired.QuarantinedAsync(db, keys, ct),
                _ => await Expired.AuditEntriesAsync(db, keys, ct),
            };
            batch.AddRange(loaded.Where(item => item.To < cutoff));
            if (batch.Sum(item => item.Rows.Count) >= RowsPerArchive)
            {
                break;
            }
        }

        if (batch.Count > 0)
        {
            List<object> rows = [.. batch.SelectMany(item => item.Rows)];
            var events = rows.OfType<DistressEvent>().Where(e => e.MergedIntoKey is null).ToList();
            var counted = await CountedEvent.OfAsync(db, events, roster.Current, ct);
            await DeleteAsync(
                await WriteAsync(db, kind, batch, ArchiveFormat.Write(db.Model, rows), ct),
                rows,
                counted,
                ledger.Sequence,
                ct
            );
        }

        return candidates.Count == 0 ? null : after;
    }

    private async Task<Archive> WriteAsync(
        LadrDb db,
        ArchiveKind kind,
        List<Expired> batch,
        byte[] content,
        CancellationToken ct
    )
    {
        var now = clock.Now();
        var from = batch.Min(item => item.From);
        var archive = new Archive
        {
            Name =
                $"{from:yyyy-MM-dd}-{kind.ToString().ToLowerInvariant()}-{Guid.NewGuid().ToString("N")[..12]}.jsonl.gz",
            Kind = kind,
            CreatedAt = now,
            VerifiedAt = now,
            From = from,
            To = batch.Max(item => item.To),
            FirstKey = batch[0].Key,
            LastKey = batch[^1].Key,
            Count = batch.Count,
            IsCounted = true,
            Aircraft = string.Join(' ', batch.SelectMany(item => item.Aircraft?.Split(' ') ?? []).Distinct()),
            Bytes = content.Length,
            Sha256 = ArchiveFolder.ChecksumOf(content),
        };
        try
        {
            folder.Write(archive, content);

            // The checksum proves the disk; writing the rows out again proves that they can be reopened.
            var readBack = ArchiveFormat.Read(db.Model, await folder.ReadAsync(archive, ct));
            return ArchiveFormat.Write(db.Model, readBack).AsSpan().SequenceEqual(content)
                ? archive
                : throw new IOException($"{archive.Name} does not read back as it was written.");
        }
        catch
        {
            folder.Discard(archive);
            throw;
        }
    }

    // Should this fail, the file is kept: a commit that was not confirmed may still have happened.
    private async Task DeleteAsync(
        Archive archive,
        List<object> rows,
        List<CountedEvent> counted,
        long readAtSequence,
        CancellationToken ct
    )
    {
        var bulk = Expired.Bulk(rows);
        var rest = rows.Except(bulk, ReferenceEqualityComparer.Instance).ToList();
        archive.HasLeftovers = bulk.Count > 0;
        var deleted = await store.WriteAsync(
            async db =>
            {
                if (await Expired.HaveChangedAsync(db, rows, readAtSequence, ct))
                {
                    return false;
                }

                await Expired.DeleteAsync(db, rest!, ct);
                await KeepTotalsAsync(db, rows, counted, ct);
                db.Add(archive);
                db.Ledger!.PurgeRevision += archive.Kind == ArchiveKind.Audit ? 0 : 1;
                return true;
            },
            ct
        );
        if (!deleted)
        {
            // Someone has just held an event or added to it. The next run takes what is still due.
            folder.Discard(archive);
        }
        else if (archive.HasLeftovers)
        {
            await DeleteBulkAsync(archive, bulk, ct);
        }
    }

    /// <summary>A reopened event was counted before, and so may be one that it has absorbed since.</summary>
    private static async Task KeepTotalsAsync(
        LadrDb db,
        List<object> rows,
        List<CountedEvent> counted,
        CancellationToken ct
    )
    {
        var ids = rows.OfType<DistressEvent>().Select(e => e.Id).ToList();
        await db.Set<CountedEvent>().Where(e => EF.Parameter(ids).Contains(e.EventId)).ExecuteDeleteAsync(ct);
        db.AddRange(counted);
        await OrganisationActivity.KeepSignInsAsync(db, rows.OfType<AuditEntry>(), ct);
    }

    private async Task DeleteBulkAsync(Archive archive, List<object> bulk, CancellationToken ct)
    {
        var keys = bulk.OfType<Position>().Select(position => position.EventKey).Distinct().ToList();
        if (!await store.ReadAsync(db => db.Set<DistressEvent>().AnyAsync(e => keys.Contains(e.Key), ct)))
        {
            await longWrites.DeleteAsync(bulk, ct);
        }

        await store.WriteUnorderedAsync(
            db =>
                db.Set<Archive>()
                    .Where(one => one.Name == archive.Name)
                    .ExecuteUpdateAsync(set => set.SetProperty(one => one.HasLeftovers, false), ct),
            ct
        );
    }
}
