using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Setup;

/// <summary>How LADR calls other servers over HTTP.</summary>
internal static class OutboundClients
{
    /// <summary>
    /// Registers a client that a service asks for by its name. It follows no redirect, keeps no cookie and reads at most
    /// 1 MiB at once. Its requests are not logged, since an address may hold a secret.
    /// </summary>
    public static IServiceCollection AddOutboundClient(
        this IServiceCollection services,
        string name,
        Action<SocketsHttpHandler, IServiceProvider> configure
    )
    {
        services
            .AddHttpClient(name, client => client.MaxResponseContentBufferSize = 1 << 20)
            .RemoveAllLoggers()
            .SetHandlerLifetime(Timeout.InfiniteTimeSpan)
            .UseSocketsHttpHandler(
                (handler, provider) =>
                {
                    handler.AllowAutoRedirect = false;
                    handler.UseCookies = false;
                    handler.PooledConnectionLifetime = TimeSpan.FromMinutes(5);
                    configure(handler, provider);
                }
            )
            .AddAsKeyed(ServiceLifetime.Singleton);
        return services;
    }

    /// <summary>Also trusts the authorities in a PEM file, if one is named.</summary>
    public static void Trust(this SocketsHttpHandler handler, string? caFile) =>
        handler.SslOptions.RemoteCertificateValidationCallback = ServerTrust.Callback(caFile);
}
