using LADR.Core.Setup;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Storage;

internal static class StorageServices
{
    /// <summary>
    /// The scoped context is for Identity and data protection; everything else goes through the store.
    /// </summary>
    public static IServiceCollection AddStorage(this IServiceCollection services)
    {
        KeyRingEncryption.AddTo(services);
        return services
            .AddSingleton(provider => Store.For(provider.GetRequiredService<LadrSettings>()))
            .AddSingleton<LongWrites>()
            .AddSingleton<KeyFile>()
            .AddSingleton<Secrets>()
            .AddSingleton<Measurements>()
            .AddScoped(provider => provider.GetRequiredService<Store>().Open())
            .AddSingleton<PostgresListener>()
            .AddSingleton<SilentNodes>();
    }
}
