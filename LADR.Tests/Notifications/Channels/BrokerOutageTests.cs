using LADR.Core.Notifications.Channels.Broker;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Sending;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Tests.Notifications.Channels;

/// <summary>These have a broker of their own: RabbitMQ, killed just after it makes a quorum queue, loses it.</summary>
public sealed class BrokerOutageTests(Broker broker) : IClassFixture<Broker>
{
    [SkippableFact]
    public async Task What_was_accepted_survives_a_killed_broker_and_sending_resumes()
    {
        await broker.Start();
        using var channel = new AmqpChannel(new AmqpSettings { Url = broker.PlainUrl }, TimeProvider.System);
        var before = Envelopes.To("outage");
        var after = Envelopes.To("outage", new(Reason.SignalLost, Envelopes.Now) { Event = Envelopes.Facts });
        Assert.Equal(Outcome.Delivered, await channel.Send(before, default));

        broker.Stop();
        Assert.Equal(OutcomeKind.Retry, (await channel.Send(after, default)).Kind);
        await broker.Start();

        Assert.Equal(Outcome.Delivered, await channel.Send(after, default));
        Assert.Equal([$"{before.Id}", $"{after.Id}"], (await broker.Take("outage", 2)).Select(message => message.Id));
    }

    [SkippableFact]
    public async Task Every_position_owed_while_the_broker_is_down_reaches_the_organisations_own_queue()
    {
        await broker.Start();
        await using var t = await Timeline.StartAsync(settings: broker.Settings);
        var wanted = new Subscription
        {
            Channel = ChannelKind.Amqp,
            Address = "quorum",
            Reasons = [Reason.Position],
        };
        var queue = (await t.SubscribeAsync(wanted, Cast.Operator)).Address;
        Assert.Equal($"ladr.{t.Ladr.As(Cast.Operator).OrganisationId}", queue);
        broker.Stop();
        await t.Ladr.SendAsync(t.Ladr.Report() with { Operator = "DAL", Address = "A00001" });
        for (var i = 0; i < 20; i++)
        {
            await t.Ladr.SendAsync(t.Ladr.Report().After(i));
        }

        await OutboxTests.AttemptsAsync(t, 1);
        await broker.Start();
        await Wait.Until(async () =>
            (await t.OutboxAsync()).All(d => d.DueAt != TestLadr.Start + DeliveryLeases.Lease)
        );
        t.Ladr.Clock.Advance(TimeSpan.FromMinutes(1));
        await t.PassAsync(0);

        var messages = (await broker.Take(queue, 21)).ToLookup(message => message.Properties["reason"]);
        Assert.Equal(21, (await t.OutboxAsync()).Count);
        OfficialSchemas.Notification.AssertValidIfFetched(Assert.Single(messages["new-event"]).Body);
        Assert.Equal(20, messages["position"].DistinctBy(message => message.Id).Count());
        Assert.All(messages["position"], message => OfficialSchemas.Event.AssertValidIfFetched(message.Body));
    }
}
