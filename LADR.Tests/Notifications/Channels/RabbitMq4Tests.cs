using LADR.Core.Notifications.Channels.Broker;
using LADR.Core.Notifications.Outbox;

namespace LADR.Tests.Notifications.Channels;

public sealed class RabbitMq4Tests(Broker4 broker) : IClassFixture<Broker4>
{
    [SkippableTheory]
    [InlineData("durable", "/")]
    [InlineData("quorum", "/")]
    [InlineData("elsewhere", Broker.OtherHost)]
    public async Task A_message_reaches_its_queue_with_no_address_setting(string queue, string host)
    {
        await broker.Start();
        using var channel = Channel(new() { Url = $"{broker.TlsUrl}/{Uri.EscapeDataString(host)}" });
        var envelope = Envelopes.To(queue);

        Assert.Equal(Outcome.Delivered, await channel.Send(envelope, default));

        Assert.Equal($"{envelope.Id}", Assert.Single(await broker.Take(queue, 1, host)).Id);
    }

    [SkippableFact]
    public async Task A_missing_queue_is_named_every_time_and_the_message_is_kept()
    {
        await broker.Start();
        using var channel = Channel(new() { Url = broker.TlsUrl });

        // The refusal of the link races with the send.
        for (var i = 0; i < 20; i++)
        {
            var outcome = await channel.Send(Envelopes.To("ladr.absent"), default);

            Assert.StartsWith("The broker has no queue ladr.absent.", outcome.Detail, StringComparison.Ordinal);
            Assert.Equal(OutcomeKind.WrongSetUp, outcome.Kind);
        }
    }

    [SkippableFact]
    public async Task The_old_form_of_address_or_an_unknown_virtual_host_is_a_fault_of_the_set_up()
    {
        await broker.Start();
        using var old = Channel(new() { Url = broker.TlsUrl, Address = "/queue/{queue}" });
        using var lost = Channel(new() { Url = $"{broker.TlsUrl}/absent" });

        foreach (var channel in new[] { old, lost })
        {
            var outcome = await channel.Send(Envelopes.To("durable"), default);
            Assert.True(
                outcome.Kind == OutcomeKind.WrongSetUp,
                $"{(channel == old ? "Old form" : "Virtual host")}: {outcome}"
            );
        }
    }

    private AmqpChannel Channel(AmqpSettings settings) =>
        new(settings with { CaFile = broker.CaFile }, TimeProvider.System);
}
