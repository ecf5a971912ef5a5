using System.Threading.Channels;

namespace LADR.Core.Setup;

/// <summary>
/// Wakes one waiting loop. A wake-up that comes while the loop is busy is kept; several count as one.
/// </summary>
internal sealed class Signal
{
    private readonly Channel<bool> wakes = Channel.CreateBounded<bool>(
        new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite }
    );

    public void Set() => wakes.Writer.TryWrite(true);

    public Task WaitAsync(CancellationToken ct) => wakes.Reader.ReadAsync(ct).AsTask();
}
