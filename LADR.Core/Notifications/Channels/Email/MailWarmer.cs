using LADR.Core.Setup;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Notifications.Channels.Email;

/// <summary>Keeps a connection to the mail server ready, which also finds a fault before a distress does.</summary>
internal sealed class MailWarmer(MailRoute mail, ILogger<MailWarmer> log) : ILoop
{
    private static readonly TimeSpan CheckTimeout = TimeSpan.FromSeconds(30);

    public async Task RunAsync(CancellationToken ct)
    {
        var problem = await CheckAsync(ct);
        if (problem is not null && mail.Problem is null)
        {
            log.LogWarning("The mail server would take no mail: {Cause}", problem);
        }

        mail.Problem = problem;
    }

    private async Task<string?> CheckAsync(CancellationToken ct)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(ct);
        limit.CancelAfter(CheckTimeout);
        try
        {
            return await mail.KeepWarm(limit.Token);
        }
        catch (Exception error) when (!ct.IsCancellationRequested)
        {
            return limit.IsCancellationRequested ? "It does not answer." : error.Message;
        }
    }
}
