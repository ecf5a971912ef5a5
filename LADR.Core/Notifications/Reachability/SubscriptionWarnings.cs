using LADR.Core.Access;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Reachability;

/// <summary>Where a warning can be put right.</summary>
internal enum MendedAt
{
    OwnSubscriptions,
    SharedAddresses,
    Scope,
}

internal sealed record SubscriptionWarning(string Text, MendedAt Where);

/// <summary>What a user must know of their own and their organisation's chances of being told.</summary>
internal sealed class SubscriptionWarnings(SubscriptionSurveyor surveyor, Roster roster)
{
    public async Task<List<SubscriptionWarning>> ForAsync(Viewer viewer)
    {
        viewer = roster.Renew(viewer);
        if (!viewer.May(Privileges.Read))
        {
            return [];
        }

        var survey = await surveyor.RecentAsync();
        return [.. Unreached(survey, viewer), .. Mutes(survey, viewer), .. Faults(survey, viewer)];
    }

    /// <summary>The health of the viewer's own subscriptions and the organisation's shared ones, by ID.</summary>
    public async Task<Dictionary<Guid, SubscriptionHealth>> HealthAsync(Viewer viewer) =>
        Concerning(await surveyor.RecentAsync(), roster.Renew(viewer)).ToDictionary(health => health.Subscription.Id);

    private static IEnumerable<SubscriptionHealth> Concerning(SubscriptionSurvey survey, Viewer viewer) =>
        survey.Health[viewer.OrganisationId].Where(health => IsSharedOrOwn(health.Subscription.UserId, viewer));

    private static bool IsSharedOrOwn(Guid? userId, Viewer viewer) => userId is null || userId == viewer.Id;

    private static MendedAt PlaceOf(Guid? userId) =>
        userId is null ? MendedAt.SharedAddresses : MendedAt.OwnSubscriptions;

    private static IEnumerable<SubscriptionWarning> Unreached(SubscriptionSurvey survey, Viewer viewer)
    {
        var organisation = viewer.Organisation;
        if (survey.Shortfall(organisation, "Your organisation") is { } shortfall)
        {
            yield return new(shortfall, viewer.IsSuperUser ? MendedAt.SharedAddresses : MendedAt.OwnSubscriptions);
        }

        if (ScopePlaces.Problems(organisation, survey.Examiner.Areas) is [var first, ..])
        {
            yield return new($"Part of your organisation's area matches no position. {first}", MendedAt.Scope);
        }
    }

    private static IEnumerable<SubscriptionWarning> Mutes(SubscriptionSurvey survey, Viewer viewer) =>
        survey
            .Examiner.MutesOfEverything.Where(mute => mute.OrganisationId == viewer.OrganisationId)
            .Where(mute => IsSharedOrOwn(mute.UserId, viewer))
            .Select(mute => new SubscriptionWarning(Describe(mute), PlaceOf(mute.UserId)));

    private static string Describe(Mute mute)
    {
        var whose = mute.UserId is null ? "your organisation's shared addresses" : "your own addresses";
        return $"Every aircraft is muted for {whose} until {mute.EndsAt:yyyy-MM-dd HH:mm}Z. {mute.Author}: {mute.Why}";
    }

    private static IEnumerable<SubscriptionWarning> Faults(SubscriptionSurvey survey, Viewer viewer) =>
        Concerning(survey, viewer)
            .Where(health => health.Faults.Any())
            .Select(health => new SubscriptionWarning(
                $"{health.Title}: {health.Faults.First().Cause}",
                PlaceOf(health.Subscription.UserId)
            ))
            .Distinct();
}
