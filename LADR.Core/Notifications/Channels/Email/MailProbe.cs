using System.Text;
using LADR.Core.Notifications.Outbox;
using MailKit.Net.Smtp;
using MimeKit;

namespace LADR.Core.Notifications.Channels.Email;

/// <summary>Asks a mail server whether it would take a mail, as far as the recipient. A relay refuses no sooner.</summary>
internal sealed class MailProbe(MailClient client, MailboxAddress from, MailSettings settings)
{
    public bool WasRefused { get; private set; }

    /// <returns>Null if the server relays, and takes one of the recipients or finds fault only with their addresses.</returns>
    public async Task<Outcome?> ProblemAsync(IReadOnlyList<string> recipients, CancellationToken cancel)
    {
        List<SmtpCommandException> refusals = [];
        var takesOne = false;
        foreach (
            var to in recipients
                .Where(address => Ascii.IsValid(address))
                .Select(address => new MailboxAddress(null, address))
                .DefaultIfEmpty(from)
        )
        {
            if (await client.RefusalOfAsync(from, to, cancel) is { } refusal)
            {
                WasRefused = true;
                refusals.Add(refusal);
            }
            else
            {
                takesOne = true;
            }
        }

        if (takesOne)
        {
            // A server that will not relay still takes mail for its own domain.
            var notRelayed = refusals.Where(refusal =>
                refusal.Message.Contains("relay", StringComparison.OrdinalIgnoreCase)
            );
            return notRelayed
                .Select(refusal => MailFailures.Explain(refusal, settings))
                .FirstOrDefault(outcome => outcome.BlamesChannel);
        }

        var outcomes = refusals.ConvertAll(refusal => MailFailures.Explain(refusal, settings));
        if (outcomes.Find(outcome => outcome.BlamesChannel) is { } problem)
        {
            return problem;
        }

        var deniesAll =
            refusals.TrueForAll(MailFailures.IsAccessDenied)
            && await client.RefusalOfAsync(from, from, cancel) is { } own
            && MailFailures.IsAccessDenied(own);
        return deniesAll ? Outcome.Failure(OutcomeKind.WrongSetUp, outcomes[0].Detail!) : null;
    }
}
