using LADR.Core.Access;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Reachability;

/// <summary>The health of every subscription at one moment. It is not yet narrowed to anyone's sight.</summary>
internal sealed class SubscriptionSurvey(SubscriptionExaminer examiner, IEnumerable<Subscription> subscriptions)
{
    public SubscriptionExaminer Examiner => examiner;

    /// <summary>By organisation.</summary>
    public ILookup<Guid, SubscriptionHealth> Health { get; } =
        subscriptions.Select(examiner.Examine).ToLookup(health => health.Subscription.OrganisationId);

    /// <summary>The administrator and contributors need no notification to do their job. The others do.</summary>
    public static bool NeedsTelling(Organisation organisation) =>
        organisation.IsRcc || organisation.IsAnsp || organisation.IsOperator || organisation.IsState;

    /// <summary>Some address of its own, or of one of its users, works.</summary>
    public bool Reaches(Organisation organisation) => Health[organisation.Id].Any(health => health.Works);

    public string WhyUnreached(Organisation organisation) =>
        Health[organisation.Id].Any() ? "none of its subscriptions works" : "it has no subscription";

    /// <summary>Everything that could keep an organisation from being told, for the administrator.</summary>
    public List<string> ConcernsOf(Organisation organisation)
    {
        List<string> concerns = [];
        if (NeedsTelling(organisation) && !Reaches(organisation))
        {
            concerns.Add($"It would not be told of a distress: {WhyUnreached(organisation)}.");
        }

        concerns.AddRange(ScopePlaces.Problems(organisation, examiner.Areas));
        concerns.AddRange(
            Health[organisation.Id].SelectMany(health => health.Faults.Select(f => $"{health.Title}: {f.Cause}"))
        );
        return [.. concerns.Distinct()];
    }
}
