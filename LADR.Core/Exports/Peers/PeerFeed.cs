using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;
using LADR.Core.Messages.Xml;
using LADR.Core.Operations;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Exports.Peers;

/// <summary>
/// Sends each accepted position to one peer as a LADR Event Message, in order and at least once. What the peer relayed
/// never goes back to it. The positions of an exercise stay here, since a peer would show them to everyone.
/// </summary>
internal sealed class PeerFeed(
    PeerSettings peer,
    IHttpClientFactory clients,
    Store store,
    Roster roster,
    OperationsMail mail,
    TimeProvider clock
) : ILoop
{
    private const int BatchSize = 200;
    private static readonly TimeSpan ReportAfter = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan BatchTime = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan Turn = BatchTime + Uploader.UploadTimeout + TimeSpan.FromSeconds(5);

    private readonly Guid node = Guid.NewGuid();

    private readonly Uploader uploader = new(clients.CreateClient(peer.Client), peer.Url, peer.Key);
    private int failures;

    public Signal WakeUp { get; } = new();

    /// <summary>A new feed starts from now: old positions would raise old alarms at the peer.</summary>
    public async Task StartAsync(CancellationToken stopping)
    {
        store.Committed += WakeUp.Set;
        await store.WriteAsync(
            async db =>
            {
                if (!await db.Set<PeerProgress>().AnyAsync(p => p.Name == peer.Name, stopping))
                {
                    db.Add(new PeerProgress { Name = peer.Name, Through = db.Ledger!.Sequence });
                }
            },
            stopping
        );
    }

    public async Task RunAsync(CancellationToken ct)
    {
        // The pause gathers a batch, and grows while the peer fails.
        await Task.Delay(
            failures == 0 ? TimeSpan.FromMilliseconds(50) : TimeSpan.FromSeconds(Math.Min(failures, 10)),
            clock,
            ct
        );
        failures++;
        var (sent, fault) = await SendBatchAsync(ct);
        failures = fault is null ? 0 : failures;
        if (sent > 0)
        {
            WakeUp.Set();
        }
    }

    private async Task<(int Sent, string? Fault)> SendBatchAsync(CancellationToken ct)
    {
        var organisation = roster.Current.Accredited.FirstOrDefault(o =>
            o.IsPeer && o.Name.Equals(peer.Organisation, StringComparison.OrdinalIgnoreCase)
        );
        var anyWaits = await store.ReadAsync(db => Waiting(db, organisation).AnyAsync(ct));
        if (!anyWaits || !await TakeTurnAsync(ct))
        {
            return (0, null);
        }

        var fault = organisation is null ? $"No accredited peer is named '{peer.Organisation}' here." : null;
        var batch = await store.ReadAsync(db => Waiting(db, organisation).Take(BatchSize).ToListAsync(ct));
        var started = clock.GetTimestamp();
        var done = new List<(Position Position, UploadAnswer Answer)>();
        foreach (var position in batch)
        {
            if (fault is not null || clock.GetElapsedTime(started) >= BatchTime)
            {
                break;
            }

            var message = EventMessage.Write(position.ToReport(), Guid.NewGuid(), position.ReceivedAt, clock.Now());
            var answer = await uploader.SendAsync(message, ct);
            fault = answer.Cause;
            if (fault is null)
            {
                done.Add((position, answer));
            }
        }

        // What was sent is noted even while the server stops, so that a restart does not send it again.
        await store.WriteAsync(db => RecordAsync(db, done, fault), CancellationToken.None);
        return (done.Count, fault);
    }

    private IQueryable<Position> Waiting(LadrDb db, Organisation? organisation)
    {
        var senders = roster
            .Current.Organisations.Values.Where(o => o.Id == organisation?.Id || (peer.OwnOnly && o.IsPeer))
            .Select(o => o.Id)
            .ToList();
        var through = db.Set<PeerProgress>().Where(p => p.Name == peer.Name).Select(p => p.Through);
        return db.Set<Position>()
            .Where(p => p.Id > through.First() && !senders.Contains(p.OrganisationId))
            .Where(p => (p.Flags & PositionMarks.FailedChecks) == 0 && p.ExerciseId == null)
            .OrderBy(p => p.Id);
    }

    private async Task<bool> TakeTurnAsync(CancellationToken ct)
    {
        var now = clock.Now();
        var until = clock.Now() + Turn;
        return 1
            == await store.WriteUnorderedAsync(
                db =>
                    db.Set<PeerProgress>()
                        .Where(p => p.Name == peer.Name && (p.Node == null || p.Node == node || p.NodeUntil < now))
                        .ExecuteUpdateAsync(
                            set => set.SetProperty(p => p.Node, node).SetProperty(p => p.NodeUntil, until),
                            ct
                        ),
                ct
            );
    }

    private async Task RecordAsync(LadrDb db, List<(Position Position, UploadAnswer Answer)> done, string? fault)
    {
        var progress = await db.Set<PeerProgress>().SingleAsync(p => p.Name == peer.Name);
        var now = clock.Now();
        progress.Through = done.Select(sent => sent.Position.Id).Append(progress.Through).Max();
        progress.Node = progress.Node == node ? null : progress.Node;

        // The peer keeps what it quarantines and would only do so again, so the feed goes on; but someone must know.
        var trouble = fault
            ?? done.Select(sent => sent.Answer)
                .Where(a => a.Outcome == MessageOutcome.Quarantined)
                .Select(a =>
                    SafeText.Line($"It quarantined a position: {a.Errors.ElementAtOrDefault(0)?.Message}", 400)
                )
                .FirstOrDefault();
        progress.FailingSince = trouble is null ? null : progress.FailingSince ?? now;
        var isDue = trouble is not null && (fault is null || now - progress.FailingSince >= ReportAfter);
        if (isDue && !progress.IsReported)
        {
            progress.IsReported = true;
            Report(db, "peer-feed-failing", $"The feed to {peer.Organisation} is failing", trouble!);
        }
        else if (trouble is null && progress.IsReported)
        {
            progress.IsReported = false;
            Report(db, "peer-feed-restored", $"The feed to {peer.Organisation} works again", "Positions are accepted.");
        }
    }

    private void Report(LadrDb db, string kind, string subject, string text)
    {
        mail.ToAdministrator(db, subject, text, "/admin/audit");
        db.Add(
            new AuditEntry
            {
                At = clock.Now(),
                Log = AuditLogName.Administrative,
                Kind = kind,
                Text = $"{subject}. {text}",
            }
        );
    }
}
