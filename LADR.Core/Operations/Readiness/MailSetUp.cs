using System.ComponentModel.DataAnnotations;
using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Operations.Readiness;

/// <summary>Sets the mail server from the console. One is stored only after it has taken a test message.</summary>
internal sealed class MailSetUp(
    MailSettings configured,
    MailRoute route,
    Store store,
    Roster roster,
    IDataProtectionProvider protection,
    UnsentMail unsent,
    [FromKeyedServices(MailTokens.Client)] HttpClient tokenServer,
    LadrSettings ladr,
    TimeProvider clock
)
{
    private static readonly TimeSpan SendTimeout = TimeSpan.FromSeconds(20);

    /// <summary>The configuration names a server, which wins over any entered here.</summary>
    public bool IsConfigured => configured.IsSetUp;

    /// <summary>Whoever chooses the server can read every password link.</summary>
    public bool MayChange(Viewer viewer) => roster.MayAdminister(viewer) && roster.Renew(viewer).IsSuperUser;

    /// <summary>The server in use, without any secret.</summary>
    public MailSettings? Shown(Viewer viewer) =>
        roster.MayInspect(viewer) && route.Settings is { IsSetUp: true } inUse
            ? new MailSettings
            {
                Host = inUse.Host,
                Port = inUse.Port,
                Security = inUse.Security,
                From = inUse.From,
                User = inUse.User,
            }
            : null;

    /// <summary>Sends the viewer a message by the server in use.</summary>
    public async Task<Result> TestAsync(Viewer viewer)
    {
        if (!MayChange(viewer))
        {
            return Administration.Refused;
        }

        return route.Settings.IsSetUp
            ? await SendTestAsync(route, viewer, isInUse: true)
            : Result.Invalid("No mail server is set.");
    }

    public async Task<Result> SaveAsync(Viewer viewer, MailSettings entered)
    {
        if (!MayChange(viewer))
        {
            return Administration.Refused;
        }

        if (ladr.IsDemo)
        {
            return Result.Invalid("The demo's mail goes to its own inbox, and never to a server.");
        }

        if (IsConfigured)
        {
            return Result.Invalid("The mail server is set in LADR's configuration, and must be changed there.");
        }

        var wanted = configured with
        {
            Host = entered.Host,
            Port = entered.Port,
            Security = entered.Security,
            From = entered.From,
            User = entered.User,
            Password = entered.Password ?? KeptPassword(entered),
        };
        if (FormChecks.Refusal(Problems(wanted)) is { } refusal)
        {
            return refusal;
        }

        using var trial = new EmailChannel(wanted, unsent.Folder, tokenServer, clock, ladr.PublicUrl);
        var tried = await SendTestAsync(trial, viewer, isInUse: false);
        if (!tried.IsDone)
        {
            return Result.Invalid($"Not saved. {tried.Message}");
        }

        var stored = StoredMailServer.Of(wanted, protection);
        await store.WriteAsync(async db =>
        {
            await db.Set<StoredMailServer>().ExecuteDeleteAsync();
            db.Add(stored);
            var text = $"{wanted.Host}, port {wanted.PortOrDefault}, {wanted.Security}.";
            db.Add(AuditEntry.By(viewer, clock.Now(), AuditLogName.Administrative, "mail-server-set", text));
        });
        await route.RefreshAsync(CancellationToken.None);
        return Result.Done;
    }

    private static IEnumerable<string?> Problems(MailSettings settings)
    {
        if (!settings.IsSetUp)
        {
            return ["The host is missing."];
        }

        List<ValidationResult> broken = [];
        var context = new ValidationContext(settings) { DisplayName = "Mail" };
        Validator.TryValidateObject(settings, context, broken, validateAllProperties: true);
        return broken.Select(rule => rule.ErrorMessage?.Replace("Mail:", "", StringComparison.Ordinal));
    }

    // A stored password goes to no other server or account, nor by a less guarded way, than it was entered for.
    private string? KeptPassword(MailSettings entered)
    {
        var inUse = route.Settings;
        var isSameAccount =
            entered.Host == inUse.Host
            && entered.PortOrDefault == inUse.PortOrDefault
            && entered.Security == inUse.Security
            && entered.User == inUse.User;
        return isSameAccount ? inUse.Password : null;
    }

    private async Task<Result> SendTestAsync(IChannel channel, Viewer viewer, bool isInUse)
    {
        var letter = new Letter("LADR can send mail", "This is the test that you asked for. No aircraft is concerned.");
        var notice = new Notice(Reason.Letter, clock.Now()) { Letter = letter };
        var to = roster.Current.Users[viewer.Id].Email!;
        var entry = AuditEntry.By(
            viewer,
            clock.Now(),
            AuditLogName.Administrative,
            "test-message",
            "Tested the mail server."
        );
        await store.WriteUnorderedAsync(db => Task.FromResult(db.Add(entry)));
        using var limit = new CancellationTokenSource(SendTimeout);
        try
        {
            var root = new Uri(ladr.PublicUrl ?? "http://localhost");
            var outcome = await channel.Send(new Envelope(Guid.NewGuid(), to, notice, root), limit.Token);
            if (isInUse || outcome.Kind == OutcomeKind.Delivered)
            {
                // The checklist goes by what was last seen to happen, which it reads from the outbox.
                var tried = Delivery.Of(notice, ChannelKind.Email, to) with { GiveUpAt = notice.IssuedAt };
                await store.WriteUnorderedAsync(db =>
                    Task.FromResult(
                        db.Add(Retries.After(tried, outcome, clock.Now()).Delivery with { DueAt = clock.Now() })
                    )
                );
            }

            return outcome.Kind == OutcomeKind.Delivered ? Result.Done : Result.Invalid($"{outcome.Detail}");
        }
        catch (OperationCanceledException)
        {
            return Result.Invalid($"The mail server gave no answer in {SendTimeout.TotalSeconds} seconds.");
        }
    }
}
