using LADR.Core.Accounts.Provisioning;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Channels.Email;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Tests.Notifications.Channels;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Time.Testing;

namespace LADR.Tests.Notifications;

/// <summary>Many addresses through a relay that has few connections and is slow.</summary>
public sealed class DeliveryOrderTests
{
    private const string Operator = "ops@operator.example";
    private const string Centre = "desk@local.example";

    [SkippableTheory, BothStores]
    public async Task Those_who_must_act_come_first_and_a_new_alert_comes_before_cancellations(StoreKind store)
    {
        using var relay = new SlowRelay(maxConnections: 1);
        await using var ladr = await TestLadr.StartAsync(
            store,
            new(relay.Settings) { ["Ladr:Mail:Connections"] = "1" }
        );
        await ladr.LoadFirsAsync(TestAreas.Washington);
        await ladr.Get<Provisioner>()
            .ApplyAsync(
                new ProvisionFile([
                    .. Enumerable
                        .Range(0, 120)
                        .Select(i => new ProvisionedOrganisation($"a{i}")
                        {
                            Rcc = true,
                            Subscriptions = [new("email", $"desk@far{i}.example", Reasons: ["cancelled"])],
                        }),
                    new("unit") { Ansp = new(["KZDC"]), Subscriptions = [new("email", Centre)] },
                    new("zed") { Operator = new(["ZED"]), Subscriptions = [new("email", Operator)] },
                ])
            );
        var report = ladr.Report().At(37.5, -77) with { Operator = "ZED", Callsign = "FIRST" };
        var shared = ladr.Get<MailRoute>();
        async Task<List<Relayed>> AfterAsync(int waiting, params Report[] reports)
        {
            var before = relay.Taken.Count;
            var release = new TaskCompletionSource();
            relay.Work = _ => release.Task;
            await ladr.Get<PlainMail>().SendAsync("other@ladr.example", new("It holds the line", ""));
            ladr.Get<Core.Notifications.Sending.Dispatcher>().WakeUp.Set();
            await Wait.Until(() => relay.AtWork == 1);
            foreach (var one in reports)
            {
                await ladr.SendAsync(one);
            }

            await Wait.Until(() => shared.Waiting == waiting);
            release.SetResult();
            await Wait.Until(() =>
                ladr.Store.ReadAsync(db => db.Set<Delivery>().AllAsync(d => d.State == DeliveryState.Delivered))
            );
            return [.. relay.Taken.Skip(before + 1)];
        }

        var alerts = await AfterAsync(waiting: 122, report);
        var next = await AfterAsync(
            waiting: 122,
            report.After(30) with
            {
                Cancellation = true,
            },
            report with
            {
                Address = "B00002",
                Callsign = "SECOND",
            }
        );

        Assert.Equal([Centre, Operator], alerts[0].To.Order());
        Assert.Equal([2, 50, 50, 20], alerts.Select(mail => mail.To.Count));
        Assert.All(alerts, mail => Assert.DoesNotMatch(@"desk@|ops@", mail.Text));
        Assert.Equal([Centre, Operator], next[0].To.Order());
        Assert.Contains("SECOND", next[0].Text);
        Assert.Equal(122 + 120, next.Sum(mail => mail.To.Count));
    }

    [Fact]
    public async Task Each_who_shares_a_mail_fails_alone_and_keeps_its_id()
    {
        using var relay = new SlowRelay(maxConnections: 1);
        using var channel = Channel(relay, connections: 1, TimeProvider.System);
        relay.Check = to =>
            to switch
            {
                "r1@rcc.example" => "550 5.1.1 Unknown",
                "r2@rcc.example" => "452 4.2.2 Full",
                _ => "250 OK",
            };
        var envelopes = Alerts(30);

        var outcomes = await SendTogetherAsync(relay, channel, envelopes);
        relay.Check = _ => "250 OK";
        await channel.Send(envelopes[2], default);

        Assert.Equal(
            [
                OutcomeKind.Delivered,
                OutcomeKind.WrongAddress,
                OutcomeKind.Retry,
                .. Enumerable.Repeat(OutcomeKind.Delivered, 27),
            ],
            outcomes.Select(one => one.Kind)
        );
        Assert.Equal([1, 27, 1], relay.Taken.Select(mail => mail.To.Count));
        Assert.All(relay.Taken, mail => Assert.Contains($"<{envelopes[0].TextId}@", mail.Text));
    }

    [Fact]
    public async Task After_a_shared_mail_has_failed_as_a_whole_each_is_tried_alone()
    {
        using var relay = new SlowRelay(maxConnections: 5);
        using var channel = Channel(relay, connections: 1, TimeProvider.System);
        relay.Check = to => to == "r5@rcc.example" ? "421 4.7.0 Go away" : "250 OK";
        var envelopes = Alerts(20);

        var first = await SendTogetherAsync(relay, channel, envelopes);
        var second = await SendTogetherAsync(relay, channel, envelopes[1..]);

        Assert.Equal(19, first.Count(outcome => outcome.IsWorthRetrying));
        Assert.Equal(18, second.Count(outcome => outcome == Outcome.Delivered));
    }

    [Fact]
    public async Task A_relay_that_allows_fewer_connections_than_were_tried_fails_nobody()
    {
        using var relay = new SlowRelay(maxConnections: 2) { Work = _ => Task.Delay(30) };
        using var channel = Channel(relay, connections: null, TimeProvider.System);

        var outcomes = await Task.WhenAll(
            Enumerable.Range(0, 20).Select(i => channel.Send(Envelopes.To($"r{i}@rcc.example"), default))
        );

        Assert.All(outcomes, outcome => Assert.Equal(Outcome.Delivered, outcome));
        Assert.Equal(20, relay.Taken.Count);
    }

    [Fact]
    public async Task A_thousand_receivers_that_hang_hold_up_another_for_a_few_steps_and_an_alert_for_one()
    {
        var clock = new FakeTimeProvider();
        var turns = new Turns(atOnce: 4, max: int.MaxValue, clock);
        var never = new TaskCompletionSource<bool>();
        _ = Enumerable.Range(0, 1000).Select(_ => turns.UseAsync(Urgency.Other, () => never.Task, default)).ToList();
        var last = turns.UseAsync(Urgency.Other, () => Task.FromResult(true), default);
        var alert = turns.UseAsync(Urgency.Alert, () => Task.FromResult(true), default);

        clock.Advance(TimeSpan.FromMilliseconds(20));
        await alert.WaitAsync(Wait.Limit);
        Assert.False(last.IsCompleted);

        var steps = 0;
        for (; int.MaxValue - turns.Spare < 1000; steps++)
        {
            var before = turns.Spare;
            await Wait.Until(() =>
            {
                clock.Advance(TimeSpan.FromMilliseconds(20));
                return turns.Spare != before;
            });
        }

        await last.WaitAsync(Wait.Limit);
        Assert.InRange(steps, 1, 10);
    }

    private static EmailChannel Channel(SlowRelay relay, int? connections, TimeProvider clock) =>
        new(
            new MailSettings
            {
                Host = "127.0.0.1",
                Port = relay.Port,
                Security = "none",
                From = "ladr@ladr.example",
                Connections = connections,
            },
            "",
            null!,
            clock
        );

    private static Envelope[] Alerts(int count)
    {
        var text = Guid.NewGuid();
        return [.. Enumerable.Range(0, count).Select(i => Envelopes.To($"r{i}@rcc.example") with { TextId = text })];
    }

    /// <summary>The first holds the line while the others gather.</summary>
    private static async Task<Outcome[]> SendTogetherAsync(SlowRelay relay, EmailChannel channel, Envelope[] envelopes)
    {
        var release = new TaskCompletionSource();
        relay.Work = _ => release.Task;
        var sends = envelopes.Select(envelope => channel.Send(envelope, default)).ToList();
        release.SetResult();
        return await Task.WhenAll(sends);
    }
}
