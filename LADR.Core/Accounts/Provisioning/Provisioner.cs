using LADR.Core.Access;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts.Provisioning;

/// <summary>What one entry would do.</summary>
/// <param name="Changes">Null if it would change nothing.</param>
internal sealed record EntryTrial(Organisation After, string? Changes, string? Problem);

/// <summary>
/// Creates or updates organisations. It sets their roles, and removes no user or key. The whole file is checked first, and
/// then stored in short transactions between which uploads pass. Running an interrupted file again finishes it.
/// </summary>
internal sealed class Provisioner(Store store, TimeProvider clock, ProvisionedSubscriptions subscriptions)
{
    public const int MaxOrganisations = 10_000;
    public const int MaxFileBytes = 8 * 1024 * 1024;

    /// <summary>Organisations, users and subscriptions together.</summary>
    private const int RowsInATransaction = 300;

    /// <summary>Two names with the same key are one organisation.</summary>
    public static string KeyOf(string name) => ScopeRules.TidyName(name).ToUpperInvariant();

    /// <exception cref="SetupException">They are too many for one file.</exception>
    public static void RequireWithinLimit(int organisations)
    {
        if (organisations > MaxOrganisations)
        {
            throw new SetupException(
                $"The file has {organisations:N0} organisations, and the limit is {MaxOrganisations:N0}."
            );
        }
    }

    /// <param name="progress">Is given the number of organisations that are stored so far.</param>
    /// <returns>The secrets of the keys that were made, by <c>organisation/key</c>. They cannot be read again.</returns>
    public async Task<Dictionary<string, string>> ApplyAsync(
        ProvisionFile file,
        Action<int>? progress = null,
        CancellationToken ct = default
    )
    {
        var entries = await WithIdsAsync(file, ct);
        var trial = await TryAsync(entries, ct);
        List<(Organisation, string)> keys = [];
        List<(Guid Id, ProvisionedOrganisation Entry)> toStore =
        [
            .. entries.Where(one =>
                trial.Changed.Contains(one.Id) || one.Entry.Users.Exists(trial.WithoutPassword.Contains)
            ),
        ];
        var steps = Steps(toStore).ToList();
        var stored = 0;
        try
        {
            foreach (var step in steps)
            {
                // Hashing is slow by design, and uploads wait for the transaction.
                var unhashed = step.SelectMany(one => one.Entry.Users).Where(trial.WithoutPassword.Contains).Distinct();
                var hashes = unhashed.ToDictionary(user => user, user => Passwords.Hash(user.Password!));
                keys.AddRange(await store.WriteAsync(db => StoreAsync(db, step, hashes, file.Author, ct), ct));
                stored += step.Count;
                progress?.Invoke(entries.Count - toStore.Count + stored);
                await Task.Delay(steps.Count > 1 ? store.RestBetweenWrites : TimeSpan.Zero, clock, ct);
            }
        }
        catch (Exception error) when (stored > 0)
        {
            if (!Store.IsUnavailable(error))
            {
                await store.WriteAsync(db => FinishAsync(db, keys: []), CancellationToken.None);
            }

            var cause = error is OperationCanceledException ? "Stopped." : error.GetBaseException().Message;
            throw new SetupException(
                $"{cause} {entries.Count - toStore.Count + stored:N0} of {entries.Count:N0} organisations are stored. Run it again to finish.",
                error
            );
        }

        return await store.WriteAsync(db => FinishAsync(db, keys), ct);
    }

    /// <summary>Checks the whole file, and changes nothing.</summary>
    /// <exception cref="SetupException">It is wrong.</exception>
    public async Task CheckAsync(ProvisionFile file, CancellationToken ct) =>
        await TryAsync(await WithIdsAsync(file, ct), ct);

    /// <summary>Says what each entry would do, and changes nothing. A wrong entry does not stop the others.</summary>
    public async Task<Dictionary<ProvisionedOrganisation, EntryTrial>> TryEachAsync(
        ProvisionFile file,
        CancellationToken ct
    )
    {
        var entries = await WithIdsAsync(file, ct);
        return await store.ReadAsync(async db =>
        {
            db.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.TrackAll;
            var pass = new ProvisionPass(db, subscriptions, [], clock.Now());
            await pass.LoadAsync(entries, ct);
            Dictionary<Guid, string> problems = [];
            foreach (var (id, entry) in entries)
            {
                try
                {
                    pass.Apply(id, entry);
                }
                catch (SetupException error)
                {
                    problems[id] = WithoutName(error.Message, entry);
                }
            }

            var changes = pass.Changes();
            return entries.ToDictionary(
                one => one.Entry,
                one => new EntryTrial(
                    pass.OrganisationOf(one.Id),
                    changes.GetValueOrDefault(one.Id),
                    problems.GetValueOrDefault(one.Id)
                )
            );
        });
    }

    private static string WithoutName(string problem, ProvisionedOrganisation entry) =>
        problem.StartsWith($"{entry.Name}: ", StringComparison.Ordinal)
            ? char.ToUpperInvariant(problem[entry.Name.Length + 2]) + problem[(entry.Name.Length + 3)..]
            : problem;

    private static IEnumerable<List<(Guid Id, ProvisionedOrganisation Entry)>> Steps(
        List<(Guid Id, ProvisionedOrganisation Entry)> entries
    )
    {
        List<(Guid, ProvisionedOrganisation)> step = [];
        var rows = 0;
        foreach (var (index, one) in entries.Index())
        {
            step.Add(one);
            rows += 1 + one.Entry.Users.Count + one.Entry.Subscriptions.Count;
            if (rows >= RowsInATransaction || index == entries.Count - 1)
            {
                yield return step;
                step = [];
                rows = 0;
            }
        }
    }

    private async Task<List<(Guid Id, ProvisionedOrganisation Entry)>> WithIdsAsync(
        ProvisionFile file,
        CancellationToken ct
    )
    {
        RequireWithinLimit(file.Organisations.Count);
        if (file.Organisations.GroupBy(o => KeyOf(o.Name)).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new SetupException($"{twice.First().Name}: it is listed twice.");
        }

        // An earlier release may have stored two that look the same.
        var existing = (
            await store.ReadAsync(db => db.Set<Organisation>().Select(o => new { o.Id, o.Name }).ToListAsync(ct))
        ).ToLookup(o => KeyOf(o.Name));
        return file.Organisations.ConvertAll(entry =>
            (
                existing[KeyOf(entry.Name)].OrderByDescending(o => o.Name == entry.Name).FirstOrDefault()?.Id
                    ?? Guid.NewGuid(),
                entry
            )
        );
    }

    /// <returns>The organisations that would change, so that a file that is run again writes only those.</returns>
    private Task<(HashSet<Guid> Changed, HashSet<ProvisionedUser> WithoutPassword)> TryAsync(
        List<(Guid Id, ProvisionedOrganisation Entry)> entries,
        CancellationToken ct
    ) =>
        store.ReadAsync(async db =>
        {
            db.ChangeTracker.QueryTrackingBehavior = QueryTrackingBehavior.TrackAll;
            var pass = new ProvisionPass(db, subscriptions, [], clock.Now());
            await pass.LoadAsync(entries, ct);
            entries.ForEach(one => pass.Apply(one.Id, one.Entry));
            return (pass.Changes().Keys.ToHashSet(), pass.WithoutPassword);
        });

    private async Task<List<(Organisation, string)>> StoreAsync(
        LadrDb db,
        List<(Guid Id, ProvisionedOrganisation Entry)> step,
        Dictionary<ProvisionedUser, string> hashes,
        string author,
        CancellationToken ct
    )
    {
        var pass = new ProvisionPass(db, subscriptions, hashes, clock.Now());
        await pass.LoadAsync(step, ct);
        step.ForEach(one => pass.Apply(one.Id, one.Entry));
        pass.Audit(author);

        // Every node reads its whole roster again for each revision, so there is one only, at the end.
        var revision = db.Ledger!.RosterRevision;
        await db.SaveChangesAsync(ct);
        db.Ledger.RosterRevision = revision;
        return pass.MissingKeys;
    }

    /// <summary>The keys come last and together, because the secret of a key that an interrupted run had made would be lost.</summary>
    private async Task<Dictionary<string, string>> FinishAsync(
        LadrDb db,
        List<(Organisation Organisation, string Name)> keys
    )
    {
        Dictionary<string, string> secrets = [];
        using var rows = new RowWriter(db);
        foreach (var (organisation, name) in keys)
        {
            var secret = ApiKey.NewSecret();
            secrets[$"{organisation.Name}/{name}"] = secret;
            rows.Insert(
                new ApiKey
                {
                    OrganisationId = organisation.Id,
                    Name = name,
                    Hash = ApiKey.HashOf(secret),
                    Privileges = organisation.AllowedPrivileges,
                    CreatedAt = clock.Now(),
                }
            );
        }

        await rows.FlushAsync();
        db.Ledger!.RosterRevision++;
        return secrets;
    }
}
