using LADR.Core.Audit;
using LADR.Core.Setup;

namespace LADR.Core.Access;

internal enum Attempt
{
    WrongKey,
    WrongPassword,

    /// <summary>Asking for an event or a message that is not in the caller's sight.</summary>
    Probe,
}

/// <summary>
/// Logs failed attempts, and blocks their source for a time once there are too many. A block holds back only that kind
/// of attempt: a valid key is never refused for what strangers did, even from the same address.
/// </summary>
internal sealed class IntrusionGuard(RefusalLog refusals, TimeProvider clock)
{
    public static readonly TimeSpan Window = TimeSpan.FromMinutes(10);
    public static readonly TimeSpan BlockFor = TimeSpan.FromMinutes(10);
    private const int MaxSources = 50_000;

    private readonly Lock gate = new();
    private readonly Dictionary<(Attempt, string), Failures> recent = [];

    /// <summary>Raised when a source is blocked, with the audit entry that says so. It must not block.</summary>
    public event Action<AuditEntry>? Detected;

    public static int LimitOf(Attempt attempt) => attempt == Attempt.WrongKey ? 10 : 20;

    /// <param name="source">A network address, or for a probe the caller's ID.</param>
    public bool IsBlocked(Attempt attempt, string source)
    {
        lock (gate)
        {
            return recent.GetValueOrDefault((attempt, source))?.BlockedUntil > clock.Now();
        }
    }

    /// <param name="concerns">The organisation whose key or user was tried, or that probed. It may read the
    /// entry.</param>
    /// <param name="actor">A name for the source, if there is a better one than itself.</param>
    public void Failed(Attempt attempt, string source, string text, Guid? concerns = null, string? actor = null)
    {
        var now = clock.Now();
        var (kind, attempts) = attempt switch
        {
            Attempt.WrongKey => ("key-refused", "refused keys"),
            Attempt.WrongPassword => ("sign-in-failed", "failed sign-ins"),
            _ => ("not-in-sight", "requests for events or messages out of sight"),
        };
        var entry = new AuditEntry
        {
            At = now,
            Log = AuditLogName.Security,
            Kind = kind,
            Text = text,
            OrganisationId = concerns,
            Actor = actor ?? source,
        };
        refusals.Record(entry);
        if (CountFailure(attempt, source, now))
        {
            var intrusion = entry with
            {
                Kind = "intrusion",
                Text =
                    $"{LimitOf(attempt)} {attempts} from {entry.Actor}: blocked for {BlockFor.TotalMinutes} minutes.",
            };
            refusals.Record(intrusion);
            Detected?.Invoke(intrusion);
        }
    }

    /// <returns>Whether this attempt starts a block.</returns>
    private bool CountFailure(Attempt attempt, string source, DateTime now)
    {
        lock (gate)
        {
            if (recent.Count >= MaxSources)
            {
                recent.Clear();
            }

            var failures = recent.GetValueOrDefault((attempt, source));
            if (failures?.BlockedUntil > now)
            {
                return false;
            }

            // Counting starts afresh after a block, and after the window.
            if (failures is null || failures.BlockedUntil is not null || now - failures.Since >= Window)
            {
                failures = new Failures(now);
                recent[(attempt, source)] = failures;
            }

            failures.Count++;
            if (failures.Count < LimitOf(attempt))
            {
                return false;
            }

            failures.BlockedUntil = now + BlockFor;
            return true;
        }
    }

    private sealed class Failures(DateTime since)
    {
        public DateTime Since { get; } = since;

        public int Count { get; set; }

        public DateTime? BlockedUntil { get; set; }
    }
}
