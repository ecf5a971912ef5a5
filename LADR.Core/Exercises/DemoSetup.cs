using LADR.Core.Access;
using LADR.Core.Accounts.Provisioning;
using LADR.Core.Geography;
using LADR.Core.Reference;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Exercises;

internal sealed record DemoKeys(string Upload, string Read);

internal sealed record DemoChoices(bool DownloadsFirs);

/// <summary>Fills an empty data folder with the <see cref="DemoWorld"/>. Later changes are left alone.</summary>
internal sealed class DemoSetup(
    Store store,
    Roster roster,
    Atlas atlas,
    Provisioner provisioner,
    DemoHabits habits,
    ImportPlanner planner,
    ReferenceData data,
    EvaluationFirs evaluationFirs,
    DemoChoices choices,
    TimeProvider clock
)
{
    private const string KeyName = "demo";
    private static readonly Guid UploadKeyId = new("de300000-0000-4000-8000-000000000001");
    private static readonly Guid ReadKeyId = new("de300000-0000-4000-8000-000000000002");

    public async Task<DemoKeys> PrepareAsync(CancellationToken ct)
    {
        if (roster.Current.Organisations.Count == 0)
        {
            await provisioner.ApplyAsync(DemoWorld.Organisations, ct: ct);
            await habits.AddAsync(ct);
        }

        // The demo lets anyone in without a password, so it must not open an exercise installation's folder.
        var contributor = Holder(UploadKeyId, DemoWorld.Contributor);
        var rescueCentre = Holder(ReadKeyId, DemoWorld.RescueCentre);
        if (atlas.SetOf(AreaKind.Fir) is null)
        {
            foreach (var request in DemoWorld.ReferenceData)
            {
                await data.ApplyAsync(await planner.PlanAsync(request, ct), "ladr demo", ct);
            }
        }

        if (choices.DownloadsFirs && atlas.SetOf(AreaKind.Fir)?.Source != EvaluationFirs.Source)
        {
            await DownloadFirsAsync(ct);
        }

        var keys = new DemoKeys(ApiKey.NewSecret(), ApiKey.NewSecret());
        await store.WriteAsync(
            async db =>
            {
                await db.Set<ApiKey>()
                    .Where(key => key.Id == UploadKeyId || key.Id == ReadKeyId)
                    .ExecuteDeleteAsync(ct);
                db.Add(Key(UploadKeyId, contributor, keys.Upload, Privileges.Read | Privileges.Upload));
                db.Add(Key(ReadKeyId, rescueCentre, keys.Read, Privileges.Read));
            },
            ct
        );
        return keys;
    }

    private async Task DownloadFirsAsync(CancellationToken ct)
    {
        try
        {
            await data.ApplyAsync(await evaluationFirs.PlanAsync(ct), "ladr demo", ct);
        }
        catch (InvalidDataException failed)
        {
            throw new SetupException(
                $"{failed.Message} Without --download-firs the demo uses its own sketches.",
                failed
            );
        }
    }

    // By its key where there is one, since the organisation may have been renamed.
    private Guid Holder(Guid keyId, string name)
    {
        var holder = roster.ViewerOf(keyId);
        if (!holder.IsNobody)
        {
            return holder.OrganisationId;
        }

        var named = roster.Current.Organisations.Values.FirstOrDefault(organisation => organisation.Name == name);
        return named?.Id
            ?? throw new SetupException("This folder holds an installation, not a demo. Give the demo its own.");
    }

    private ApiKey Key(Guid id, Guid organisationId, string secret, Privileges privileges) =>
        new()
        {
            Id = id,
            OrganisationId = organisationId,
            Name = KeyName,
            Hash = ApiKey.HashOf(secret),
            Privileges = privileges,
            CreatedAt = clock.Now(),
        };
}
