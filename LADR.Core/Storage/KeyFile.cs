using System.Security.Cryptography;
using System.Text;
using LADR.Core.Setup;

namespace LADR.Core.Storage;

/// <summary>The one secret that is in no backup. Every secret in the database is encrypted under it.</summary>
internal sealed class KeyFile(LadrSettings settings)
{
    private const int KeyBytes = 32;

    private byte[]? key;

    public string Path => settings.KeyFile;

    /// <summary>Names the key without giving it away. Null if there is no file.</summary>
    public string? Id => File.Exists(Path) ? Convert.ToHexStringLower(SHA256.HashData(Key))[..16] : null;

    public byte[] Key => key ??= Read();

    public void CreateIfAbsent()
    {
        if (!File.Exists(Path))
        {
            PrivateFiles.Replace(
                Path,
                Encoding.ASCII.GetBytes(Convert.ToBase64String(RandomNumberGenerator.GetBytes(KeyBytes)) + "\n")
            );
        }
    }

    /// <exception cref="SetupException">It is not the file with this ID.</exception>
    public void Require(string id)
    {
        if (Id != id)
        {
            var fault = Id is null ? "is missing" : "is not the one of this database";
            throw new SetupException(
                $"The key file {Path} {fault}. Copy it from another node, or from your safe copy. "
                    + "If it is lost, run \"ladr backup\" and then \"ladr restore\", which names what must be entered again."
            );
        }
    }

    private byte[] Read()
    {
        var read = new byte[KeyBytes];
        return Convert.TryFromBase64String(File.ReadAllText(Path), read, out var length) && length == KeyBytes
            ? read
            : throw new SetupException(
                $"{Path} is not a LADR key file, which holds {KeyBytes} random bytes in Base64."
            );
    }
}
