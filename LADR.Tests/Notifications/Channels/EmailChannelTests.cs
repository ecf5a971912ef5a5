using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Tests.Cluster;
using Microsoft.Extensions.Time.Testing;
using MimeKit;
using SmtpServer.Protocol;

namespace LADR.Tests.Notifications.Channels;

public sealed class EmailChannelTests : IDisposable
{
    private static readonly Notice Update = new(Reason.SignalLost, Envelopes.Now) { Event = Envelopes.Facts };

    private readonly FakeTimeProvider clock = new(Envelopes.Now);
    private readonly TempFolder folder = new();
    private readonly PrivateAuthority authority = new();

    [Theory]
    [InlineData("starttls")]
    [InlineData("tls")]
    public async Task Mail_arrives_encrypted_and_authenticated_with_the_facts_in_text_and_html(string security)
    {
        await using var server = await new MailServer
        {
            Certificate = authority.Server,
            TlsFromTheStart = security == "tls",
            Password = "right",
        }.Start();
        using var channel = Channel(Secure(server) with { Security = security, User = "ladr", Password = "right" });

        Assert.Equal(Outcome.Delivered, await channel.Send(Envelopes.To("ops@rcc.example"), default));

        var mail = Assert.Single(server.To("ops@rcc.example"));
        Assert.True(mail.Encrypted);
        string[] facts =
        [
            "40.8",
            "2026-01-05 03:13:55Z",
            "MXA",
            "EGGX",
            $"https://ladr.example/events/{Envelopes.Facts.Id}",
        ];
        Assert.All(facts, fact => Assert.Contains(fact, mail.Text, StringComparison.Ordinal));
        Assert.All(facts, fact => Assert.Contains(fact, mail.Message.HtmlBody, StringComparison.Ordinal));
    }

    [Fact]
    public void Nothing_that_outlives_a_mail_keeps_it_in_memory()
    {
        var from = MimeKit.MailboxAddress.Parse("ladr@ladr.example");
        var mails = Enumerable
            .Range(0, 100)
            .Select(_ => new WeakReference(EmailMessage.Write(Envelopes.To("ops@rcc.example"), from)))
            .ToList();

        GC.Collect();

        // A debug build may still hold the last one in a local.
        Assert.DoesNotContain(mails.SkipLast(1), mail => mail.IsAlive);
        GC.KeepAlive(from);
    }

    [Fact]
    public async Task Nothing_goes_to_a_server_that_is_untrusted_misnamed_or_without_tls()
    {
        using var misnamed = new PrivateAuthority(namesLoopback: false);
        using var stranger = new PrivateAuthority();
        foreach (var certificate in new[] { misnamed.Server, stranger.Server, null })
        {
            await using var server = await new MailServer { Certificate = certificate }.Start();
            using var channel = Channel(Secure(server) with { CaFile = misnamed.CaFile });

            Assert.Equal(OutcomeKind.WrongSetUp, (await channel.Send(Envelopes.To("ops@rcc.example"), default)).Kind);
            Assert.Empty(server.Received);
        }
    }

    [Fact]
    public async Task A_wrong_password_is_named_and_the_mail_stays_owed()
    {
        await using var server = await new MailServer { Certificate = authority.Server, Password = "right" }.Start();
        using var channel = Channel(Secure(server) with { User = "ladr", Password = "wrong" });

        Assert.Equal(
            Outcome.Failure(OutcomeKind.WrongSetUp, "The mail server refused LADR's user name or password."),
            await channel.Send(Envelopes.To("ops@rcc.example"), default)
        );
    }

    [Fact]
    public async Task Mail_about_one_event_shares_a_thread_and_the_connection_that_was_kept_warm()
    {
        await using var server = await MailServer.Started();
        using var channel = Channel(Plain(server));
        Assert.Null(await channel.KeepWarm([], default));
        var connections = server.Connections;
        Envelope[] sent = [Envelopes.To("a@rcc.example"), Envelopes.To("b@rcc.example")];

        await channel.Send(sent[0], default);
        Assert.Null(await channel.KeepWarm([], default));
        await channel.Send(sent[1], default);

        Assert.Equal(connections, server.Connections);
        Assert.Equal(sent.Select(e => $"{e.Id}@ladr.example"), server.Received.Select(m => m.Message.MessageId));
        Assert.All(server.Received, m =>
            Assert.Equal([$"event-{Envelopes.Facts.Id}@ladr.example"], m.Message.References)
        );
    }

    [Fact]
    public async Task A_connection_that_the_server_dropped_is_replaced_within_the_attempt()
    {
        await using var server = await MailServer.Started();
        using var channel = Channel(Plain(server));
        await channel.KeepWarm([], default);
        await server.Stop();
        await server.Start();

        Assert.Equal(Outcome.Delivered, await channel.Send(Envelopes.To("ops@rcc.example"), default));
        await server.Stop();
        Assert.Equal(OutcomeKind.Retry, (await channel.Send(Envelopes.To("ops@rcc.example"), default)).Kind);
        Assert.Single(server.Received);
    }

    [Theory]
    [InlineData(550, "5.1.1 User unknown", "WrongAddress")]
    [InlineData(550, "5.1.10 RESOLVER.ADR.RecipientNotFound", "WrongAddress")]
    [InlineData(554, "5.7.1 Relay access denied", "WrongSetUp")]
    [InlineData(550, "5.7.54 Unable to relay recipient in non-accepted domain", "WrongSetUp")]
    [InlineData(550, "5.1.8 Access denied, bad outbound sender", "WrongSetUp")]
    [InlineData(550, "5.1.1 <ladr@ladr.example>: Sender address rejected: User unknown", "WrongSetUp")]
    [InlineData(550, "relay not permitted", "WrongSetUp")]
    [InlineData(530, "5.7.0 Authentication required", "WrongSetUp")]
    [InlineData(552, "5.2.2 Mailbox full", "Retry")]
    [InlineData(450, "4.1.1 User unknown", "Retry")]
    [InlineData(452, "4.3.1 Insufficient storage", "Retry")]
    public async Task Only_a_bad_mailbox_is_final(int code, string text, string expected)
    {
        await using var server = await MailServer.Started();
        server.Answer = (_, _) => Task.FromResult<SmtpResponse?>(new((SmtpReplyCode)code, text));
        using var channel = Channel(Plain(server));

        var outcome = await channel.Send(Envelopes.To("gone@rcc.example"), default);

        Assert.Equal(expected, $"{outcome.Kind}");
        Assert.Contains(text, outcome.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public async Task No_more_connections_open_than_are_allowed_and_an_alert_goes_before_what_waited()
    {
        await using var server = await MailServer.Started();
        var release = new TaskCompletionSource<SmtpResponse?>();
        server.Answer = (_, _) => release.Task;
        using var channel = Channel(Plain(server) with { Connections = 1 });
        await channel.KeepWarm([], default);
        var connections = server.Connections;

        Task<Outcome>[] sends =
        [
            channel.Send(Envelopes.To("first@rcc.example", Update), default),
            channel.Send(Envelopes.To("update@rcc.example", Update), default),
            channel.Send(Envelopes.To("impatient@rcc.example"), new CancellationToken(canceled: true)),
            channel.Send(Envelopes.To("alert@rcc.example"), default),
        ];
        release.SetResult(null);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Task.WhenAll(sends));
        Assert.Equal(["first", "alert", "update"], server.Received.Select(mail => mail.To.Split('@')[0]));
        Assert.Equal(connections, server.Connections);
    }

    [Fact]
    public async Task The_rate_is_kept_with_room_left_for_alerts_which_also_go_first_afterwards()
    {
        await using var server = await MailServer.Started();
        using var channel = Channel(Plain(server) with { MessagesPerMinute = 6 });
        async Task<int> SentOfAsync(int count, Notice? notice)
        {
            var before = server.Received.Count;
            for (var i = 0; i < count; i++)
            {
                var outcome = await channel.Send(Envelopes.To("ops@rcc.example", notice), default);
                Assert.True(outcome == Outcome.Delivered || outcome.NotWithin > TimeSpan.Zero);
            }

            return server.Received.Count - before;
        }

        Assert.Equal(4, await SentOfAsync(10, Update));
        Assert.Equal(2, await SentOfAsync(3, notice: null));
        clock.Advance(TimeSpan.FromMinutes(1));
        Assert.Equal(0, await SentOfAsync(1, Update));
        Assert.Equal(1, await SentOfAsync(1, notice: null));
        clock.Advance(TimeSpan.FromSeconds(40));
        Assert.Equal(3, await SentOfAsync(10, Update));
    }

    [Fact]
    public async Task A_revocation_check_that_cannot_be_made_is_named_and_can_be_turned_off()
    {
        await using var server = await new MailServer { Certificate = authority.Server }.Start();

        // The machine itself trusts the authority, whose certificates name no place to ask about revocation.
        Dictionary<string, string?> settings = new(server.Settings)
        {
            ["Ladr:Mail:Security"] = "starttls",
            ["SSL_CERT_FILE"] = authority.CaFile,
        };
        await using var deployment = await Deployment.CreateAsync();
        await deployment.ProvisionAsync();
        var checking = deployment.Node(settings);
        await checking.StartAsync();
        using var report = new ByteArrayContent(new Report(DateTime.UtcNow).ToBytes());
        await deployment.Client(checking.Url, deployment.ContributorKey).PostAsync("/api/v1/messages", report);
        await Wait.Until(() => checking.Output.Contains("Mail:CheckRevocation", StringComparison.Ordinal));
        Assert.Empty(server.Received);
        checking.Kill();

        settings["Ladr:Mail:CheckRevocation"] = "false";
        await deployment.Node(settings).StartAsync();

        Assert.True((await server.WaitFor(Deployment.Mailbox, "DISTRESS")).Encrypted);
    }

    [Fact]
    public async Task With_no_server_mail_is_kept_as_a_file_and_is_not_delivered()
    {
        using var channel = Channel(new MailSettings());

        var outcome = await channel.Send(Envelopes.To("ops@rcc.example"), default);

        Assert.Equal(OutcomeKind.NotSetUp, outcome.Kind);
        using var kept = await MimeMessage.LoadAsync(Assert.Single(Directory.GetFiles(folder.File("mail"))));
        Assert.StartsWith("LADR DISTRESS: MXA123", kept.Subject, StringComparison.Ordinal);
    }

    public void Dispose()
    {
        folder.Dispose();
        authority.Dispose();
    }

    private static MailSettings Plain(MailServer server) =>
        new()
        {
            Host = "127.0.0.1",
            Port = server.Port,
            Security = "none",
            From = "LADR <ladr@ladr.example>",
        };

    private MailSettings Secure(MailServer server) =>
        Plain(server) with
        {
            Security = "starttls",
            CaFile = authority.CaFile,
        };

    private EmailChannel Channel(MailSettings settings) => ChannelClients.Email(settings, clock, folder.File("mail"));

    [Fact]
    public async Task Commands_go_one_at_a_time_even_to_a_server_that_offers_pipelining()
    {
        await using var server = await MailServer.Started();
        using var plain = new MailKit.Net.Smtp.SmtpClient();
        await plain.ConnectAsync("127.0.0.1", server.Port, MailKit.Security.SecureSocketOptions.None);
        Assert.True(plain.Capabilities.HasFlag(MailKit.Net.Smtp.SmtpCapabilities.Pipelining));

        var settings = new MailSettings
        {
            Host = "127.0.0.1",
            Port = server.Port,
            Security = "none",
        };
        var connector = new MailConnector(settings, ChannelClients.TokenServer(settings), TimeProvider.System);
        using var client = await connector.OpenAsync(default);

        Assert.False(client.Capabilities.HasFlag(MailKit.Net.Smtp.SmtpCapabilities.Pipelining));
    }
}
