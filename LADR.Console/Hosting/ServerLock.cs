using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Console.Hosting;

/// <summary>
/// Keeps a second server, or a restore, off a SQLite folder. The system frees it however the process ends.
/// </summary>
internal sealed class ServerLock(LadrSettings settings, Store store) : IDisposable
{
    private FileStream? held;

    public void Take()
    {
        if (store.IsShared)
        {
            return;
        }

        PrivateFiles.CreateFolder(settings.DataDirectory);
        var path = Path.Combine(settings.DataDirectory, "server.lock");
        try
        {
            held = new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException error) when (File.Exists(path))
        {
            throw new SetupException(
                $"A LADR server is already running on {settings.DataDirectory}. "
                    + "Stop it first; several nodes need Ladr:Postgres.",
                error
            );
        }
    }

    public void Dispose() => held?.Dispose();
}
