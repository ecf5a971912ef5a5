using LADR.Core.Access;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Setup;
using Microsoft.EntityFrameworkCore;

namespace LADR.Tests.Accounts;

public sealed class LargeProvisionTests
{
    [SkippableTheory, BothStores]
    public async Task Uploads_pass_between_its_steps_and_an_interrupted_run_is_finished_with_every_key(StoreKind store)
    {
        await using var ladr = await TestLadr.StartAsync(store);
        var provisioner = ladr.Get<Provisioner>();
        using var stop = new CancellationTokenSource();
        void UploadAndStop(int stored)
        {
            Assert.NotNull(ladr.SendAsync(ladr.Report()).WaitAsync(Wait.Limit).GetAwaiter().GetResult().EventId);
            stop.Cancel();
        }

        var stopped = await Assert.ThrowsAsync<SetupException>(() =>
            provisioner.ApplyAsync(Centres(250), UploadAndStop, stop.Token)
        );
        var inForce = ladr.Get<Roster>()
            .Current.Organisations.Values.Count(o => o.Name.StartsWith("centre", StringComparison.Ordinal));
        List<int> progress = [];
        var keys = await provisioner.ApplyAsync(Centres(250), progress.Add);

        Assert.Equal("Stopped. 100 of 250 organisations are stored. Run it again to finish.", stopped.Message);
        Assert.Equal(100, inForce);
        Assert.Equal([100, 200, 250], progress);
        Assert.Equal(250, keys.Count);
        Assert.Equal(
            250,
            ladr.Get<Roster>()
                .Current.Organisations.Values.Count(o => o.Name.StartsWith("centre", StringComparison.Ordinal))
        );
    }

    [Fact]
    public async Task A_fault_at_the_end_of_a_long_file_changes_nothing_and_too_long_a_file_is_refused()
    {
        await using var ladr = await TestLadr.StartAsync();
        var file = Centres(250);
        file.Organisations.Add(Cast.Member("last") with { Rcc = true, Users = [new(Cast.Email("centre0"))] });

        var wrong = await Assert.ThrowsAsync<SetupException>(() => ladr.Get<Provisioner>().ApplyAsync(file));
        var tooLong = await Assert.ThrowsAsync<SetupException>(() =>
            ladr.Get<Provisioner>().ApplyAsync(Centres(10_001))
        );

        Assert.Contains("is a user of another organisation", wrong.Message);
        Assert.Contains("the limit is 10,000", tooLong.Message);
        Assert.Equal(Cast.Everyone().Length, await ladr.Store.ReadAsync(db => db.Set<Organisation>().CountAsync()));
    }

    private static ProvisionFile Centres(int count) =>
        new([
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                    Cast.Member($"centre{i}") with
                    {
                        Rcc = true,
                        Subscriptions = [new("email", $"desk{i}@rcc.example")],
                    }
                ),
        ]);
}
