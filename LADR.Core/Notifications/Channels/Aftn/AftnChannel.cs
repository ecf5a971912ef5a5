using System.Net.Sockets;
using System.Text;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Words;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Channels.Aftn;

/// <summary>Hands messages to an AFTN gateway, through its spool folder or over TCP, and heeds what it answers.</summary>
internal sealed class AftnChannel(AftnSettings settings, AftnSeries series, PlainMail mail, TimeProvider clock)
    : IChannel
{
    private const int MinutesBetweenChecks = 20;
    private const string QueuePage = "/admin/notifications";

    public ChannelKind Kind => ChannelKind.Aftn;

    public bool IsSetUp => settings.IsSetUp;

    /// <summary>A line that stays open looks the same whether the gateway has read the message or has frozen.</summary>
    private Outcome Sent =>
        settings.KeepsLineOpen ? Outcome.Unconfirmed("This AFTN gateway gives no receipt.") : Outcome.Delivered;

    /// <summary>What a rejection by the switch makes of a delivery.</summary>
    public static Outcome Explain(string rejection) =>
        rejection == AftnSeries.Overtaken
            ? new Outcome(OutcomeKind.Retry, "It goes again, to follow the repeat of an earlier notification.")
            : Failures.Of(Service.Aftn, rejection, $"The AFTN switch answered {rejection}");

    public async Task<Outcome> Send(Envelope envelope, CancellationToken cancel) =>
        IsSetUp
            ? await series.AloneAsync(() => HandOver(envelope, cancel), cancel)
            : Outcome.NotSetUp("No AFTN gateway is set up.");

    /// <summary>
    /// The check at H+00, H+20 and H+40. By its number the switch notices a lost last message, and replies that waited
    /// for LADR are collected.
    /// </summary>
    public async Task CheckAsync(CancellationToken cancel)
    {
        if (!settings.SendsChannelChecks)
        {
            return;
        }

        var now = clock.Now();
        var due = now.Date.AddHours(now.Hour).AddMinutes(now.Minute - (now.Minute % MinutesBetweenChecks));
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        limit.CancelAfter(TimeSpan.FromSeconds(15));
        async Task<Outcome> CheckOnce() =>
            await series.HasCheckedSinceAsync(due, limit.Token) ? Outcome.Delivered : await HandOver(null, limit.Token);

        Outcome outcome;
        try
        {
            outcome = await series.AloneAsync(CheckOnce, limit.Token);
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            outcome = Outcome.Retry("The AFTN gateway does not answer.");
        }

        if (outcome.Kind is not (OutcomeKind.Delivered or OutcomeKind.Unconfirmed))
        {
            var letter = new Letter("The AFTN channel check failed", outcome.Detail!, QueuePage);
            await mail.TellAdministratorAsync("aftn-check", letter, cancel);
        }
    }

    /// <summary>Opens the line and sends nothing. Replies that waited are heeded, since the switch says each thing once.</summary>
    /// <returns>What is wrong, or null.</returns>
    public Task<string?> TryLineAsync(CancellationToken cancel) =>
        series.AloneAsync(
            async () =>
            {
                using var line = new AftnLine(settings.KeepsLineOpen);
                try
                {
                    await line.ConnectAsync(settings, cancel);
                    return await line.TransmitAsync([], cancel) ? null : "The gateway does not close the line.";
                }
                finally
                {
                    await Heed(AftnReply.ReadAll(line.Received), current: null);
                }
            },
            cancel
        );

    /// <param name="envelope">Null for a channel check.</param>
    private Task<Outcome> HandOver(Envelope? envelope, CancellationToken cancel) =>
        settings.SpoolFolder is { } folder ? Spool(folder, envelope, cancel) : Transmit(envelope, cancel);

    private byte[] Write(Envelope? envelope, AftnTransmission sent) =>
        Encoding.ASCII.GetBytes(
            envelope is null
                ? AftnMessage.ChannelCheck(settings, sent.Number)
                : AftnMessage.Write(envelope, settings, sent.Number, sent.SentAt)
        );

    private async Task<Outcome> Spool(string folder, Envelope? envelope, CancellationToken cancel)
    {
        var sent = await series.NextAsync(envelope, cancel);
        try
        {
            var path = Path.Combine(folder, $"{envelope?.Id ?? Guid.NewGuid()}.aftn");
            await WholeFile.Write(path, Write(envelope, sent), cancel);
            return Outcome.Delivered;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            await series.GiveBackAsync(sent);
            var answer = error is DirectoryNotFoundException or UnauthorizedAccessException ? Failures.NoSpool : "";
            return Failures.Of(Service.Aftn, answer, $"Aftn:SpoolFolder cannot be written to: {error.Message}");
        }
    }

    private async Task<Outcome> Transmit(Envelope? envelope, CancellationToken cancel)
    {
        using var line = new AftnLine(settings.KeepsLineOpen);
        AftnTransmission? sent = null;
        Outcome outcome;
        Outcome? rejection;
        try
        {
            await line.ConnectAsync(settings, cancel);
            sent = await series.NextAsync(envelope, cancel);
            outcome = await line.TransmitAsync(Write(envelope, sent), cancel)
                ? Sent
                : Failures.Of(
                    Service.Aftn,
                    Failures.LineLeftOpen,
                    "The AFTN gateway did not close the line, so it may not have read the message. "
                        + "If it never closes it, set Aftn:KeepsLineOpen."
                );
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            outcome = Outcome.Retry($"The AFTN gateway did not take it: {error.Message}");
        }
        finally
        {
            // Also when time has run out, since the switch says each thing once.
            rejection = await Heed(AftnReply.ReadAll(line.Received), sent);
        }

        return rejection ?? outcome;
    }

    /// <returns>The rejection of <paramref name="current"/>, if there is one among them.</returns>
    private async Task<Outcome?> Heed(List<AftnReply> replies, AftnTransmission? current)
    {
        Outcome? ofCurrent = null;
        List<string> unexplained = [];
        foreach (var reply in replies.Where(reply => !reply.IsRoutine))
        {
            var rejected = reply.Rejected(await series.RecentAsync(), settings);
            if (rejected.Count == 0)
            {
                unexplained.Add(reply.Text);
                continue;
            }

            if (rejected.RemoveAll(sent => sent.Id == current?.Id) > 0)
            {
                ofCurrent = Explain(reply.Text);
            }

            await series.RejectAsync(rejected, reply.Text);
        }

        if (unexplained.Count > 0)
        {
            var text = string.Join("\n\n", unexplained.Take(20).Prepend("LADR has taken no action on this:"));
            await mail.TellAdministratorAsync(
                $"aftn-message:{Wording.OneLine(unexplained[0], 40)}",
                new Letter("A message has come by AFTN", text, QueuePage)
            );
        }

        return ofCurrent;
    }
}
