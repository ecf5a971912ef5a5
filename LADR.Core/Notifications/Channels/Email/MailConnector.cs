using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using LADR.Core.Setup;
using MailKit.Net.Smtp;
using MailKit.Security;

namespace LADR.Core.Notifications.Channels.Email;

/// <summary>The mail server's certificate is good, but for a revocation check that could not be made.</summary>
internal sealed class RevocationUnknownException(Exception cause) : Exception("Revocation is unknown.", cause);

/// <summary>Opens connections to the mail server, encrypted and signed in as the settings say.</summary>
internal sealed class MailConnector(
    MailSettings settings,
    HttpClient tokenServer,
    TimeProvider clock,
    string? publicUrl = null
)
{
    private const X509ChainStatusFlags RevocationUnknown =
        X509ChainStatusFlags.RevocationStatusUnknown | X509ChainStatusFlags.OfflineRevocation;

    private readonly RemoteCertificateValidationCallback? privateTrust = ServerTrust.Callback(settings.CaFile);
    private readonly MailTokens tokens = new(settings, tokenServer, clock);

    public async Task<MailClient> OpenAsync(CancellationToken cancel)
    {
        // Without NoDelay the end of a message can wait 40 ms for an acknowledgement.
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        var client = new MailClient { CheckCertificateRevocation = settings.CheckRevocation };
        try
        {
            await socket.ConnectAsync(settings.Host!, settings.PortOrDefault, cancel);
            client.LocalDomain = NameFor(socket);
            await GreetAsync(client, socket, cancel);
            await SignInAsync(client, cancel);

            // With one recipient it saves one round trip. A server that answers each command in a packet of its own
            // then holds the second for 40 ms, until the first is acknowledged.
            client.Capabilities &= ~SmtpCapabilities.Pipelining;
            return client;
        }
        catch
        {
            client.Dispose();
            socket.Dispose();
            throw;
        }
    }

    /// <summary>A strict relay takes a greeting only with a full name or an address, and a machine's own name is often neither.</summary>
    private string NameFor(Socket socket)
    {
        if (
            Uri.TryCreate(publicUrl, UriKind.Absolute, out var url)
            && url.HostNameType == UriHostNameType.Dns
            && url.IdnHost.TrimEnd('.').Contains('.')
        )
        {
            return url.IdnHost.TrimEnd('.');
        }

        var own = ((IPEndPoint)socket.LocalEndPoint!).Address;
        return $"{(own.IsIPv4MappedToIPv6 ? own.MapToIPv4() : own)}".Split('%')[0];
    }

    private async Task GreetAsync(SmtpClient client, Socket socket, CancellationToken cancel)
    {
        var security = settings.Security switch
        {
            "tls" => SecureSocketOptions.SslOnConnect,
            "none" => SecureSocketOptions.None,
            _ => SecureSocketOptions.StartTls,
        };
        var onlyRevocationIsUnknown = false;
        client.ServerCertificateValidationCallback = (sender, certificate, chain, errors) =>
        {
            onlyRevocationIsUnknown =
                errors == SslPolicyErrors.RemoteCertificateChainErrors
                && chain?.ChainStatus.All(fault => (fault.Status & ~RevocationUnknown) == 0) == true;
            return privateTrust?.Invoke(sender, certificate, chain, errors) ?? errors == SslPolicyErrors.None;
        };
        try
        {
            await client.ConnectAsync(socket, settings.Host!, settings.PortOrDefault, security, cancel);
        }
        catch (SslHandshakeException error) when (onlyRevocationIsUnknown)
        {
            throw new RevocationUnknownException(error);
        }
    }

    private async Task SignInAsync(SmtpClient client, CancellationToken cancel)
    {
        if (settings.TokenUrl is null)
        {
            if (settings.User is not null)
            {
                await client.AuthenticateAsync(settings.User, settings.Password!, cancel);
            }

            return;
        }

        try
        {
            var token = await tokens.GetAsync(cancel);
            await client.AuthenticateAsync(new SaslMechanismOAuth2(settings.User!, token), cancel);
        }
        catch (AuthenticationException)
        {
            tokens.Forget();
            throw;
        }
    }
}
