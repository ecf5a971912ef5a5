using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Geography.Import;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Operations;

/// <summary>
/// Planned maintenance (NF-M-160). It does not count against availability, so it cannot be backdated.
/// </summary>
internal sealed class Maintenance(Store store, Roster roster, OperationsMail mail, TimeProvider clock)
{
    public const int MaxPerYear = 4;
    public const int LongestMinutes = 120;
    public const int NoticeDays = 7;

    /// <summary>From the start of last year on, latest first. Any user may know of them.</summary>
    public Task<List<MaintenanceWindow>> ListAsync(CancellationToken ct = default)
    {
        var since = YearOf(clock.Now()).AddYears(-1);
        return store.ReadAsync(db =>
            db.Set<MaintenanceWindow>().Where(w => w.To > since).OrderByDescending(w => w.From).ToListAsync(ct)
        );
    }

    /// <summary>
    /// The window that is under way, or the next one if it is near enough to be announced on every page.
    /// </summary>
    public Task<MaintenanceWindow?> AnnouncedAsync(CancellationToken ct = default)
    {
        var now = clock.Now();
        var soon = clock.Now().AddDays(NoticeDays);
        return store.ReadAsync(db =>
            db.Set<MaintenanceWindow>()
                .Where(w => w.To > now && w.From < soon)
                .OrderBy(w => w.From)
                .FirstOrDefaultAsync(ct)
        );
    }

    public async Task<Result> PlanAsync(
        Viewer viewer,
        DateTime from,
        int minutes,
        string reason,
        CancellationToken ct = default
    )
    {
        if (!roster.MayAdminister(viewer))
        {
            return Administration.Refused;
        }

        if (PlanProblem(from, minutes, reason) is { } problem)
        {
            return Result.Invalid(problem);
        }

        return await store.WriteAsync(
            async db =>
            {
                var to = from.AddMinutes(minutes);
                if (
                    await db.Set<MaintenanceWindow>().FirstOrDefaultAsync(w => w.From < to && w.To > from, ct) is
                    { } other
                )
                {
                    return other.From == from && other.To == to
                        ? Result.AlreadyDone($"Maintenance from {other} is planned already.")
                        : Result.Conflict(
                            $"That overlaps the maintenance from {other}. Cancel that maintenance first, or choose another time."
                        );
                }

                var year = YearOf(from);
                var next = YearOf(from).AddYears(1);
                var planned = await db.Set<MaintenanceWindow>().CountAsync(w => w.From >= year && w.From < next, ct);
                if (planned >= MaxPerYear)
                {
                    return Result.Invalid(
                        $"{from.Year} already has {MaxPerYear} windows, which is all that the specification allows."
                    );
                }

                var window = new MaintenanceWindow(from, to, ImportLimits.Tidy(reason));
                db.Add(window);
                Announce(
                    db,
                    viewer,
                    "maintenance-planned",
                    $"Planned maintenance, {window}",
                    $"LADR may be unavailable from {window}: {window.Reason}"
                );
                return Result.Done;
            },
            ct
        );
    }

    public async Task<Result> CancelAsync(Viewer viewer, long id, CancellationToken ct = default)
    {
        if (!roster.MayAdminister(viewer))
        {
            return Administration.Refused;
        }

        return await store.WriteAsync(
            async db =>
            {
                var window = await db.FindAsync<MaintenanceWindow>([id], ct);
                if (window is null || window.From <= clock.Now())
                {
                    return Result.Invalid("Only a window that has not begun can be cancelled.");
                }

                db.Remove(window);
                Announce(
                    db,
                    viewer,
                    "maintenance-cancelled",
                    $"Maintenance cancelled, {window}",
                    $"The maintenance from {window} will not take place."
                );
                return Result.Done;
            },
            ct
        );
    }

    private static DateTime YearOf(DateTime time) => time.Date.AddDays(1 - time.DayOfYear);

    private string? PlanProblem(DateTime from, int minutes, string reason)
    {
        if (from <= clock.Now())
        {
            return "Maintenance is planned ahead: give a time in the future, in UTC.";
        }

        if (from > clock.Now().AddYears(2))
        {
            return "Give a time within two years.";
        }

        if (minutes is < 1 or > LongestMinutes)
        {
            return $"A window lasts from 1 to {LongestMinutes} minutes.";
        }

        if (string.IsNullOrWhiteSpace(reason))
        {
            return "Say what the maintenance is for.";
        }

        return FormChecks.Note("The reason", reason, FormChecks.LongestName);
    }

    private void Announce(LadrDb db, Viewer viewer, string kind, string subject, string text)
    {
        db.Add(AuditEntry.By(viewer, clock.Now(), AuditLogName.Administrative, kind, text));
        mail.ToSuperUsers(db, subject, text);
    }
}
