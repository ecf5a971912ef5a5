using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Intake;
using LADR.Core.Messages;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations;

/// <summary>
/// Watches each contributor's link (DI-M-130), and tells the administrator when one is lost (DI-M-140).
/// </summary>
internal sealed class Heartbeats(
    Store store,
    Roster roster,
    OperationsMail mail,
    OperationsSettings settings,
    TimeProvider clock
)
{
    public const int LongestIntervalMinutes = 7 * 24 * 60;
    public const int HistoryHours = 24;

    /// <summary>One missed heartbeat is not yet an outage.</summary>
    public const int IntervalsUntilQuiet = 2;

    private readonly Tally<(Guid Id, DateTime Hour), Contacts> contacts = new((a, b) => a + b);
    private readonly DateTime startedAt = clock.Now();

    public void Beat(Guid organisationId) => Count(organisationId, new Contacts(clock.Now(), 1, 0, 0));

    public void Uploaded(Guid organisationId, MessageOutcome outcome) =>
        Count(organisationId, new Contacts(clock.Now(), 0, 1, outcome == MessageOutcome.Quarantined ? 1 : 0));

    /// <summary>Adds what this node has heard since it last saved.</summary>
    public Task SaveAsync() =>
        contacts.DrainAsync(heard =>
            store.WriteAsync(async db =>
            {
                foreach (var ((id, hour), counted) in heard)
                {
                    Heard(await PulseAsync(db, id), counted);
                    var row = await db.FindAsync<ContactHour>(hour, id)
                        ?? db.Add(new ContactHour { OrganisationId = id, Hour = hour }).Entity;
                    row.Heartbeats += counted.Heartbeats;
                    row.Messages += counted.Messages;
                    row.Quarantined += counted.Quarantined;
                }
            })
        );

    public async Task<List<ContributorStatus>> BoardAsync(Viewer viewer, CancellationToken ct = default)
    {
        if (!roster.MayInspect(viewer))
        {
            return [];
        }

        var since = clock.Now().AddHours(-HistoryHours);
        var hours = await store.ReadAsync(db => db.Set<ContactHour>().Where(hour => hour.Hour > since).ToListAsync(ct));
        return (await StatusesAsync(ct)).ConvertAll(status =>
            status with
            {
                Hours = hours.FindAll(h => h.OrganisationId == status.Id),
            }
        );
    }

    public async Task<ContributorSummary> SummaryAsync(CancellationToken ct = default)
    {
        var all = await StatusesAsync(ct);
        return new ContributorSummary(
            all.Count(status => status.State != ContributorState.NotWatched),
            all.Max(status => status.LastContactAt),
            [.. all.Where(status => status.State == ContributorState.Quiet).Select(status => status.Name)]
        );
    }

    public async Task<Result> ExpectAsync(
        Viewer viewer,
        Guid organisationId,
        int minutes,
        CancellationToken ct = default
    )
    {
        if (!roster.MayAdminister(viewer))
        {
            return Administration.Refused;
        }

        if (minutes is < 0 or > LongestIntervalMinutes)
        {
            return Result.Invalid($"Give 0 to {LongestIntervalMinutes:N0} minutes.");
        }

        var contributor = roster.Current.Organisations.GetValueOrDefault(organisationId);
        if (contributor is null)
        {
            return Result.NotFound("There is no such contributor.");
        }

        var state = minutes == 0 ? "no longer watched" : $"expected every {minutes} min";
        var text = $"{contributor.Name} is {state}.";
        await store.WriteAsync(
            async db =>
            {
                var pulse = await PulseAsync(db, organisationId);
                pulse.ExpectedMinutes = minutes;
                db.Add(AuditEntry.By(viewer, clock.Now(), AuditLogName.Administrative, "heartbeat-interval", text));
            },
            ct
        );
        return Result.Done;
    }

    /// <summary>Tells the administrator once of each contributor that has gone quiet, and once of its return.</summary>
    public async Task CheckAsync(CancellationToken ct)
    {
        await SaveAsync();
        await store.WriteAsync(
            async db =>
            {
                foreach (var contributor in Contributors())
                {
                    ReportChange(db, contributor, await PulseAsync(db, contributor.Id));
                }
            },
            ct
        );
    }

    public Task<List<ContributorStatus>> StatusesAsync(CancellationToken ct) =>
        store.ReadAsync(async db =>
        {
            var justHeard = contacts.Unsaved();
            var pulses = await db.Set<ContributorPulse>()
                .AsNoTracking()
                .ToDictionaryAsync(pulse => pulse.OrganisationId, ct);
            foreach (var ((id, _), counted) in justHeard)
            {
                pulses[id] = Heard(pulses.GetValueOrDefault(id) ?? new(), counted);
            }

            return Contributors()
                .Select(o => StatusOf(o, pulses.GetValueOrDefault(o.Id) ?? new()))
                .OrderBy(s => s.Name)
                .ToList();
        });

    private static ContributorPulse Heard(ContributorPulse pulse, Contacts counted)
    {
        pulse.LastContactAt = Clock.Later(pulse.LastContactAt ?? counted.Last, counted.Last);
        return pulse;
    }

    private static async Task<ContributorPulse> PulseAsync(LadrDb db, Guid id) =>
        await db.FindAsync<ContributorPulse>(id) ?? db.Add(new ContributorPulse { OrganisationId = id }).Entity;

    private void ReportChange(LadrDb db, Organisation contributor, ContributorPulse pulse)
    {
        var status = StatusOf(contributor, pulse);
        if (status.State == ContributorState.Quiet && pulse.ReportedQuietAt is null && HasBeenListening(status))
        {
            pulse.ReportedQuietAt = clock.Now();
            var last = pulse.LastContactAt is { } at ? $"was last heard at {at:u}" : "has never been heard";
            var detail =
                $"{last}, and is expected every {status.ExpectedMinutes} min. "
                + "Its distress messages may not be arriving";
            Tell(db, contributor, "contributor-quiet", "has gone quiet", detail);
        }
        else if (pulse.LastContactAt >= pulse.ReportedQuietAt)
        {
            pulse.ReportedQuietAt = null;
            Tell(db, contributor, "contributor-returned", "is back", $"was heard again at {pulse.LastContactAt:u}");
        }
    }

    // Nobody could be heard while LADR itself was down.
    private bool HasBeenListening(ContributorStatus status) => IsOverdue(startedAt, status.ExpectedMinutes);

    private bool IsOverdue(DateTime since, int minutes) =>
        (clock.Now() - since).TotalMinutes > minutes * IntervalsUntilQuiet;

    private IEnumerable<Organisation> Contributors() =>
        roster.Current.Accredited.Where(o => o.IsContributor && o.Id != Organisation.SimulatorId);

    private ContributorStatus StatusOf(Organisation contributor, ContributorPulse pulse)
    {
        var minutes = pulse.ExpectedMinutes ?? (contributor.IsDevelopmental ? 0 : settings.HeartbeatMinutes);
        var state = StateOf(contributor, pulse, minutes);
        return new(contributor.Id, contributor.Name, contributor.ContributorCodes, state, pulse.LastContactAt, minutes);
    }

    private ContributorState StateOf(Organisation contributor, ContributorPulse pulse, int expectedMinutes)
    {
        if (expectedMinutes == 0)
        {
            return ContributorState.NotWatched;
        }

        if (IsOverdue(pulse.LastContactAt ?? contributor.CreatedAt, expectedMinutes))
        {
            return ContributorState.Quiet;
        }

        return pulse.LastContactAt is null ? ContributorState.Awaited : ContributorState.Connected;
    }

    private void Tell(LadrDb db, Organisation contributor, string kind, string headline, string detail)
    {
        var text = $"{contributor.Name} {detail}.";
        db.Add(
            new AuditEntry
            {
                At = clock.Now(),
                Log = AuditLogName.Administrative,
                Kind = kind,
                Text = text,
                OrganisationId = contributor.Id,
            }
        );
        var desks = contributor.Contacts.Select(c =>
            $"\n{c.Desk}: {string.Join(", ", new[] { c.Phone, c.Email }.OfType<string>())}"
        );
        mail.ToAdministrator(
            db,
            $"Contributor {contributor.Name} {headline}",
            text + string.Concat(desks),
            "admin/heartbeats"
        );
    }

    private void Count(Guid organisationId, Contacts one) => contacts.Add((organisationId, one.Last.ToHour()), one);

    private readonly record struct Contacts(DateTime Last, int Heartbeats, int Messages, int Quarantined)
    {
        public static Contacts operator +(Contacts a, Contacts b) =>
            new(
                Clock.Later(a.Last, b.Last),
                a.Heartbeats + b.Heartbeats,
                a.Messages + b.Messages,
                a.Quarantined + b.Quarantined
            );
    }
}
