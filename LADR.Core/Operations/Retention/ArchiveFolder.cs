using System.Security.Cryptography;
using System.Text;
using LADR.Core.Setup;

namespace LADR.Core.Operations.Retention;

/// <summary>The archive files, each beside a checksum file that <c>sha256sum -c</c> reads.</summary>
internal sealed class ArchiveFolder(LadrSettings settings, OperationsSettings operations)
{
    public string Location { get; } = Path.GetFullPath(operations.ArchiveFolder ?? "archives", settings.DataDirectory);

    /// <summary>Writes a new file through to the disk. Tests put a failing disk here.</summary>
    public Action<string, byte[]> WriteFile { get; set; } = PrivateFiles.Write;

    public static string ChecksumOf(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    /// <summary>Copies those of the archives that the target folder lacks. A file that fails its checksum is not copied.</summary>
    /// <returns>How many are in neither folder.</returns>
    public static async Task<int> CopyAsync(List<Archive> archives, string from, string to, CancellationToken ct)
    {
        var missing = 0;
        foreach (var archive in archives.Where(archive => !File.Exists(Path.Combine(to, archive.Name))))
        {
            var source = Path.Combine(from, archive.Name);
            var content = File.Exists(source) ? await File.ReadAllBytesAsync(source, ct) : [];
            if (ChecksumOf(content) == archive.Sha256)
            {
                Write(archive, content, to, PrivateFiles.Replace);
            }
            else
            {
                missing++;
            }
        }

        return missing;
    }

    /// <summary>Renames each file that fails its checksum, so that a whole copy can take its place.</summary>
    public async Task SetDamagedAsideAsync(List<Archive> archives, CancellationToken ct)
    {
        foreach (var archive in archives.Where(archive => File.Exists(PathOf(archive))))
        {
            if (ChecksumOf(await File.ReadAllBytesAsync(PathOf(archive), ct)) != archive.Sha256)
            {
                File.Move(PathOf(archive), PathOf(archive) + ".damaged", overwrite: true);
            }
        }
    }

    public void Write(Archive archive, byte[] content) => Write(archive, content, Location, WriteFile);

    public void MakePrivate() => PrivateFiles.RestrictAllIn(Location, "*.jsonl.gz*");

    /// <exception cref="IOException">It is missing, or is not as it was written.</exception>
    public async Task<byte[]> ReadAsync(Archive archive, CancellationToken ct)
    {
        var content = File.Exists(PathOf(archive))
            ? await File.ReadAllBytesAsync(PathOf(archive), ct)
            : throw new IOException($"{archive.Name} is not in the archive folder. Copy it back there.");
        return ChecksumOf(content) == archive.Sha256
            ? content
            : throw new IOException($"{archive.Name} does not match its checksum. Restore it from a copy.");
    }

    /// <summary>Removes a file whose content is known to be still in the database.</summary>
    public void Discard(Archive archive)
    {
        foreach (var path in new[] { PathOf(archive), PathOf(archive) + ".sha256" }.Where(File.Exists))
        {
            File.Delete(path);
        }
    }

    private static void Write(Archive archive, byte[] content, string folder, Action<string, byte[]> write)
    {
        PrivateFiles.CreateFolder(folder);
        var path = Path.Combine(folder, archive.Name);
        write(path, content);
        write(path + ".sha256", Encoding.ASCII.GetBytes($"{archive.Sha256}  {archive.Name}\n"));
    }

    private string PathOf(Archive archive) => Path.Combine(Location, archive.Name);
}
