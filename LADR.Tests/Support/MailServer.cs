using System.Buffers;
using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.ComponentModel;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace LADR.Tests.Support;

/// <param name="Timestamp">When it arrived, by <see cref="Stopwatch.GetTimestamp"/>.</param>
internal sealed record ReceivedMail(string To, MimeMessage Message, bool Encrypted, long Timestamp)
{
    public string Subject => Message.Subject!;

    public string Text => Message.TextBody!;
}

/// <summary>A real SMTP server on loopback. It can be stopped and started again on the same port.</summary>
internal sealed class MailServer : MessageStore, IAsyncDisposable
{
    private readonly ConcurrentQueue<ReceivedMail> received = new();
    private CancellationTokenSource? stop;
    private Task running = Task.CompletedTask;
    private int connections;

    public static SmtpResponse NoSuchMailbox { get; } = new(SmtpReplyCode.MailboxUnavailable, "5.1.1 no such mailbox");

    public int Port { get; } = Loopback.FreePort();

    /// <summary>With one, the server offers STARTTLS.</summary>
    public X509Certificate2? Certificate { get; init; }

    public bool TlsFromTheStart { get; init; }

    /// <summary>With one, the server demands it, from any user.</summary>
    public string? Password { get; init; }

    /// <summary>Decides the reply to a recipient's mail, and may take its time. Null accepts it.</summary>
    public Func<string, CancellationToken, Task<SmtpResponse?>>? Answer { get; set; }

    public IReadOnlyList<ReceivedMail> Received => [.. received];

    public int Connections => connections;

    /// <summary>The Message-ID of each mail that was offered, whether or not it was taken.</summary>
    public ConcurrentQueue<string?> OfferedIds { get; } = new();

    /// <summary>The settings that point LADR at this server.</summary>
    public Dictionary<string, string?> Settings =>
        new()
        {
            ["Ladr:Mail:Host"] = "127.0.0.1",
            ["Ladr:Mail:Port"] = $"{Port}",
            ["Ladr:Mail:Security"] = "none",
            ["Ladr:Mail:From"] = "ladr@ladr.example",
        };

    public static Task<MailServer> Started() => new MailServer().Start();

    public async Task<MailServer> Start()
    {
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint =>
            {
                endpoint
                    .Endpoint(new IPEndPoint(IPAddress.Loopback, Port))
                    .IsSecure(TlsFromTheStart)
                    .SupportedSslProtocols(SslProtocols.None)
                    .SessionTimeout(TimeSpan.FromHours(1))
                    .AllowUnsecureAuthentication(Certificate is null && Password is not null)
                    .AuthenticationRequired(Password is not null);
                if (Certificate is not null)
                {
                    endpoint.Certificate(Certificate);
                }
            });
        var services = new ServiceProvider();
        services.Add(this);
        services.Add(new DelegatingUserAuthenticator((string _, string password) => password == Password));
        var server = new SmtpServer.SmtpServer(options.Build(), services);
        server.SessionCreated += (_, _) => Interlocked.Increment(ref connections);
        stop = new CancellationTokenSource();
        running = server.StartAsync(stop.Token);
        await Wait.Until(() => Loopback.IsListening(Port));
        return this;
    }

    public IReadOnlyList<ReceivedMail> To(string address) => [.. received.Where(mail => mail.To == address)];

    /// <summary>Waits for the first mail to an address that has the given words in its subject.</summary>
    public async Task<ReceivedMail> WaitFor(string address, string subject = "")
    {
        ReceivedMail? Find() => To(address).FirstOrDefault(m => m.Subject.Contains(subject, StringComparison.Ordinal));
        await Wait.Until(() => Find() is not null, $"mail '{subject}' reaches {address}");
        return Find()!;
    }

    public override async Task<SmtpResponse> SaveAsync(
        ISessionContext context,
        IMessageTransaction transaction,
        ReadOnlySequence<byte> buffer,
        CancellationToken cancellationToken
    )
    {
        var arrived = Stopwatch.GetTimestamp();
        var message = await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken);
        OfferedIds.Enqueue(message.MessageId);
        foreach (var to in transaction.To.Select(mailbox => $"{mailbox.User}@{mailbox.Host}"))
        {
            if (Answer is { } answer && await answer(to, cancellationToken) is { } refusal)
            {
                return refusal;
            }

            received.Enqueue(new ReceivedMail(to, message, context.Pipe.IsSecure, arrived));
        }

        return SmtpResponse.Ok;
    }

    public async Task Stop()
    {
        if (stop is not null)
        {
            await stop.CancelAsync();
            await running.ConfigureAwait(
                ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext
            );
            stop.Dispose();
            stop = null;
        }
    }

    public async ValueTask DisposeAsync() => await Stop();
}
