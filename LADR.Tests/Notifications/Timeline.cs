using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Sending;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Notifications;

/// <summary>LADR on a fake clock with a real mail server, and three FIRs in a row: KZID, KZDC and KZWY.</summary>
internal sealed class Timeline(TestLadr ladr, MailServer mail) : IAsyncDisposable
{
    public const string Desk = "desk@rcc.example";

    public TestLadr Ladr => ladr;

    public MailServer Mail => mail;

    public SubscriptionActions Actions => ladr.Get<SubscriptionActions>();

    public static async Task<Timeline> StartAsync(
        StoreKind store = StoreKind.Sqlite,
        Dictionary<string, string?>? settings = null
    )
    {
        var mail = await MailServer.Started();
        var ladr = await TestLadr.StartAsync(store, new(mail.Settings.Concat(settings ?? [])));
        await ladr.LoadFirsAsync(
            TestAreas.Fir("KZID", -85, 35, -80, 40),
            TestAreas.Washington,
            TestAreas.Fir("KZWY", -75, 35, -60, 40)
        );
        return new Timeline(ladr, mail);
    }

    public static void AssertDone(Result result) => Assert.Equal(Result.Done, result);

    public async Task<Subscription> SubscribeAsync(
        Subscription? wanted = null,
        string by = Cast.Rcc,
        bool shared = true
    )
    {
        wanted ??= new Subscription();
        var before = await Actions.ListAsync(ladr.As(by), shared);
        AssertDone(
            await Actions.SaveAsync(ladr.As(by), shared, wanted.Address == "" ? wanted with { Address = Desk } : wanted)
        );
        return (await Actions.ListAsync(ladr.As(by), shared)).ExceptBy(before.Select(s => s.Id), s => s.Id).Single();
    }

    public Task<Guid> FilterAsync(Criteria criteria, string of = Cast.Rcc) =>
        ladr.Store.WriteAsync(db =>
            Task.FromResult(
                db.Add(
                    new NamedFilter
                    {
                        OrganisationId = ladr.As(of).OrganisationId,
                        Name = $"{Guid.NewGuid()}",
                        Criteria = criteria,
                    }
                ).Entity.Id
            )
        );

    /// <summary>Half a minute later, a position at each of these longitudes in turn.</summary>
    public async Task FlyAsync(params double[] longitudes)
    {
        foreach (var longitude in longitudes)
        {
            await PassAsync(0.5);
            await ladr.SendAsync(ladr.Report().At(37.5, longitude));
        }
    }

    /// <summary>The operator's verdict on the event that started last.</summary>
    public async Task ValidateAsync(EventValidation value) =>
        AssertDone(
            await ladr.Get<EventActions>()
                .ValidateAsync(ladr.As(Cast.Operator), (await ladr.EventsAsync())[^1].Id, value)
        );

    /// <summary>The latest mail to an address, once nothing is owed.</summary>
    public async Task<ReceivedMail> LastWordAsync(string address = Desk)
    {
        await SettleAsync();
        return mail.To(address)[^1];
    }

    /// <summary>Lets time pass, with the work that the server does meanwhile.</summary>
    public async Task PassAsync(double minutes)
    {
        await SettleAsync();
        ladr.Clock.Advance(TimeSpan.FromMinutes(minutes));
        await ladr.RunAsync("mark-silence");
        await ladr.Get<Reminders>().RunAsync(default);
    }

    /// <summary>The headlines of all the mail that an address has had, once nothing is owed.</summary>
    public async Task<string[]> ToldAsync(string address = Desk)
    {
        await SettleAsync();
        return [.. mail.To(address).Select(received => received.Subject.Split(':')[0]["LADR ".Length..])];
    }

    public Task<List<Delivery>> OutboxAsync() =>
        ladr.Store.ReadAsync(db =>
            db.Set<Delivery>().Where(d => d.Reason != Reason.Letter).OrderBy(d => d.Sequence).ToListAsync()
        );

    public async ValueTask DisposeAsync()
    {
        await ladr.DisposeAsync();
        await mail.DisposeAsync();
    }

    private async Task SettleAsync()
    {
        await ladr.Get<Reminders>().RunAsync(default);
        ladr.Get<Dispatcher>().WakeUp.Set();
        await Wait.Until(() =>
            ladr.Store.ReadAsync(db => db.Set<Delivery>().AllAsync(d => d.State != DeliveryState.Pending))
        );
    }
}
