using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.RegularExpressions;
using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations;

/// <summary>Searches the four logs together (SA-M-100). Each stored message is an entry of the data log.</summary>
[SuppressMessage("Globalization", "CA1304", Justification = "The database lowers the case.")]
[SuppressMessage("Globalization", "CA1311", Justification = "The database lowers the case.")]
[SuppressMessage("Performance", "CA1862", Justification = "The database compares.")]
internal sealed class AuditSearch(Store store, Roster roster)
{
    /// <summary>A search reaches back this many entries; a narrower one finds the rest.</summary>
    public const int MaxFound = 10_000;

    /// <summary>Counting further beyond a page would make each search slower as the logs grow.</summary>
    public const int CountedAhead = 500;

    private const string MessageKind = "message-received";

    /// <returns>A page, newest first. The total is null if <see cref="CountedAhead"/> or more entries follow it.</returns>
    public async Task<(List<AuditEntry> Entries, int? Total)> FindAsync(
        Viewer viewer,
        AuditQuery query,
        int skip,
        int take,
        CancellationToken ct = default
    )
    {
        if (!roster.MayInspect(viewer))
        {
            return ([], 0);
        }

        var reach = (int)Math.Min((long)skip + take, MaxFound);
        var mostCounted = reach + CountedAhead;
        var aircraft = Tags.Normalise(query.Aircraft ?? "");
        var wantsMessages =
            query.Log is null or AuditLogName.Data
            && (query.Kind == MessageKind || (query.Kind is null && string.IsNullOrWhiteSpace(query.Text)));
        return await store.ReadAsync(async db =>
        {
            var ofAircraft = await EntriesOf(db, aircraft).MayHoldAsync(db, aircraft, ct);
            List<IQueryable<AuditEntry>> sources = [await ofAircraft.MayHoldAsync(db, TextOf(query), ct)];
            if (wantsMessages)
            {
                sources.AddRange(MessagesOf(db, aircraft).Select(AsEntries));
            }

            var found = new List<AuditEntry>();
            var total = 0;
            foreach (var entries in sources.Select(source => Narrow(source, query)))
            {
                var newest = await Newest(entries).ToListAsync(ct);
                found.AddRange(newest);
                if (newest.Count < reach)
                {
                    total += newest.Count;
                }
                else
                {
                    total += await entries.OrderByDescending(entry => entry.At).Take(mostCounted).CountAsync(ct);
                }
            }

            var page = found.OrderByDescending(e => e.At).Take(reach).Skip(skip).ToList();
            return (page, total < mostCounted ? total : (int?)null);
        });

        IQueryable<AuditEntry> Newest(IQueryable<AuditEntry> entries) =>
            entries.OrderByDescending(entry => entry.At).ThenByDescending(entry => entry.Id).Take(reach);
    }

    public async Task<List<string>> KindsAsync(Viewer viewer, CancellationToken ct = default)
    {
        if (!roster.MayInspect(viewer))
        {
            return [];
        }

        var kinds = await store.ReadAsync(db =>
            db.Set<AuditEntry>().Select(entry => entry.Kind).Distinct().ToListAsync(ct)
        );
        return [.. kinds.Append(MessageKind).Order()];
    }

    private static IQueryable<AuditEntry> EntriesOf(LadrDb db, string aircraft) =>
        aircraft == ""
            ? db.Set<AuditEntry>()
            : db.Set<AuditEntry>().Where(entry => (" " + entry.Aircraft + " ").Contains(" " + aircraft + " "));

    /// <summary>An aircraft's accepted, duplicate and quarantined messages, each by an index of its own.</summary>
    private static IQueryable<RawMessage>[] MessagesOf(LadrDb db, string aircraft)
    {
        var messages = db.Set<RawMessage>();
        if (aircraft == "")
        {
            return [messages];
        }

        var received = Tags.Aircraft(aircraft);
        var added = Tags.AddedByHand(aircraft);
        var word = $" {aircraft} ";
        var events = db.Set<EventTag>().Where(row => row.Tag == received || row.Tag == added).Select(r => r.EventKey);
        var positions = db.Set<Position>().Where(p => events.Contains(p.EventKey)).Select(p => p.Id);
        var quarantined = messages.Where(m =>
            m.Outcome == MessageOutcome.Quarantined && (" " + m.Aircraft + " ").Contains(word)
        );

        // Those that gave a position are found by it.
        quarantined = quarantined.Where(m => !positions.Contains(m.DuplicateOfKey ?? m.Key));
        return
        [
            messages.Where(m => positions.Contains(m.Key)),
            messages.Where(m => m.DuplicateOfKey != null && positions.Contains(m.DuplicateOfKey.Value)),
            messages.Where(m => quarantined.Select(found => found.Key).Contains(m.Key)),
        ];
    }

    private static IQueryable<AuditEntry> AsEntries(IQueryable<RawMessage> messages) =>
        messages.Select(m => new AuditEntry
        {
            Id = m.Key,
            At = m.ReceivedAt,
            Log = AuditLogName.Data,
            Kind = MessageKind,
            // A query can hold no switch.
            Text =
                m.Outcome == MessageOutcome.Accepted ? "Accepted."
                : m.Outcome == MessageOutcome.Duplicate ? "Kept as a duplicate."
                : "Quarantined.",
            OrganisationId = m.OrganisationId,
            Actor = m.Sender,
            Aircraft = m.Aircraft,
            MessageId = m.Id,
        });

    private static string TextOf(AuditQuery query) => (query.Text ?? "").Replace("\0", "").Trim().ToLowerInvariant();

    /// <summary>A regular expression that both stores read alike, for text in any letter case.</summary>
    private static string AnyCaseOf(string text) =>
        string.Concat(
            text.Select(c =>
                c switch
                {
                    'σ' or 'ς' => "[σςΣ]",
                    _ when char.IsLetter(c) => $"[{c}{char.ToUpperInvariant(c)}]",
                    _ when char.IsAscii(c) && !char.IsDigit(c) && c != '_' => $"\\{c}",
                    _ => $"{c}",
                }
            )
        );

    private static IQueryable<AuditEntry> Narrow(IQueryable<AuditEntry> entries, AuditQuery query)
    {
        var text = TextOf(query);
        if (query.From is { } from)
        {
            entries = entries.Where(e => e.At >= from);
        }

        if (query.To is { } to)
        {
            entries = entries.Where(e => e.At < to);
        }

        if (query.Log is { } log)
        {
            entries = entries.Where(e => e.Log == log);
        }

        if (query.Kind is { } kind)
        {
            entries = entries.Where(e => e.Kind == kind);
        }

        if (query.OrganisationId is { } id)
        {
            entries = entries.Where(e => e.OrganisationId == id);
        }

        // Both stores lower ASCII letters only.
        if (!Ascii.IsValid(text))
        {
            var pattern = AnyCaseOf(text);
            entries = entries.Where(e => Regex.IsMatch(e.Text, pattern) || Regex.IsMatch(e.Actor ?? "", pattern));
        }
        else if (text != "")
        {
            entries = entries.Where(e => e.Text.ToLower().Contains(text) || e.Actor!.ToLower().Contains(text));
        }

        return entries;
    }
}
