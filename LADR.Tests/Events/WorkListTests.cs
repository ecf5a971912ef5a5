using LADR.Console.Components.Live;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Queries;
using LADR.Tests.Rescue;

namespace LADR.Tests.Events;

public sealed class WorkListTests
{
    private const string Centre = "centre";

    [Fact]
    public async Task Own_events_come_first_and_in_each_part_the_genuine_then_the_unacknowledged()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.LoadFirsAsync(TestAreas.Washington);
        await ladr.ProvisionAsync(Cast.Member(Centre) with { Rcc = true, Regions = new(Firs: ["KZDC"]) });
        var actions = ladr.Get<EventActions>();
        var number = 0;
        async Task<Guid> SendAsync(string callsign, bool isOwn, double feetLost = 0)
        {
            var report = ladr.Report().At(isOwn ? 37 : 10, -77) with
            {
                Address = $"{0x400000 + ++number:X6}",
                Callsign = callsign,
            };
            await ladr.SendAsync(report.After(-30) with { AltitudeFt = 30_000 });
            var receipt = await ladr.SendAsync(report with { AltitudeFt = 30_000 - feetLost });
            ladr.Clock.Advance(TimeSpan.FromSeconds(1));
            return receipt.EventId!.Value;
        }

        var genuine = await SendAsync("OWNGEN", isOwn: true);
        var genuineElsewhere = await SendAsync("FARGEN", isOwn: false);
        await SendAsync("OWNDIVE", isOwn: true, feetLost: 3000);
        await SendAsync("OWNFADE", isOwn: true);
        ladr.Clock.Advance(TimeSpan.FromMinutes(10));
        await SendAsync("OWNNEW", isOwn: true);
        await actions.AcknowledgeAsync(ladr.As(Centre), await SendAsync("OWNACK", isOwn: true));
        await actions.AcknowledgeAsync(ladr.As(Cast.Rcc), await SendAsync("FARNEW", isOwn: false));
        await actions.AcknowledgeAsync(ladr.As(Centre), await SendAsync("FARACK", isOwn: false));
        await actions.ValidateAsync(ladr.As(Cast.Operator), genuine, EventValidation.Genuine);
        await actions.ValidateAsync(ladr.As(Cast.Operator), genuineElsewhere, EventValidation.Genuine);

        var board = new BoardList(await ladr.EventsAsync(Centre), new WorkList(ladr.As(Centre)), ladr.Now);

        Assert.Equal(
            ["OWNGEN", "OWNNEW", "OWNDIVE", "OWNFADE", "OWNACK", "FARGEN", "FARNEW", "FARACK"],
            board.InDistress.Select(e => e.Label)
        );
        Assert.Equal((5, 4, 4), (board.Own, board.Active, board.Silent));
    }

    [Fact]
    public async Task An_event_elsewhere_becomes_a_centres_own_once_it_is_offered_to_it()
    {
        await using var ladr = await TestLadr.StartAsync();
        await ladr.LoadFirsAsync(TestAreas.Washington);
        await ladr.ProvisionAsync(Cast.Member(Centre) with { Rcc = true, Regions = new(Firs: ["KZDC"]) });
        var id = (await ladr.SendAsync(ladr.Report().At(10, -77))).EventId!.Value;
        var work = new WorkList(ladr.As(Centre));
        await ladr.Rescue().TakeAsync(ladr.As(Cast.Rcc), id).DoneAsync();
        Assert.False(work.IsOwn(await ladr.SingleEventAsync()));

        await ladr.Rescue().OfferAsync(ladr.As(Cast.Rcc), id, Centre).DoneAsync();

        Assert.True(work.IsOwn(await ladr.SingleEventAsync()));
    }

    [Fact]
    public async Task A_track_that_arrives_as_a_backlog_is_not_logged_as_arriving_again()
    {
        await using var ladr = await TestLadr.StartAsync();

        foreach (var seconds in new[] { -600, -300, -120, 0 })
        {
            await ladr.SendAsync(ladr.Report().After(seconds));
        }

        var log = await ladr.Get<EventQueries>().LogAsync(await ladr.SingleEventAsync());
        Assert.NotEmpty(log);
        Assert.DoesNotContain(log, entry => entry.Kind == EventLogKind.Resumed);
    }
}
