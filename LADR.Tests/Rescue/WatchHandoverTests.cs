using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Papers;

namespace LADR.Tests.Rescue;

public sealed class WatchHandoverTests
{
    [SkippableTheory]
    [BothStores]
    public async Task It_lists_events_in_the_boards_order_and_only_the_changes_of_the_period_that_one_may_see(
        StoreKind store
    )
    {
        await using var ladr = await TestLadr.StartAsync(store);
        await ladr.ProvisionAsync(
            Cast.Member(Cast.Rcc) with
            {
                Rcc = true,
                Subscriptions = [new("email", "ops@rcc.example")],
            }
        );
        var centre = ladr.As(Cast.Rcc);
        var handover = ladr.Get<WatchHandover>();
        var ours = await ladr.OpenAsync();
        var ended = await ladr.OpenAsync(ladr.Report() with { Address = "A00001" });
        await ladr.Rescue().TakeAsync(centre, ours).DoneAsync();
        ladr.Clock.Advance(TimeSpan.FromHours(30));
        var foreign = await ladr.OpenAsync(ladr.Report() with { Address = "400001", Operator = "BAW" });
        await ladr.Rescue().CloseAsync(centre, ended, ClosureOutcome.Landed, "Down").DoneAsync();

        var sheet = await handover.ReadAsync(centre, hours: 12);
        var airlines = await handover.ReadAsync(ladr.As(Cast.Operator), hours: 72);

        // As on the board, what nobody here has acknowledged comes first.
        Assert.Equal([foreign, ours], sheet.Open.Select(view => view.Id));
        Assert.Contains(sheet.Changes, change => change.Event.Id == ended && change.Entry.Kind == EventLogKind.Closed);
        Assert.DoesNotContain(sheet.Changes, change => change.Entry.Kind == EventLogKind.CoordinationTaken);
        Assert.Contains(airlines.Changes, change => change.Entry.Kind == EventLogKind.CoordinationTaken);
        Assert.DoesNotContain(airlines.Changes, change => change.Event.Id == foreign);
        Assert.Empty((await handover.ReadAsync(ladr.As(Cast.Mcc), hours: 72)).Changes);

        Assert.Contains(airlines.Warnings, warning =>
            warning.Text.EndsWith("it has no subscription.", StringComparison.Ordinal)
        );

        // With no mail server, the first notification of the last event cannot be sent.
        await Wait.Until(async () => (await handover.ReadAsync(centre, hours: 12)).Failures is [{ Count: 1 }]);
    }
}
