using LADR.Core.Notifications.Channels.Broker;
using LADR.Core.Notifications.Outbox;

namespace LADR.Tests.Notifications.Channels;

public sealed class AmqpChannelTests(Broker broker) : IClassFixture<Broker>
{
    [SkippableTheory]
    [InlineData("new")]
    [InlineData("durable")]
    [InlineData("quorum")]
    public async Task An_independent_client_reads_the_official_message_whatever_queue_there_was(string queue)
    {
        await broker.Start();
        using var channel = Channel(broker.TlsUrl, broker.CaFile);
        var envelope = Envelopes.To(queue) with { Marking = "EXERCISE" };

        Assert.Equal(Outcome.Delivered, await channel.Send(envelope, default));

        var message = Assert.Single(await broker.Take(queue, 1));
        Assert.Equal(($"{envelope.Id}", "application/xml", true), (message.Id, message.ContentType, message.Durable));
        Assert.StartsWith("EXERCISE LADR DISTRESS", message.Subject, StringComparison.Ordinal);
        Assert.Equal("new-event", message.Properties["reason"]);
        Assert.Matches($"(?s)<!-- EXERCISE -->.*{Envelopes.Facts.Id}", message.Body);
        OfficialSchemas.Notification.AssertValidIfFetched(message.Body);
    }

    [SkippableFact]
    public async Task A_session_that_the_broker_ends_is_noticed_whenever_it_ends()
    {
        await broker.Start();
        using var channel = Channel(broker.PlainUrl, null);

        // Each send to a quorum queue has its first session ended, at a moment that varies.
        for (var i = 0; i < 30; i++)
        {
            Assert.Equal(Outcome.Delivered, await channel.Send(Envelopes.To("quorum"), default));
        }

        Assert.Equal(30, (await broker.Take("quorum", 30)).DistinctBy(message => message.Id).Count());
    }

    [SkippableFact]
    public async Task An_untrusted_broker_or_a_wrong_password_delivers_nothing()
    {
        await broker.Start();
        using var untrusting = Channel(broker.TlsUrl, caFile: null);
        using var unknown = Channel(broker.PlainUrl.Replace("ladr:", "ladr:x", StringComparison.Ordinal), null);

        Assert.Equal(OutcomeKind.WrongSetUp, (await untrusting.Send(Envelopes.To("refused"), default)).Kind);
        Assert.Equal(OutcomeKind.WrongSetUp, (await unknown.Send(Envelopes.To("refused"), default)).Kind);
    }

    [SkippableFact]
    public async Task The_path_of_the_url_is_the_virtual_host()
    {
        await broker.Start();
        using var channel = Channel($"{broker.PlainUrl}/{Uri.EscapeDataString(Broker.OtherHost)}", null);
        using var lost = Channel($"{broker.PlainUrl}/absent", null);
        var envelope = Envelopes.To("elsewhere");

        Assert.True((await lost.Send(envelope, default)).IsWorthRetrying);
        Assert.Equal(Outcome.Delivered, await channel.Send(envelope, default));

        Assert.Equal($"{envelope.Id}", Assert.Single(await broker.Take("elsewhere", 1, Broker.OtherHost)).Id);
    }

    // Artemis chooses between a queue and a topic by the target's capabilities, in ProtonServerReceiverContext.
    [SkippableFact]
    public async Task Another_make_of_broker_is_asked_for_a_queue_by_its_plain_name()
    {
        Broker.NeedsProton();
        const string listener = """
            import sys
            from proton.handlers import MessagingHandler
            from proton.reactor import Container
            class Listener(MessagingHandler):
                def on_start(self, event):
                    event.container.listen("127.0.0.1:" + sys.argv[1])
                def on_link_opening(self, event):
                    target = event.link.remote_target
                    event.link.target.copy(target)
                    capabilities = target.capabilities
                    capabilities.rewind()
                    capabilities.next()
                    print(target.address, capabilities.get_object(), flush=True)
            Container(Listener()).run()
            """;
        var port = Loopback.FreePort();
        using var other = new Daemon("/usr/bin/python3", ["-c", listener, $"{port}"]);
        await other.UntilListening(port);
        using var channel = Channel($"amqp://127.0.0.1:{port}", null);

        Assert.Equal(Outcome.Delivered, await channel.Send(Envelopes.To("ladr.centre"), default));

        await Wait.Until(() => other.Output.Contains("ladr.centre", StringComparison.Ordinal));
        Assert.Matches(@"(?m)^ladr\.centre .*\bqueue\b", other.Output);
    }

    private static AmqpChannel Channel(string url, string? caFile) =>
        new(new AmqpSettings { Url = url, CaFile = caFile }, TimeProvider.System);
}
