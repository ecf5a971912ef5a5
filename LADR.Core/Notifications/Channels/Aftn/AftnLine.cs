using System.Net.Sockets;
using System.Text;

namespace LADR.Core.Notifications.Channels.Aftn;

/// <summary>A TCP connection to the gateway, for one message and whatever the gateway has to say.</summary>
internal sealed class AftnLine(bool staysOpen) : IDisposable
{
    private const int MaxReceived = 256 * 1024;
    private static readonly TimeSpan QuietFor = TimeSpan.FromMilliseconds(500);
    private static readonly TimeSpan ClosesWithin = TimeSpan.FromSeconds(10);

    private readonly TcpClient gateway = new() { NoDelay = true };
    private readonly StringBuilder received = new();

    /// <summary>All that the gateway has sent, even if the line then broke.</summary>
    public string Received => received.ToString();

    public async Task ConnectAsync(AftnSettings settings, CancellationToken cancel) =>
        await gateway.ConnectAsync(settings.Host!, settings.Port!.Value, cancel);

    /// <summary>The line has no receipt. A gateway that closes in turn has read it all; one that has not resets.</summary>
    /// <returns>False if the gateway should have closed the line, and did not.</returns>
    public async Task<bool> TransmitAsync(byte[] message, CancellationToken cancel)
    {
        var stream = gateway.GetStream();
        await stream.WriteAsync(message, cancel);
        if (!staysOpen)
        {
            gateway.Client.Shutdown(SocketShutdown.Send);
        }

        var buffer = new byte[4096];
        while (received.Length < MaxReceived)
        {
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancel);
            patience.CancelAfter(staysOpen ? QuietFor : ClosesWithin);
            try
            {
                var count = await stream.ReadAsync(buffer, patience.Token);
                if (count == 0)
                {
                    return true;
                }

                received.Append(Encoding.ASCII.GetString(buffer, 0, count));
            }
            catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
            {
                break;
            }
        }

        return staysOpen;
    }

    public void Dispose() => gateway.Dispose();
}
