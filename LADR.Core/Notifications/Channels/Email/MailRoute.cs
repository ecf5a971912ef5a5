using System.Security.Cryptography;
using LADR.Core.Access;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Notifications.Channels.Email;

/// <summary>
/// Where mail goes: to the configured server, else to the one entered in the console, else into the data folder. In
/// the demo that folder is an inbox.
/// </summary>
internal sealed class MailRoute(
    MailSettings configured,
    Store store,
    Roster roster,
    Audience audience,
    IDataProtectionProvider protection,
    UnsentMail unsent,
    [FromKeyedServices(MailTokens.Client)] HttpClient tokenServer,
    LadrSettings ladr,
    TimeProvider clock,
    ILogger<MailRoute> log
) : IChannel, IDisposable
{
    /// <summary>Each at another domain, so that one domain's trouble does not pass for the server's.</summary>
    private const int MaxProbed = 3;

    private readonly SemaphoreSlim loading = new(1);
    private volatile InUse current = new(
        null,
        configured,
        new EmailChannel(configured, unsent.Folder, tokenServer, clock, ladr.PublicUrl)
    );
    private long loadedRevision = long.MinValue;

    public ChannelKind Kind => ChannelKind.Email;

    public bool IsSetUp => current.Settings.IsSetUp || ladr.IsDemo;

    public MailSettings Settings => current.Settings;

    public int Waiting => current.Channel.Waiting;

    /// <summary>Why the server in use would take no mail when this node last tried, or null.</summary>
    public string? Problem
    {
        get => current.Problem;
        set => current.Problem = value;
    }

    public async Task<Outcome> Send(Envelope envelope, CancellationToken cancel)
    {
        await RefreshAsync(cancel);
        var outcome = await current.Channel.Send(envelope, cancel);
        var isInDemoInbox = outcome.Kind == OutcomeKind.NotSetUp && ladr.IsDemo;
        return isInDemoInbox ? Outcome.Delivered with { Detail = "It is in the demo's inbox." } : outcome;
    }

    /// <summary>Keeps a connection ready. Returns why no mail would pass, or null.</summary>
    public async Task<string?> KeepWarm(CancellationToken cancel)
    {
        await RefreshAsync(cancel);
        var recipients = (await audience.CurrentAsync())
            .All.Where(listener => listener.Subscription.Channel == ChannelKind.Email)
            .OrderByDescending(listener => listener.Owner.Organisation.IsRcc)
            .Select(listener => listener.Subscription.Address)
            .DistinctBy(address => address.Split('@')[^1])
            .Take(MaxProbed);
        return (await current.Channel.KeepWarm([.. recipients], cancel))?.Detail;
    }

    /// <summary>Takes up a server that was entered since, on any node.</summary>
    public async Task RefreshAsync(CancellationToken ct)
    {
        var revision = roster.Current.Revision;
        if (configured.IsSetUp || Interlocked.Read(ref loadedRevision) >= revision)
        {
            return;
        }

        await loading.WaitAsync(ct);
        try
        {
            var stored = await store.ReadAsync(db => db.Set<StoredMailServer>().SingleOrDefaultAsync(ct));
            if (stored != current.Stored)
            {
                var replaced = current;
                var settings = SettingsOf(stored);
                current = new InUse(
                    stored,
                    settings,
                    new EmailChannel(settings, unsent.Folder, tokenServer, clock, ladr.PublicUrl)
                );
                replaced.Channel.Dispose();
            }

            Interlocked.Exchange(ref loadedRevision, revision);
        }
        catch (Exception error) when (Store.IsUnavailable(error) && current.Stored is not null)
        {
            log.LogDebug(error, "Mail keeps to the server that it had");
        }
        finally
        {
            loading.Release();
        }
    }

    public void Dispose()
    {
        current.Channel.Dispose();
        loading.Dispose();
    }

    private MailSettings SettingsOf(StoredMailServer? stored)
    {
        try
        {
            return stored?.Over(configured, protection) ?? configured;
        }
        catch (CryptographicException error)
        {
            // The server then refuses LADR, so mail is kept for retrying and the fault is shown.
            log.LogError(error, "The mail server's password cannot be read. Enter it again under Admin, Checklist");
            return (stored! with { ProtectedPassword = null }).Over(configured, protection) with { Password = "" };
        }
    }

    private sealed record InUse(StoredMailServer? Stored, MailSettings Settings, EmailChannel Channel)
    {
        public string? Problem { get; set; }
    }
}
