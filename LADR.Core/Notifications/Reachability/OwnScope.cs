using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Reachability;

/// <summary>How much of an organisation's own area or fleet some subscriptions would be alerted to. The best comes first.</summary>
internal enum ToldOf
{
    All,
    Part,
    Nothing,
}

/// <summary>Tries an organisation's subscriptions on invented distresses in its own area or fleet.</summary>
internal sealed class OwnScope(Viewer organisation, AreaIndex areas, DateTime now)
{
    public ToldOf ToldBy(List<Listener> listeners)
    {
        var operators = organisation
            .Grants.Where(Tags.IsOperator)
            .Select(tag => Try(listeners, [tag], Tags.IsOperator));
        List<ToldOf> parts =
        [
            .. ScopePlaces.Of(organisation.Organisation).Select(key => InArea(listeners, key)),
            .. operators,
        ];
        if (parts.Count == 0)
        {
            // A centre that names no region is taken at its word, whatever it has chosen to hear of.
            var hearsAtOnce = listeners.Exists(one =>
                one.AlertingFor(one.WantedTags.ToHashSet(), now) == Alerting.AtOnce
            );
            return hearsAtOnce ? ToldOf.All : Try(listeners, [], _ => false);
        }

        return Together(parts);
    }

    private static ToldOf Together(List<ToldOf> parts) => parts.Distinct().ToList() is [var same] ? same : ToldOf.Part;

    private ToldOf InArea(List<Listener> listeners, AreaKey key)
    {
        if (areas.Find(key) is not { } area)
        {
            // No position is placed there, so only a subscription that asks for no place can help.
            return Try(listeners, [], Tags.IsPlace);
        }

        return Try(listeners, [Tags.Area(key.Kind, key.Code)], Tags.IsPlace) == ToldOf.All
            ? ToldOf.All
            : Together(SamplePlaces.In(area, areas).ConvertAll(tags => Try(listeners, tags, Tags.IsPlace)));
    }

    /// <param name="isGiven">Which kind of tag the distress has been given. Of other kinds it may have whatever a filter asks for.</param>
    private ToldOf Try(List<Listener> listeners, HashSet<string> tags, Func<string, bool> isGiven)
    {
        if (listeners.Exists(one => one.AlertingFor(tags, now) == Alerting.AtOnce))
        {
            return ToldOf.All;
        }

        bool MayHear(Listener one) =>
            one.AlertingFor(one.WantedTags.Where(tag => !isGiven(tag)).Concat(tags).ToHashSet(), now)
            <= Alerting.OnEscalation;
        return listeners.Exists(MayHear) ? ToldOf.Part : ToldOf.Nothing;
    }
}
