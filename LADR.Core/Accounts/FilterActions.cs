using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Geography;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts;

/// <summary>
/// An organisation's named filters: its super users manage them, and all its users choose among them.
/// </summary>
internal sealed class FilterActions(Store store, Roster roster, Atlas atlas, TimeProvider clock)
{
    public const int MaxPerOrganisation = 200;
    private static readonly Result Gone = Result.NotFound("There is no such filter.");

    public List<NamedFilter> List(Viewer viewer)
    {
        var organisationId = roster.Renew(viewer).OrganisationId;
        return
        [
            .. roster
                .Current.Filters.Values.Where(filter => filter.OrganisationId == organisationId)
                .OrderBy(filter => filter.Name, StringComparer.OrdinalIgnoreCase),
        ];
    }

    public Task<Func<Guid, FilterUse>> UsesAsync(Viewer viewer) =>
        store.ReadAsync(db => UsesAsync(db, roster.Renew(viewer).OrganisationId));

    public Task<Result> AddAsync(Viewer viewer, Guid id, string name, Criteria criteria) =>
        ActAsync(viewer, async (db, actor, own) =>
        {
            if (own.Count >= MaxPerOrganisation)
            {
                return Result.Invalid($"An organisation can have {MaxPerOrganisation} filters. Remove one first.");
            }

            var filter = new NamedFilter
            {
                Id = id,
                OrganisationId = actor.OrganisationId,
                Name = "",
            };
            var result = await ApplyAsync(db, actor, own, filter, name, criteria);
            if (result.IsDone)
            {
                db.Add(filter);
            }

            return result;
        });

    public Task<Result> ChangeAsync(Viewer viewer, Guid id, string name, Criteria criteria) =>
        ActAsync(viewer, async (db, actor, own) =>
        {
            var stored = own.Find(filter => filter.Id == id);
            if (stored is null)
            {
                return Gone;
            }

            if (roster.Current.Users[actor.Id].FilterId == id)
            {
                return Result.Forbidden("You are confined to this filter, so another super user must change it.");
            }

            return await ApplyAsync(db, actor, own, stored, name, criteria);
        });

    /// <summary>Refused while it is in use, since those who use it would silently hear and see nothing.</summary>
    public Task<Result> RemoveAsync(Viewer viewer, Guid id) => ActAsync(viewer, async (db, actor, own) =>
        {
            if (own.Find(filter => filter.Id == id) is not { } stored)
            {
                return Gone;
            }

            var useOf = await UsesAsync(db, actor.OrganisationId);
            var use = useOf(id);
            if (use.IsUsed)
            {
                return Result.Invalid($"'{stored.Name}' is in use: {use}. Those must be changed first.");
            }

            db.Remove(stored);
            return Audit(db, actor, "filter-removed", stored);
        });

    private async Task<Func<Guid, FilterUse>> UsesAsync(LadrDb db, Guid organisationId)
    {
        var now = clock.Now();
        var subscriptions = await db.Set<Subscription>().Where(s => s.OrganisationId == organisationId).ToListAsync();
        var users = await db.Users.Where(u => u.OrganisationId == organisationId).Select(u => u.FilterId).ToListAsync();
        var keys = await db.Set<ApiKey>()
            .Where(key => key.OrganisationId == organisationId && (key.EndsAt == null || key.EndsAt > now))
            .Select(key => key.FilterId)
            .ToListAsync();
        return id => new FilterUse(
            subscriptions.Count(s => s.FilterIds.Contains(id)),
            users.Count(f => f == id),
            keys.Count(f => f == id)
        );
    }

    private async Task<Result> ApplyAsync(
        LadrDb db,
        Viewer actor,
        List<NamedFilter> own,
        NamedFilter target,
        string name,
        Criteria criteria
    )
    {
        name = name.Trim();
        var areas = await db.Set<CustomArea>()
            .Where(area => area.OrganisationId == actor.OrganisationId)
            .Select(area => area.Id)
            .ToListAsync();
        if (criteria.CustomAreas.Except(areas.Select(id => CustomArea.KeyOf(id).Code)).Any())
        {
            return Result.Invalid("One of its drawn areas no longer exists.");
        }

        if (own.Exists(other => other != target && other.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            return Result.Invalid($"There is already a filter named '{name}'.");
        }

        if (FilterRules.Problem(name, criteria, atlas.Index) is { } problem)
        {
            return Result.Invalid(problem);
        }

        target.Name = name;
        target.Criteria = criteria;
        return Audit(db, actor, "filter-saved", target);
    }

    private Result Audit(LadrDb db, Viewer actor, string kind, NamedFilter filter)
    {
        var text = $"{filter.Name}. {filter.Criteria.Describe()}";
        var aircraft = filter.Criteria.Aircraft.Select(Tags.Normalise).ToList();
        var entry = AuditEntry.By(actor, clock.Now(), AuditLogName.Administrative, kind, text);
        db.Add(entry with { Aircraft = aircraft.Count == 0 ? null : string.Join(' ', aircraft) });
        return Result.Done;
    }

    private Task<Result> ActAsync(Viewer viewer, Func<LadrDb, Viewer, List<NamedFilter>, Task<Result>> act) =>
        store.WriteAsync(async db =>
        {
            await roster.CatchUpAsync(db.Ledger!.RosterRevision);
            var actor = roster.Renew(viewer);
            if (!actor.IsSuperUser)
            {
                return Result.Forbidden("Only a super user manages filters.");
            }

            var own = db.Set<NamedFilter>().Where(filter => filter.OrganisationId == actor.OrganisationId);
            return await act(db, actor, await own.ToListAsync());
        });
}
