namespace LADR.Core.Setup;

/// <summary>Files and folders that only their owner may read. On Windows they have the rights of their parent.</summary>
internal static class PrivateFiles
{
    private const UnixFileMode ReadAndWrite = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    private const UnixFileMode Owner = ReadAndWrite | UnixFileMode.UserExecute;

    /// <summary>A folder that exists stays as it is, since it may be shared on purpose.</summary>
    public static void CreateFolder(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(path);
        }
        else
        {
            Directory.CreateDirectory(path, Owner);
        }
    }

    /// <summary>Writes a new file through to the disk.</summary>
    public static void Write(string path, byte[] content)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = ReadAndWrite;
        }

        using var file = new FileStream(path, options);
        file.Write(content);
        file.Flush(flushToDisk: true);
    }

    /// <summary>The same, but the file appears whole or not at all, and replaces any of its name.</summary>
    public static void Replace(string path, byte[] content)
    {
        var draft = $"{path}.{Guid.NewGuid():N}.partial";
        try
        {
            Write(draft, content);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    public static void Restrict(string file)
    {
        if (!OperatingSystem.IsWindows() && (File.GetUnixFileMode(file) & ~Owner) != 0)
        {
            File.SetUnixFileMode(file, File.GetUnixFileMode(file) & Owner);
        }
    }

    public static void RestrictAllIn(string folder, string pattern)
    {
        foreach (var file in Directory.Exists(folder) ? Directory.GetFiles(folder, pattern) : [])
        {
            Restrict(file);
        }
    }
}
