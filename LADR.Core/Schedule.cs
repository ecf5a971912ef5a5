using LADR.Core.Audit;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Watching;
using LADR.Core.Exercises;
using LADR.Core.Exports.Peers;
using LADR.Core.Mending;
using LADR.Core.Notifications.Channels.Aftn;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Notifications.Sending;
using LADR.Core.Operations;
using LADR.Core.Operations.Backups;
using LADR.Core.Operations.Readiness;
using LADR.Core.Operations.Retention;
using LADR.Core.Operations.SelfTesting;
using LADR.Core.Operations.Sites;
using LADR.Core.Reference;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core;

/// <summary>Everything that recurs.</summary>
internal static class Schedule
{
    /// <summary>On every node, each after the loops that it needs. Many are also woken as soon as they have work.</summary>
    private static readonly LoopSchedule[] Loops =
    [
        LoopSchedule.Of<PostgresListener>("hear-other-nodes", everySeconds: 1),
        LoopSchedule.Of<SilentNodes>("end-writes-of-silent-nodes", everySeconds: 1),
        LoopSchedule.Of<ClockWatch>("watch-the-clock", everySeconds: 1),
        LoopSchedule.Of<RefusalLog>("log-refusals", everySeconds: 2),
        LoopSchedule.Of<ChangeFeed>("follow-changes", everySeconds: 1),
        LoopSchedule.Of<EventUpkeep>("locate-in-new-areas", everySeconds: 60),
        LoopSchedule.Of<Reminders>("plan-what-falls-due", everySeconds: 2),
        LoopSchedule.Of<Dispatcher>("send-notifications", everySeconds: 1),
        LoopSchedule.Of<MailWarmer>("keep-mail-connection", everySeconds: 30),
        LoopSchedule.Of<AftnRejections>("take-in-aftn-rejections", everySeconds: 1),
        LoopSchedule.Of<Confirmations>("ask-twilio-for-results", everySeconds: 2),
        LoopSchedule.Of<OutboxAge>("measure-the-outbox", everySeconds: 5),
        LoopSchedule.Of<Mender>("mend-damaged-rows", everySeconds: 20),
        LoopSchedule.Of<ClockSlips>("undo-clock-slips", everySeconds: 10),
        LoopSchedule.Of<BackupWatch>("watch-backups", everySeconds: 30),
        LoopSchedule.Of<Monitoring>("save-measurements", everySeconds: 5),
        LoopSchedule.Of<DigestSender>("validation-digest", everySeconds: 60),
        LoopSchedule.Of<SiteWatch>("watch-sites", everySeconds: 2),
        LoopSchedule.Of<Alarms>("raise-alarms", everySeconds: 60),
        LoopSchedule.Of<PeerFeed>("feed-peer", everySeconds: 1),
        LoopSchedule.Of<ExerciseRunner>("fly-exercises", everySeconds: 1),
        LoopSchedule.Of<SelfTest>("self-test", everySeconds: 15),
    ];

    /// <summary>On one node at a time, by the host's scheduler. No first notification waits for these.</summary>
    private static readonly RecurringTask[] Tasks =
    [
        RecurringTask.Of<EventUpkeep>("mark-silence", "*/10 * * * * *", (job, ct) => job.MarkSilenceAsync(ct)),
        RecurringTask.Of<AftnChannel>("aftn-channel-check", "0,20,40 * * * *", (job, ct) => job.CheckAsync(ct)),
        RecurringTask.Of<OutboxTidying>("tidy-outbox", "17 * * * *", (job, ct) => job.RunAsync(ct)) with
        {
            NeedsSteadyClock = true,
        },
        RecurringTask.Of<FailureReports>("report-failing-addresses", "* * * * *", (job, ct) => job.SendDueAsync(ct)),
        RecurringTask.Of<ReferenceData>("start-airac-cycle", "* * * * *", (job, ct) => job.StartDueCycleAsync(ct)) with
        {
            NeedsSteadyClock = true,
        },
        RecurringTask.Of<Heartbeats>("check-heartbeats", "* * * * *", (job, ct) => job.CheckAsync(ct)),
        RecurringTask.Of<Thresholds>("check-thresholds", "*/5 * * * *", (job, ct) => job.CheckAsync(ct)),
        RecurringTask.Of<Archiver>("retention", "17 2 * * *", (job, ct) => job.RunAsync(ct)) with
        {
            NeedsSteadyClock = true,
        },
        RecurringTask.Of<OrganisationReminders>("ask-for-contacts", "23 6 * * *", (job, ct) =>
            job.AskForContactsAsync(ct)
        ) with
        {
            NeedsSteadyClock = true,
        },
        RecurringTask.Of<ScheduledBackup>("backup", "* * * * *", (job, ct) => job.RunIfDueAsync(ct)),
    ];

    public static IServiceCollection AddSchedule(this IServiceCollection services)
    {
        Array.ForEach(Loops, loop => services.AddSingleton(loop));
        Array.ForEach(Tasks, task => services.AddSingleton(task));
        return services.AddHostedService<LoopRunner>();
    }
}
