using System.Collections.Concurrent;
using System.Net.Sockets;
using System.Security.Authentication;
using Amqp;
using Amqp.Framing;
using Amqp.Types;
using LADR.Core.Notifications.Notices;
using Outcome = LADR.Core.Notifications.Outbox.Outcome;

namespace LADR.Core.Notifications.Channels.Broker;

/// <summary>Puts messages on an organisation's queue, and waits for the broker to accept each.</summary>
internal sealed class AmqpChannel(AmqpSettings settings, TimeProvider clock) : IChannel, IDisposable
{
    // One for each queue: a broker may answer a fault on one queue by closing the whole connection.
    private readonly ConcurrentDictionary<string, BrokerConnection> idle = new();

    public ChannelKind Kind => ChannelKind.Amqp;

    public bool IsSetUp => settings.IsSetUp;

    public async Task<Outcome> Send(Envelope envelope, CancellationToken cancel)
    {
        if (!IsSetUp)
        {
            return Outcome.NotSetUp("No AMQP broker is set up.");
        }

        try
        {
            try
            {
                await Transfer(envelope, mayDeclare: true, cancel);
            }
            catch (AmqpException error) when (error.Message.Contains("inequivalent arg", StringComparison.Ordinal))
            {
                await Transfer(envelope, mayDeclare: false, cancel);
            }

            return Outcome.Delivered;
        }
        catch (Exception error) when (IsFailure(error))
        {
            cancel.ThrowIfCancellationRequested();
            return Explain(error, envelope.Address);
        }
    }

    public void Dispose()
    {
        foreach (var broker in idle.Values)
        {
            broker.Dispose();
        }
    }

    private static bool IsFailure(Exception error) =>
        error
            is AmqpException
                or SocketException
                or IOException
                or TimeoutException
                or AuthenticationException
                or ObjectDisposedException
                or OperationCanceledException;

    private static Outcome Explain(Exception error, string queue)
    {
        var answer = error switch
        {
            AmqpException refusal => $"{refusal.Error.Condition}",
            AuthenticationException => Failures.Untrusted,
            _ => "",
        };
        var detail =
            answer == ErrorCode.NotFound
                ? $"The broker has no queue {queue}. Its administrator must declare it. {error.Message}"
                : $"The broker did not take it: {error.Message}";
        return Failures.Of(Service.Amqp, answer, detail);
    }

    // A link for each message, because RabbitMQ may accept and discard what is sent on a link whose queue has since
    // been deleted. Attaching declares it again, or fails.
    private static async Task SendOnNewLink(Session session, string address, Message message)
    {
        // Without the capability Artemis makes a multicast address, which drops what nobody is subscribed to.
        var target = new Target
        {
            Address = address,
            Durable = 1,
            Capabilities = [new Symbol("queue")],
        };
        var link = new SenderLink(session, "ladr", target, onAttached: null);

        // A send that begins just as the broker ends the link is never answered, so the end is watched for too.
        var ended = new TaskCompletionSource<Error?>(TaskCreationOptions.RunContinuationsAsynchronously);
        link.AddClosedCallback((_, error) => ended.TrySetResult(error));
        session.AddClosedCallback((_, error) => ended.TrySetResult(error));
        try
        {
            var hasEnded = link.IsClosed || session.IsClosed;
            var sending = hasEnded ? ended.Task : link.SendAsync(message, BrokerConnection.AnswerTimeout);
            if (await Task.WhenAny(sending, ended.Task) == ended.Task)
            {
                throw new AmqpException(await ended.Task ?? new Error(ErrorCode.DetachForced));
            }

            await sending;
        }
        catch (Exception) when ((link.Error ?? session.Error ?? session.Connection.Error) is { } cause)
        {
            throw new AmqpException(cause);
        }
    }

    private async Task Transfer(Envelope envelope, bool mayDeclare, CancellationToken cancel)
    {
        if (!idle.TryRemove(envelope.Address, out var broker) || broker.Connection.IsClosed)
        {
            broker = await BrokerConnection.OpenAsync(settings, cancel);
        }

        var kept = false;
        try
        {
            var session = new Session(broker.Connection);
            using var message = AmqpMessage.Write(envelope, clock.GetUtcNow().UtcDateTime);
            await SendOnNewLink(session, broker.AddressOf(envelope.Address, mayDeclare), message).WaitAsync(cancel);
            session.Close(TimeSpan.Zero);
            kept = idle.TryAdd(envelope.Address, broker);
        }
        finally
        {
            if (!kept)
            {
                broker.Dispose();
            }
        }
    }
}
