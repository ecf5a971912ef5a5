using LADR.Core.Setup;
using Microsoft.Data.Sqlite;

namespace LADR.Core.Operations.Backups;

/// <summary>What a database file says of itself.</summary>
/// <param name="Sequence">The ledger's number, which orders one installation's backups whatever the clock said.</param>
/// <param name="Revisions">Grows with each change to organisations, subscriptions, areas and archives.</param>
internal sealed record DatabaseLabel(string Path, Guid InstallationId, long Sequence, long Revisions)
{
    /// <summary>Null for a file that is absent, damaged or of an older format.</summary>
    public static DatabaseLabel? Of(string path)
    {
        try
        {
            var file = new SqliteConnectionStringBuilder
            {
                DataSource = path,
                Mode = SqliteOpenMode.ReadOnly,
                Pooling = false,
            };
            using var connection = new SqliteConnection(file.ToString());
            connection.Open();
            using var command = new SqliteCommand(
                """SELECT l."InstallationId", l."Sequence", l."RosterRevision" + l."AreasRevision" + l."PurgeRevision" FROM "Ledger" l""",
                connection
            );
            using var row = command.ExecuteReader();
            return row.Read() ? new DatabaseLabel(path, row.GetGuid(0), row.GetInt64(1), row.GetInt64(2)) : null;
        }
        catch (Exception error) when (error is SqliteException or FormatException)
        {
            return null;
        }
    }
}

/// <summary>The folder of scheduled backups. LADR deletes only those that it can see are its own.</summary>
internal sealed class BackupShelf(LadrSettings settings, BackupSettings backups, TimeProvider clock)
{
    /// <summary>Today and the seven days before it.</summary>
    private const int DaysKept = 8;

    private const string Pattern = "ladr-????????T??????Z.backup";

    public string Folder { get; } = Path.GetFullPath(backups.Directory, settings.DataDirectory);

    public long FreeBytes => new DriveInfo(Folder).AvailableFreeSpace;

    public string PathFor(DateTime time) => Path.Combine(Folder, $"ladr-{time:yyyyMMddTHHmmss}Z.backup");

    /// <summary>Of any installation, the newest first. One whose name lies in the future comes last.</summary>
    public List<string> All()
    {
        var latest = PathFor(clock.Now().AddMinutes(5));
        return
        [
            .. Files(Pattern)
                .OrderBy(path => string.CompareOrdinal(path, latest) > 0)
                .ThenByDescending(path => path, StringComparer.Ordinal),
        ];
    }

    /// <summary>Deletes all but the latest few and the first of each day.</summary>
    public void Rotate(Guid installationId)
    {
        var older = Own(installationId).Skip(backups.Keep).ToList();
        var daily = Own(installationId).GroupBy(DayOf).Take(DaysKept).Select(day => day.Last());
        older.Except(daily).ToList().ForEach(File.Delete);
    }

    /// <summary>Gives up the oldest daily backups, and never the latest few, until so much is free.</summary>
    public void MakeRoom(Guid installationId, long bytes)
    {
        var oldestFirst = new Stack<string>(Own(installationId).Skip(backups.Keep));
        while (FreeBytes < bytes && oldestFirst.TryPop(out var oldest))
        {
            File.Delete(oldest);
        }
    }

    /// <summary>What an interrupted backup left. Another node may still be writing a newer one.</summary>
    public void DeleteAbandoned()
    {
        foreach (
            var left in Files(Pattern + ".partial*")
                .Where(left => (DateTime.UtcNow - File.GetLastWriteTimeUtc(left)).Duration() > backups.Interval)
        )
        {
            File.Delete(left);
        }
    }

    private static string DayOf(string path) => Path.GetFileName(path).Split('T')[0];

    private string[] Files(string pattern) => Directory.Exists(Folder) ? Directory.GetFiles(Folder, pattern) : [];

    /// <summary>The newest first.</summary>
    private IEnumerable<string> Own(Guid installationId) =>
        All()
            .Select(DatabaseLabel.Of)
            .Where(label => label?.InstallationId == installationId)
            .OrderByDescending(label => label!.Sequence)
            .Select(label => label!.Path);
}
