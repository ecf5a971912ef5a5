using System.Text.RegularExpressions;
using LADR.Core.Notifications.Outbox;
using static LADR.Core.Notifications.Outbox.OutcomeKind;

namespace LADR.Core.Notifications.Channels;

/// <summary>What answers LADR on the other side of a channel.</summary>
internal enum Service
{
    Smtp,
    TokenServer,
    Amqp,
    Twilio,
    Kannel,
    Aftn,
    Webhook,
}

/// <summary>
/// Tells three failures apart: the address is wrong, LADR's own set-up is wrong, or it may pass. Only the first is
/// final, so an answer counts as that only when it can mean nothing else.
/// </summary>
internal static class Failures
{
    /// <summary>Stands for an answer when the server's certificate was refused, or it offered no TLS.</summary>
    public const string Untrusted = "untrusted";

    /// <summary>Stands for an answer when LADR's name, password or token was refused.</summary>
    public const string LoginRefused = "login refused";

    /// <summary>Stands for an answer when the spool folder is absent or closed to LADR.</summary>
    public const string NoSpool = "no spool";

    /// <summary>Stands for an answer when an AFTN gateway neither closes the line nor is known to keep it open.</summary>
    public const string LineLeftOpen = "line left open";

    /// <summary>Stands for an answer when a webhook's address lies in a network that LADR may not call.</summary>
    public const string NotPublic = "not public";

    public const string AccessDenied = @"550 5\.4\.1 .*recipient address rejected";

    /// <summary>RFC 3463 gives subjects 1 and 2 to the address and the mailbox. Postfix also uses them for the sender.</summary>
    private const string AboutOneMailbox = @"^(4\d\d 4\.[12]\.|5\d\d 5\.2\.2)(?!.*sender address rejected)";

    // The first row whose pattern matches the start of the answer decides. With none, LADR tries again later.
    private static readonly (Service Service, string Answer, OutcomeKind Kind)[] Table =
    [
        // Postfix refuses a sender only at RCPT, and may use a code that is meant for recipients.
        (Service.Smtp, @"5\d\d .*sender address rejected", WrongSetUp),
        // RFC 3463: no such mailbox or domain, bad syntax, ambiguous, moved; and no mail service (RFC 7505).
        (Service.Smtp, @"5\d\d 5\.1\.(1|2|3|4|6|10)\b", WrongAddress),
        // Exchange Online's answer for an unknown mailbox. The mail channel first makes sure that other addresses pass.
        (Service.Smtp, AccessDenied, WrongAddress),
        (Service.Smtp, @"5\d\d 5\.2\.2\b", Retry), // The mailbox is full.
        (Service.Smtp, $"5|{Untrusted}|{LoginRefused}", WrongSetUp), // Such as 554 5.7.1, relay access denied.
        (Service.TokenServer, "408|429", Retry),
        (Service.TokenServer, $"[234]|{Untrusted}", WrongSetUp),
        // No queue's address is wrong, since LADR chooses it. A missing queue is the administrator's to declare.
        (Service.Amqp, "amqp:(not-found|unauthorized-access|not-allowed|invalid-field|not-implemented)", WrongSetUp),
        (Service.Amqp, $"amqp:precondition-failed|{Untrusted}", WrongSetUp),
        (Service.Twilio, @"400 (21211|21217|21610|21614)\b", WrongAddress), // Invalid, opted out, not a mobile.
        (Service.Twilio, "408|429", Retry),
        (Service.Twilio, $"[34]|{Untrusted}", WrongSetUp), // Such as 21408, region not enabled; 21606, bad sender.
        (Service.Kannel, "403 Not routable", WrongAddress),
        (Service.Kannel, "408|429", Retry),
        (Service.Kannel, $"[34]|{Untrusted}", WrongSetUp),
        (Service.Aftn, @"SVC ADS .*\bUNKNOWN\b", WrongAddress),
        (Service.Aftn, @"SVC .*\b(CORRUPT|CHECK)\b", Retry), // Damaged on its way, like one that is missing.
        (Service.Aftn, $@"SVC (ADS|QTA (OGN|MSR))\b|{NoSpool}|{LineLeftOpen}", WrongSetUp),
        (Service.Webhook, $"3|410|{NotPublic}", WrongAddress),
    ];

    /// <summary>The outcome of an HTTP request that got no answer.</summary>
    public static Outcome Unreached(Service service, string name, HttpRequestException error)
    {
        var isUntrusted = error.InnerException is System.Security.Authentication.AuthenticationException;
        var detail = $"{name} could not be reached: {error.GetBaseException().Message}";
        return Of(service, isUntrusted ? Untrusted : "", detail);
    }

    /// <param name="answer">Its code, if it has one, and then its words.</param>
    /// <param name="detail">What people are shown.</param>
    public static Outcome Of(Service service, string answer, string detail)
    {
        const RegexOptions options = RegexOptions.IgnoreCase | RegexOptions.Singleline;
        var kinds = Table
            .Where(row => row.Service == service && Regex.IsMatch(answer, $"^(?:{row.Answer})", options))
            .Select(row => row.Kind);
        var outcome = Outcome.Failure(kinds.FirstOrDefault(Retry), detail);
        return service == Service.Smtp && Regex.IsMatch(answer, AboutOneMailbox, options)
            ? outcome with
            {
                BlamesChannel = false,
            }
            : outcome;
    }
}
