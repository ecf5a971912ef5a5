using MailKit.Net.Smtp;
using MimeKit;

namespace LADR.Core.Notifications.Channels.Email;

/// <summary>MailKit's client, which lets each recipient be refused alone, and can begin a mail and stop before its text.</summary>
internal sealed class MailClient : SmtpClient
{
    /// <summary>The recipients that the server refused in the latest mail.</summary>
    public Dictionary<string, SmtpCommandException> Refusals { get; } = [];

    /// <returns>The server's refusal of the recipient, or null.</returns>
    /// <exception cref="SmtpCommandException">It refused the sender.</exception>
    public async Task<SmtpCommandException?> RefusalOfAsync(
        MailboxAddress sender,
        MailboxAddress recipient,
        CancellationToken cancel
    )
    {
        var reply = await SendCommandAsync($"MAIL FROM:<{sender.GetAddress(idnEncode: true)}>", cancel);
        if (reply.StatusCode != SmtpStatusCode.Ok)
        {
            throw new SmtpCommandException(SmtpErrorCode.SenderNotAccepted, reply.StatusCode, reply.Response);
        }

        reply = await SendCommandAsync($"RCPT TO:<{recipient.GetAddress(idnEncode: true)}>", cancel);
        await SendCommandAsync("RSET", cancel);
        return (int)reply.StatusCode < 300
            ? null
            : new SmtpCommandException(SmtpErrorCode.RecipientNotAccepted, reply.StatusCode, reply.Response);
    }

    protected override void OnRecipientNotAccepted(MimeMessage message, MailboxAddress mailbox, SmtpResponse response)
    {
        var refusal = new SmtpCommandException(
            SmtpErrorCode.RecipientNotAccepted,
            response.StatusCode,
            mailbox,
            response.Response
        );
        Refusals[mailbox.Address] = MailFailures.IsAboutTheMail(refusal) ? refusal : throw refusal;
    }
}
