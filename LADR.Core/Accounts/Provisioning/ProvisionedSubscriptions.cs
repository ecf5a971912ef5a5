using LADR.Core.Access;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Notifications.Words;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Core.Accounts.Provisioning;

/// <summary>
/// The subscriptions of a provision file. For each address that it lists, it replaces what it set before.
/// </summary>
internal sealed class ProvisionedSubscriptions(SubscriptionRules rules, TimeProvider clock)
{
    private const int EscalationMinutes = 10;

    /// <param name="stored">The organisation's subscriptions.</param>
    public void Apply(LadrDb db, Organisation organisation, ProvisionedOrganisation entry, List<Subscription> stored)
    {
        if (entry.Subscriptions.Count > 0 && !SubscriptionRules.CanBeNotified(organisation))
        {
            throw new SetupException($"{entry.Name}: a contributor with no other role cannot subscribe.");
        }

        var wanted = entry.Subscriptions.SelectMany(given => Read(given, entry.Name));
        var byAddress = wanted.GroupBy(s => (s.Channel, Address: Addresses.Normalise(s.Channel, s.Address)));
        foreach (var sameAddress in byAddress)
        {
            var channel = sameAddress.Key.Channel;
            var address = sameAddress.Key.Address ?? Addresses.Queue(organisation.Id);
            var earlier = stored.FindAll(s =>
                s.ProvisionedAs is not null && s.Channel == channel && s.Address == address
            );
            foreach (var (index, one) in sameAddress.Index())
            {
                var target = earlier.Find(s => s.ProvisionedAs == index)
                    ?? db.Add(new Subscription { OrganisationId = organisation.Id, ProvisionedAs = index }).Entity;

                // The file has no words for these, so what a super user chose stays.
                var kept = one with
                {
                    IsOn = target.IsOn,
                    FilterIds = target.FilterIds,
                    EscalateAfterMinutes = one.EscalateAfterMinutes is { } usual
                        ? target.EscalateAfterMinutes ?? usual
                        : null,
                };
                if (rules.Apply(kept, target, stored, clock.Now()) is { } problem)
                {
                    throw new SetupException($"{entry.Name}: subscription to '{one.Address}': {problem}");
                }

                stored.Add(target);
            }

            db.RemoveRange(earlier.Where(s => s.ProvisionedAs >= sameAddress.Count()));
        }
    }

    private static IEnumerable<Subscription> Read(ProvisionedSubscription given, string organisation)
    {
        T Choose<T>(string? text, IEnumerable<T> known, Func<T, string> name, string what)
        {
            foreach (var value in known)
            {
                if (name(value).Equals(text?.Trim(), StringComparison.OrdinalIgnoreCase))
                {
                    return value;
                }
            }

            var expected = string.Join(", ", known.Select(name));
            throw new SetupException($"{organisation}: '{text}' is not {what}; expected {expected}.");
        }

        var channel = Choose(
            given.Channel,
            Enum.GetValues<ChannelKind>(),
            kind => $"{kind}".ToLowerInvariant(),
            "a channel"
        );
        Reason[] possible = [Reason.NewEvent, .. SubscriptionRules.ReasonsFor(channel), Reason.Unacknowledged];
        var reasons = given.Reasons?.ConvertAll(text => Choose(text, possible, Wording.Name, "a reason"))
            ?? [Reason.FirTransit];
        var subscription = new Subscription
        {
            Channel = channel,
            Address = given.To ?? "",
            Reasons = reasons,
            Firs = given.Firs?.ConvertAll(fir => fir ?? "") ?? [],
        };
        if (reasons.Contains(Reason.NewEvent) || !reasons.Contains(Reason.Unacknowledged))
        {
            yield return subscription;
        }

        if (reasons.Contains(Reason.Unacknowledged))
        {
            yield return subscription with
            {
                EscalateAfterMinutes = EscalationMinutes,
            };
        }
    }
}
