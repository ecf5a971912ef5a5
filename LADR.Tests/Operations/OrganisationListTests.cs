using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Audit;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Reachability;
using LADR.Core.Operations.Readiness;
using LADR.Core.Setup;
using LADR.Tests.Notifications;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Operations;

public sealed class OrganisationListTests
{
    private static readonly OperationalContact Desk = new("Watch", "+44 20 7946 0001", "watch@desk.example");

    [SkippableTheory, BothStores]
    public async Task It_says_who_signed_in_would_be_told_and_confirmed_and_a_sign_in_outlives_its_log(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        var ladr = t.Ladr;
        var start = ladr.Now;
        Assert.True(await RowAsync(ladr) is { Told: WouldBeTold.No, SignedInAt: null, HasOldContacts: true });

        await MakeReadyAsync(t);
        Assert.False((await RowAsync(ladr)).Has(Shortcoming.Any));

        Skip(ladr, days: 182);
        await ladr.RunAsync("retention");
        await ladr.RestartAsync();
        Assert.False(await ladr.Store.ReadAsync(db => db.Set<AuditEntry>().AnyAsync(e => e.Kind == "signed-in")));
        var later = await RowAsync(ladr);
        Assert.Equal((start, WouldBeTold.Yes, true), (later.SignedInAt, later.Told, later.HasOldContacts));
        Assert.Empty(await ladr.Get<OrganisationList>().ReadAsync(ladr.As(Cast.Rcc)));
    }

    [Fact]
    public async Task A_sign_in_shows_at_once_though_nothing_else_has_changed()
    {
        await using var site = await TestSite.StartAsync();
        Assert.Null((await RowAsync(site)).SignedInAt);

        using var client = await site.SignedInClientAsync(Cast.Rcc);

        Assert.NotNull((await RowAsync(site)).SignedInAt);
    }

    [SkippableTheory, BothStores]
    public async Task A_reminder_goes_once_to_each_chosen_organisation_that_has_something_to_do(StoreKind store)
    {
        await using var t = await Timeline.StartAsync(store);
        var ladr = t.Ladr;
        await MakeReadyAsync(t);
        await ladr.Get<Provisioner>()
            .ApplyAsync(
                new ProvisionFile([
                    Cast.Member("invited") with
                    {
                        Rcc = true,
                    },
                    new("desk only") { Rcc = true, Contacts = [Desk] },
                    new("nobody") { Rcc = true },
                ])
            );
        string[] names = [Cast.Rcc, "invited", "desk only", "nobody"];
        var chosen = ladr.Get<Roster>()
            .Current.Accredited.Where(o => names.Contains(o.Name))
            .Select(o => o.Id)
            .ToHashSet();
        var reminders = ladr.Get<OrganisationReminders>();

        var refused = await reminders.SendAsync(ladr.As(Cast.Rcc), chosen);
        var first = (await reminders.SendAsync(ladr.As(Cast.Admin), chosen)).Names!;
        var second = (await reminders.SendAsync(ladr.As(Cast.Admin), chosen)).Names!;

        Assert.Equal(ResultKind.Forbidden, refused.Result.Kind);
        Assert.Equal(["desk only", "invited"], first[ReminderOutcome.Queued]);
        Assert.Equal([Cast.Rcc], first[ReminderOutcome.NothingToDo]);
        Assert.Equal(["nobody"], first[ReminderOutcome.NoAddress]);
        Assert.Equal(["desk only", "invited"], second[ReminderOutcome.RemindedRecently]);
        Assert.Contains("/password?token=", (await t.Mail.WaitFor(Cast.Email("invited"), "You are invited")).Text);
        Assert.Contains("would not be told of a distress", (await t.Mail.WaitFor(Desk.Email!, "Reminder")).Text);
        Assert.Equal(3, await ladr.Store.ReadAsync(db => db.Set<Delivery>().CountAsync()));
    }

    [Fact]
    public async Task Contacts_are_asked_for_after_six_months_then_monthly_until_they_are_confirmed()
    {
        await using var t = await Timeline.StartAsync();
        var ladr = t.Ladr;
        await MakeReadyAsync(t);
        async Task<int> AskedAfterAsync(int days)
        {
            Skip(ladr, days);
            await ladr.RunAsync("ask-for-contacts");
            var address = Cast.Email(Cast.Rcc);
            return await ladr.Store.ReadAsync(db => db.Set<Delivery>().CountAsync(d => d.Address == address));
        }

        Assert.Equal(0, await AskedAfterAsync(180));
        Assert.Equal(1, await AskedAfterAsync(2));
        Assert.Contains("last confirmed on 2026-01-05", (await t.Mail.WaitFor(Cast.Email(Cast.Rcc), "Reminder")).Text);
        Assert.Equal(1, await AskedAfterAsync(29));
        Assert.Equal(2, await AskedAfterAsync(1));
        await ConfirmAsync(ladr);
        Assert.Equal(2, await AskedAfterAsync(60));
    }

    [Fact]
    public async Task A_file_keeps_a_confirmation_only_while_it_leaves_the_contacts_as_they_are()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ConfirmAsync(ladr);
        var entry = Cast.Member(Cast.Rcc) with { Rcc = true, Contacts = [Desk] };

        await ladr.ProvisionAsync(entry);
        Assert.False((await RowAsync(ladr)).HasOldContacts);
        await ladr.ProvisionAsync(entry with { Contacts = [Desk with { Phone = "+44 20 7946 0002" }] });
        Assert.True((await RowAsync(ladr)).HasOldContacts);
    }

    [Fact]
    public async Task The_checklist_makes_one_line_of_many_alike_and_never_hides_a_fault_among_notes()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.ProvisionAsync([
            .. Enumerable.Range(0, 40).Select(i => Cast.Member($"state{i}") with { State = new("FR") }),
            .. Enumerable.Range(0, 9).Select(i => Cast.Member($"centre{i}") with { Rcc = true }),
        ]);

        var findings = (await ladr.Get<Checklist>().RunAsync(default)).Others;

        var groups = findings.Where(finding => finding.Members.Count > 0).ToDictionary(group => group.Grade);
        Assert.Equal((43, 10), (groups[Grade.Note].Members.Count, groups[Grade.Fault].Members.Count));
        Assert.EndsWith("centre0, centre1, centre2 and 7 more.", groups[Grade.Fault].Text);
        Assert.DoesNotContain(findings, finding => finding.Subject.StartsWith("state", StringComparison.Ordinal));
    }

    [Fact]
    public async Task Subscriptions_are_examined_again_only_when_something_has_changed()
    {
        await using var t = await Timeline.StartAsync();
        var surveyor = t.Ladr.Get<SubscriptionSurveyor>();
        await t.SubscribeAsync();
        var first = await surveyor.SurveyAsync();

        Skip(t.Ladr, days: 1);
        Assert.Same(first, await surveyor.SurveyAsync());
        t.Ladr.Get<ChannelHealth>().NoteProbe(Core.Notifications.Notices.ChannelKind.Sms, "Refused");
        Assert.NotSame(first, await surveyor.SurveyAsync());
    }

    private static void Skip(TestLadr ladr, int days) => ladr.Clock.AdjustTime(ladr.Clock.GetUtcNow().AddDays(days));

    private static async Task<OrganisationStanding> RowAsync(TestLadr ladr) =>
        (await ladr.Get<OrganisationList>().ReadAsync(ladr.As(Cast.Admin))).Single(row =>
            row.Organisation.Name == Cast.Rcc
        );

    private static async Task ConfirmAsync(TestLadr ladr)
    {
        var chief = ladr.As(Cast.Rcc);
        Timeline.AssertDone(await ladr.Get<OwnDetails>().SetContactsAsync(chief, chief.OrganisationId, [Desk]));
    }

    private static async Task MakeReadyAsync(Timeline t)
    {
        await t.SubscribeAsync();
        await ConfirmAsync(t.Ladr);
        var user = t.Ladr.Get<Roster>().Current.Users[t.Ladr.As(Cast.Rcc).Id];
        await t.Ladr.Get<Sessions>().RecordAsync(user, "signed-in", "Signed in.");
    }
}
