using System.Collections.Concurrent;
using System.Diagnostics;
using LADR.Console.Components.Live;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Tests.Components;

public sealed class LivePictureTests
{
    private const int Renders = 12;

    [Fact]
    public async Task A_page_renders_at_most_forty_times_a_second_and_gets_every_position_that_came_while_it_rested()
    {
        await using var ladr = await TestLadr.StartAsync();
        using var picture = ActivatorUtilities.CreateInstance<LivePicture>(ladr.Services, ladr.OnAPageAs(Cast.Rcc));
        ConcurrentQueue<(long At, int Positions)> renders = [];
        picture.Follow(change =>
        {
            renders.Enqueue((Stopwatch.GetTimestamp(), change.Changed.Sum(one => one.Added.Count)));
            return Task.FromResult(true);
        });
        await picture.OpenAsync(keepCurrent: true);

        var sent = 0;
        await Wait.Until(async () =>
        {
            await ladr.SendAsync(ladr.Report().After(-++sent));
            return renders.Count >= Renders;
        });
        await Wait.Until(() => renders.Sum(render => render.Positions) == sent);

        // A timer may end a few milliseconds early.
        var spread = Stopwatch.GetElapsedTime(renders.First().At, renders.Last().At);
        Assert.InRange(spread / (renders.Count - 1), TimeSpan.FromMilliseconds(22), TimeSpan.MaxValue);
    }
}
