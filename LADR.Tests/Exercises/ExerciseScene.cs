using LADR.Core.Access;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Exercises;
using LADR.Core.Geography;
using LADR.Tests.Rescue;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Exercises;

/// <summary>What the tests of exercises add to the <see cref="Cast"/>.</summary>
internal static class ExerciseScene
{
    /// <summary>In KZDC, of the cast's operator.</summary>
    public static FlightPlan Flight(Scenario scenario = Scenario.DescentThenSilence) =>
        new(scenario, "AAL", new GeoPoint(37.5, -77.5), HeadingDeg: 270);

    public static string Desk(string name) => $"desk@{name.ToLowerInvariant()}.example";

    public static Dictionary<string, string?> Settings(MailServer? mail = null) =>
        new(mail?.Settings ?? []) { ["Ladr:Environment"] = "exercise", ["Ladr:Limits:RequestsPerSecond"] = "0" };

    public static ProvisionedOrganisation Listening(ProvisionedOrganisation member) =>
        member with
        {
            Subscriptions = [new("email", Desk(member.Name!))],
            Contacts = [new OperationalContact("Operations room", "+44 20 7946 0001", Desk(member.Name!))],
        };

    /// <summary>Two centres, the air traffic unit and the operator, each with a subscription and a contact.</summary>
    public static async Task<T> WithListenersAsync<T>(this Task<T> starting)
        where T : TestLadr
    {
        var ladr = await starting;
        await ladr.LoadFirsAsync(TestAreas.Washington);
        var cast = Cast.Everyone().Where(one => one.Name is Cast.Rcc or Cast.Ansp or Cast.Operator);
        await ladr.ProvisionAsync([.. cast.Append(RescueScene.WestCentre).Select(Listening)]);
        return ladr;
    }

    public static ExercisePlan Plan(this TestLadr ladr, params string[] participants) =>
        new(Guid.NewGuid(), "Winter drill")
        {
            Participants = [.. participants.Select(name => ladr.As(name).OrganisationId)],
            Flights = [Flight()],
        };

    public static async Task<Guid> StartAsync(this TestLadr ladr, string director, ExercisePlan plan)
    {
        await ladr.Get<ExercisePlanner>().StartAsync(ladr.As(director), plan).DoneAsync();
        await ladr.UntilSentAsync();
        return plan.Id;
    }

    public static async Task<ExerciseView> ExerciseAsync(this TestLadr ladr, Guid id, string seenBy) =>
        (await ladr.Get<ExerciseQueries>().FindAsync(ladr.As(seenBy), id))!;

    /// <summary>In steps short enough that no report arrives late.</summary>
    public static async Task FlyOnAsync(this TestLadr ladr, double minutes)
    {
        for (var step = 0; step < minutes * 2; step++)
        {
            ladr.Clock.Advance(TimeSpan.FromSeconds(30));
            await ladr.UntilSentAsync();
        }
    }

    public static Task UntilSentAsync(this TestLadr ladr)
    {
        ladr.Get<ExerciseRunner>().WakeUp.Set();
        return Wait.Until(() =>
            ladr.Store.ReadAsync(async db =>
            {
                var exercises = await db.Set<Exercise>().ToDictionaryAsync(one => one.Id);
                var tracks = await db.Set<ExerciseTrack>().ToDictionaryAsync(one => one.FlightId);
                var flights = await db.Set<ExerciseFlight>().Where(one => !one.IsFinished).ToListAsync();
                return !exercises.Values.Any(one => one.Messages.Exists(message => one.IsDue(message, ladr.Now)))
                    && flights.TrueForAll(flight =>
                        flight.StoppedAt is null
                        && SimulatedFlight
                            .Reports(
                                flight,
                                "999",
                                tracks.GetValueOrDefault(flight.Id),
                                exercises[flight.ExerciseId!.Value].Pauses
                            )
                            .Count(report => report.Time <= ladr.Now) == flight.ReportsSent
                    );
            })
        );
    }
}
