using System.Text;
using LADR.Core.Setup;
using Microsoft.Data.Sqlite;

namespace LADR.Core.Operations.Backups;

/// <summary>Keeps an installation that has lost its database from starting as a new one, which would look healthy.</summary>
internal sealed class LostData(LadrSettings settings, BackupShelf shelf)
{
    private const string MarkName = "installation.txt";
    private const int Corrupt = 11;
    private const int NotADatabase = 26;

    private string Mark => Path.Combine(settings.DataDirectory, MarkName);

    /// <param name="openAsync">Opens the store. It calls what it is given if it finds the database empty.</param>
    public async Task GuardOpeningAsync(Func<Action, Task> openAsync)
    {
        try
        {
            await openAsync(RefuseIfThereWasData);
        }
        catch (SqliteException error) when (error.SqliteErrorCode is Corrupt or NotADatabase)
        {
            throw new SetupException($"The database in {settings.DataDirectory} is damaged. {HowToRestore()}", error);
        }

        if (!File.Exists(Mark))
        {
            PrivateFiles.Replace(
                Mark,
                Encoding.ASCII.GetBytes("LADR has data here, and refuses to start with an empty database.\n")
            );
        }
    }

    private void RefuseIfThereWasData()
    {
        // Earlier releases left no mark.
        var holdsBackups =
            shelf.Folder.StartsWith(settings.DataDirectory + Path.DirectorySeparatorChar, StringComparison.Ordinal)
            && shelf.All().Count > 0;
        if (File.Exists(Mark) || holdsBackups)
        {
            throw new SetupException(
                $"The database is empty, but {settings.DataDirectory} has held an installation. To begin a new one, use a new data folder. {HowToRestore()}"
            );
        }
    }

    private string HowToRestore() =>
        $"Restore the latest backup: ladr restore {shelf.All().FirstOrDefault() ?? "FILE"} --data {settings.DataDirectory} --replace";
}
