using System.Security.Authentication;
using Amqp;
using Amqp.Framing;
using Amqp.Handler;
using Amqp.Sasl;
using Amqp.Types;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Channels.Broker;

/// <summary>An open connection to a broker, and how that broker spells a queue's address.</summary>
internal sealed class BrokerConnection(Connection connection, string addressForm) : IDisposable
{
    public static readonly TimeSpan AnswerTimeout = TimeSpan.FromSeconds(60);

    public Connection Connection => connection;

    public static async Task<BrokerConnection> OpenAsync(AmqpSettings settings, CancellationToken cancel)
    {
        var address = new Address(settings.Url);
        var listener = new GreetingListener();
        var opened = listener.Greeting;
        var connection = await ConnectAsync(Factory(settings, address), address, listener, cancel);
        try
        {
            connection.AddClosedCallback((_, _) => opened.TrySetResult(null));
            var greeting = await opened.Task.WaitAsync(AnswerTimeout, cancel)
                ?? throw ShutOut(connection.Error?.Description);
            return new BrokerConnection(connection, settings.Address ?? AddressFormOf(greeting));
        }
        catch
        {
            connection.Close(TimeSpan.Zero);
            throw;
        }
    }

    /// <summary>RabbitMQ 3 declares the queue behind /queue/NAME, which fails for a quorum queue that exists.</summary>
    public string AddressOf(string queue, bool mayDeclare)
    {
        var address = addressForm.Replace("{queue}", queue, StringComparison.Ordinal);
        var declares = address.StartsWith("/queue/", StringComparison.Ordinal);
        return declares && !mayDeclare ? $"/amq{address}" : address;
    }

    public void Dispose() => connection.Close(TimeSpan.Zero);

    private static async Task<Connection> ConnectAsync(
        ConnectionFactory factory,
        Address address,
        GreetingListener listener,
        CancellationToken cancel
    )
    {
        try
        {
            return await factory.CreateAsync(address, cancel, listener).WaitAsync(cancel);
        }
        catch (Exception error) when (listener.HasSignedIn && !cancel.IsCancellationRequested)
        {
            throw ShutOut(error.Message);
        }
    }

    // RabbitMQ answers an unknown virtual host by hanging up.
    private static AmqpException ShutOut(string? said) =>
        new(
            new Error(ErrorCode.NotAllowed)
            {
                Description = $"It hung up after LADR signed in. Check the virtual host in Amqp:Url. {said}",
            }
        );

    private static string AddressFormOf(Open greeting)
    {
        string Said(string property) => $"{greeting.Properties?[new Symbol(property)]}";

        if (!Said("product").Contains("RabbitMQ", StringComparison.OrdinalIgnoreCase))
        {
            return "{queue}";
        }

        return Said("version").StartsWith("3.", StringComparison.Ordinal) ? "/queue/{queue}" : "/queues/{queue}";
    }

    private static ConnectionFactory Factory(AmqpSettings settings, Address address)
    {
        var factory = new ConnectionFactory();
        factory.TCP.NoDelay = true;
        factory.AMQP.IdleTimeout = (int)AnswerTimeout.TotalMilliseconds;
        if (settings.VirtualHost is { } name)
        {
            factory.AMQP.HostName = $"vhost:{name}";
        }

        if (address.User is null)
        {
            factory.SASL.Profile = SaslProfile.Anonymous;
        }

        if (address.UseSsl)
        {
            factory.SSL.Protocols = SslProtocols.None;
            factory.SSL.RemoteCertificateValidationCallback = ServerTrust.Callback(settings.CaFile);
        }

        return factory;
    }

    private sealed class GreetingListener : IHandler
    {
        /// <summary>The broker's open frame, or null if it closed without one.</summary>
        public TaskCompletionSource<Open?> Greeting { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        /// <summary>LADR sends its own open frame only then.</summary>
        public bool HasSignedIn { get; private set; }

        public bool CanHandle(EventId id) => id is EventId.ConnectionLocalOpen or EventId.ConnectionRemoteOpen;

        public void Handle(Event protocolEvent)
        {
            HasSignedIn = true;
            if (protocolEvent.Id == EventId.ConnectionRemoteOpen)
            {
                Greeting.TrySetResult((Open)protocolEvent.Context);
            }
        }
    }
}
