using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Intake;
using LADR.Core.Messages;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts;

internal sealed record VerificationCheck(string Requirement, bool Passed, string Found);

/// <summary>The checklist that a contributor fills by what it sends. Nobody ticks it by hand.</summary>
internal sealed class Verification(Store store, Roster roster)
{
    public const int TrackLength = 5;
    public const int RecentCount = 10;
    private const int MessagesRead = 2000;

    /// <summary>For the contributor's own users and the administrator; for anyone else it is empty.</summary>
    public async Task<List<VerificationCheck>> ChecklistAsync(Viewer viewer, Guid organisationId)
    {
        var asking = roster.Renew(viewer);
        var mayAsk = asking.IsAdministrator || asking.OrganisationId == organisationId;
        var sender = roster.Current.Organisations.GetValueOrDefault(organisationId);
        if (!mayAsk || sender is not { IsContributor: true })
        {
            return [];
        }

        var since = sender.VerifyingSince ?? sender.CreatedAt;
        var hourBefore = since.AddHours(-1);
        return await store.ReadAsync<List<VerificationCheck>>(async db =>
        {
            var messages = db.Set<RawMessage>()
                .Where(m => m.OrganisationId == organisationId && m.ReceivedAt >= since)
                .OrderByDescending(m => m.ReceivedAt)
                .ThenByDescending(m => m.Key);
            var outcomes = await messages.Take(RecentCount).Select(m => m.Outcome).ToListAsync();
            var keys = messages.Take(MessagesRead).Select(m => m.Key);
            var positions = await db.Set<Position>()
                .Where(p => keys.Contains(p.Id))
                .OrderByDescending(p => p.Id)
                .ToListAsync();
            var heartbeats = await db.Set<ContactHour>()
                .Where(h => h.OrganisationId == organisationId && h.Hour > hourBefore)
                .SumAsync(h => h.Heartbeats);
            return
            [
                Codes(sender, positions),
                Seen(
                    "A 24-bit address or a beacon ID identifies the aircraft",
                    positions.Count(p => p.Address is not null || p.Beacons.Count > 0)
                ),
                Track(positions),
                Timely([.. positions.Take(RecentCount)]),
                Explained(sender, positions),
                Seen("An activation is cancelled", positions.Count(p => p.Has(PositionMarks.Cancellation))),
                Clean(outcomes),
                Seen("A heartbeat is sent", heartbeats),
            ];
        });
    }

    private static VerificationCheck Seen(string requirement, int times) =>
        new(
            requirement,
            times > 0,
            times switch
            {
                0 => "Not yet",
                1 => "Once",
                _ => $"{times:N0} times",
            }
        );

    private static VerificationCheck Codes(Organisation sender, List<Position> positions)
    {
        var unused = string.Join(", ", sender.ContributorCodes.Except(positions.Select(p => p.Contributor)));
        return new(
            "A message is accepted under each contributor code",
            positions.Count > 0 && unused == "",
            unused == "" ? $"{positions.Count:N0} accepted" : $"None under {unused}"
        );
    }

    private static VerificationCheck Track(List<Position> positions)
    {
        var longest = 0;
        foreach (var track in positions.Where(p => !p.IsSetAside).GroupBy(p => p.EventKey))
        {
            var run = 0;
            var before = DateTime.MinValue;
            foreach (var time in track.Select(p => p.Time).Distinct().Order())
            {
                run = time - before <= TimeSpan.FromMinutes(1) ? run + 1 : 1;
                before = time;
                longest = Math.Max(longest, run);
            }
        }

        return new(
            $"A track has {TrackLength} positions, at most a minute apart",
            longest >= TrackLength,
            longest == 0 ? "Not yet" : $"The longest has {longest:N0}"
        );
    }

    private static VerificationCheck Timely(List<Position> recent)
    {
        var wrong = recent.Count(p => p.Has(PositionMarks.Late | PositionMarks.FutureTime));
        return new(
            "Recent positions are neither late nor dated ahead",
            recent.Count > 0 && wrong == 0,
            recent.Count == 0 ? "Not yet" : $"{recent.Count - wrong} of the last {recent.Count} on time"
        );
    }

    private static VerificationCheck Explained(Organisation sender, List<Position> positions)
    {
        var unknown = positions
            .Select(p => p.Activation)
            .OfType<string>()
            .Distinct()
            .Where(code => ActivationCode.Find(sender, code) is null)
            .Take(5)
            .ToList();
        var found = unknown.Count == 0 ? "None unknown" : $"Unknown: {string.Join(", ", unknown)}";
        return new(
            "Every activation code sent is in the table",
            positions.Count > 0 && unknown.Count == 0,
            positions.Count == 0 ? "Not yet" : found
        );
    }

    private static VerificationCheck Clean(List<MessageOutcome> recent)
    {
        var failed = recent.Count(outcome => outcome == MessageOutcome.Quarantined);
        return new(
            $"{RecentCount} messages in a row pass validation",
            recent.Count == RecentCount && failed == 0,
            recent.Count == 0 ? "Not yet" : $"{recent.Count - failed} of the last {recent.Count} passed"
        );
    }
}
