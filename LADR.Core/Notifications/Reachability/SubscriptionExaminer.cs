using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Notifications.Words;

namespace LADR.Core.Notifications.Reachability;

/// <summary>Says of a subscription why it could not work, from what is so at one moment.</summary>
internal sealed record SubscriptionExaminer
{
    private const string CorrectThePlace = "Correct it, or have the administrator import that area.";

    public required RosterSnapshot Roster { get; init; }

    public required AreaIndex Areas { get; init; }

    public required DateTime Now { get; init; }

    public required IReadOnlyList<Mute> MutesOfEverything { get; init; }

    public required IReadOnlyDictionary<Recipient, AddressFailure> Failures { get; init; }

    public required Func<ChannelKind, bool> IsSetUp { get; init; }

    /// <summary>Why each channel that fails for everyone does so.</summary>
    public required IReadOnlyDictionary<ChannelKind, string> ChannelProblems { get; init; }

    public SubscriptionHealth Examine(Subscription subscription)
    {
        if (!subscription.IsOn)
        {
            return new(subscription, [new(ObstacleKind.Off, "It is turned off.", "Turn it on.")]);
        }

        var owner = Roster.ViewerOf(subscription.OwnerId, Now);
        if (!owner.May(Privileges.Read) || !SubscriptionRules.CanBeNotified(owner.Organisation))
        {
            var noAccess = new Obstacle(
                ObstacleKind.NoAccess,
                "Its owner is suspended, or may not see whole events.",
                "Ask a super user."
            );
            return new(subscription, [noAccess]);
        }

        // While nothing gets through on a channel, no address is to blame.
        var failure = ChannelProblems.ContainsKey(subscription.Channel)
            ? null
            : Failures.GetValueOrDefault(subscription.Recipient);
        Obstacle?[] found =
        [
            OfChannel(subscription.Channel, failure),
            OfPlaces(subscription, owner),
            OfMutes(subscription),
        ];
        return new(subscription, [.. found.OfType<Obstacle>().OrderBy(obstacle => obstacle.Kind)])
        {
            Failure = failure,
        };
    }

    private Obstacle? OfChannel(ChannelKind channel, AddressFailure? failure)
    {
        if (!IsSetUp(channel))
        {
            return new(
                ObstacleKind.ChannelNotSetUp,
                $"{Wording.Name(channel)} is not set up on this LADR.",
                "The administrator must set it up."
            );
        }

        if (failure is not null)
        {
            var which = failure.Count == 1 ? "The last delivery has" : $"The last {failure.Count:N0} deliveries have";
            return new(
                ObstacleKind.Failing,
                $"{which} not got through, since {failure.Since:yyyy-MM-dd HH:mm}Z. {failure.Cause}".TrimEnd(),
                "Put the address or its receiver right, then send a test."
            );
        }

        if (ChannelProblems.ContainsKey(channel))
        {
            return new(
                ObstacleKind.Failing,
                $"{Wording.Name(channel)} from LADR is failing for everyone.",
                "The administrator must restore it."
            );
        }

        return null;
    }

    private Obstacle? OfPlaces(Subscription subscription, Viewer owner)
    {
        if (ScopePlaces.SeesNothing(owner.Organisation, Areas))
        {
            return new(
                ObstacleKind.CannotMatch,
                "None of the organisation's FIRs is loaded, so it sees no event.",
                "The administrator must correct its scope, or import them."
            );
        }

        var firs = subscription.Firs.ConvertAll(code => new AreaKey(AreaKind.Fir, code));
        var filters = subscription.FilterIds.ConvertAll(PlacesOf);
        var confinement = PlacesOf(Roster.Users.GetValueOrDefault(owner.Id)?.FilterId);
        var problems = firs.Concat(filters.SelectMany(places => places))
            .Concat(confinement)
            .Select(Areas.Problem)
            .OfType<string>()
            .Distinct()
            .ToList();
        if (problems.Count == 0)
        {
            return null;
        }

        var cannotMatch =
            AreAllUnknown(firs) || AreAllUnknown(confinement) || (filters.Count > 0 && filters.All(AreAllUnknown));
        var kind = cannotMatch ? ObstacleKind.CannotMatch : ObstacleKind.UnknownPlace;
        return new(kind, string.Join(' ', problems.Take(5)), CorrectThePlace);
    }

    private Obstacle? OfMutes(Subscription subscription)
    {
        var end = MutesOfEverything.Where(mute => mute.OwnerId == subscription.OwnerId).Max(mute => mute.EndsAt);
        return end is null
            ? null
            : new(ObstacleKind.Muted, $"Every aircraft is muted until {end:yyyy-MM-dd HH:mm}Z.", "Lift the mute.");
    }

    private List<AreaKey> PlacesOf(Guid filterId) =>
        Roster.Filters.TryGetValue(filterId, out var filter) ? [.. FilterRules.Places(filter.Criteria)] : [];

    private List<AreaKey> PlacesOf(Guid? filterId) => filterId is { } id ? PlacesOf(id) : [];

    private bool AreAllUnknown(List<AreaKey> places) =>
        places.Count > 0 && places.TrueForAll(place => Areas.Find(place) is null);
}
