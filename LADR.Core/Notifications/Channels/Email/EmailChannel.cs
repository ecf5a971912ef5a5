using System.Collections.Concurrent;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using MimeKit;
using static LADR.Core.Notifications.Channels.Email.MailFailures;
using Envelope = LADR.Core.Notifications.Notices.Envelope;

namespace LADR.Core.Notifications.Channels.Email;

/// <summary>Sends over SMTP, one recipient a message, on connections that stay open between messages.</summary>
/// <param name="unsentFolder">Where mail is written when no server is set.</param>
internal sealed class EmailChannel(
    MailSettings settings,
    string unsentFolder,
    HttpClient tokenServer,
    TimeProvider clock,
    string? publicUrl = null
) : IChannel, IDisposable
{
    /// <summary>Postfix counts each probe as junk, and in the end slows the connection down and drops it.</summary>
    private const int MaxProbes = 8;

    private readonly ConcurrentStack<Line> idle = new();
    private readonly MailConnector connector = new(settings, tokenServer, clock, publicUrl);
    private readonly ConnectionSlots slots = new(settings.ConnectionsOrDefault ?? int.MaxValue);
    private readonly MailPace? pace = settings.MessagesPerMinuteOrDefault is { } most ? new(most, clock) : null;
    private readonly MailboxAddress from = MailboxAddress.Parse(
        string.IsNullOrEmpty(settings.From) ? "LADR <ladr@localhost>" : settings.From
    );

    private volatile IReadOnlyList<string> probed = [];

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

    /// <summary>Keeps one live connection ready and closes the rest. Returns why no mail would pass, or null.</summary>
    /// <param name="recipients">The server is asked whether it would take mail for these. None is sent.</param>
    public async Task<Outcome?> KeepWarm(IReadOnlyList<string> recipients, CancellationToken cancel)
    {
        probed = recipients;
        return IsSetUp ? await slots.UseAsync(isAlert: false, () => Warm(recipients, cancel), cancel) : null;
    }

    public void Dispose() => CloseIdle();

    private async Task<Outcome> HandOver(MimeMessage message, bool isAlert, CancellationToken cancel)
    {
        if (pace?.Take(isAlert) is { } wait)
        {
            return new Outcome(OutcomeKind.Retry, "It waits its turn under Mail:MessagesPerMinute.")
            {
                NotWithin = wait,
            };
        }

        Task Deliver(Line line)
        {
            line.Probes = 0;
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

            var others = probed.Except(message.To.Mailboxes.Select(to => to.Address)).ToList();
            if (IsAccessDenied(error) && await Warm(others, cancel) is not null)
            {
                return Outcome.Failure(OutcomeKind.WrongSetUp, Explain(error, settings).Detail!);
            }

            return Explain(error, settings);
        }
    }

    private async Task<Outcome?> Warm(IReadOnlyList<string> recipients, CancellationToken cancel)
    {
        Outcome? problem = null;
        async Task Probe(Line line)
        {
            var probe = new MailProbe(line.Client, from, settings);
            problem = await probe.ProblemAsync(recipients, cancel);

            // A server slows down a connection on which it has refused much.
            line.Probes = probe.WasRefused ? MaxProbes : line.Probes + 1;
        }

        try
        {
            idle.TryPop(out var open);
            CloseIdle();
            if (open?.Probes >= MaxProbes)
            {
                using var worn = open.Client;
                open = null;
                await worn.DisconnectAsync(quit: true, cancel);
            }

            if (!await TryOnOpenLine(open, Probe))
            {
                await UseAndKeep(new Line(await connector.OpenAsync(cancel)), Probe);
            }

            if (problem is not null)
            {
                // A mended server may apply its new rules only to new connections.
                CloseIdle();
            }

            return problem;
        }
        catch (Exception error) when (IsFailure(error))
        {
            return Explain(error, settings);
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
            PrivateFiles.CreateFolder(unsentFolder);
            PrivateFiles.Replace(Path.Combine(unsentFolder, $"{id}.eml"), bytes.ToArray());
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

    private sealed class Line(MailClient client)
    {
        public MailClient Client => client;

        /// <summary>Since its last message.</summary>
        public int Probes { get; set; }
    }
}
