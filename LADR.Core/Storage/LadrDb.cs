using System.Data.Common;
using LADR.Core.Access;
using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage;

namespace LADR.Core.Storage;

/// <summary>
/// The one model. Each folder configures its own entities, and reaches them through <c>Set</c>. The abstract members are
/// all the SQL in which the two stores differ.
/// </summary>
internal abstract class LadrDb(DbContextOptions options)
    : IdentityUserContext<User, Guid>(options),
        IDataProtectionKeyContext
{
    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    /// <summary>The locked ledger, inside an ordered write. Changes to it are saved with the transaction.</summary>
    public Ledger? Ledger { get; set; }

    public Store? Owner { get; set; }

    /// <summary>Selects the ledger row, and locks it until the transaction ends.</summary>
    public abstract string LockingLedger(string select);

    /// <summary>Follows a statement that changes the ledger, and tells other nodes.</summary>
    public abstract string NotifySuffix { get; }

    /// <summary>Follows a query of the table named <c>d</c>, so that two nodes never take the same rows.</summary>
    public abstract string SkipLockedSuffix { get; }

    /// <summary>From about this many events, sorting all that have a tag is slower than walking to a page.</summary>
    public abstract int ManyEvents { get; }

    /// <summary>Selects the events that lasted over an hour, in the words of their index.</summary>
    public abstract string LongEventsSql { get; }

    /// <summary>The keys of events whose extent may touch a box, by the spatial index.</summary>
    public abstract IQueryable<long> EventKeysNear(double west, double south, double east, double north, int limit);

    /// <summary>The IDs of audit entries whose text, actor or aircraft may hold the text, by the trigram index.</summary>
    public abstract IQueryable<long> AuditIdsHolding(string text, int limit);

    public abstract IQueryable<string> TableNames();

    /// <summary>The caller holds <see cref="Store.LockSchema"/>, or has the file to itself.</summary>
    public abstract Task MigrateAsync(CancellationToken ct);

    /// <summary>Runs once at each start, when the tables are up to date.</summary>
    public virtual Task PrepareForUseAsync(CancellationToken ct) => Task.CompletedTask;

    /// <summary>Tunes the open connection on which all uploads are written.</summary>
    public virtual Task PrepareForUploadsAsync() => Task.CompletedTask;

    /// <summary>Lets the present transaction commit without waiting for a standby.</summary>
    public virtual Task CommitAtThisSiteAsync(CancellationToken ct) => Task.CompletedTask;

    /// <summary>A transaction on the open connection that reads as of one moment, and holds up no write.</summary>
    public abstract Task<DbTransaction> BeginSnapshotAsync(CancellationToken ct);

    /// <summary>Fills an empty table, inside a transaction.</summary>
    public abstract Task LoadAsync(
        ITable table,
        List<string> columns,
        IEnumerable<object?[]> rows,
        CancellationToken ct
    );

    /// <summary>A command on the open connection, in the present transaction if there is one.</summary>
    public DbCommand Command(string sql)
    {
        var command = Database.GetDbConnection().CreateCommand();
        command.Transaction = Database.CurrentTransaction?.GetDbTransaction();
        command.CommandText = sql;
        return command;
    }

    public override async Task<int> SaveChangesAsync(
        bool acceptAllChangesOnSuccess,
        CancellationToken cancellationToken = default
    )
    {
        if (Owner is not null && Database.CurrentTransaction is null)
        {
            // Identity saves by itself; its writes take their turn and reach the roster like any other.
            return await Owner.WriteAsync(
                this,
                db => db.SaveChangesAsync(acceptAllChangesOnSuccess, cancellationToken),
                cancellationToken
            );
        }

        if (
            Ledger is not null
            && ChangeTracker
                .Entries()
                .Any(entry =>
                    entry.State is EntityState.Added or EntityState.Modified or EntityState.Deleted
                    && entry.Metadata.ClrType.IsDefined(typeof(InRosterAttribute), inherit: false)
                )
        )
        {
            Ledger.RosterRevision++;
        }

        return await base.SaveChangesAsync(acceptAllChangesOnSuccess, cancellationToken);
    }

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.Entity<Ledger>().Property(ledger => ledger.Id).ValueGeneratedNever();
        builder.ApplyConfigurationsFromAssembly(typeof(LadrDb).Assembly);
    }
}
