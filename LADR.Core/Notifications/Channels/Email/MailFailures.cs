using System.Net.Sockets;
using System.Text.RegularExpressions;
using LADR.Core.Notifications.Outbox;
using MailKit;
using MailKit.Net.Smtp;
using MailKit.Security;

namespace LADR.Core.Notifications.Channels.Email;

/// <summary>What each way in which a mail server fails means.</summary>
internal static class MailFailures
{
    public static bool IsFailure(Exception error) =>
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

    public static bool IsAboutTheMail(Exception error) =>
        error
            is SmtpCommandException
            {
                StatusCode: not SmtpStatusCode.ServiceNotAvailable,
                ErrorCode: SmtpErrorCode.RecipientNotAccepted or SmtpErrorCode.MessageNotAccepted
            };

    /// <summary>How servers turn away a connection that is one too many: with 421 or 432, or by hanging up.</summary>
    public static bool MayBeCrowding(Exception error) =>
        error
            is SmtpProtocolException
                or SmtpCommandException
                {
                    StatusCode: SmtpStatusCode.ServiceNotAvailable or SmtpStatusCode.PasswordTransitionNeeded
                };

    public static Outcome Explain(Exception failure, MailSettings settings)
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

    /// <summary>Exchange Online says this of an unknown mailbox, and also of every mailbox if it will not serve LADR.</summary>
    public static bool IsAccessDenied(Exception error) =>
        error is SmtpCommandException reply
        && Regex.IsMatch($"{(int)reply.StatusCode} {reply.Message}", Failures.AccessDenied, RegexOptions.IgnoreCase);
}
