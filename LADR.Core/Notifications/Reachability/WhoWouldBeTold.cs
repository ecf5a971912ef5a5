using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Notifications.Words;

namespace LADR.Core.Notifications.Reachability;

internal enum Telling
{
    AtOnce,
    OnEscalation,

    /// <summary>It is owed a notification, which would not get through.</summary>
    Blocked,
    NotTold,
}

/// <param name="Address">Null for an organisation that has no subscription.</param>
internal sealed record TellingForecast(string Organisation, string? Address, Telling Telling, string Why);

/// <summary>Who would hear of a distress that has not happened. It asks the listeners that real events ask.</summary>
internal sealed class WhoWouldBeTold(SubscriptionSurveyor surveyor, Audience audience, Roster roster)
{
    /// <summary>A user's own and shared addresses; for the administrator, everyone's.</summary>
    /// <param name="aircraft">Any one identifier, for filters and mutes that name aircraft.</param>
    public async Task<List<TellingForecast>> AskAsync(
        Viewer viewer,
        GeoPoint place,
        string designator,
        string? aircraft
    )
    {
        viewer = roster.Renew(viewer);
        if (!viewer.May(Privileges.Read))
        {
            return [];
        }

        var survey = await surveyor.SurveyAsync();
        var listeners = (await audience.CurrentAsync()).All.ToDictionary(listener => listener.Subscription.Id);
        var tags = SamplePlaces.TagsAt(place, survey.Examiner.Areas);
        tags.Add(Tags.Operator(designator));
        if (aircraft is not null)
        {
            tags.Add(Tags.Aircraft(aircraft));
        }

        var seesAll = roster.MayInspect(viewer);
        List<TellingForecast> prospects = [];
        foreach (var organisation in roster.Current.Accredited.Where(o => seesAll || o.Id == viewer.OrganisationId))
        {
            var shown = survey
                .Health[organisation.Id]
                .Where(health =>
                    seesAll || health.Subscription.UserId is null || health.Subscription.UserId == viewer.Id
                )
                .ToList();
            if (shown.Count == 0 && (!seesAll || SubscriptionSurvey.NeedsTelling(organisation)))
            {
                var why = seesAll ? "It has no subscription." : "You have no subscription, and none is shared.";
                prospects.Add(new(organisation.Name, null, Telling.NotTold, why));
            }

            foreach (var health in shown)
            {
                var listener = listeners.GetValueOrDefault(health.Subscription.Id);
                var (telling, why) = Judge(health, listener, tags, survey.Examiner.Now);
                prospects.Add(new(organisation.Name, health.Title, telling, why));
            }
        }

        return [.. prospects.OrderBy(one => one.Telling).ThenBy(one => one.Organisation).ThenBy(one => one.Address)];
    }

    private static (Telling, string Why) Judge(
        SubscriptionHealth health,
        Listener? listener,
        HashSet<string> tags,
        DateTime now
    )
    {
        string? CauseOf(params ObstacleKind[] kinds) =>
            health.Obstacles.FirstOrDefault(obstacle => kinds.Contains(obstacle.Kind))?.Cause;

        if (listener is null)
        {
            return (Telling.NotTold, CauseOf(ObstacleKind.Off, ObstacleKind.NoAccess) ?? "It has just been changed.");
        }

        var blockage = CauseOf(ObstacleKind.ChannelNotSetUp, ObstacleKind.Failing);
        var unknownPlace = CauseOf(ObstacleKind.CannotMatch, ObstacleKind.UnknownPlace);
        return listener.AlertingFor(tags, now) switch
        {
            Alerting.OutOfSight when listener.Matches(tags) => (
                Telling.NotTold,
                Wording.Join("Its owner may not see an event of that operator in that place.", unknownPlace)
            ),
            Alerting.OutOfSight or Alerting.FilteredOut => (
                Telling.NotTold,
                Wording.Join("Its FIRs or filters leave this event out.", unknownPlace)
            ),
            Alerting.Muted => (Telling.NotTold, CauseOf(ObstacleKind.Muted) ?? "That aircraft is muted."),
            _ when blockage is not null => (Telling.Blocked, blockage),
            Alerting.OnEscalation => (
                Telling.OnEscalation,
                $"Only if nobody there acknowledges within {health.Subscription.EscalateAfterMinutes} min."
            ),
            _ => (Telling.AtOnce, ""),
        };
    }
}
