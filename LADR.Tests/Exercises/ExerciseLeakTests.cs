using LADR.Core.Exercises;
using LADR.Core.Intake;
using LADR.Tests.Api;
using LADR.Tests.Rescue;

namespace LADR.Tests.Exercises;

public sealed class ExerciseLeakTests
{
    [SkippableTheory]
    [BothStores]
    public async Task No_route_or_page_shows_the_event_of_an_exercise_to_anyone_but_its_participants(StoreKind store)
    {
        await using var site = await TestSite.StartAsync(ExerciseScene.Settings(), store: store).WithListenersAsync();
        await site.Get<ExercisePlanner>().StartAsync(site.As(Cast.Rcc), site.Plan(Cast.Ansp));
        await Wait.Until(async () => await site.EventsAsync() is [_]);
        var view = await site.SingleEventAsync();
        var message = await site.Get<MessageQueries>().OfPositionAsync(site.As(Cast.Rcc), view.LastKnown.Id);
        string[] ids = [$"{view.Id}", $"{view.LastKnown.Id}", $"{message!.Receipt.Id}"];

        foreach (var role in new[] { Cast.Ansp, RescueScene.West, Cast.Operator, Cast.State, Cast.Mcc })
        {
            var seen =
                await LeakTests.ReadAllAsync(site, role, ids)
                + await LeakTests.ReadPagesAsync(site, role, [view.Id, view.ExerciseId!.Value]);
            string[] words = [view.Label, view.Aircraft.Address!, "Winter drill"];
            Assert.Equal((role, role == Cast.Ansp ? words.Length : 0), (role, words.Count(seen.Contains)));
        }
    }
}
