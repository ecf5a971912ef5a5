using System.Buffers.Binary;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Intake;

internal enum ScanVerdict
{
    /// <summary>No scanner is configured.</summary>
    NotSet,
    Clean,
    Infected,

    /// <summary>The scanner was down, slow, or refused the data.</summary>
    Unscanned,

    /// <summary>The scanner works, but would not take this file.</summary>
    TooLarge,
}

internal readonly record struct Scan(ScanVerdict Verdict, string? Signature = null);

/// <summary>
/// Asks clamd about some bytes. A scanner that fails never holds back a position for longer than its timeout.
/// </summary>
internal sealed class VirusScanner(ScannerSettings settings, ILogger<VirusScanner> log)
{
    private const string Clean = "OK";
    private const string Found = " FOUND";
    private static readonly TimeSpan RestAfterFailure = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan FileTimeout = TimeSpan.FromSeconds(60);

    private long failedAt;

    /// <summary>Raised when the scanner stops answering, with the cause, and with null when it answers again.</summary>
    public event Action<string?>? StateChanged;

    public bool IsSet => settings.Host is not null || settings.Socket is not null;

    public bool IsFailing => Interlocked.Read(ref failedAt) != 0;

    /// <summary>
    /// Scans a message. After a failure, messages pass unscanned for some seconds rather than each wait.
    /// </summary>
    public async Task<Scan> ScanAsync(ReadOnlyMemory<byte> body)
    {
        var failed = Interlocked.Read(ref failedAt);
        if (failed != 0 && Stopwatch.GetElapsedTime(failed) < RestAfterFailure)
        {
            return new Scan(ScanVerdict.Unscanned);
        }

        return IsSet ? Judge(await AnswerAsync(body, settings.Timeout)) : new Scan(ScanVerdict.NotSet);
    }

    /// <summary>Scans an uploaded file, for which someone can wait.</summary>
    public async Task<Scan> ScanFileAsync(ReadOnlyMemory<byte> file)
    {
        if (!IsSet)
        {
            return new Scan(ScanVerdict.NotSet);
        }

        var answer = await AnswerAsync(file, FileTimeout);
        if (answer == Clean || IsFinding(answer))
        {
            return Judge(answer);
        }

        // Past its limit clamd hangs up, and its reason may be lost. Whether it is down shows on a single byte.
        var probe = Judge(await AnswerAsync(new byte[1], settings.Timeout));
        return new Scan(probe.Verdict == ScanVerdict.Unscanned ? ScanVerdict.Unscanned : ScanVerdict.TooLarge);
    }

    private static bool IsFinding(string answer) => answer.EndsWith(Found, StringComparison.Ordinal);

    /// <summary>What clamd said, or why it said nothing.</summary>
    private async Task<string> AnswerAsync(ReadOnlyMemory<byte> data, TimeSpan timeout)
    {
        try
        {
            using var limit = new CancellationTokenSource(timeout);
            return await AskAsync(data, limit.Token);
        }
        catch (OperationCanceledException)
        {
            return $"no answer in {timeout.TotalMilliseconds} ms";
        }
        catch (Exception error) when (error is SocketException or IOException)
        {
            return error.Message;
        }
    }

    private Scan Judge(string answer)
    {
        if (answer != Clean && !IsFinding(answer))
        {
            return Failed(answer == "" ? "it hung up" : answer);
        }

        if (Interlocked.Exchange(ref failedAt, 0) != 0)
        {
            log.LogInformation("The virus scanner answers again");
            StateChanged?.Invoke(null);
        }

        return answer == Clean ? new Scan(ScanVerdict.Clean) : new Scan(ScanVerdict.Infected, answer[..^Found.Length]);
    }

    private Scan Failed(string cause)
    {
        if (Interlocked.Exchange(ref failedAt, Stopwatch.GetTimestamp()) == 0)
        {
            log.LogError("The virus scanner failed, so messages pass unscanned: {Cause}", cause);
            StateChanged?.Invoke(cause);
        }

        return new Scan(ScanVerdict.Unscanned);
    }

    /// <summary>INSTREAM: the command, one chunk after its length, and a length of zero.</summary>
    private async Task<string> AskAsync(ReadOnlyMemory<byte> data, CancellationToken ct)
    {
        using var socket = settings.Socket is null
            ? new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true }
            : new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        EndPoint clamd = settings.Socket is null
            ? new DnsEndPoint(settings.Host!, settings.Port)
            : new UnixDomainSocketEndPoint(settings.Socket);
        await socket.ConnectAsync(clamd, ct);
        await using var stream = new NetworkStream(socket);
        byte[] opening = [.. "zINSTREAM\0"u8, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(opening.AsSpan(^4), data.Length);
        await stream.WriteAsync(opening, ct);
        if (!data.IsEmpty)
        {
            await stream.WriteAsync(data, ct);
            await stream.WriteAsync(new byte[4], ct);
        }

        var reply = new byte[512];
        var length = await stream.ReadAtLeastAsync(reply, reply.Length, throwOnEndOfStream: false, ct);
        return Encoding
            .ASCII.GetString(reply, 0, length)
            .Split('\0')[0]
            .Replace("stream: ", "", StringComparison.Ordinal);
    }
}
