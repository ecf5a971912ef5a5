using LADR.Core.Setup;

namespace LADR.Core.Accounts;

/// <summary>
/// Counts on this node how often a password link is asked for, so that a stranger cannot fill a mailbox. Addresses
/// without an account are counted too, so a refusal does not show which addresses have one.
/// </summary>
internal sealed class LinkRequests(TimeProvider clock)
{
    public const int MaxPerHour = 3;
    private const int MaxAddresses = 20_000;

    private readonly Lock gate = new();
    private readonly Dictionary<string, (DateTime Since, int Count)> recent = [];

    /// <returns>Null if this request is allowed. Otherwise, when the next one will be.</returns>
    public DateTime? Count(string address, bool hasAccount)
    {
        var now = clock.Now();
        bool IsOld(DateTime since) => (now - since).Duration() >= TimeSpan.FromHours(1);

        lock (gate)
        {
            if (!recent.TryGetValue(address, out var asked) || IsOld(asked.Since))
            {
                asked = (now, 0);
                recent.Where(one => IsOld(one.Value.Since)).ToList().ForEach(old => recent.Remove(old.Key));
            }

            if (asked.Count >= MaxPerHour)
            {
                return asked.Since.AddHours(1);
            }

            if (hasAccount || asked.Count > 0 || recent.Count < MaxAddresses)
            {
                recent[address] = (asked.Since, asked.Count + 1);
            }

            return null;
        }
    }

    /// <summary>For when the links that were sent no longer work.</summary>
    public void Clear(string address)
    {
        lock (gate)
        {
            recent.Remove(address);
        }
    }
}
