using LADR.Core.Access;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts;

/// <summary>
/// The one-time link that makes the administrator's first super user. It works only while there is none.
/// </summary>
internal sealed class FirstRun(
    Store store,
    PasswordLinks links,
    Sessions sessions,
    LadrSettings settings,
    TimeProvider clock
)
{
    public const int LinkHours = 24;

    /// <summary>
    /// A new link, or null if an administrator can sign in. Those that other nodes printed stay good.
    /// </summary>
    public async Task<string?> NewLinkAsync(CancellationToken ct)
    {
        if (await store.ReadAsync(IsSetUpAsync))
        {
            return null;
        }

        var path = await store.WriteAsync(db => links.AddAsync(db, "/set-up", null, TimeSpan.FromHours(LinkHours)), ct);
        return settings.PublicUrl + path;
    }

    public Task<bool> OpensAsync(string? token) => store.ReadAsync(db => OpensAsync(db, token));

    /// <summary>The administrator's organisation, if <c>ladr provision</c> has made one already.</summary>
    public Task<Organisation?> AdministrationAsync() =>
        store.ReadAsync(db => Administrations(db).FirstOrDefaultAsync());

    public async Task<Result> SetUpAsync(string? token, string organisation, string name, string email, string password)
    {
        organisation = organisation.Trim();
        name = name.Trim();
        email = email.Trim();
        if (!await OpensAsync(token))
        {
            return Passwords.DeadLink;
        }

        var refusal = FormChecks.Refusal(SetUpProblems.Of(organisation, name, email, password).All);
        if (refusal is not null)
        {
            return refusal;
        }

        var hash = Passwords.Hash(password);
        return await store.WriteAsync(async db =>
        {
            // Another browser may have used a link while the password was hashed.
            if (!await OpensAsync(db, token))
            {
                return Passwords.DeadLink;
            }

            return await CreateAsync(db, organisation, name, email, hash);
        });
    }

    private static IQueryable<Organisation> Administrations(LadrDb db) =>
        db.Set<Organisation>()
            .Where(o => o.IsAdministrator && o.Accreditation == Accreditation.Accredited)
            .OrderBy(o => o.CreatedAt);

    private static Task<bool> IsSetUpAsync(LadrDb db) =>
        db.Users.AnyAsync(user =>
            user.IsSuperUser
            && !user.IsSuspended
            && user.PasswordHash != null
            && Administrations(db).Any(o => o.Id == user.OrganisationId)
        );

    private async Task<bool> OpensAsync(LadrDb db, string? token) =>
        await links.FindAsync(db, token) is { UserId: null } && !await IsSetUpAsync(db);

    private async Task<Result> CreateAsync(LadrDb db, string organisation, string name, string email, string hash)
    {
        var existing = await Administrations(db).FirstOrDefaultAsync();
        var own = existing
            ?? new Organisation
            {
                Name = organisation,
                IsAdministrator = true,
                CreatedAt = clock.Now(),
            };
        var address = User.Normalise(email);
        var known = await db.Users.SingleOrDefaultAsync(user => user.NormalizedEmail == address);
        List<string?> problems = [];
        if (existing is null)
        {
            problems.Add(await OrganisationRules.NameClashAsync(db, own));
        }

        if (known is not null && known.OrganisationId != own.Id)
        {
            problems.Add(Members.AddressTaken);
        }

        if (FormChecks.Refusal(problems) is { } refusal)
        {
            return refusal;
        }

        if (existing is null)
        {
            db.Add(own);
        }

        var user = known ?? db.Add(User.Create(own.Id, email, name)).Entity;
        user.Name = name;
        user.IsSuperUser = true;
        user.IsSuspended = false;
        user.Privileges = own.AllowedPrivileges;
        user.FilterId = null;
        user.SetPassword(hash);
        await PasswordLinks.WithdrawAsync(db, null);
        db.Add(sessions.Entry(user, "set-up", $"Became the first super user of {own.Name} through the set-up link."));
        return Result.Done;
    }
}
