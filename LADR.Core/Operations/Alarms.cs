using System.Threading.Channels;
using LADR.Core.Access;
using LADR.Core.Intake;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;

namespace LADR.Core.Operations;

/// <summary>
/// Mails the administrator at once about intrusions and the scanner, off the path that noticed.
/// </summary>
internal sealed class Alarms(IntrusionGuard guard, VirusScanner scanner, PlainMail mail) : ILoop
{
    private readonly Channel<(string Topic, Letter Letter)> raised = Channel.CreateBounded<(string, Letter)>(
        new BoundedChannelOptions(1000) { FullMode = BoundedChannelFullMode.DropWrite }
    );

    public Signal WakeUp { get; } = new();

    public Task StartAsync(CancellationToken stopping)
    {
        // By organisation and not by source, so that strangers with many addresses cannot fill the mailbox.
        guard.Detected += entry =>
            Raise(
                $"intrusion:{entry.OrganisationId}",
                "Intrusion attempt blocked",
                $"{entry.Text}\n\nThe security log lists each attempt, and any further blocks.",
                "/admin/audit"
            );
        scanner.StateChanged += ReportScanner;
        return Task.CompletedTask;
    }

    public async Task RunAsync(CancellationToken ct)
    {
        while (raised.Reader.TryRead(out var alarm))
        {
            await mail.TellAdministratorAsync(alarm.Topic, alarm.Letter, ct);
        }
    }

    private void ReportScanner(string? failure)
    {
        if (failure is null)
        {
            Raise("scanner-back", "The virus scanner answers again", "Messages are scanned again.", page: null);
        }
        else
        {
            var text = $"{failure}\n\nValid positions pass, marked as unscanned.";
            Raise("scanner-down", "The virus scanner does not answer", text, page: null);
        }
    }

    private void Raise(string topic, string subject, string text, string? page)
    {
        raised.Writer.TryWrite((topic, new Letter(subject, text, page)));
        WakeUp.Set();
    }
}
