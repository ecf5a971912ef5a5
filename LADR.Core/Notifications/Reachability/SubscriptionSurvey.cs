using System.Collections.Concurrent;
using LADR.Core.Access;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Reachability;

/// <summary>The health of every subscription at one moment. It is not yet narrowed to anyone's sight.</summary>
/// <param name="linkedUsers">The users who sign in through the directory.</param>
internal sealed class SubscriptionSurvey(
    SubscriptionExaminer examiner,
    IEnumerable<Subscription> subscriptions,
    Listeners listeners,
    HashSet<Guid> linkedUsers
)
{
    public const string NobodyCanSignIn = "Nobody there can sign in.";

    private readonly Dictionary<Guid, Listener> listenerOf = listeners.All.ToDictionary(one => one.Subscription.Id);
    private readonly ConcurrentDictionary<Guid, (ToldOf Told, string? Why)> verdicts = [];
    private readonly HashSet<Guid> withUsers =
    [
        .. examiner
            .Roster.Users.Values.Where(user => !user.IsSuspended && (!user.IsInvited || linkedUsers.Contains(user.Id)))
            .Select(user => user.OrganisationId),
    ];

    public SubscriptionExaminer Examiner => examiner;

    /// <summary>By organisation.</summary>
    public ILookup<Guid, SubscriptionHealth> Health { get; } =
        subscriptions.Select(examiner.Examine).ToLookup(health => health.Subscription.OrganisationId);

    /// <summary>The administrator and contributors need no notification to do their job. The others do.</summary>
    public static bool NeedsTelling(Organisation organisation) =>
        organisation.IsRcc || organisation.IsAnsp || organisation.IsOperator || organisation.IsState;

    /// <summary>How much of its own area or fleet it would be alerted to now, and why not all.</summary>
    public (ToldOf Told, string? Why) VerdictOn(Organisation organisation) =>
        verdicts.GetOrAdd(organisation.Id, _ => Judge(organisation));

    /// <summary>A sentence, unless it would be told of everything of its own or needs no telling.</summary>
    public string? Shortfall(Organisation organisation, string subject = "It") =>
        !NeedsTelling(organisation)
            ? null
            : VerdictOn(organisation) switch
            {
                (ToldOf.Nothing, var why) => $"{subject} would not be told of a distress: {why}.",
                (ToldOf.Part, var why) => $"{subject} would be told only in part: {why}.",
                _ => null,
            };

    /// <summary>Without that, nobody there can open an alert's link or acknowledge it.</summary>
    public bool CanSignIn(Organisation organisation) => withUsers.Contains(organisation.Id);

    /// <summary>Everything that could keep an organisation from being told, for the administrator.</summary>
    public List<string> ConcernsOf(Organisation organisation)
    {
        List<string> concerns = Shortfall(organisation) is { } shortfall ? [shortfall] : [];
        if (NeedsTelling(organisation) && !CanSignIn(organisation))
        {
            concerns.Add(NobodyCanSignIn);
        }

        concerns.AddRange(ScopePlaces.Problems(organisation, examiner.Areas));
        concerns.AddRange(
            Health[organisation.Id].SelectMany(health => health.Faults.Select(f => $"{health.Title}: {f.Cause}"))
        );
        return [.. concerns.Distinct()];
    }

    private (ToldOf, string?) Judge(Organisation organisation)
    {
        var all = Health[organisation.Id].ToList();
        var working = all.Where(health => health.Works)
            .Select(health => listenerOf.GetValueOrDefault(health.Subscription.Id))
            .OfType<Listener>()
            .ToList();
        if (working.Count == 0)
        {
            return (ToldOf.Nothing, all.Count > 0 ? "none of its subscriptions works" : "it has no subscription");
        }

        var viewer = examiner.Roster.ViewerOf(organisation.Id, examiner.Now);
        var told = new OwnScope(viewer, examiner.Areas, examiner.Now).ToldBy(working);
        var isSharedMuted = all.Exists(health =>
            health.Subscription.UserId is null && health.Obstacles.Any(one => one.Kind == ObstacleKind.Muted)
        );
        return told switch
        {
            ToldOf.Nothing when viewer is { SeesEverything: false, Grants.Count: 0 } => (
                told,
                "no operator is known to be of its State"
            ),
            ToldOf.Nothing => (told, "its subscriptions leave out its own area or fleet"),
            ToldOf.Part => (told, "its subscriptions leave out part of its own area or fleet, or only escalate"),
            _ when isSharedMuted => (ToldOf.Part, "its shared addresses are muted"),
            _ => (told, null),
        };
    }
}
