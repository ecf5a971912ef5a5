using AnyAscii;
using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts.Provisioning;

/// <summary>Checks every row of a table of organisations, and has the <see cref="Provisioner"/> store them.</summary>
internal sealed class OrganisationImport(Store store, Provisioner provisioner, AccountChanges changes, Atlas atlas)
{
    private static readonly Result Refused = Result.Forbidden("Only a super user of the administrator may do this.");

    private int running;

    /// <summary>The preview is null if the file is refused as a whole.</summary>
    public async Task<(Result Result, ImportPreview? Preview)> PreviewAsync(Viewer viewer, byte[] file)
    {
        if (!changes.Allows(viewer, viewer.OrganisationId, Authority.Accreditor))
        {
            return (Refused, null);
        }

        try
        {
            return (Result.Done, await PreviewAsync(OrganisationTable.Read(file), CancellationToken.None));
        }
        catch (SetupException error)
        {
            return (Result.Invalid(error.Message), null);
        }
    }

    /// <summary>Checks the file again, since the organisations may have changed after its preview.</summary>
    /// <param name="progress">Is given the number of organisations that are stored so far.</param>
    public async Task<Result> ImportAsync(Viewer viewer, byte[] file, Action<int>? progress = null)
    {
        if (Interlocked.Exchange(ref running, 1) == 1)
        {
            return Result.Conflict("Another import of organisations is running. Try again when it has finished.");
        }

        try
        {
            var (result, preview) = await PreviewAsync(viewer, file);
            if (preview is not { IsInOrder: true })
            {
                return preview is null ? result : Result.Invalid(preview.Summary);
            }

            await provisioner.ApplyAsync(preview.File with { Author = viewer.Name }, progress);
            return Result.Done;
        }
        catch (SetupException error)
        {
            return Result.Conflict(error.Message);
        }
        finally
        {
            running = 0;
        }
    }

    /// <summary>For the command line, which needs no permission.</summary>
    public async Task<ImportPreview> PreviewAsync(OrganisationTable table, CancellationToken ct)
    {
        var rows = await CheckAsync(table, ct);
        var file = new ProvisionFile([.. rows.Where(row => row.Problems.Count == 0).Select(row => row.Entry)]);
        var trials = await provisioner.TryEachAsync(file, ct);
        var silent = rows.Count(row => row is { Stored: null, Entry.Subscriptions: [], Entry.Contributor.Codes: [] });
        List<string> notes = [.. table.Notes];
        if (silent > 0)
        {
            notes.Add($"New organisations with no alert address, which would not be told of a distress: {silent:N0}.");
        }

        return new(rows.ConvertAll(row => Describe(row, trials.GetValueOrDefault(row.Entry))), notes, file);
    }

    private static PreviewedRow Describe(CheckedRow row, EntryTrial? trial)
    {
        var (outcome, text) = trial switch
        {
            null => (RowOutcome.Wrong, string.Join(' ', row.Problems)),
            { Problem: { } problem } => (RowOutcome.Wrong, problem),
            { Changes: null } => (RowOutcome.Unchanged, ""),
            _ when row.Stored is null => (RowOutcome.New, string.Join(' ', Facts(trial.After).Concat(Additions(row)))),
            _ => (RowOutcome.Changed, Difference(row, trial)),
        };
        return new(row.Line, row.Entry.Name, outcome, text);
    }

    private static string Difference(CheckedRow row, EntryTrial trial)
    {
        var before = Facts(row.Stored!).ToList();
        var after = Facts(trial.After).ToList();
        string[] parts =
        [
            $"{char.ToUpperInvariant(trial.Changes![0])}{trial.Changes[1..]}.",
            .. before.Except(after).Select(fact => $"Before: {fact}"),
            .. after.Except(before).Select(fact => $"After: {fact}"),
            .. Additions(row),
        ];
        return string.Join(' ', parts);
    }

    private static IEnumerable<string> Facts(Organisation organisation) =>
        [
            .. organisation.HomeCountry is { } country ? [$"{CountryCodes.NameOf(country)}."] : Array.Empty<string>(),
            .. RoleNames.Scopes(organisation).Select(scope => $"{scope.Role}: {scope.Sees}."),
            .. organisation.Contacts.Select(desk =>
                $"{desk.Desk}: {string.Join(", ", new[] { desk.Phone, desk.Email, desk.Aftn }.OfType<string>())}."
            ),
        ];

    private static IEnumerable<string> Additions(CheckedRow row) =>
        [
            .. row.Entry.Users.Select(user =>
                $"Super user: {(user.Name is null ? "" : $"{user.Name}, ")}{user.Email}."
            ),
            .. row.Entry.Subscriptions.Select(subscription => $"Alerts go to {subscription.To}."),
        ];

    private async Task<List<CheckedRow>> CheckAsync(OrganisationTable table, CancellationToken ct)
    {
        var organisations = await store.ReadAsync(db => db.Set<Organisation>().ToListAsync(ct));
        var shared = await store.ReadAsync(db =>
            db.Set<Subscription>()
                .Where(s => s.UserId == null)
                .Select(s => new
                {
                    s.OrganisationId,
                    s.Channel,
                    s.Address,
                })
                .ToListAsync(ct)
        );
        var addresses = shared.ToLookup(s => s.OrganisationId, s => (s.Channel, s.Address));
        var named = organisations.ToLookup(o => Provisioner.KeyOf(o.Name));
        var alike = organisations.ToLookup(o => WithoutAccents(o.Name));
        var firstLines = table.Rows.ToLookup(row => Provisioner.KeyOf(row.Name), row => row.Line);
        var codeHolders = organisations
            .SelectMany(o => o.ContributorCodes, (o, code) => (Code: code, o.Name))
            .DistinctBy(held => held.Code)
            .ToDictionary();
        List<CheckedRow> rows = [];
        foreach (var row in table.Rows)
        {
            var key = Provisioner.KeyOf(row.Name);
            var stored = named[key].OrderByDescending(o => o.Name == row.Name).FirstOrDefault();
            var (entry, problems) = row.Over(stored, addresses[stored?.Id ?? Guid.Empty]);
            if (stored is null && alike[WithoutAccents(row.Name)].FirstOrDefault() is { } twin)
            {
                problems.Add(
                    $"LADR has '{twin.Name}', which differs only in its accents. Copy that name, or use another."
                );
            }

            if (key != "" && firstLines[key].First() is var first && first != row.Line)
            {
                problems.Add($"Line {first} has the same name. Give each organisation one row, and a name of its own.");
            }

            if (
                atlas.Index.Refusal(PlacesOf(entry).Except(stored is null ? [] : ScopePlaces.Of(stored))) is { } unknown
            )
            {
                problems.Add(unknown);
            }

            var codes = entry.Contributor!.Codes!.Select(code => code.PadLeft(3, '0'));
            foreach (var code in codes.Except(stored?.ContributorCodes ?? []))
            {
                if (!codeHolders.TryAdd(code, row.Name))
                {
                    problems.Add($"Contributor code {code} belongs to {codeHolders[code]}.");
                }
            }

            rows.Add(new(row.Line, entry, stored, problems));
        }

        return rows;
    }

    /// <summary>Some systems store an accent apart from its letter, so names that look the same can differ.</summary>
    private static string WithoutAccents(string name) =>
        Provisioner.KeyOf(string.Concat(name.Select(c => c < '\u0370' ? $"{c}".Transliterate() : $"{c}")));

    private static IEnumerable<AreaKey> PlacesOf(ProvisionedOrganisation entry) =>
        [
            .. entry.Ansp!.Firs!.Concat(entry.Regions!.Firs!).Select(code => new AreaKey(AreaKind.Fir, code)),
            .. entry.Ansp.Uirs!.Select(code => new AreaKey(AreaKind.Uir, code)),
            .. entry.Regions.Srrs!.Select(code => new AreaKey(AreaKind.Srr, code)),
        ];

    private sealed record CheckedRow(
        int Line,
        ProvisionedOrganisation Entry,
        Organisation? Stored,
        List<string> Problems
    );
}
