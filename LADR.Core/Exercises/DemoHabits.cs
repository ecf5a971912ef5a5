using LADR.Core.Access;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Operations;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Core.Exercises;

/// <summary>What the demo's people have set up and written, so that a first visit finds no empty page.</summary>
internal sealed class DemoHabits(
    Store store,
    Roster roster,
    FeedbackInbox feedback,
    Maintenance maintenance,
    TimeProvider clock
)
{
    public async Task AddAsync(CancellationToken ct)
    {
        var rescue = UserOf(DemoWorld.RescueCentre);
        var control = UserOf(DemoWorld.Ansp);
        var atlantic = Filter(rescue, "Eastern Atlantic", new Criteria { Srrs = ["ATLANTIC-EAST"] });
        await store.WriteAsync(
            db =>
            {
                db.AddRange(
                    atlantic,
                    Filter(rescue, "South Pacific", new Criteria { Srrs = ["PACIFIC-SOUTH"] }),
                    Filter(rescue, "Example Air", new Criteria { Operators = ["XAA"] }),
                    Filter(control, "Shannon", new Criteria { Firs = ["EISN"] }),
                    OwnEmail(rescue, Reason.FirTransit, Reason.SignalLost, Reason.Validated, Reason.Coordination) with
                    {
                        FilterIds = [atlantic.Id],
                    },
                    OwnEmail(UserOf(DemoWorld.Operator), Reason.FirTransit, Reason.Cancelled),
                    new Mute
                    {
                        OrganisationId = rescue.OrganisationId,
                        UserId = rescue.Id,
                        Aircraft = "XX-TST",
                        StartsAt = clock.Now(),
                        Author = rescue.Name,
                        Why = "Its beacon keeps starting in the hangar.",
                    }
                );
                return Task.CompletedTask;
            },
            ct
        );
        await feedback.SendAsync(control, "Could next month's exercise include a crossing from Gander?", ct);
        var night = clock.Now().Date.AddDays(Maintenance.NoticeDays * 3).AddHours(2);
        await maintenance.PlanAsync(UserOf(DemoWorld.Administrator), night, 60, "Database upgrade", ct);
    }

    private static NamedFilter Filter(Viewer owner, string name, Criteria criteria) =>
        new()
        {
            OrganisationId = owner.OrganisationId,
            Name = name,
            Criteria = criteria,
        };

    private Viewer UserOf(string organisation) =>
        roster.Current.Users.Keys.Select(roster.ViewerOf).First(user => user.OrganisationName == organisation);

    private Subscription OwnEmail(Viewer user, params Reason[] reasons) =>
        new()
        {
            OrganisationId = user.OrganisationId,
            UserId = user.Id,
            Channel = ChannelKind.Email,
            Address = roster.Current.Users[user.Id].Email!,
            Reasons = [.. reasons],
            Since = clock.Now(),
        };
}
