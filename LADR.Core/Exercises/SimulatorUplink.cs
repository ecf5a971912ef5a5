using LADR.Core.Access;
using LADR.Core.Intake;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Core.Exercises;

/// <summary>Straight into the intake pipeline, as a contributor that exists for exercises alone.</summary>
internal sealed class SimulatorUplink(Store store, Roster roster, IntakePipeline intake, TimeProvider clock) : IUplink
{
    public string ContributorCode => "999";

    public Task SendAsync(byte[] message, CancellationToken ct) => SendAsync(message, exerciseId: null, ct);

    public async Task SendAsync(byte[] message, Guid? exerciseId, CancellationToken ct)
    {
        if (!roster.Current.Organisations.ContainsKey(Organisation.SimulatorId))
        {
            await store.WriteAsync(db => AddSimulatorAsync(db, ct), ct);
            await roster.CatchUpAsync((await store.ReadLedgerAsync(ct)).RosterRevision, ct);
        }

        await intake.SubmitAsync(roster.ViewerOf(Organisation.SimulatorId), message, exerciseId);
    }

    private async Task AddSimulatorAsync(LadrDb db, CancellationToken ct)
    {
        // Another node may have added it first.
        if (await db.FindAsync<Organisation>([Organisation.SimulatorId], ct) is null)
        {
            db.Add(
                new Organisation
                {
                    Id = Organisation.SimulatorId,
                    Name = "LADR exercise simulator",
                    ContributorCodes = [ContributorCode],
                    CreatedAt = clock.Now(),
                }
            );
        }
    }
}
