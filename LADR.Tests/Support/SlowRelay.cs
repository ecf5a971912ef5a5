using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace LADR.Tests.Support;

/// <param name="At">When the relay had taken it, by <see cref="Stopwatch.GetTimestamp"/>.</param>
internal sealed record Relayed(IReadOnlyList<string> To, string Text, long At);

/// <summary>An SMTP relay on loopback that allows so many connections, and takes its time over each message.</summary>
internal sealed class SlowRelay : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentQueue<Relayed> taken = new();
    private readonly int maxConnections;
    private int connections;
    private int atWork;

    public SlowRelay(int maxConnections)
    {
        this.maxConnections = maxConnections;
        listener.Start(backlog: 4096);
        _ = AcceptAsync();
    }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    /// <summary>Is given each message's text, and ends when the relay has dealt with it.</summary>
    public Func<string, Task> Work { get; set; } = _ => Task.CompletedTask;

    /// <summary>The reply to a recipient.</summary>
    public Func<string, string> Check { get; set; } = _ => "250 OK";

    public int AtWork => atWork;

    public IReadOnlyList<Relayed> Taken => [.. taken];

    public Dictionary<string, string?> Settings =>
        new()
        {
            ["Ladr:Mail:Host"] = "127.0.0.1",
            ["Ladr:Mail:Port"] = $"{Port}",
            ["Ladr:Mail:Security"] = "none",
            ["Ladr:Mail:From"] = "ladr@ladr.example",
        };

    public void Dispose() => listener.Dispose();

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = ServeAsync(await listener.AcceptTcpClientAsync());
        }
    }

    private async Task ServeAsync(TcpClient client)
    {
        using var connection = client;
        using var reader = new StreamReader(client.GetStream());
        var writer = new StreamWriter(client.GetStream()) { AutoFlush = true, NewLine = "\r\n" };
        client.NoDelay = true;
        if (Interlocked.Increment(ref connections) > maxConnections)
        {
            Interlocked.Decrement(ref connections);
            await writer.WriteLineAsync("421 4.7.0 Too many connections");
            return;
        }

        try
        {
            await writer.WriteLineAsync("220 relay.example");
            await ConverseAsync(reader, writer);
        }
        finally
        {
            Interlocked.Decrement(ref connections);
        }
    }

    private async Task ConverseAsync(StreamReader reader, StreamWriter writer)
    {
        List<string> to = [];
        while (await reader.ReadLineAsync() is { } line and not "QUIT")
        {
            var reply = "250 OK";
            if (line.StartsWith("MAIL", StringComparison.Ordinal))
            {
                to = [];
            }
            else if (line.StartsWith("RCPT", StringComparison.Ordinal))
            {
                var address = line.Split('<', '>')[1];
                reply = Check(address);
                to.AddRange(reply.StartsWith('2') ? [address] : []);
            }
            else if (line == "DATA")
            {
                await writer.WriteLineAsync("354 Go on");
                List<string> lines = [];
                while (await reader.ReadLineAsync() is var part and not ".")
                {
                    lines.Add(part ?? throw new EndOfStreamException());
                }

                var text = string.Join('\n', lines);
                Interlocked.Increment(ref atWork);
                await Work(text);
                Interlocked.Decrement(ref atWork);
                taken.Enqueue(new(to, text, Stopwatch.GetTimestamp()));
            }

            await writer.WriteLineAsync(reply);
        }

        await writer.WriteLineAsync("221 Goodbye");
    }
}
