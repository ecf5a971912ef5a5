using LADR.Core.Access;
using LADR.Core.Accounts;
using LADR.Core.Notifications.Subscribing;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Access;

public sealed class SuperUserTests
{
    private const string Other = "other";

    private static readonly Result NotTheirSuperUser = Result.Forbidden(
        "Only a super user of that organisation may do this."
    );
    private static readonly Result NotTheAdministrator = Result.Forbidden(
        "Only a super user of the administrator may do this."
    );
    private static readonly Result NoSuchUser = Result.NotFound("There is no such user.");
    private static readonly Result NoSuchFilter = Result.NotFound("There is no such filter.");

    [SkippableTheory]
    [BothStores]
    public async Task A_super_user_can_change_nothing_of_another_organisation(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var organisation = Cast.Member(Other) with { Rcc = true, Contributor = new(["009"]) };
        await ladr.ProvisionAsync(
            organisation with
            {
                Users = [.. organisation.Users, new(Cast.Email("night"), "Night watch")],
            }
        );
        var intruder = ladr.As(Cast.Ansp);
        var owner = ladr.As(Other);
        var theirs = owner.OrganisationId;
        var user = ladr.As("night").Id;
        var members = ladr.Get<Members>();
        var keys = ladr.Get<Keyring>();
        var details = ladr.Get<OwnDetails>();
        var filters = ladr.Get<FilterActions>();
        var key = (await keys.ListAsync(owner, theirs))[0].Id;
        var criteria = new Criteria { Operators = ["AAL"] };
        var filter = Guid.NewGuid();
        Assert.Equal(Result.Done, await filters.AddAsync(owner, filter, "Theirs", criteria));
        Task CheckAsync(Result refusal, Func<Viewer, Task<Result>> change) =>
            AssertOnlyForAsync(ladr, owner, intruder, refusal, change);

        Assert.Empty(members.List(intruder, theirs));
        Assert.Empty(await keys.ListAsync(intruder, theirs));
        await CheckAsync(NotTheirSuperUser, async by =>
            (await members.InviteAsync(by, theirs, "new@ladr.example", new("New", true, new()))).Result
        );
        await CheckAsync(NoSuchUser, by => members.UpdateAsync(by, user, new("Renamed", false, new())));
        await CheckAsync(NoSuchUser, by => members.SuspendAsync(by, user));
        await CheckAsync(NoSuchUser, by => members.ReinstateAsync(by, user));
        await CheckAsync(NoSuchUser, by => members.RemoveSecondFactorAsync(by, user));
        await CheckAsync(NoSuchUser, async by => (await members.SendLinkAsync(by, user)).Result);
        await CheckAsync(NotTheirSuperUser, async by => (await keys.IssueAsync(by, theirs, new("new", new()))).Result);
        await CheckAsync(NotTheirSuperUser, by => keys.RegrantAsync(by, theirs, key, new()));
        await CheckAsync(NotTheirSuperUser, async by =>
            (await keys.RotateAsync(by, theirs, key, TimeSpan.FromHours(1))).Result
        );
        await CheckAsync(NotTheirSuperUser, by =>
            details.SetContactsAsync(by, theirs, [new("Desk", "+44 20 7946 0001")])
        );
        await CheckAsync(NotTheirSuperUser, by => details.SetActivationCodesAsync(by, theirs, []));
        await CheckAsync(NoSuchFilter, by => filters.ChangeAsync(by, filter, "Renamed", criteria));

        // Nor does naming one's own organisation reach what belongs to the other.
        await CheckAsync(Result.NotFound("There is no such working key."), by =>
            keys.RevokeAsync(by, by.OrganisationId, key)
        );
        await CheckAsync(Result.Invalid("The organisation has no such active user."), async by =>
            (await keys.IssueAsync(by, by.OrganisationId, new("held", new(), user))).Result
        );
        await CheckAsync(Result.Invalid("The organisation has no such filter."), async by =>
            (await keys.IssueAsync(by, by.OrganisationId, new("confined", new(FilterId: filter)))).Result
        );
        await CheckAsync(Result.Invalid("One of the filters no longer exists."), by =>
            ladr.Get<SubscriptionActions>()
                .SaveAsync(by, true, new() { Address = "a@ladr.example", FilterIds = [filter] })
        );

        var unused = Guid.NewGuid();
        await filters.AddAsync(owner, unused, "Unused", criteria);
        await CheckAsync(NoSuchFilter, by => filters.RemoveAsync(by, unused));
        await CheckAsync(NoSuchUser, by => members.RemoveAsync(by, user));
    }

    [Fact]
    public async Task A_user_who_is_no_super_user_manages_nothing_even_in_the_administrators_organisation()
    {
        await using var ladr = await TestLadr.StartAsync();
        var organisation = Cast.Member(Cast.Admin) with { Administrator = true };
        await ladr.ProvisionAsync(
            organisation with
            {
                Users = [.. organisation.Users, new(Cast.Email("night"), "Night watch")],
            }
        );
        var user = ladr.As("night");
        var own = user.OrganisationId;
        var another = ladr.As(Cast.Ansp).OrganisationId;
        Task CheckAsync(Result refusal, Func<Viewer, Task<Result>> change) =>
            AssertOnlyForAsync(ladr, ladr.As(Cast.Admin), user, refusal, change);

        await CheckAsync(NotTheirSuperUser, async by =>
            (await ladr.Get<Keyring>().IssueAsync(by, own, new("new", new()))).Result
        );
        await CheckAsync(Result.Forbidden("Only a super user manages filters."), by =>
            ladr.Get<FilterActions>().AddAsync(by, Guid.NewGuid(), "New", new() { Operators = ["AAL"] })
        );
        await CheckAsync(NotTheAdministrator, by => ladr.Get<Accreditor>().SuspendAsync(by, another, "Because"));
        await CheckAsync(NotTheirSuperUser, by => ladr.Get<Members>().UpdateAsync(by, user.Id, new("Me", true, new())));
    }

    [Fact]
    public async Task A_super_user_cannot_widen_their_own_organisation_or_leave_it_without_one()
    {
        await using var ladr = await TestLadr.StartAsync();
        var own = ladr.As(Cast.Ansp);
        var administrator = ladr.As(Cast.Admin);
        var accreditor = ladr.Get<Accreditor>();
        var members = ladr.Get<Members>();
        var onlyContributors = Result.Invalid("Only a contributor may grant uploading.");
        var keepOne = Result.Invalid("ansp must keep a super user who can sign in. Appoint another first.");
        var upload = new Grant(Privileges.Read | Privileges.Upload);

        Assert.Equal(
            onlyContributors,
            (await ladr.Get<Keyring>().IssueAsync(own, own.OrganisationId, new("up", upload))).Result
        );
        Assert.Equal(onlyContributors, await members.UpdateAsync(own, own.Id, new("Me", true, upload)));
        Assert.Equal(keepOne, await members.UpdateAsync(own, own.Id, new("Me", false, new())));
        Assert.Equal(keepOne, await members.RemoveAsync(administrator, own.Id));

        var application = new Application
        {
            Scope = new() { Name = "A second centre", IsRcc = true },
            SuperUserName = "Chief",
            SuperUserEmail = "chief@second.example",
            Desk = "Operations room",
            DeskPhone = "+44 20 7946 0001",
        };
        var wider = ScopeForm.Of(own.Organisation) with { IsRcc = true };
        Task CheckAsync(Func<Viewer, Task<Result>> change) =>
            AssertOnlyForAsync(ladr, administrator, own, NotTheAdministrator, change);
        await CheckAsync(async by => (await accreditor.AccreditAsync(by, application)).Invitation.Result);
        await CheckAsync(by => accreditor.SuspendAsync(by, ladr.As(Cast.Mcc).OrganisationId, "Because"));
        Assert.False(ladr.As(Cast.Ansp).SeesEverything);
        await CheckAsync(by => accreditor.SetScopeAsync(by, own.OrganisationId, wider));
        Assert.True(ladr.As(Cast.Ansp).SeesEverything);
    }

    [Fact]
    public async Task A_rotated_key_works_until_its_overlap_ends_and_only_its_hash_is_stored()
    {
        await using var site = await TestSite.StartAsync(fakeClock: true);
        var chief = site.As(Cast.Rcc);
        var keys = site.Get<Keyring>();
        var old = (await keys.ListAsync(chief, chief.OrganisationId))[0];
        site.Keys["new"] = (await keys.RotateAsync(chief, chief.OrganisationId, old.Id, TimeSpan.FromHours(1))).Secret!;
        async Task<int> StatusAsync(string key) => (int)(await site.Client(key).GetAsync("/api/v1/events")).StatusCode;

        Assert.Equal((200, 200), (await StatusAsync(Cast.Rcc), await StatusAsync("new")));
        site.Clock.Advance(TimeSpan.FromHours(1));
        Assert.Equal((401, 200), (await StatusAsync(Cast.Rcc), await StatusAsync("new")));
        var stored = await site.Store.ReadAsync(db => db.Set<ApiKey>().ToListAsync());
        Assert.DoesNotContain(site.Keys["new"], System.Text.Json.JsonSerializer.Serialize(stored));
    }

    [Fact]
    public async Task The_checklist_fills_from_what_was_sent_and_re_accreditation_closes_production()
    {
        await using var site = await TestSite.StartAsync(fakeClock: true);
        var admin = site.As(Cast.Admin);
        var tracker = site.As(Cast.Tracker).OrganisationId;
        var report = site.Report() with { Contributor = "003" };
        async Task<int> PassedAsync() =>
            (await site.Get<Verification>().ChecklistAsync(admin, tracker)).Count(check => check.Passed);
        Assert.Equal(0, await PassedAsync());

        for (var i = 0; i < 10; i++)
        {
            await site.SendAsync(report.After(i - 10) with { Cancellation = i == 9 }, Cast.Tracker);
        }

        Assert.Equal(7, await PassedAsync());
        site.Clock.Advance(TimeSpan.FromHours(2));
        Assert.True((await site.Get<Accreditor>().ReaccreditAsync(admin, tracker, "New software")).IsDone);
        Assert.Equal(0, await PassedAsync());
        Assert.Equal(403, (int)(await site.PostAsync(report.ToBytes(), Cast.Tracker)).StatusCode);
    }

    /// <summary>The very same change must then succeed for its rightful author, so only who asked was at fault.</summary>
    private static async Task AssertOnlyForAsync(
        TestLadr ladr,
        Viewer rightful,
        Viewer intruder,
        Result refusal,
        Func<Viewer, Task<Result>> change
    )
    {
        var before = (await ladr.Store.ReadLedgerAsync(default)).RosterRevision;
        Assert.Equal(refusal, await change(intruder));
        Assert.Equal(before, (await ladr.Store.ReadLedgerAsync(default)).RosterRevision);
        Assert.Equal(Result.Done, await change(rightful));
    }
}
