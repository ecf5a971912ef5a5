using LADR.Core.Operations.Backups;
using LADR.Core.Operations.Readiness;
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
            .AddSettings<OperationsSettings>(configuration)
            .AddSettings<BackupSettings>(configuration)
            .AddSettings<SiteSettings>(configuration)
            .AddSingleton<OperationsMail>()
            .AddSingleton<Upgrade>()
            .AddSingleton<ServiceLevels>()
            .AddSingleton<Maintenance>()
            .AddSingleton<AuditSearch>()
            .AddSingleton<WatchHandover>()
            .AddSingleton<FeedbackInbox>()
            .AddSingleton<ArchiveFolder>()
            .AddSingleton<Archives>()
            .AddSingleton<BackupFile>()
            .AddSingleton<Essentials>()
            .AddSingleton<ServerProbes>()
            .AddSingleton<Checklist>()
            .AddSettings<WatchdogSettings>(configuration)
            .AddSingleton<Watchdog>()
            .AddSingleton<Rehearsal>()
            .AddSingleton<SelfChecks>()
            .AddSingleton<SelfTest>()
            .AddSingleton<MailSetUp>()
            .AddLoop<Monitoring>()
            .AddSingleton<SiteSurvey>()
            .AddLoop<SiteWatch>()
            .AddRecurring<Heartbeats>("check-heartbeats", "* * * * *", (heartbeats, ct) => heartbeats.CheckAsync(ct))
            .AddRecurring<ValidationDigest>("validation-digest", "* * * * *", (digest, ct) => digest.SendDueAsync(ct))
            .AddRecurring<Thresholds>("check-thresholds", "*/5 * * * *", (thresholds, ct) => thresholds.CheckAsync(ct))
            .AddRecurring<Archiver>("retention", "17 2 * * *", (archiver, ct) => archiver.RunAsync(ct))
            .AddRecurring<ScheduledBackup>("backup", "* * * * *", (schedule, ct) => schedule.RunIfDueAsync(ct))
            .AddLoop<Alarms>();
}
