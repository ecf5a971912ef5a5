using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Operations;
using LADR.Core.Storage;
using LADR.Tests.Notifications;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Operations;

public sealed class ClockSlipTests
{
    /// <param name="uptimeHours">Much uptime in the future is real, and shows that the present clock is behind.</param>
    [SkippableTheory]
    [InlineData(StoreKind.Sqlite, 1, false, DeliveryState.Pending)]
    [InlineData(StoreKind.Postgres, 1, false, DeliveryState.Pending)]
    [InlineData(StoreKind.Sqlite, 1, true, DeliveryState.Failed)]
    [InlineData(StoreKind.Sqlite, 1000, false, DeliveryState.Failed)]
    public async Task An_alert_is_sent_again_only_if_a_jump_made_it_fail_and_nothing_has_overtaken_it(
        StoreKind store,
        int uptimeHours,
        bool isOvertaken,
        DeliveryState then
    )
    {
        await using var t = await Timeline.StartAsync(store);
        await t.SubscribeAsync(new() { Reasons = [Reason.Cancelled] });
        await t.FlyAsync(-77);
        await t.PassAsync(0.5);
        await t.Ladr.SendAsync(t.Ladr.Report() with { Cancellation = isOvertaken });
        var told = (await t.ToldAsync()).Length;
        await t.Mail.Stop();
        var nextYear = t.Ladr.Now.AddYears(1);
        static IQueryable<Delivery> Alert(LadrDb db) => db.Set<Delivery>().Where(d => d.Reason == Reason.NewEvent);
        await t.Ladr.Store.WriteAsync(db =>
        {
            db.Add(new Uptime { From = nextYear, To = nextYear.AddHours(uptimeHours) });
            var content = new Notice(Reason.NewEvent, t.Ladr.Now).ToJson();
            return Alert(db)
                .ExecuteUpdateAsync(set =>
                    set.SetProperty(d => d.State, DeliveryState.Failed)
                        .SetProperty(d => d.DueAt, nextYear)
                        .SetProperty(d => d.Content, content)
                );
        });

        await t.Ladr.Get<ClockSlips>().RunAsync(default);

        Assert.Equal(isOvertaken ? 2 : 1, told);
        Assert.Equal(then, (await t.Ladr.Store.ReadAsync(db => Alert(db).SingleAsync())).State);
        Assert.Equal(
            uptimeHours > 1,
            await t.Ladr.Store.ReadAsync(db => db.Set<Uptime>().AnyAsync(up => up.From == nextYear))
        );
    }
}
