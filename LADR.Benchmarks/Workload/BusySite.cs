using LADR.Core.Access;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Geography;
using LADR.Core.Rescue;
using LADR.Core.Rescue.Marks;
using LADR.Core.Rescue.Search;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Benchmarks.Workload;

/// <summary>An installation in use: many organisations, many live events, and one long case with marks and a drift.</summary>
internal sealed record BusySite(Site Site, Guid CaseId, int Scale)
{
    /// <param name="scale">1 gives 300 organisations, 500 live events, and a case of 5,000 positions and 100 marks.</param>
    public static async Task<BusySite> CreateAsync(Build build, string? postgres, int scale)
    {
        var site = await Site.CreateAsync(
            build,
            postgres,
            subscribers: Organisations(300 * scale),
            more: new() { ["Ladr:Limits:RequestsPerSecond"] = "0" }
        );
        var history = new History(site);
        await history.AddEventAsync(new Aircraft(99_000), DateTime.UtcNow.AddMinutes(-10), 5000 * scale);
        var id = await site.Store.ReadAsync(db => db.Set<DistressEvent>().Select(e => e.Id).SingleAsync());
        await history.FillAsync(1000 * scale, live: 500 * scale, positions: 5);
        var roster = site.Services.GetRequiredService<Roster>();
        var centre = roster.ViewerOf(roster.Current.Accredited.Single(one => one.Name == Cast.Rcc).Id);
        await site.Services.GetRequiredService<RescueActions>().TakeAsync(centre, id);
        var marks = site.Services.GetRequiredService<MarkActions>();
        var added = await Task.WhenAll(
            Enumerable
                .Range(0, (100 * scale) - 1)
                .Select(i =>
                    marks.AddAsync(
                        centre,
                        id,
                        new MarkDraft(
                            MarkKind.Debris,
                            new GeoPoint(50 + (i / 1000.0), -30),
                            null,
                            1,
                            $"Piece {i}, seen by a ship."
                        )
                    )
                )
        );
        var plan = new SearchPlan
        {
            Drifting = DriftObject.Debris,
            Periods = [new(null, 270, 20, 45, 1)],
            At = DateTime.UtcNow.AddDays(1),
        };
        var saved = await site
            .Services.GetRequiredService<PlanActions>()
            .SaveAsync(centre, id, plan, added[0].Mark!.Id);
        Run.Require(saved.IsDone, saved.Message);
        await site.StartUntilReadyAsync();
        return new BusySite(site, id, scale);
    }

    /// <summary>As in ICAO's register, most are operators, and a sixth are rescue centres with a region.</summary>
    public static IEnumerable<ProvisionedOrganisation> Organisations(int count)
    {
        var firs = TestAreas
            .World()
            .Where(area => area.Key.Kind == AreaKind.Fir)
            .Select(area => area.Key.Code)
            .ToList();
        return Enumerable
            .Range(0, count)
            .Select(i =>
            {
                var fir = firs[i / 12 % firs.Count];
                var plain = new ProvisionedOrganisation($"Organisation {i}")
                {
                    Contacts = [new OperationalContact("Operations room", "+44 20 7946 0000")],
                    Subscriptions = [new("email", $"desk{i}@subscriber.example", i % 12 < 2 ? [fir] : null)],
                };
                return (i % 12) switch
                {
                    0 or 1 => plain with { Rcc = true, Regions = new(Firs: [fir]) },
                    2 => plain with { Ansp = new([fir]) },
                    _ => plain with
                    {
                        Operator = new([
                            $"{(char)('C' + (i / 676))}{(char)('A' + (i / 26 % 26))}{(char)('A' + (i % 26))}",
                        ]),
                    },
                };
            });
    }
}
