namespace LADR.Core.Notifications.Channels;

/// <summary>
/// Keeps to a limit of messages in a window of time. A third of it is for alerts alone, and nothing else goes while
/// an alert waits.
/// </summary>
internal sealed class Pace(int most, TimeSpan window, TimeProvider clock)
{
    /// <summary>How long after its time an alert that was put off may take to come back from the outbox.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(35);

    private readonly List<DateTimeOffset> sent = [];
    private DateTimeOffset keptForAlertsUntil;

    /// <summary>Counts one message and gives null, or gives how long it must wait.</summary>
    public TimeSpan? Take(bool isAlert)
    {
        lock (sent)
        {
            var now = clock.GetUtcNow();
            sent.RemoveAll(time => time + window <= now);
            if (!isAlert && now < keptForAlertsUntil)
            {
                return keptForAlertsUntil - now;
            }

            var allowed = isAlert ? most : most - (most / 3);
            if (sent.Count < allowed)
            {
                sent.Add(now);
                return null;
            }

            var freeAt = sent[^allowed] + window;
            if (isAlert)
            {
                keptForAlertsUntil = freeAt + Grace;
            }

            return freeAt - now;
        }
    }

    /// <summary>Uncounts a message that never reached the server.</summary>
    public void GiveBack()
    {
        lock (sent)
        {
            if (sent.Count > 0)
            {
                sent.RemoveAt(sent.Count - 1);
            }
        }
    }
}
