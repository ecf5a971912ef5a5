using LADR.Core.Audit;
using LADR.Core.Events;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Queries;
using LADR.Core.Events.Writing;
using LADR.Core.Intake;
using LADR.Core.Messages;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Intake;

public sealed class IntakeTests
{
    [SkippableTheory, BothStores]
    public async Task One_message_sent_fifty_times_at_once_is_one_position_and_49_logged_duplicates(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);

        var receipts = await Task.WhenAll(
            Enumerable
                .Range(0, 50)
                .Select(_ =>
                    Task.Run(() => ladr.SendAsync(ladr.Report() with { MessageId = Guid.NewGuid().ToString() }))
                )
        );

        var e = await ladr.SingleEventAsync();
        Assert.Equal(1, e.PositionCount);
        Assert.Equal(
            49,
            receipts.Count(receipt => receipt.Outcome == MessageOutcome.Duplicate && receipt.EventId == e.Id)
        );
        Assert.Equal(50, await ladr.Store.ReadAsync(db => db.Set<RawMessage>().CountAsync()));
        Assert.Equal(
            49,
            await ladr.Store.ReadAsync(db =>
                db.Set<AuditEntry>().CountAsync(entry => entry.Log == AuditLogName.Validation)
            )
        );
    }

    [SkippableTheory, BothStores]
    public async Task Duplicates_are_known_after_a_restart_whatever_their_time(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        Report[] reports =
        [
            ladr.Report().After(0.1234567),
            ladr.Report().After(3600),
            ladr.Report() with
            {
                Address = "000000",
            },
        ];
        await Task.WhenAll(reports.Select(report => ladr.SendAsync(report)));

        await ladr.RestartAsync();
        ladr.Clock.Advance(TimeSpan.FromHours(2));

        foreach (var report in reports)
        {
            Assert.Equal(MessageOutcome.Duplicate, (await ladr.SendAsync(report)).Outcome);
        }
    }

    [SkippableTheory, BothStores]
    public async Task A_reused_message_id_with_new_content_is_accepted_with_a_warning(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var report = ladr.Report() with { MessageId = Guid.NewGuid().ToString() };
        Assert.Empty((await ladr.SendAsync(report)).Warnings);
        Assert.Empty((await ladr.SendAsync(report with { Contributor = "003" }, Cast.Tracker)).Warnings);

        var receipt = await ladr.SendAsync(report.After(1));

        Assert.Equal(
            (MessageOutcome.Accepted, "reused-message-id"),
            (receipt.Outcome, Assert.Single(receipt.Warnings).Code)
        );
    }

    [Fact]
    public async Task A_bad_message_gets_every_error_at_once_and_is_kept_and_its_corrected_copy_is_no_duplicate()
    {
        await using var ladr = await TestLadr.StartAsync();
        var body = (ladr.Report() with { Contributor = "003", Latitude = 95, Operator = null }).ToBytes();

        var receipt = await ladr.SendAsync(body);

        Assert.Equal(["contributor", "latitude", "operator"], receipt.Errors.Select(error => error.Field).Order());
        Assert.Equal(body, (await ladr.Get<MessageQueries>().FindAsync(ladr.As(Cast.Mcc), receipt.Id))!.Body);
        Assert.Equal(MessageOutcome.Accepted, (await ladr.SendAsync(ladr.Report())).Outcome);
    }

    [SkippableTheory, BothStores]
    public async Task A_quarantined_message_is_open_to_its_sender_and_to_those_who_see_its_event_whole(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var messages = ladr.Get<MessageQueries>();
        async Task<string> SeenBy(Guid id)
        {
            List<string> names = [];
            foreach (var name in Cast.Everyone().Select(o => o.Name))
            {
                var listed = await messages.SearchAsync(
                    ladr.As(name),
                    new MessageSearch { Outcome = MessageOutcome.Quarantined }
                );
                var found = await messages.FindAsync(ladr.As(name), id) is not null;
                Assert.Equal(found, listed.Items.Any(receipt => receipt.Id == id));
                names.AddRange(found ? [name] : []);
            }

            return string.Join(' ', names);
        }

        await ladr.SendAsync(ladr.Report().After(-7200));
        var bad = await ladr.SendAsync(
            ladr.Report() with
            {
                Contributor = "003",
                Address = "AC82ED",
                Operator = null,
            },
            Cast.Tracker
        );
        await ladr.SendAsync(ladr.Report() with { Latitude = 95 });
        Assert.Equal(37.5, bad.Salvage!.Point!.Value.Latitude);
        Assert.Equal("tracker rcc admin", await SeenBy(bad.Id));

        await ladr.SendAsync(ladr.Report().After(30));
        await ladr.SendAsync(ladr.Report().After(60) with { Address = "AC82ED" });

        Assert.Equal([0, 1, 1], (await ladr.EventsAsync()).Select(e => e.QuarantinedCount));
        Assert.Equal([0, 0, 0], (await ladr.EventsAsync(Cast.Mcc)).Select(e => e.QuarantinedCount));
        Assert.Equal("tracker rcc operator state admin", await SeenBy(bad.Id));
        Assert.Equal(bad.EventId, (await messages.FindAsync(ladr.As(Cast.Tracker), bad.Id))!.Receipt.EventId);
    }

    [Fact]
    public async Task A_further_position_writes_only_the_columns_of_its_event_that_change()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.SendAsync(ladr.Report().After(-1));
        const string RefuseNeedlessWrite = """
            CREATE TRIGGER fault BEFORE UPDATE OF "Id", "Annotations", "Findings", "Rescue", "StartedAt", "West" ON "DistressEvent"
            BEGIN SELECT RAISE(ABORT, 'needless'); END
            """;
        await ladr.Store.WriteAsync(db => db.Database.ExecuteSqlRawAsync(RefuseNeedlessWrite));

        var receipt = await ladr.SendAsync(ladr.Report());

        Assert.Empty(receipt.Errors);
        await ladr.RestartAsync();
        var e = await ladr.SingleEventAsync();
        Assert.Equal((2, ladr.Now), (e.PositionCount, e.LastTime));
    }

    [SkippableTheory, BothStores]
    public async Task Work_that_fails_does_not_fail_its_batch_or_leave_anything_behind(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var writer = ladr.Get<EventWriter>();
        var id = (await ladr.SendAsync(ladr.Report())).EventId!.Value;
        var release = new TaskCompletionSource();
        var holding = writer.RunAsync(_ => release.Task);

        var before = ladr.SendAsync(ladr.Report().After(1));
        var failing = writer.RunAsync(async batch =>
        {
            batch.Log((await batch.FindAsync(id))!, EventLogKind.Note, "Never committed.");
            await batch.RowsAsync<DistressEvent>();
            throw new InvalidOperationException("A fault.");
        });
        var after = ladr.SendAsync(ladr.Report().After(2));
        release.SetResult();

        await Task.WhenAll(holding, before, after);
        await Assert.ThrowsAsync<InvalidOperationException>(() => failing);
        var e = await ladr.SingleEventAsync();
        Assert.Equal((3, 3), (e.PositionCount, (await ladr.TrackAsync(e)).Count));
        Assert.DoesNotContain(await ladr.Get<EventQueries>().LogAsync(e), entry => entry.Kind == EventLogKind.Note);
    }

    [SkippableTheory, BothStores]
    public async Task Uploads_readers_jobs_and_other_writes_at_once_store_all_that_was_accepted(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var uploads = Enumerable
            .Range(0, 8)
            .Select(aircraft =>
                Task.Run(async () =>
                {
                    for (var i = 0; i < 40; i++)
                    {
                        var receipt = await ladr.SendAsync(
                            ladr.Report().After(i - 400) with
                            {
                                Address = $"A0000{aircraft}",
                            }
                        );
                        Assert.Equal(MessageOutcome.Accepted, receipt.Outcome);
                    }
                })
            );
        var others = Enumerable
            .Range(0, 4)
            .Select(worker =>
                Task.Run(async () =>
                {
                    for (var i = 0; i < 5; i++)
                    {
                        await ladr.EventsAsync();
                        await ladr.RunAsync("mark-silence");
                        await Cast.ProvisionAsync(ladr.Services, [new($"centre {worker} {i}") { Rcc = true }]);
                    }
                })
            );

        await Task.WhenAll(uploads.Concat(others));

        Assert.Equal(320, await ladr.Store.ReadAsync(db => db.Set<Position>().CountAsync()));
        Assert.Equal(Enumerable.Repeat(40, 8), (await ladr.EventsAsync()).Select(e => e.PositionCount));
    }
}
