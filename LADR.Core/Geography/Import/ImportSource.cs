using System.IO.Compression;
using LADR.Core.Files;

namespace LADR.Core.Geography.Import;

/// <summary>A file to import, and the name under which its origin is recorded.</summary>
internal sealed class ImportSource
{
    /// <summary>The name of the HTTP client for downloads.</summary>
    public const string Client = "downloads";

    private readonly Func<Stream> open;
    private readonly Func<int, byte[]> read;

    public ImportSource(string name, byte[] bytes)
        : this(name, bytes.Length, () => new MemoryStream(bytes), most => most < bytes.Length ? bytes[..most] : bytes)
    { }

    private ImportSource(string name, long length, Func<Stream> open, Func<int, byte[]> read)
    {
        Name = name;
        Length = length;
        this.open = open;
        this.read = read;
    }

    public string Name { get; }

    public long Length { get; }

    /// <summary>All of it, for the formats that are not streamed.</summary>
    /// <exception cref="InvalidDataException">It is over the limit for those.</exception>
    public byte[] Bytes
    {
        get
        {
            ImportLimits.RequireBytes(Length);
            return read(ImportLimits.MaxBytes);
        }
    }

    /// <summary>Enough of its start to tell the format.</summary>
    public byte[] Head() => read(16 * 1024);

    public Stream Open() => open();

    public static ImportSource Of(ZipArchiveEntry entry) =>
        new(entry.FullName, Zip.LengthOf(entry), entry.Open, most => Zip.Read(entry, most));

    /// <exception cref="InvalidDataException">It cannot be had; the message says why.</exception>
    public static async Task<ImportSource> OpenAsync(HttpClient client, string fileOrUrl, CancellationToken ct)
    {
        if (fileOrUrl.Contains("://", StringComparison.Ordinal))
        {
            return await DownloadAsync(client, fileOrUrl, ct);
        }

        if (!File.Exists(fileOrUrl))
        {
            throw new InvalidDataException(
                Directory.Exists(fileOrUrl)
                    ? $"{fileOrUrl} is a folder. Name a file; a Shapefile must be zipped."
                    : $"There is no file {fileOrUrl}."
            );
        }

        await using var file = File.OpenRead(fileOrUrl);
        var name = ImportLimits.Tidy(Path.GetFileName(fileOrUrl));
        if (!file.CanSeek || file.Length <= ImportLimits.MaxBytes)
        {
            return await ReadAsync(name, file, ct);
        }

        // Only AIXM may be this large, and it stays on disk.
        ImportLimits.RequireAixmBytes(file.Length);
        return new ImportSource(name, file.Length, () => File.OpenRead(fileOrUrl), most => StartOf(fileOrUrl, most));
    }

    public static async Task<ImportSource> ReadAsync(string name, Stream content, CancellationToken ct)
    {
        using var bytes = new MemoryStream();
        var buffer = new byte[81920];
        while (await content.ReadAsync(buffer, ct) is > 0 and var count)
        {
            ImportLimits.RequireBytes(bytes.Length + count);
            bytes.Write(buffer, 0, count);
        }

        return new ImportSource(ImportLimits.Tidy(name), bytes.ToArray());
    }

    /// <exception cref="InvalidDataException">It cannot be had; the message says why.</exception>
    public static async Task<ImportSource> DownloadAsync(HttpClient client, string url, CancellationToken ct)
    {
        if (!Uri.TryCreate(url.Trim(), UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
        {
            throw new InvalidDataException("The address must begin with https:// or http://.");
        }

        // A query or a user name can hold a secret, so neither is recorded.
        var name = address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped);
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(ct);
        timeout.CancelAfter(ImportLimits.DownloadTime);

        try
        {
            using var reply = await client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, timeout.Token);
            if (!reply.IsSuccessStatusCode)
            {
                throw new InvalidDataException($"{name} answered {(int)reply.StatusCode} {reply.StatusCode}.");
            }

            ImportLimits.RequireBytes(reply.Content.Headers.ContentLength ?? 0);
            return await ReadAsync(name, await reply.Content.ReadAsStreamAsync(timeout.Token), timeout.Token);
        }
        catch (Exception e) when (e is HttpRequestException or IOException)
        {
            throw new InvalidDataException($"{name} could not be fetched: {e.Message}", e);
        }
        catch (OperationCanceledException e) when (!ct.IsCancellationRequested)
        {
            throw new InvalidDataException($"{name} took too long to answer. Download it and import the file.", e);
        }
    }

    private static byte[] StartOf(string path, int count)
    {
        using var file = File.OpenRead(path);
        var bytes = new byte[count];
        return bytes[..file.ReadAtLeast(bytes, count, throwOnEndOfStream: false)];
    }
}
