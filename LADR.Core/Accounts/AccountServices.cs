using LADR.Core.Accounts.Provisioning;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Accounts;

internal static class AccountServices
{
    public static IServiceCollection AddAccounts(this IServiceCollection services) =>
        services
            .AddSingleton<Provisioner>()
            .AddSingleton<ProvisionedSubscriptions>()
            .AddSingleton<OrganisationImport>()
            .AddSingleton<Sessions>()
            .AddSingleton<AccountChanges>()
            .AddSingleton<PasswordLinks>()
            .AddSingleton<LinkRequests>()
            .AddSingleton<Passwords>()
            .AddSingleton<UsedCodes>()
            .AddSingleton<FirstRun>()
            .AddSingleton<Members>()
            .AddSingleton<Keyring>()
            .AddSingleton<OwnDetails>()
            .AddSingleton<AccreditationRequests>()
            .AddSingleton<Accreditor>()
            .AddSingleton<CustomAreas>()
            .AddSingleton<FilterActions>()
            .AddSingleton<FilterPreview>()
            .AddSingleton<FilterEditor>()
            .AddSingleton<Verification>()
            .AddSingleton<SecurityReports>();
}
