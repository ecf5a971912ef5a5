using System.Collections.Concurrent;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using MailKit.Net.Smtp;
using MimeKit;
using static LADR.Core.Notifications.Channels.Email.MailFailures;
using Envelope = LADR.Core.Notifications.Notices.Envelope;

namespace LADR.Core.Notifications.Channels.Email;

/// <summary>Sends over SMTP, on connections that stay open between messages.</summary>
internal sealed class EmailChannel : IChannel, IDisposable
{
    /// <summary>Postfix counts each probe as junk, and in the end slows the connection down and drops it.</summary>
    private const int MaxProbes = 8;

    private readonly ConcurrentStack<Line> idle = new();

    /// <summary>One of those who shared a mail that failed may be the cause, so the next attempt of each is made alone.</summary>
    private readonly ConcurrentDictionary<Guid, bool> failedTogether = [];

    private readonly MailSettings settings;
    private readonly string unsentFolder;
    private readonly MailConnector connector;
    private readonly Pace? pace;
    private readonly Turns turns;
    private readonly SharedMail shared;
    private readonly MailboxAddress from;
    private volatile IReadOnlyList<string> probed = [];

    /// <param name="unsentFolder">Where mail is written when no server is set.</param>
    public EmailChannel(
        MailSettings settings,
        string unsentFolder,
        HttpClient tokenServer,
        TimeProvider clock,
        string? publicUrl = null
    )
    {
        this.settings = settings;
        this.unsentFolder = unsentFolder;
        connector = new(settings, tokenServer, clock, publicUrl);
        pace = settings.MessagesPerMinuteOrDefault is { } most ? new(most, TimeSpan.FromMinutes(1), clock) : null;
        turns = new(atOnce: pace is null ? 4 : 1, settings.ConnectionsOrDefault, clock);
        shared = new(turns, isRationed: pace is not null, HandOver);
        from = MailboxAddress.Parse(string.IsNullOrEmpty(settings.From) ? "LADR <ladr@localhost>" : settings.From);
    }

    public ChannelKind Kind => ChannelKind.Email;

    public bool IsSetUp => settings.IsSetUp;

    /// <summary>How many recipients wait for a connection.</summary>
    public int Waiting => shared.Waiting;

    public Task<Outcome> Send(Envelope envelope, CancellationToken cancel) =>
        IsSetUp
            ? shared.SendAsync(envelope, mayShare: !failedTogether.TryRemove(envelope.Id, out _), cancel)
            : KeepUnsent(envelope, cancel);

    /// <summary>Keeps one live connection ready and closes the rest. Returns why no mail would pass, or null.</summary>
    /// <param name="recipients">The server is asked whether it would take mail for these. None is sent.</param>
    public async Task<Outcome?> KeepWarm(IReadOnlyList<string> recipients, CancellationToken cancel)
    {
        probed = recipients;
        return IsSetUp ? await turns.UseAsync(Urgency.Other, () => Warm(recipients, cancel), cancel) : null;
    }

    public void Dispose() => CloseIdle();

    /// <returns>Null if the server allows no further connection.</returns>
    private async Task<List<Outcome>?> HandOver(List<Envelope> group, CancellationToken cancel)
    {
        if (pace?.Take(isAlert: group[0].Urgency != Urgency.Other) is { } wait)
        {
            var later = new Outcome(OutcomeKind.Retry, "It waits its turn under Mail:MessagesPerMinute.")
            {
                NotWithin = wait,
            };
            return group.ConvertAll(_ => later);
        }

        using var message = EmailMessage.Write(group[0], from, isShared: group.Count > 1);
        var recipients = group.ConvertAll(one => new MailboxAddress(null, one.Address));
        Dictionary<string, SmtpCommandException> refusals = [];
        var hasLine = false;
        async Task Deliver(Line line)
        {
            hasLine = true;
            line.Probes = 0;

            try
            {
                await line.Client.SendAsync(message, from, recipients, cancel);
            }
            finally
            {
                refusals = new(line.Client.Refusals);
            }
        }

        Exception? failure = null;
        try
        {
            idle.TryPop(out var open);
            if (!await TryOnOpenLine(open, Deliver))
            {
                hasLine = false;
                await UseAndKeep(new Line(await connector.OpenAsync(cancel)), Deliver);
            }
        }
        catch (Exception error) when (IsFailure(error) || error is OperationCanceledException)
        {
            if (hasLine && group.Count > 1 && refusals.Count < group.Count)
            {
                group.ForEach(one => failedTogether[one.Id] = true);
            }

            cancel.ThrowIfCancellationRequested();
            if (!IsAboutTheMail(error))
            {
                pace?.GiveBack();
            }

            if (!hasLine && MayBeCrowding(error) && turns.TryNarrow())
            {
                return null;
            }

            failure = error;
        }

        var others = probed.Except(refusals.Keys).ToList();
        var deniesAll =
            failure is not null
            && refusals.Values.Append(failure).Any(IsAccessDenied)
            && await Warm(others, cancel) is not null;
        Outcome Of(Exception error) =>
            deniesAll && IsAccessDenied(error)
                ? Outcome.Failure(OutcomeKind.WrongSetUp, Explain(error, settings).Detail!)
                : Explain(error, settings);

        // A refusal of the text does not say whose address is wrong.
        var ofText = failure is null ? Outcome.Delivered : Of(failure);
        ofText =
            group.Count > 1 && ofText.Kind == OutcomeKind.WrongAddress
                ? ofText with
                {
                    Kind = OutcomeKind.Retry,
                }
                : ofText;
        return recipients.ConvertAll(to => refusals.TryGetValue(to.Address, out var refusal) ? Of(refusal) : ofText);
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

    private async Task<Outcome> KeepUnsent(Envelope envelope, CancellationToken cancel)
    {
        using var message = EmailMessage.Write(envelope, from);
        using var bytes = new MemoryStream();
        await message.WriteToAsync(bytes, cancel);
        try
        {
            PrivateFiles.CreateFolder(unsentFolder);
            PrivateFiles.Replace(Path.Combine(unsentFolder, $"{envelope.Id}.eml"), bytes.ToArray());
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
            if (line.Client.Refusals.Count > 0)
            {
                line.Client.Dispose();
                return;
            }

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
