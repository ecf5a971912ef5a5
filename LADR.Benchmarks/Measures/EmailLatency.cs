using LADR.Benchmarks.Peers;

namespace LADR.Benchmarks.Measures;

/// <summary>
/// From posting a new event until a real SMTP server has its mail, one at a time, turn about with the peer.
/// </summary>
internal static class EmailLatency
{
    private const int WarmUps = 100;

    public static async Task MeasureAsync(Run run)
    {
        await using var site = await Site.CreateAsync(run.Program);
        await site.Server.StartAsync();
        using var sender = site.Contributor();
        using var peer = await Alertmanager.StartAsync(site.Mail.Port, [Alertmanager.Mailbox]);
        var ladr = new Timings();
        var alertmanager = new Timings();
        for (var sent = 0; sent < WarmUps + run.Choose(300, 100); sent++)
        {
            var aircraft = new Aircraft(sent) { Operator = Site.WatchedOperator };
            var message = aircraft.NextMessage();
            var ours = await TimeAsync(site.Mail, Site.Mailbox, () => sender.SendAsync(message));
            await site.UntilAllIsDeliveredAsync();
            var theirs = await TimeAsync(site.Mail, Alertmanager.Mailbox, () => peer.AlertAsync(aircraft.Address));
            if (sent >= WarmUps)
            {
                ladr.Add(ours);
                alertmanager.Add(theirs);
            }
        }

        await site.RequireStoredAsync(sender.Accepted);
        run.Report(
            "Alertmanager, post to email",
            $"median {alertmanager.Median:0.0} ms, p95 {alertmanager.P95:0.0} ms"
        );
        var ratio = ladr.Median / alertmanager.Median;
        run.Report(
            "Upload to email",
            $"median {ladr.Median:0.0} ms, p95 {ladr.P95:0.0} ms: {ratio:0.0} × Alertmanager"
        );
    }

    public static async Task<TimeSpan> TimeAsync(MailServer mail, string mailbox, Func<Task> post)
    {
        var before = mail.To(mailbox).Count;
        var started = Stopwatch.GetTimestamp();
        await post();
        await Wait.Until(() => mail.To(mailbox).Count > before);
        return Stopwatch.GetElapsedTime(started, mail.To(mailbox)[before].Timestamp);
    }
}
