using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using LADR.Core.Notifications.Channels.Webhooks;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using Microsoft.Extensions.Time.Testing;

namespace LADR.Tests.Notifications.Channels;

public sealed class WebhookChannelTests : IDisposable
{
    private readonly PrivateAuthority authority = new();
    private readonly string secret = WebhookMessage.NewSecret();

    [Fact]
    public void The_signature_agrees_with_the_published_example_of_standard_webhooks() =>
        Assert.Equal(
            "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=",
            WebhookMessage.Sign(
                "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw",
                "msg_p5jXN8AQM9LWM0D4loKWxJek",
                1614265330,
                """{"test": 2432232314}"""u8.ToArray()
            )
        );

    [Fact]
    public async Task A_receiver_gets_json_that_it_can_verify()
    {
        await using var receiver = await WebReceiver.Started(authority.Server);

        Assert.Equal(Outcome.Delivered, await Send($"{receiver.Url}/hook"));

        var (_, _, headers, body) = Assert.Single(receiver.Received);
        var signed = Encoding.UTF8.GetBytes($"{headers["webhook-id"]}.{headers["webhook-timestamp"]}.{body}");
        var signature = HMACSHA256.HashData(Convert.FromBase64String(secret[6..]), signed);
        Assert.Equal($"v1,{Convert.ToBase64String(signature)}", headers["webhook-signature"]);
        Assert.Equal("1767582847", headers["webhook-timestamp"]);
        var json = JsonNode.Parse(body)!;
        Assert.Equal("new-event", (string?)json["type"]);
        Assert.Equal(54.205, (double?)json["data"]!["lastKnown"]!["latitude"]);
    }

    [Theory]
    [InlineData(307, true)]
    [InlineData(410, true)]
    [InlineData(404, false)]
    [InlineData(503, false)]
    public async Task A_redirect_is_not_followed_and_the_reply_is_never_shown(int status, bool final)
    {
        await using var receiver = await WebReceiver.Started(authority.Server);
        receiver.Status = status;
        receiver.Reply = "private";

        var outcome = await Send(receiver.Url);

        Assert.Equal(final ? OutcomeKind.WrongAddress : OutcomeKind.Retry, outcome.Kind);
        Assert.DoesNotContain("private", outcome.Detail, StringComparison.Ordinal);
        Assert.Single(receiver.Received);
    }

    [Theory]
    [InlineData("120", 120)]
    [InlineData("Mon, 05 Jan 2026 03:15:07 GMT", 60)]
    [InlineData("86400", 900)]
    [InlineData("0", 1)]
    [InlineData("Mon, 05 Jan 2026 03:00:00 GMT", 1)]
    [InlineData("soon", 1)]
    public async Task The_next_attempt_waits_for_retry_after_within_reason(string header, int seconds)
    {
        await using var receiver = await WebReceiver.Started(authority.Server);
        receiver.Status = 429;
        receiver.RetryAfter = header;
        var delivery = Delivery.Of(Envelopes.To("").Notice, ChannelKind.Webhook, receiver.Url);

        var after = Retries.After(delivery, await Send(receiver.Url), Envelopes.Now).Delivery;

        Assert.Equal((DeliveryState.Pending, Envelopes.Now.AddSeconds(seconds)), (after.State, after.DueAt));
    }

    [Theory]
    [InlineData("https://127.0.0.1")]
    [InlineData("https://localhost")]
    [InlineData("https://2130706433")]
    [InlineData("https://[::ffff:127.0.0.1]")]
    public async Task Loopback_is_refused_however_it_is_spelt(string root)
    {
        await using var receiver = await WebReceiver.Started(authority.Server);

        var outcome = await Send($"{root}:{receiver.Port}/", allowed: "");

        Assert.Equal(OutcomeKind.WrongAddress, outcome.Kind);
        Assert.Contains("not a public address", outcome.Detail, StringComparison.Ordinal);
        Assert.Empty(receiver.Received);
    }

    [Theory]
    [InlineData("0.0.0.0 10.2.0.1 100.64.0.1 127.9.9.9 169.254.0.9 172.31.255.255 192.168.0.1 224.0.0.1", false)]
    [InlineData(":: ::1 fe80::1 fd00::1 ff02::1 ::ffff:10.2.0.1 64:ff9b::a02:1 2002:a02:1:: ::10.2.0.1", false)]
    [InlineData("11.0.0.1 172.32.0.1 100.128.0.1 2a00::1 ::ffff:11.0.0.1 64:ff9b::b00:1 10.1.2.3", true)]
    public void The_guard_permits_public_addresses_and_the_allowed_networks_only(string addresses, bool permitted) =>
        Assert.All(addresses.Split(' '), address =>
            Assert.Equal(permitted, WebhookGuard.Permits(IPAddress.Parse(address), [IPNetwork.Parse("10.1.0.0/16")]))
        );

    public void Dispose() => authority.Dispose();

    private async Task<Outcome> Send(string url, string allowed = "127.0.0.1/32")
    {
        var channel = ChannelClients.Webhook(
            new() { AllowedNetworks = allowed.Split(','), CaFile = authority.CaFile },
            new FakeTimeProvider(Envelopes.Now)
        );
        return await channel.Send(Envelopes.To(url) with { Secret = secret }, default);
    }
}
