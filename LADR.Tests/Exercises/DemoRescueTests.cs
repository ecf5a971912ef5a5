using LADR.Console.Api;
using LADR.Console.Cli;
using LADR.Console.Components.Events;
using LADR.Console.Hosting;
using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Queries;
using LADR.Core.Exercises;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;

namespace LADR.Tests.Exercises;

public sealed class DemoRescueTests
{
    [Fact]
    public async Task The_demo_works_a_flight_from_alert_to_closure_and_leaves_one_that_a_visitor_has_taken_up()
    {
        using var folder = new TempFolder();
        var clock = new FakeTimeProvider(TestLadr.Start);
        var options = DemoCommand.Options(folder.Path, $"http://127.0.0.1:{Loopback.FreePort()}", TextWriter.Null);
        await using var demo = await LadrServer.StartAsync(
            options with
            {
                Services = services => options.Services!(services.AddSingleton<TimeProvider>(clock)),
            }
        );
        var roster = demo.Services.GetRequiredService<Roster>();
        var events = demo.Services.GetRequiredService<EventQueries>();
        var visitor = roster
            .Current.Users.Keys.Select(roster.ViewerOf)
            .Single(user => user.OrganisationName == DemoWorld.Operator);
        async Task<EventView?> FlightAsync(string callsign) =>
            (await events.LiveAsync(visitor)).FirstOrDefault(view => view.Label == callsign);

        await Wait.Until(async () =>
            (await FlightAsync("XAA101"))?.LastTime >= TestLadr.Start.AddSeconds(-30)
            && await FlightAsync("XAA102") is not null
        );
        var visited = (await FlightAsync("XAA102"))!.Id;
        await demo.Services.GetRequiredService<EventActions>().ValidateAsync(visitor, visited, EventValidation.Genuine);
        clock.AdjustTime(TestLadr.Start.AddMinutes(1));
        await Wait.Until(async () => (await FlightAsync("XAA101"))?.LastTime >= TestLadr.Start.AddSeconds(30));
        for (var minutes = 1; minutes <= 16; minutes++)
        {
            clock.AdjustTime(TestLadr.Start.AddMinutes(minutes));
            var lost = (await FlightAsync("XAA101"))!;
            Assert.Equal(
                minutes >= 4 ? "SILENT" : "ACTIVE",
                EventStatusChip.Look(lost with { Rescue = RescueRecord.None }, TestLadr.Start.AddMinutes(minutes)).Word
            );
            await demo.Services.GetRequiredService<DemoRescue>().PlayAsync(CancellationToken.None);
        }

        var flight = (await FlightAsync("XAA101"))!;
        var acts = (await events.LogAsync(flight)).Where(entry =>
            entry.Kind is EventLogKind.Validated or > EventLogKind.AlertedAfresh
        );
        Assert.Equal(
            [
                "Validated, Example Air",
                "FlightDetailsGiven, Example Air",
                "PhaseRecorded, Example Oceanic Control",
                "CoordinationTaken, Example RCC",
                "MarkAdded, Example RCC",
                "PlanSaved, Example RCC",
                "HandoverOffered, Example RCC",
                "CoordinationTaken, Example Western RCC",
                "MarkAdded, Example Western RCC",
                "Closed, Example Western RCC",
            ],
            acts.Select(entry => $"{entry.Kind}, {entry.Organisation}").Distinct()
        );
        Assert.False((await FlightAsync("XAA102"))!.Rescue.HasOpenWork);
        await demo.StopAsync();
    }
}
