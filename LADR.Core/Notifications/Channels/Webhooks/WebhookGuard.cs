using System.Net;
using System.Net.Sockets;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Channels.Webhooks;

/// <summary>Keeps a subscriber from using LADR to reach the network that LADR stands in.</summary>
internal static class WebhookGuard
{
    private static readonly IPNetwork GlobalIPv6 = IPNetwork.Parse("2000::/3");
    private static readonly IPNetwork Nat64 = IPNetwork.Parse("64:ff9b::/96");

    // From IANA's registries of special-purpose addresses. Teredo and 6to4 are here because they wrap IPv4 addresses.
    private static readonly IPNetwork[] NotPublic =
    [
        .. new[]
        {
            "0.0.0.0/8",
            "10.0.0.0/8",
            "100.64.0.0/10",
            "127.0.0.0/8",
            "169.254.0.0/16",
            "172.16.0.0/12",
            "192.0.0.0/24",
            "192.0.2.0/24",
            "192.88.99.0/24",
            "192.168.0.0/16",
            "198.18.0.0/15",
            "198.51.100.0/24",
            "203.0.113.0/24",
            "224.0.0.0/3",
            "2001::/23",
            "2001:db8::/32",
            "2002::/16",
            "3fff::/20",
        }.Select(network => IPNetwork.Parse(network)),
    ];

    public static bool Permits(IPAddress address, IReadOnlyList<IPNetwork> allowed)
    {
        if (address.IsIPv4MappedToIPv6 || Nat64.Contains(address))
        {
            address = new IPAddress(address.GetAddressBytes().AsSpan(12));
        }

        if (allowed.Any(network => network.Contains(address)))
        {
            return true;
        }

        var isRoutable = address.AddressFamily == AddressFamily.InterNetwork || GlobalIPv6.Contains(address);
        return isRoutable && !NotPublic.Any(network => network.Contains(address));
    }

    /// <summary>Makes a handler dial only the addresses that are permitted.</summary>
    public static void Protect(SocketsHttpHandler handler, WebhookSettings settings)
    {
        var allowed = settings.Allowed();

        // A proxy would choose the address itself, out of the guard's sight.
        handler.UseProxy = false;
        handler.ConnectCallback = (context, cancel) => ConnectAsync(context, allowed, cancel);
        handler.ConnectTimeout = TimeSpan.FromSeconds(30);
        handler.Trust(settings.CaFile);
    }

    // The addresses that are checked are the ones dialled, so a name cannot change its answer in between.
    private static async ValueTask<Stream> ConnectAsync(
        SocketsHttpConnectionContext context,
        IReadOnlyList<IPNetwork> allowed,
        CancellationToken cancel
    )
    {
        var host = context.DnsEndPoint.Host;
        var found = IPAddress.TryParse(host, out var literal)
            ? [literal]
            : await Dns.GetHostAddressesAsync(host, cancel);
        var permitted = Array.FindAll(found, address => Permits(address, allowed));
        if (permitted.Length == 0)
        {
            throw new UnauthorizedAccessException(
                $"{host} is not a public address. The administrator can allow it in Webhook:AllowedNetworks."
            );
        }

        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            await socket.ConnectAsync(permitted, context.DnsEndPoint.Port, cancel);
            return new NetworkStream(socket, ownsSocket: true);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }
}
