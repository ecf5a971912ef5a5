using System.Collections.Concurrent;
using System.Net.Sockets;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;
using Envelope = LADR.Core.Notifications.Notices.Envelope;

namespace LADR.Core.Notifications.Channels.Email;

/// <summary>Sends over SMTP, one recipient a message, on connections that stay open between messages.</summary>
/// <param name="unsentFolder">Where mail is written when no server is set.</param>
internal sealed class EmailChannel(
    MailSettings settings,
    string unsentFolder,
    HttpClient tokenServer,
    TimeProvider clock
) : IChannel, IDisposable
{
    /// <summary>Postfix counts each NOOP as junk, and in the end slows the connection down and drops it.</summary>
    private const int MaxNoOps = 8;

    private readonly ConcurrentStack<Line> idle = new();
    private readonly MailConnector connector = new(settings, tokenServer, clock);
    private readonly ConnectionSlots slots = new(settings.ConnectionsOrDefault ?? int.MaxValue);
    private readonly MailPace? pace = settings.MessagesPerMinuteOrDefault is { } most ? new(most, clock) : null;
    private readonly MailboxAddress from = MailboxAddress.Parse(
        string.IsNullOrEmpty(settings.From) ? "LADR <ladr@localhost>" : settings.From
    );

    public ChannelKind Kind => ChannelKind.Email;

    public bool IsSetUp => settings.IsSetUp;

    public async Task<Outcome> Send(Envelope envelope, CancellationToken cancel)
    {
        using var message = EmailMessage.Write(envelope, from);
        if (!IsSetUp)
        {
            return await KeepUnsent(envelope.Id, message, cancel);
        }

        var isAlert = envelope.Notice.Reason is Reason.NewEvent or Reason.Unacknowledged;
        return await slots.UseAsync(isAlert, () => HandOver(message, isAlert, cancel), cancel);
    }

    /// <summary>Keeps one live connection ready and closes the rest. Returns why there is none, or null.</summary>
    public async Task<Outcome?> KeepWarm(CancellationToken cancel) =>
        IsSetUp ? await slots.UseAsync(isAlert: false, () => Warm(cancel), cancel) : null;

    public void Dispose() => CloseIdle();

    private static bool IsFailure(Exception error) =>
        error
            is IOException
                or SocketException
                or ProtocolException
                or CommandException
                or AuthenticationException
                or SslHandshakeException
                or RevocationUnknownException
                or NoTokenException
                or ServiceNotConnectedException
                or ServiceNotAuthenticatedException
                or NotSupportedException
                or TimeoutException;

    private static bool IsAboutTheMail(Exception error) =>
        error
            is SmtpCommandException
            {
                StatusCode: not SmtpStatusCode.ServiceNotAvailable,
                ErrorCode: SmtpErrorCode.RecipientNotAccepted or SmtpErrorCode.MessageNotAccepted
            };

    private Outcome Explain(Exception failure)
    {
        static Outcome Of(string answer, string detail) => Failures.Of(Service.Smtp, answer, detail);

        switch (failure)
        {
            case NoTokenException refusal:
                return refusal.Outcome;
            case SmtpCommandException { ErrorCode: SmtpErrorCode.SenderNotAccepted } reply:
                return Of($"{(int)reply.StatusCode}", $"The mail server refused Mail:From: {reply.Message}");
            case SmtpCommandException reply:
                var answer = $"{(int)reply.StatusCode} {reply.Message}";
                return Of(answer, $"The mail server answered {answer}");
            case ServiceNotAuthenticatedException:
                return Of(Failures.LoginRefused, $"The mail server wants LADR to sign in: {failure.Message}");
            case AuthenticationException:
                var secret = settings.TokenUrl is null ? "password" : "OAuth token";
                return Of(Failures.LoginRefused, $"The mail server refused LADR's user name or {secret}.");
            case RevocationUnknownException:
                return Of(
                    Failures.Untrusted,
                    "LADR could not learn whether the mail server's certificate is revoked. "
                        + "Let it reach the authority over HTTP, or set Mail:CheckRevocation to false."
                );
            case SslHandshakeException:
                return Of(
                    Failures.Untrusted,
                    "TLS with the mail server failed: check its certificate and Mail:Security."
                );
            case NotSupportedException:
                return Of(Failures.Untrusted, $"The mail server lacks what the settings ask for: {failure.Message}");
            default:
                return Of("", $"The mail could not be handed over: {failure.Message}");
        }
    }

    private async Task<Outcome> HandOver(MimeMessage message, bool isAlert, CancellationToken cancel)
    {
        if (pace?.Take(isAlert) is { } wait)
        {
            return Outcome.Retry("It waits its turn under Mail:MessagesPerMinute.") with { NotWithin = wait };
        }

        Task Deliver(Line line)
        {
            line.NoOps = 0;
            return line.Client.SendAsync(message, cancel);
        }

        try
        {
            idle.TryPop(out var open);
            if (!await TryOnOpenLine(open, Deliver))
            {
                await UseAndKeep(new Line(await connector.OpenAsync(cancel)), Deliver);
            }

            return Outcome.Delivered;
        }
        catch (Exception error) when (IsFailure(error))
        {
            if (!IsAboutTheMail(error))
            {
                pace?.GiveBack();
            }

            return Explain(error);
        }
    }

    private async Task<Outcome?> Warm(CancellationToken cancel)
    {
        Task NoOp(Line line)
        {
            line.NoOps++;
            return line.Client.NoOpAsync(cancel);
        }

        try
        {
            idle.TryPop(out var open);
            CloseIdle();
            if (open?.NoOps >= MaxNoOps)
            {
                using var worn = open.Client;
                open = null;
                await worn.DisconnectAsync(quit: true, cancel);
            }

            if (!await TryOnOpenLine(open, NoOp))
            {
                idle.Push(new Line(await connector.OpenAsync(cancel)));
            }

            return null;
        }
        catch (Exception error) when (IsFailure(error))
        {
            return Explain(error);
        }
    }

    private void CloseIdle()
    {
        while (idle.TryPop(out var line))
        {
            line.Client.Dispose();
        }
    }

    private async Task<Outcome> KeepUnsent(Guid id, MimeMessage message, CancellationToken cancel)
    {
        using var bytes = new MemoryStream();
        await message.WriteToAsync(bytes, cancel);
        try
        {
            Directory.CreateDirectory(unsentFolder);
            await WholeFile.Write(Path.Combine(unsentFolder, $"{id}.eml"), bytes.ToArray(), cancel);
            return Outcome.NotSetUp("No mail server is set up. The mail was kept in the data folder.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Outcome.Retry($"No mail server is set up, and the mail could not be kept: {error.Message}");
        }
    }

    /// <summary>False if there is none, or the server has dropped it, which says nothing about a new one.</summary>
    private async Task<bool> TryOnOpenLine(Line? open, Func<Line, Task> act)
    {
        if (open is null)
        {
            return false;
        }

        try
        {
            await UseAndKeep(open, act);
            return true;
        }
        catch (Exception error) when (IsFailure(error) && !IsAboutTheMail(error))
        {
            return false;
        }
    }

    // A connection that was refused something is closed: a mended server may apply its new rules only to new ones.
    private async Task UseAndKeep(Line line, Func<Line, Task> act)
    {
        try
        {
            await act(line);
            idle.Push(line);
        }
        catch
        {
            line.Client.Dispose();
            throw;
        }
    }

    private sealed class Line(SmtpClient client)
    {
        public SmtpClient Client => client;

        /// <summary>Since its last message.</summary>
        public int NoOps { get; set; }
    }
}
