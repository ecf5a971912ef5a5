using LADR.Core.Setup;

namespace LADR.Core.Storage;

/// <summary>
/// A database being written, which only its owner can read, and which is removed unless it is finished.
/// </summary>
internal sealed class DraftDatabase : IDisposable
{
    public static readonly string[] Suffixes = ["", "-wal", "-shm", "-journal"];

    public DraftDatabase(string path)
    {
        Path = System.IO.Path.GetFullPath(path);
        DeleteFiles();
        PrivateFiles.Write(Path, []);
    }

    public string Path { get; }

    public SqliteDb Open() => new(SqliteDb.Options(Path, pooled: false));

    public void MoveTo(string path)
    {
        using (var written = File.OpenWrite(Path))
        {
            written.Flush(flushToDisk: true);
        }

        File.Move(Path, path);
    }

    public void Dispose() => DeleteFiles();

    private void DeleteFiles()
    {
        foreach (var suffix in Suffixes)
        {
            File.Delete(Path + suffix);
        }
    }
}
