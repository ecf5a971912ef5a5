using System.Net;
using LADR.Core.Events.Actions;
using LADR.Core.Notifications.Channels;
using LADR.Core.Notifications.Channels.Voice;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Sending;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Notifications.Subscriptions;
using LADR.Tests.Rescue;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Notifications.Channels;

/// <summary>Telephone calls, against a stand-in for Twilio.</summary>
public sealed class VoiceTests
{
    private const string Phone = "+447700900123";

    [Fact]
    public void The_example_in_Twilios_documents_has_a_good_signature()
    {
        Dictionary<string, string> fields = new()
        {
            ["CallSid"] = "CA1234567890ABCDE",
            ["Caller"] = "+12349013030",
            ["Digits"] = "1234",
            ["From"] = "+12349013030",
            ["To"] = "+18005551212",
        };
        const string Signature = "0/KCTR6DLpKmkAf8muzZqo1nDgQ=";
        var account = new TwilioAccount(null, "AC1", "12345");

        Assert.Equal(Signature, TwilioCall.Sign("12345", "https://mycompany.com/myapp.php?foo=1&bar=2", fields));
        Assert.True(account.HasSigned("https://mycompany.com:8443/myapp.php?foo=1&bar=2", fields, Signature));
        Assert.False(account.HasSigned("https://mycompany.com/myapp.php?foo=1&bar=3", fields, Signature));
    }

    [SkippableTheory, BothStores]
    public async Task Pressing_1_acknowledges_for_the_organisation_and_only_Twilio_can_say_so(StoreKind store)
    {
        await using var scene = await Scene.StartAsync(store);
        await scene.Site.OpenAsync();
        var call = await scene.CallAsync(1);
        async Task<IEnumerable<string>> AcknowledgedAsync() =>
            (await scene.Site.SingleEventAsync()).Acknowledgements.Select(by => by.Organisation);

        Assert.Equal(HttpStatusCode.Forbidden, (await call.PressAsync("1", token: "another")).StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, (await call.EndAsync("completed", token: "another")).StatusCode);
        Assert.Equal(DeliveryState.Unconfirmed, (await scene.AlertAsync()).State);
        Assert.Contains("minutes north", await (await call.PressAsync("5")).Content.ReadAsStringAsync());
        Assert.Empty(await AcknowledgedAsync());
        Assert.Contains("You have acknowledged", await (await call.PressAsync("1")).Content.ReadAsStringAsync());
        await call.EndAsync("completed", "machine_start");

        Assert.Equal([Cast.Rcc], await AcknowledgedAsync());
        Assert.Equal(DeliveryState.Delivered, (await scene.AlertAsync()).State);
        Assert.Equal((Phone, "+15005550006"), (call.Fields["To"], call.Fields["From"]));
        Assert.Equal(
            2,
            call.Script.Descendants("Say")
                .Count(say => say.Value.Contains("Aircraft:") && say.Value.Contains("minutes north"))
        );
    }

    [SkippableTheory, BothStores]
    public async Task A_call_that_reaches_no_person_is_made_again_three_times_and_then_has_failed(StoreKind store)
    {
        await using var scene = await Scene.StartAsync(store);
        await scene.Site.OpenAsync();
        (string, string)[] endings =
        [
            ("no-answer", ""),
            ("completed", "unknown"),
            ("completed", "machine_start"),
            ("busy", ""),
        ];

        foreach (var (index, (status, answeredBy)) in endings.Index())
        {
            var call = await scene.CallAsync(index + 1);

            // A late report of an earlier call says nothing of this one.
            await (call with { Sid = "CA0" }).EndAsync("completed");
            (await call.EndAsync(status, answeredBy)).EnsureSuccessStatusCode();
            scene.Pass(31);
        }

        Assert.Equal((DeliveryState.Failed, 4), ((await scene.AlertAsync()).State, scene.Placed.Count));
        await scene.Mail.WaitFor(Cast.Email(Cast.Admin), "Voice to rcc has failed");
    }

    [Fact]
    public async Task Without_a_report_Twilio_is_asked_and_nobody_is_called_again_once_it_is_acknowledged()
    {
        await using var scene = await Scene.StartAsync(StoreKind.Sqlite);
        var id = await scene.Site.OpenAsync();
        await scene.CallAsync(1);
        scene.Twilio.Reply = """{"sid": "CA1", "status": "no-answer"}""";

        await scene.Site.RunAsync("ask-twilio-for-results");
        await Wait.Until(async () => (await scene.AlertAsync()).UnansweredCalls == 1);
        await scene.Site.Get<EventActions>().AcknowledgeAsync(scene.Site.As(Cast.Rcc), id).DoneAsync();
        scene.Pass(31);

        await Wait.Until(async () => (await scene.AlertAsync()).State == DeliveryState.Failed);
        Assert.Single(scene.Placed);
    }

    [Fact]
    public async Task A_call_that_an_outage_has_delayed_is_not_made_once_the_distress_is_cancelled()
    {
        await using var scene = await Scene.StartAsync(StoreKind.Sqlite);
        scene.Twilio.Status = 503;
        await scene.Site.OpenAsync();
        await Wait.Until(async () => (await scene.AlertAsync()).Attempts == 1);

        await scene.Site.SendAsync(scene.Site.Report().After(1) with { Cancellation = true });
        scene.Twilio.Status = 201;
        scene.Pass(5);

        await Wait.Until(async () => (await scene.AlertAsync()).State == DeliveryState.Failed);
        Assert.Single(scene.Placed);
    }

    [Fact]
    public async Task A_call_is_not_made_again_after_a_later_one_about_its_event()
    {
        await using var scene = await Scene.StartAsync(StoreKind.Sqlite);
        await scene.Site.OpenAsync();
        var call = await scene.CallAsync(1);
        var alert = await scene.AlertAsync();
        var correction = alert with
        {
            Id = Guid.NewGuid(),
            Sequence = alert.Sequence + 1,
            Reason = Reason.Contradicted,
            State = DeliveryState.Delivered,
            Content = null,
            Receipt = null,
        };
        await scene.Site.Store.WriteAsync(db => Task.FromResult(db.Add(correction)));

        await call.EndAsync("no-answer");
        scene.Pass(31);

        await Wait.Until(async () => (await scene.AlertAsync()).State == DeliveryState.Failed);
        Assert.Single(scene.Placed);
    }

    [Theory]
    [InlineData(true, DeliveryState.Delivered)]
    [InlineData(false, DeliveryState.Failed)]
    public async Task A_test_call_passes_only_if_its_key_reaches_ladr(bool isPressed, DeliveryState state)
    {
        await using var scene = await Scene.StartAsync(StoreKind.Sqlite);
        var actions = scene.Site.Get<SubscriptionActions>();
        var centre = scene.Site.As(Cast.Rcc);
        await actions.TestAsync(
            centre,
            shared: true,
            (await actions.ListAsync(centre, shared: true)).Single().Id,
            Guid.NewGuid()
        );
        scene.Pass(0);
        var call = await scene.CallAsync(1);

        await (isPressed ? call.PressAsync("1") : Task.CompletedTask);
        await call.EndAsync("completed", "human");

        Assert.Equal(state, (await scene.AlertAsync()).State);
    }

    [Fact]
    public async Task Calls_to_one_number_are_limited_and_only_a_super_user_adds_one()
    {
        await using var scene = await Scene.StartAsync(StoreKind.Sqlite);
        var channel = scene.Site.Get<VoiceChannel>();
        List<Outcome> outcomes = [];
        for (var i = 0; i < 13; i++)
        {
            outcomes.Add(await channel.Send(Envelopes.To(Phone), default));
        }

        var own = await scene
            .Site.Get<SubscriptionActions>()
            .SaveAsync(scene.Site.As(Cast.Rcc), shared: false, new() { Channel = ChannelKind.Voice, Address = Phone });

        Assert.Equal((12, TimeSpan.FromMinutes(10)), (scene.Placed.Count, outcomes[^1].NotWithin));
        Assert.Equal(OutcomeKind.Unconfirmed, (await channel.Send(Envelopes.To("+447700900124"), default)).Kind);
        Assert.False(own.IsDone);
    }

    [Theory]
    [InlineData(
        54.205,
        -21.68,
        "five four degrees, one two decimal three minutes north, zero two one degrees, four zero decimal eight minutes west"
    )]
    [InlineData(
        -9.5,
        179.25,
        "zero niner degrees, three zero decimal zero minutes south, one seven niner degrees, one five decimal zero minutes east"
    )]
    public void A_position_is_read_figure_by_figure(double latitude, double longitude, string spoken)
    {
        var notice = new Notice(Reason.NewEvent, Envelopes.Now)
        {
            Event = Envelopes.Facts with { Point = new(latitude, longitude) },
        };

        Assert.Contains(
            $"Position: {spoken}, at zero three one three U T C.",
            CallScript.Message(Envelopes.To(Phone, notice))
        );
    }

    [Fact]
    public void Nothing_that_was_sent_becomes_markup_or_makes_the_script_too_long() =>
        Assert.All(Envelopes.ManyHostile(), envelope =>
        {
            var script = CallScript.Write(envelope, "https://ladr.example/key");

            Assert.InRange(script.Length, 1, 4000);
            Assert.Equal(
                ["Gather", "Say", "Pause", "Say", "Say"],
                System.Xml.Linq.XElement.Parse(script).Descendants().Select(step => step.Name.LocalName)
            );
            Assert.Contains("This is only an exercise.", script);
        });

    private sealed record Scene(TestSite Site, WebReceiver Twilio, MailServer Mail, PrivateAuthority Authority)
        : IAsyncDisposable
    {
        public List<ReceivedRequest> Placed =>
            [
                .. Twilio.Received.Where(request =>
                    request is { Method: "POST", Path: "/2010-04-01/Accounts/AC1/Calls.json" }
                ),
            ];

        public static async Task<Scene> StartAsync(StoreKind store)
        {
            var authority = new PrivateAuthority();
            var twilio = await WebReceiver.Started(authority.Server);
            var mail = await MailServer.Started();
            twilio.Reply = Queued(1);
            var site = await TestSite.StartAsync(
                new(mail.Settings)
                {
                    ["Ladr:Voice:Url"] = twilio.Url,
                    ["Ladr:Voice:User"] = "AC1",
                    ["Ladr:Voice:Password"] = TwilioCall.Token,
                    ["Ladr:Voice:From"] = "+1 500 555 0006",
                    ["Ladr:Voice:CaFile"] = authority.CaFile,
                },
                store: store,
                fakeClock: true
            );
            await site.Get<SubscriptionActions>()
                .SaveAsync(
                    site.As(Cast.Rcc),
                    shared: true,
                    new Subscription { Channel = ChannelKind.Voice, Address = Phone }
                )
                .DoneAsync();
            return new(site, twilio, mail, authority);
        }

        public Task<Delivery> AlertAsync() =>
            Site.Store.ReadAsync(db => db.Set<Delivery>().OrderBy(d => d.Sequence).FirstAsync(d => d.Address == Phone));

        public async Task<TwilioCall> CallAsync(int number)
        {
            await Wait.Until(async () =>
            {
                await Site.Get<AttemptRecorder>().FlushAsync();
                return (await AlertAsync()).Receipt == $"CA{number}";
            });
            Twilio.Reply = Queued(number + 1);
            return TwilioCall.Of($"CA{number}", Placed[number - 1]);
        }

        public void Pass(int seconds)
        {
            Site.Clock.Advance(TimeSpan.FromSeconds(seconds));
            Site.Get<Dispatcher>().WakeUp.Set();
        }

        public async ValueTask DisposeAsync()
        {
            await Site.DisposeAsync();
            await Twilio.DisposeAsync();
            await Mail.DisposeAsync();
            Authority.Dispose();
        }

        private static string Queued(int number) => $$"""{"sid": "CA{{number}}", "status": "queued"}""";
    }
}
