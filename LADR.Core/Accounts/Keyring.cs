using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts;

/// <param name="HolderId">The user whose own key it is; null for one of the organisation's systems.</param>
/// <param name="Certificate">A client certificate in PEM to register; null to have a secret made.</param>
internal sealed record KeyDetails(string Name, Grant Grant, Guid? HolderId = null, string? Certificate = null);

/// <summary>What super users do with their organisation's keys and client certificates.</summary>
internal sealed class Keyring(AccountChanges changes, Store store, Roster roster)
{
    public const int MaxWorking = 100;
    public static readonly TimeSpan LongestOverlap = TimeSpan.FromDays(7);
    private static readonly Result NoSuchKey = Result.NotFound("There is no such working key.");

    /// <summary>For a super user all of them, and for any other user those that they hold.</summary>
    public Task<List<ApiKey>> ListAsync(Viewer viewer, Guid organisationId)
    {
        var all = changes.Allows(viewer, organisationId);
        var holder = roster.Renew(viewer).Id;
        return store.ReadAsync(db =>
            db.Set<ApiKey>()
                .Where(key => key.OrganisationId == organisationId && (all || key.HolderId == holder))
                .OrderBy(key => key.Name)
                .ThenByDescending(key => key.CreatedAt)
                .ToListAsync()
        );
    }

    public Task<Issued> IssueAsync(Viewer viewer, Guid organisationId, KeyDetails details) =>
        changes.IssueAsync(viewer, organisationId, Authority.SuperUser, async change =>
        {
            var working = (await change.KeysAsync()).FindAll(key => key.WorksAt(change.Now));
            var name = details.Name.Trim();
            var refusal = FormChecks.Refusal(
                FormChecks.Line("The key's name", name, 80),
                working.Exists(key => key.Name == name) ? $"A key is already named '{name}'." : null,
                working.Count >= MaxWorking ? $"An organisation may have {MaxWorking} working keys." : null,
                await details.Grant.ProblemAsync(change),
                await HolderProblemAsync(change, details)
            );
            if (refusal is not null)
            {
                return new Issued(refusal);
            }

            return await AddAsync(change, details with { Name = name });
        });

    /// <summary>
    /// Makes a successor with the same rights. The old one works on for a time, so no upload is lost.
    /// </summary>
    /// <param name="certificate">The new certificate, if the old key is one.</param>
    public Task<Issued> RotateAsync(
        Viewer viewer,
        Guid organisationId,
        Guid keyId,
        TimeSpan overlap,
        string? certificate = null
    ) => changes.IssueAsync(viewer, organisationId, Authority.SuperUser, async change =>
        {
            var old = await WorkingKeyAsync(change, keyId);
            if (old is null)
            {
                return new Issued(NoSuchKey);
            }

            if (overlap < TimeSpan.Zero || overlap > LongestOverlap)
            {
                return new Issued(
                    Result.Invalid($"The old key may go on working for up to {LongestOverlap.Days} days.")
                );
            }

            var end = Clock.Earlier(change.Now + overlap, old.EndsAt ?? DateTime.MaxValue);
            old.EndsAt = end;
            change.Done(AuditLogName.Security, "key-rotated", $"The old '{old.Name}' ends at {end:u}.");
            var successor = new KeyDetails(
                old.Name,
                new(old.Privileges, old.FilterId),
                old.HolderId,
                old.IsCertificate ? certificate ?? "" : null
            );
            return await AddAsync(change, successor);
        });

    public Task<Result> RevokeAsync(Viewer viewer, Guid organisationId, Guid keyId) =>
        ChangeAsync(viewer, organisationId, keyId, (change, key) =>
        {
            key.EndsAt = change.Now;
            return Task.FromResult(change.Done(AuditLogName.Security, "key-revoked", $"Revoked '{key.Name}'."));
        });

    public Task<Result> RegrantAsync(Viewer viewer, Guid organisationId, Guid keyId, Grant grant) =>
        ChangeAsync(viewer, organisationId, keyId, async (change, key) =>
        {
            var beyondHolder = await HolderProblemAsync(change, new KeyDetails(key.Name, grant, key.HolderId));
            if (FormChecks.Refusal(await grant.ProblemAsync(change), beyondHolder) is { } refusal)
            {
                return refusal;
            }

            key.Privileges = grant.Privileges;
            key.FilterId = grant.FilterId;
            var text = $"'{key.Name}': {await grant.DescribeAsync(change)}.";
            return change.Done(AuditLogName.Security, "key-changed", text);
        });

    private static async Task<string?> HolderProblemAsync(AccountChange change, KeyDetails details)
    {
        if (details.HolderId is null)
        {
            return null;
        }

        var users = await change.UsersAsync();
        var holder = users.Find(user => user.Id == details.HolderId && !user.IsSuspended);
        if (holder is null)
        {
            return "The organisation has no such active user.";
        }

        if (!holder.Privileges.HasFlag(details.Grant.Privileges))
        {
            return $"{holder.Name}'s key cannot have more than their own privileges: {Grant.Words(holder.Privileges)}.";
        }

        if (holder.FilterId is not null && holder.FilterId != details.Grant.FilterId)
        {
            return $"{holder.Name} is confined to a filter, so their key must have the same one.";
        }

        return null;
    }

    private static async Task<Issued> AddAsync(AccountChange change, KeyDetails details)
    {
        string? secret = null;
        CertificateFacts? certificate = null;
        if (details.Certificate is null)
        {
            secret = ApiKey.NewSecret();
        }
        else
        {
            var (facts, problem) = CertificateFacts.Read(details.Certificate, change.Now);
            if (facts is null)
            {
                return new Issued(Result.Invalid(problem!));
            }

            if (await change.Db.Set<ApiKey>().AnyAsync(key => key.Hash == facts.Hash))
            {
                return new Issued(Result.Invalid("That certificate has been registered before."));
            }

            certificate = facts;
        }

        change.Db.Add(
            new ApiKey
            {
                OrganisationId = change.Organisation.Id,
                Name = details.Name,
                Hash = certificate?.Hash ?? ApiKey.HashOf(secret!),
                IsCertificate = certificate is not null,
                Hint = certificate?.Subject ?? $"…{secret![^4..]}",
                HolderId = details.HolderId,
                Privileges = details.Grant.Privileges,
                FilterId = details.Grant.FilterId,
                CreatedAt = change.Now,
                EndsAt = certificate?.ExpiresAt,
            }
        );
        var what = secret is null ? "Registered the certificate" : "Issued the key";
        var text = $"{what} '{details.Name}': {await details.Grant.DescribeAsync(change)}.";
        return new Issued(change.Done(AuditLogName.Security, "key-issued", text), secret);
    }

    private static async Task<ApiKey?> WorkingKeyAsync(AccountChange change, Guid keyId) =>
        (await change.KeysAsync()).Find(key => key.Id == keyId && key.WorksAt(change.Now));

    private Task<Result> ChangeAsync(
        Viewer viewer,
        Guid organisationId,
        Guid keyId,
        Func<AccountChange, ApiKey, Task<Result>> apply
    ) => changes.ApplyAsync(viewer, organisationId, Authority.SuperUser, async change =>
        {
            var key = await WorkingKeyAsync(change, keyId);
            if (key is null)
            {
                return NoSuchKey;
            }

            return await apply(change, key);
        });
}
