using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Audit;

internal static class AuditServices
{
    public static IServiceCollection AddAudit(this IServiceCollection services) => services.AddSingleton<RefusalLog>();
}
