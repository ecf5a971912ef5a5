using LADR.Core.Mending;
using LADR.Core.Operations.Backups;
using LADR.Core.Operations.Readiness;
using LADR.Core.Operations.Reports;
using LADR.Core.Operations.Retention;
using LADR.Core.Operations.SelfTesting;
using LADR.Core.Operations.Sites;
using LADR.Core.Setup;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Operations;

internal static class OperationsServices
{
    public static IServiceCollection AddOperations(this IServiceCollection services, IConfiguration configuration) =>
        services
            .AddOutboundClient(Watchdog.Client, (handler, _) => handler.AllowAutoRedirect = true)
            .AddOutboundClient(SiteSurvey.Client, (handler, _) => handler.UseProxy = false)
            .AddSettings<OperationsSettings>(configuration)
            .AddSettings<BackupSettings>(configuration)
            .AddSettings<SiteSettings>(configuration)
            .AddSingleton<OperationsMail>()
            .AddSingleton<Upgrade>()
            .AddSingleton<ServiceLevels>()
            .AddSingleton<Maintenance>()
            .AddSingleton<AuditSearch>()
            .AddSingleton<FeedbackInbox>()
            .AddSingleton<ArchiveFolder>()
            .AddSingleton<Archives>()
            .AddSingleton<BackupFile>()
            .AddSingleton<BackupShelf>()
            .AddSingleton<BackupRestore>()
            .AddSingleton<RestoreLetters>()
            .AddSingleton<BackupWatch>()
            .AddSingleton<LostData>()
            .AddSingleton<Mender>()
            .AddSingleton<ClockWatch>()
            .AddSingleton<ClockSlips>()
            .AddSingleton<DataFindings>()
            .AddSingleton<Essentials>()
            .AddSingleton<ServerProbes>()
            .AddSingleton<Checklist>()
            .AddSingleton<OrganisationList>()
            .AddSingleton<OrganisationReminders>()
            .AddSingleton<MonthlyReports>()
            .AddSettings<WatchdogSettings>(configuration)
            .AddSingleton<Watchdog>()
            .AddSingleton<TrialUpload>()
            .AddSingleton<SelfChecks>()
            .AddSingleton<SelfTest>()
            .AddSingleton<MailSetUp>()
            .AddSingleton<Monitoring>()
            .AddSingleton<SiteSurvey>()
            .AddSingleton<SiteWatch>()
            .AddSingleton<Heartbeats>()
            .AddSingleton<ValidationDigest>()
            .AddSingleton<DigestSender>()
            .AddSingleton<Thresholds>()
            .AddSingleton<Archiver>()
            .AddSingleton<ScheduledBackup>()
            .AddSingleton<Alarms>();
}
