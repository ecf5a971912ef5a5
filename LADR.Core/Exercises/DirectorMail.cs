using LADR.Core.Access;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Core.Exercises;

/// <summary>Puts the director's messages on the participants' screens and in the outbox, in one transaction.</summary>
internal sealed class DirectorMail(Store store, Roster roster, Audience audience, TimeProvider clock)
{
    public async Task SendDueAsync(Exercise read, CancellationToken ct)
    {
        if (!read.Messages.Exists(message => read.IsDue(message, clock.Now())))
        {
            return;
        }

        var listeners = await audience.CurrentAsync();
        await store.WriteAsync(
            async db =>
            {
                var now = clock.Now();
                var exercise = (await db.FindAsync<Exercise>([read.Id], ct))!;
                var due = exercise.Messages.FindAll(message => exercise.IsDue(message, now));
                foreach (var message in due)
                {
                    var letter = new Letter(
                        $"Message from the director of {exercise.Name}",
                        message.Text,
                        $"/exercises/{exercise.Id}"
                    );
                    var notice = new Notice(Reason.Letter, now) { Letter = letter };
                    var addresses = message
                        .To.SelectMany(id => AddressesOf(id, listeners))
                        .DistinctBy(to => to.Recipient);
                    db.AddRange(addresses.Select(to => Delivery.Of(notice, to)));
                }

                exercise.Messages = exercise.Messages.ConvertAll(one =>
                    due.Contains(one) ? one with { SentAt = now } : one
                );
            },
            ct
        );
    }

    /// <summary>Its subscriptions that can carry a whole text, or else its contacts.</summary>
    private List<Subscription> AddressesOf(Guid organisationId, Listeners listeners)
    {
        var subscribed = listeners
            .All.Where(listener => !listener.IsEscalation)
            .Select(listener => listener.Subscription)
            .Where(one => one.OrganisationId == organisationId && one.Channel is ChannelKind.Email or ChannelKind.Aftn)
            .ToList();
        return subscribed.Count > 0
            ? subscribed
            : [.. CallInPlanner.ContactAddresses(roster.ViewerOf(organisationId).Organisation)];
    }
}
