using LADR.Core.Events.Positions;
using LADR.Core.Messages;
using LADR.Core.Operations.Retention;
using LADR.Tests.Rescue;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Operations;

/// <summary>An event that is too long for one transaction is archived and reopened in steps.</summary>
public sealed class LongArchiveTests
{
    private const int Positions = 2100;

    [Fact]
    public async Task An_interrupted_archiving_or_reopening_is_finished_by_running_it_again()
    {
        await using var ladr = await TestLadr.StartAsync();
        await Task.WhenAll(
            Enumerable.Range(0, Positions).Select(i => ladr.SendAsync(ladr.Report().After(i - Positions)))
        );
        ladr.Clock.Advance(TimeSpan.FromDays(31));
        Task ExecuteAsync(string sql) => ladr.Store.WriteAsync(db => db.Database.ExecuteSqlRawAsync(sql));
        Task<int> StoredAsync() =>
            ladr.Store.ReadAsync(async db =>
                await db.Set<Position>().CountAsync() + await db.Set<RawMessage>().CountAsync()
            );
        async Task InterruptedAsync(string act, Func<Task> job)
        {
            await ExecuteAsync(
                $"""CREATE TRIGGER cut BEFORE {act} ON "RawMessage" BEGIN SELECT RAISE(ABORT, 'cut'); END"""
            );
            await Assert.ThrowsAnyAsync<System.Data.Common.DbException>(job);
            await ExecuteAsync("DROP TRIGGER cut");
            Assert.InRange(await StoredAsync(), 1, (2 * Positions) - 1);
            Assert.Empty(await ladr.EventsAsync());
        }

        await InterruptedAsync("DELETE", () => ladr.RunAsync("retention"));
        await ladr.RunAsync("retention");
        Assert.Equal(0, await StoredAsync());

        var archive = await ladr.Store.ReadAsync(db =>
            db.Set<Archive>().SingleAsync(one => one.Kind == ArchiveKind.Events)
        );
        await InterruptedAsync("INSERT", () => ladr.Get<Archives>().ReopenAsync(ladr.As(Cast.Admin), archive.Name));
        await ladr.Get<Archives>().ReopenAsync(ladr.As(Cast.Admin), archive.Name).DoneAsync();
        await ladr.RunAsync("retention");
        Assert.Equal(Positions, (await ladr.TrackAsync(await ladr.SingleEventAsync())).Count);
        Assert.Equal(2 * Positions, await StoredAsync());
    }
}
