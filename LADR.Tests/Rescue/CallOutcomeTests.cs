using System.IO.Compression;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Notifications.Subscriptions;
using LADR.Tests.Notifications;

namespace LADR.Tests.Rescue;

/// <summary>Who was told gives the true state of a call-in and of a handover offer.</summary>
public sealed class CallOutcomeTests
{
    private const string Far = "far";
    private const string Address = "desk@far.example";

    [Theory]
    [InlineData(null, false, ToldState.NoAddress)]
    [InlineData(Address, false, ToldState.Failed)]
    [InlineData(Address, true, ToldState.Delivered)]
    public async Task A_call_to_one_who_may_not_see_the_event_has_its_row(
        string? address,
        bool arrives,
        ToldState state
    )
    {
        await using var t = await Timeline.StartAsync();
        await t.Ladr.ProvisionAsync(
            Cast.Member(Far) with
            {
                Operator = new(["BAW"]),
                Contacts = [new("Desk", "+44 20 7946 0002", address)],
            }
        );
        t.Mail.Answer = (to, _) => Task.FromResult(to == Address && !arrives ? MailServer.NoSuchMailbox : null);
        var id = await t.Ladr.OpenAsync();

        await t.Ladr.Rescue().CallInAsync(t.Ladr.As(Cast.Rcc), id, Far).DoneAsync();
        var again = await t.Ladr.Rescue().CallInAsync(t.Ladr.As(Cast.Rcc), id, Far);
        await t.PassAsync(1);

        var row = await RowAsync(t, id);
        Assert.Equal((state, !arrives, "+44 20 7946 0002"), (row.State, row.ShouldBePhoned, row.Phone));
        Assert.Contains("nothing more was sent", again.Message);
    }

    [Fact]
    public async Task An_offer_that_fails_is_not_shown_as_delivered_because_the_alert_was()
    {
        await using var t = await Timeline.StartAsync();
        await t.Ladr.ProvisionAsync(Cast.Member(Far) with { Rcc = true });
        await t.SubscribeAsync(new Subscription { Address = Address }, Far);
        var id = await t.Ladr.OpenAsync();
        await t.Ladr.Rescue().TakeAsync(t.Ladr.As(Cast.Rcc), id).DoneAsync();
        await t.PassAsync(1);
        Assert.Equal(ToldState.Delivered, (await RowAsync(t, id)).State);
        t.Mail.Answer = (to, _) => Task.FromResult(to == Address ? MailServer.NoSuchMailbox : null);

        await t.Ladr.Rescue().OfferAsync(t.Ladr.As(Cast.Rcc), id, Far).DoneAsync();
        await t.PassAsync(1);

        var row = await RowAsync(t, id);
        Assert.Equal((ToldState.Failed, true, true), (row.State, row.Call!.IsHandover, row.ShouldBePhoned));
    }

    [Fact]
    public async Task The_dossier_has_a_call_for_which_there_was_no_address()
    {
        await using var site = await TestSite.StartAsync();
        await site.ProvisionAsync(Cast.Member(Far) with { Operator = new(["BAW"]) });
        var id = await site.OpenAsync();
        await site.Rescue().CallInAsync(site.As(Cast.Rcc), id, Far).DoneAsync();

        using var zip = new ZipArchive(
            await site.Client(Cast.Rcc).GetStreamAsync($"/api/v1/events/{id}?format=dossier")
        );

        using var told = new StreamReader(zip.GetEntry("who-was-told.json")!.Open());
        Assert.Matches("(?s)\"organisation\": \"far\".*\"state\": \"no-address\"", await told.ReadToEndAsync());
    }

    private static async Task<ToldOrganisation> RowAsync(Timeline t, Guid id) =>
        (await t.Ladr.Get<EventRecipients>().OfAsync(t.Ladr.As(Cast.Rcc), id))!.Single(one => one.Name == Far);
}
