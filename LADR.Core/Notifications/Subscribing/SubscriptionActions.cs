using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Geography;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Sending;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Notifications.Words;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Notifications.Subscribing;

/// <summary>
/// What a user does with their own subscriptions and mutes, and a super user with the organisation's shared ones.
/// </summary>
internal sealed class SubscriptionActions(
    Secrets secrets,
    Store store,
    Roster roster,
    SubscriptionRules rules,
    Atlas atlas,
    Dispatcher dispatcher,
    TimeProvider clock
)
{
    public const int LongestMuteDays = 30;
    public const int LongestWhy = 200;
    private const int LongestAircraft = 40;
    private const int MaxForOneOwner = 100;
    private const int MaxTests = 10;
    private static readonly TimeSpan TestsCountFor = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan RepeatWithin = TimeSpan.FromMinutes(5);
    private static readonly Result Gone = Result.NotFound("It no longer exists.");

    public async Task<List<Subscription>> ListAsync(Viewer viewer, bool shared)
    {
        var stored = await store.ReadAsync(db =>
            Subscriptions(db, Owner(viewer, shared))
                .OrderBy(s => s.Channel)
                .ThenBy(s => s.Address)
                .ThenBy(s => s.Id)
                .ToListAsync()
        );
        return stored.ConvertAll(s => s.Secret is null ? s : s with { Secret = secrets.TryOpen(s.Secret) });
    }

    /// <summary>Creates the subscription, or changes the owner's one with that ID.</summary>
    public Task<Result> SaveAsync(Viewer viewer, bool shared, Subscription wanted) =>
        ActAsync(viewer, shared, async act =>
        {
            var organisationId = act.Owner.OrganisationId;
            var all = await act.Db.Set<Subscription>().Where(s => s.OrganisationId == organisationId).ToListAsync();
            var own = all.FindAll(s => s.OwnerId == act.Owner.Id);
            var stored = own.Find(s => s.Id == wanted.Id);
            if (!SubscriptionRules.CanBeNotified(act.Viewer.Organisation))
            {
                return Result.Invalid("A contributor with no other role cannot subscribe.");
            }

            if (stored is null && own.Count >= MaxForOneOwner)
            {
                return Result.Invalid($"There can be at most {MaxForOneOwner} subscriptions.");
            }

            var filters = roster.Current.Filters;
            if (wanted.FilterIds.Exists(id => filters.GetValueOrDefault(id)?.OrganisationId != organisationId))
            {
                return Result.Invalid("One of the filters no longer exists.");
            }

            var added = wanted.Firs.Select(fir => fir.Trim().ToUpperInvariant()).Except(stored?.Firs ?? []);
            if (atlas.Index.Refusal(added.Select(fir => new AreaKey(AreaKind.Fir, fir))) is { } unknown)
            {
                return Result.Invalid(unknown);
            }

            var target = stored ?? new Subscription { OrganisationId = organisationId, UserId = act.Owner.UserId };
            if (rules.Apply(wanted, target, all, act.Now) is { } problem)
            {
                return Result.Invalid(problem);
            }

            var isRepeat = own.Exists(other => other.Id != target.Id && SubscriptionRules.AreAlike(other, target));
            if (isRepeat && stored is null)
            {
                return Result.AlreadyDone("That subscription exists already.");
            }

            if (isRepeat && target.IsOn)
            {
                act.Db.ChangeTracker.Clear();
                return Result.Conflict("Another subscription has the same address and choices. Remove one of the two.");
            }

            if (stored is null)
            {
                act.Db.Add(target);
            }

            var choices = SubscriptionWords.Choices(target, roster.Current);
            return act.Audit("subscription-saved", $"{Describe(target)}: {(target.IsOn ? "on" : "off")}. {choices}");
        });

    public Task<Result> RemoveAsync(Viewer viewer, bool shared, Guid id) => ActAsync(viewer, shared, async act =>
        {
            var stored = await Subscriptions(act.Db, act.Owner).SingleOrDefaultAsync(s => s.Id == id);
            if (stored is null)
            {
                return Gone;
            }

            act.Db.Remove(stored);
            return act.Audit("subscription-removed", $"{Describe(stored)}: removed.");
        });

    /// <summary>Queues a test, which takes the same way as a notification and is tried once.</summary>
    /// <param name="deliveryId">The ID by which to ask for its result.</param>
    public async Task<Result> TestAsync(Viewer viewer, bool shared, Guid id, Guid deliveryId)
    {
        var result = await ActAsync(viewer, shared, async act =>
        {
            var stored = await Subscriptions(act.Db, act.Owner).SingleOrDefaultAsync(s => s.Id == id);
            if (stored is not { IsOn: true })
            {
                return Result.Invalid("Only a subscription that is on can be tested.");
            }

            var owner = act.Owner;
            var since = act.Now - TestsCountFor;
            var recentTests = await act
                .Db.Set<Delivery>()
                .CountAsync(d =>
                    d.OrganisationId == owner.OrganisationId
                    && d.CreatedAt > since
                    && d.OwnerId == owner.Id
                    && d.Reason == Reason.Test
                );
            if (recentTests >= MaxTests)
            {
                return Result.Invalid($"At most {MaxTests} tests can be sent in {TestsCountFor.Minutes} minutes.");
            }

            act.Db.Add(Delivery.Of(new Notice(Reason.Test, act.Now), stored) with { Id = deliveryId });
            return act.Audit("test-message", $"{Describe(stored)}: a test was queued.");
        });
        dispatcher.Hurry();
        return result;
    }

    /// <summary>The mutes in force, then those that ended in the last month.</summary>
    public Task<List<Mute>> MutesAsync(Viewer viewer, bool shared) =>
        store.ReadAsync(db =>
            Mutes(db, Owner(viewer, shared))
                .OrderByDescending(mute => mute.EndsAt == null)
                .ThenByDescending(mute => mute.EndsAt)
                .Take(200)
                .ToListAsync()
        );

    /// <param name="aircraft">Null for every aircraft.</param>
    /// <param name="length">Null for until it is lifted.</param>
    public Task<Result> MuteAsync(Viewer viewer, bool shared, string? aircraft, TimeSpan? length, string why) =>
        ActAsync(viewer, shared, async act =>
        {
            if (MuteProblem(aircraft, length, why) is { } problem)
            {
                return Result.Invalid(problem);
            }

            var now = act.Now;
            var inForce = await Mutes(act.Db, act.Owner)
                .Where(mute => mute.EndsAt == null || mute.EndsAt > now)
                .ToListAsync();
            var earlier = inForce.FindAll(mute => Plain(mute.Aircraft) == Plain(aircraft));
            if (earlier.Find(mute => mute.EndsAt is null || mute.EndsAt + RepeatWithin >= now + length) is { } covering)
            {
                return Result.AlreadyDone(
                    $"{covering.Aircraft ?? "Every aircraft"} is muted already, until {End(covering)}."
                );
            }

            if (inForce.Count - earlier.Count >= MaxForOneOwner)
            {
                return Result.Invalid($"There can be at most {MaxForOneOwner} mutes.");
            }

            var mute = new Mute
            {
                OrganisationId = act.Owner.OrganisationId,
                UserId = act.Owner.UserId,
                Aircraft = aircraft is null ? null : Wording.OneLine(aircraft, LongestAircraft).ToUpperInvariant(),
                StartsAt = now,
                EndsAt = now + length,
                Author = act.Viewer.Name,
                Why = Wording.OneLine(why, LongestWhy),
            };

            // A longer mute takes the place of a shorter one, so that one Lift ends the muting.
            earlier.ForEach(shorter => shorter.EndsAt = now);
            act.Db.Add(mute);
            return act.Audit("mute-set", $"{Describe(mute)} until {End(mute)}: {mute.Why}", mute.Aircraft);
        });

    public Task<Result> LiftAsync(Viewer viewer, bool shared, Guid id) => ActAsync(viewer, shared, async act =>
        {
            var mute = await Mutes(act.Db, act.Owner).SingleOrDefaultAsync(mute => mute.Id == id);
            if (mute is null || !mute.IsInForce(act.Now))
            {
                return Gone;
            }

            mute.EndsAt = act.Now;
            return act.Audit("mute-lifted", $"{Describe(mute)}: lifted.", mute.Aircraft);
        });

    /// <summary>Whose settings the viewer may handle. One who may not gets an owner that has none.</summary>
    public SettingsOwner Owner(Viewer viewer, bool shared) =>
        roster.Renew(viewer) switch
        {
            { IsSuperUser: true } superUser when shared => new(superUser.OrganisationId, null),
            { IsUser: true } user when !shared => new(user.OrganisationId, user.Id),
            _ => SettingsOwner.Nobody,
        };

    private static string? MuteProblem(string? aircraft, TimeSpan? length, string why)
    {
        if (aircraft is not null && (Tags.Normalise(aircraft).Length < 2 || aircraft.Length > LongestAircraft))
        {
            return "Name the aircraft by its registration, 24-bit address, beacon ID or callsign.";
        }

        if (aircraft is not null && Tags.NamesSeveralAircraft(aircraft))
        {
            return "A mute is for one aircraft. Give one identifier, and add another mute for each of the others.";
        }

        if (aircraft is null && length is null)
        {
            return "A mute of every aircraft must have an end.";
        }

        if (length <= TimeSpan.Zero || length > TimeSpan.FromDays(LongestMuteDays))
        {
            return $"A mute with an end lasts at most {LongestMuteDays} days.";
        }

        if (string.IsNullOrWhiteSpace(why) || why.Length > LongestWhy)
        {
            return $"Give a reason, in at most {LongestWhy} characters.";
        }

        return null;
    }

    private static IQueryable<Subscription> Subscriptions(LadrDb db, SettingsOwner owner) =>
        db.Set<Subscription>().Where(s => s.OrganisationId == owner.OrganisationId && s.UserId == owner.UserId);

    private static IQueryable<Mute> Mutes(LadrDb db, SettingsOwner owner) =>
        db.Set<Mute>().Where(mute => mute.OrganisationId == owner.OrganisationId && mute.UserId == owner.UserId);

    private static string Describe(Subscription s)
    {
        var whose = s.UserId is null ? "Shared" : "Own";
        return $"{whose} subscription, {Wording.Name(s.Channel)} to {Addresses.ForLists(s.Channel, s.Address)}";
    }

    private static string Describe(Mute mute) =>
        $"{(mute.UserId is null ? "Shared" : "Own")} mute of {mute.Aircraft ?? "every aircraft"}";

    private static string End(Mute mute) => mute.EndsAt is null ? "lifted" : $"{mute.EndsAt:u}";

    private static string? Plain(string? aircraft) => aircraft is null ? null : Tags.Normalise(aircraft);

    private Task<Result> ActAsync(Viewer viewer, bool shared, Func<Act, Task<Result>> act) =>
        store.WriteAsync(async db =>
        {
            await roster.CatchUpAsync(db.Ledger!.RosterRevision);
            var owner = Owner(viewer, shared);
            if (owner == SettingsOwner.Nobody)
            {
                return Result.Forbidden(shared ? "Only a super user manages shared addresses." : "Sign in again.");
            }

            return await act(new Act(db, roster.Renew(viewer), owner, clock.Now()));
        });

    private sealed record Act(LadrDb Db, Viewer Viewer, SettingsOwner Owner, DateTime Now)
    {
        public Result Audit(string kind, string text, string? aircraft = null)
        {
            Db.Add(
                AuditEntry.By(Viewer, Now, AuditLogName.Administrative, kind, text) with
                {
                    Aircraft = Plain(aircraft),
                }
            );
            return Result.Done;
        }
    }
}
