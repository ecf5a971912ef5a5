using System.Net.Mail;
using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Geography;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts.Provisioning;

/// <summary>Applies some entries of a provision file to a context, with a fixed number of queries. It saves nothing.</summary>
/// <param name="hashes">The hash of each password that is still to be set.</param>
internal sealed class ProvisionPass(
    LadrDb db,
    ProvisionedSubscriptions subscriptions,
    Dictionary<ProvisionedUser, string> hashes,
    DateTime now
)
{
    private Dictionary<Guid, Organisation> organisations = [];
    private Dictionary<string, User> users = [];
    private ILookup<Guid, Subscription> subscribed = null!;
    private ILookup<Guid, string> keyNames = null!;

    /// <summary>The keys that the entries name and their organisations lack. They are not yet made.</summary>
    public List<(Organisation Organisation, string Name)> MissingKeys { get; } = [];

    /// <summary>The users who are given a password and have none.</summary>
    public HashSet<ProvisionedUser> WithoutPassword { get; } = [];

    /// <param name="entries">Each with the ID that its organisation has or is to get.</param>
    public async Task LoadAsync(IReadOnlyList<(Guid Id, ProvisionedOrganisation Entry)> entries, CancellationToken ct)
    {
        var ids = entries.Select(one => one.Id).ToList();
        var emails = entries
            .SelectMany(one => one.Entry.Users)
            .Select(user => User.Normalise(user.Email.Trim()))
            .ToList();
        organisations = await db.Set<Organisation>()
            .Where(o => EF.Parameter(ids).Contains(o.Id))
            .ToDictionaryAsync(o => o.Id, ct);
        users = await db
            .Users.Where(user => EF.Parameter(emails).Contains(user.NormalizedEmail!))
            .ToDictionaryAsync(user => user.NormalizedEmail!, ct);
        subscribed = (
            await db.Set<Subscription>().Where(s => EF.Parameter(ids).Contains(s.OrganisationId)).ToListAsync(ct)
        ).ToLookup(s => s.OrganisationId);

        // A revoked key keeps its name, so that repeating a file does not bring it back.
        var keys = await db.Set<ApiKey>()
            .AsNoTracking()
            .Where(key => EF.Parameter(ids).Contains(key.OrganisationId))
            .ToListAsync(ct);
        keyNames = keys.ToLookup(key => key.OrganisationId, key => key.Name);
    }

    /// <exception cref="SetupException">The entry is wrong.</exception>
    public void Apply(Guid id, ProvisionedOrganisation entry)
    {
        if (!organisations.TryGetValue(id, out var organisation))
        {
            organisation = db.Add(
                new Organisation
                {
                    Id = id,
                    Name = ScopeRules.TidyName(entry.Name),
                    CreatedAt = now,
                }
            ).Entity;
            organisations[id] = organisation;
        }

        SetRoles(organisation, entry);
        if (entry.ApiKeys.Exists(string.IsNullOrWhiteSpace))
        {
            throw new SetupException($"{entry.Name}: an API key needs a name.");
        }

        MissingKeys.AddRange(
            entry.ApiKeys.Select(name => name.Trim()).Except(keyNames[id]).Select(name => (organisation, name))
        );
        entry.Users.ForEach(given => AddUser(organisation, given));
        subscriptions.Apply(db, organisation, entry, [.. subscribed[id]]);
    }

    /// <summary>The organisation as the entries have left it.</summary>
    public Organisation OrganisationOf(Guid id) => organisations[id];

    /// <summary>What has changed for each organisation, such as "organisation added, 2 users added".</summary>
    public Dictionary<Guid, string> Changes() =>
        db
            .ChangeTracker.Entries()
            .Where(entry => entry.State != EntityState.Unchanged)
            .Select(entry =>
                (Id: OwnerOf(entry.Entity), entry.State, Noun: entry.Entity.GetType().Name.ToLowerInvariant())
            )
            .Concat(MissingKeys.Select(key => (key.Organisation.Id, State: EntityState.Added, Noun: "key")))
            .GroupBy(change => change.Id, change => (change.State, change.Noun))
            .ToDictionary(
                own => own.Key,
                own =>
                    string.Join(
                        ", ",
                        own.CountBy(kind => kind).Select(kind => Describe(kind.Key.State, kind.Key.Noun, kind.Value))
                    )
            );

    /// <summary>Adds one entry for each organisation that has changed.</summary>
    public void Audit(string author)
    {
        foreach (var (id, changed) in Changes())
        {
            db.Add(
                new AuditEntry
                {
                    At = now,
                    Log = AuditLogName.Administrative,
                    Kind = "provisioned",
                    OrganisationId = id,
                    Actor = author,
                    Text = $"{organisations[id].Name}: {changed}.",
                }
            );
        }
    }

    private static Guid OwnerOf(object entity) =>
        entity switch
        {
            User user => user.OrganisationId,
            Subscription subscription => subscription.OrganisationId,
            _ => ((Organisation)entity).Id,
        };

    private static string Describe(EntityState state, string noun, int count)
    {
        var what = count == 1 ? noun : $"{count} {noun}s";
        return state switch
        {
            EntityState.Added => $"{what} added",
            EntityState.Deleted => $"{what} removed",
            _ => $"{what} changed",
        };
    }

    private static void SetRoles(Organisation organisation, ProvisionedOrganisation entry)
    {
        static List<string> Given(List<string>? values) => [.. values?.OfType<string>() ?? []];

        organisation.IsAdministrator = entry.Administrator;
        organisation.IsRcc = entry.Rcc;
        organisation.ContributorCodes = Given(entry.Contributor?.Codes);
        organisation.IsPeer = entry.Contributor?.Peer == true;
        organisation.IsDevelopmental = entry.Contributor?.Developmental == true;
        organisation.Firs = Given(entry.Ansp?.Firs);
        organisation.Uirs = Given(entry.Ansp?.Uirs);
        organisation.Designators = Given(entry.Operator?.Designators);
        organisation.OperatorState = entry.Operator?.State;
        organisation.StateCountry = entry.State?.Country;
        organisation.StateOperators = Given(entry.State?.Operators);
        organisation.Country = entry.Country ?? organisation.Country;
        if (entry.Contacts is { } contacts && !contacts.SequenceEqual(organisation.Contacts))
        {
            // A file may be older than what it replaces, so it confirms nothing.
            organisation.Contacts = contacts;
            organisation.ContactsConfirmedAt = null;
        }

        if (entry.Regions is { } regions)
        {
            organisation.RescueRegions =
            [
                .. Given(regions.Firs).Select(Tags.Fir),
                .. Given(regions.Srrs).Select(code => Tags.Area(AreaKind.Srr, code)),
            ];
        }

        ScopeRules.Tidy(organisation);
        var problems = ScopeRules.Problems(organisation).ToList();
        if (!RoleNames.Scopes(organisation).Any())
        {
            problems.Add(
                "It has no role; "
                    + "give it contributor codes, rcc, ansp FIRs, operator designators, state or administrator."
            );
        }

        if (problems.Count > 0)
        {
            throw new SetupException($"{entry.Name}: {string.Join(' ', problems)}");
        }
    }

    private void AddUser(Organisation organisation, ProvisionedUser given)
    {
        var email = given.Email.Trim();
        if (!MailAddress.TryCreate(email, out var parsed) || parsed.Address != email)
        {
            throw new SetupException($"{organisation.Name}: '{email}' is not an email address.");
        }

        if (!users.TryGetValue(User.Normalise(email), out var user))
        {
            user = db.Add(User.Create(organisation.Id, email, email)).Entity;
            user.Privileges = organisation.AllowedPrivileges;
            user.EmailConfirmed = true;
            users[user.NormalizedEmail!] = user;
        }
        else if (user.OrganisationId != organisation.Id)
        {
            throw new SetupException($"{organisation.Name}: {email} is a user of another organisation.");
        }

        if (user.IsInvited && given.Password is not null && PasswordRules.Problem(given.Password, email) is { } problem)
        {
            throw new SetupException($"{given.Email}: {problem}");
        }

        user.Name = given.Name?.Trim() ?? user.Name;
        user.IsSuperUser |= given.SuperUser;

        // Repeating a file must not put back a password that its user has since changed.
        user.PasswordHash ??= hashes.GetValueOrDefault(given);
        if (user.PasswordHash is null && given.Password is not null)
        {
            WithoutPassword.Add(given);
        }
    }
}
