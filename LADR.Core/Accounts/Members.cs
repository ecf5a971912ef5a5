using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts;

internal sealed record MemberDetails(string Name, bool IsSuperUser, Grant Grant);

/// <summary>What super users do with their organisation's users.</summary>
internal sealed class Members(AccountChanges changes, Roster roster, PasswordLinks links, PlainMail mail)
{
    public const string AddressTaken = "That email address already belongs to a user.";

    public List<User> List(Viewer viewer, Guid organisationId)
    {
        if (!changes.Allows(viewer, organisationId))
        {
            return [];
        }

        var users = roster.Current.Users.Values.Where(user => user.OrganisationId == organisationId);
        return [.. users.OrderBy(user => user.Name, StringComparer.OrdinalIgnoreCase).ThenBy(user => user.Email)];
    }

    /// <summary>Mails an invitation, and gives its link too, so that it can be handed over if mail fails.</summary>
    public Task<Issued> InviteAsync(Viewer viewer, Guid organisationId, string email, MemberDetails details) =>
        changes.IssueAsync(viewer, organisationId, Authority.SuperUser, change => AddAsync(change, email, details));

    /// <summary>Registers and invites a user as part of a larger change.</summary>
    public async Task<Issued> AddAsync(AccountChange change, string email, MemberDetails details)
    {
        email = email.Trim();
        var problem = await AddressProblemAsync(change.Db, email);
        if (FormChecks.Refusal([problem, .. await ProblemsAsync(change, details)]) is { } refusal)
        {
            return new Issued(refusal);
        }

        var user = change.Db.Add(User.Create(change.Organisation.Id, email, "")).Entity;
        Apply(user, details);
        var link = await links.SendAsync(change.Db, user, change.Organisation);
        var text = $"Invited {user.Name}: {await DescribeAsync(change, details)}.";
        return new Issued(change.Done(AuditLogName.Security, "user-invited", text), link);
    }

    public Task<Result> UpdateAsync(Viewer viewer, Guid userId, MemberDetails details) =>
        ChangeAsync(viewer, userId, async (change, user) =>
        {
            List<string?> problems = [];
            if (!details.IsSuperUser)
            {
                problems.Add(await LastSuperUserProblemAsync(change, user));
            }

            problems.AddRange(await ProblemsAsync(change, details));
            if (FormChecks.Refusal(problems) is { } refusal)
            {
                return refusal;
            }

            Apply(user, details);
            foreach (var key in await KeysOfAsync(change, user))
            {
                key.Privileges &= user.Privileges;
                key.FilterId = user.FilterId ?? key.FilterId;
            }

            var text = $"{user.Name}: {await DescribeAsync(change, details)}.";
            return change.Done(AuditLogName.Security, "user-changed", text);
        });

    public Task<Result> SuspendAsync(Viewer viewer, Guid userId) => EndAsync(viewer, userId, (change, user) =>
        {
            user.IsSuspended = true;
            return change.Done(AuditLogName.Security, "user-suspended", $"Suspended {user.Name}.");
        });

    public Task<Result> RemoveAsync(Viewer viewer, Guid userId) => EndAsync(viewer, userId, (change, user) =>
        {
            change.Db.Remove(user);
            return change.Done(AuditLogName.Security, "user-removed", $"Removed {user.Name}.");
        });

    /// <summary>Lifts a suspension or a lockout. Keys that were revoked stay so.</summary>
    public Task<Result> ReinstateAsync(Viewer viewer, Guid userId) => ChangeAsync(viewer, userId, (change, user) =>
        {
            user.IsSuspended = false;
            user.LockoutEnd = null;
            user.AccessFailedCount = 0;
            return Task.FromResult(change.Done(AuditLogName.Security, "user-reinstated", $"Let {user.Name} in again."));
        });

    /// <summary>
    /// Sends a new invitation or reset, and voids earlier ones. A reset would let whoever holds it act as the user, so
    /// the super user sees it only where there is no mail server to carry it.
    /// </summary>
    public async Task<Issued> SendLinkAsync(Viewer viewer, Guid userId)
    {
        string? shown = null;
        var result = await ChangeAsync(viewer, userId, async (change, user) =>
        {
            if (user.IsSuspended)
            {
                return Result.Invalid($"{user.Name} is suspended. Reinstate them first.");
            }

            await PasswordLinks.WithdrawAsync(change.Db, user.Id);
            var link = await links.SendAsync(change.Db, user, change.Organisation);
            shown = user.IsInvited || !links.AreMailed ? link : null;
            var how = shown is null ? "mailed" : "shown to hand over";
            return change.Done(AuditLogName.Security, "password-link", $"A password link for {user.Name} was {how}.");
        });
        return new Issued(result, shown);
    }

    /// <summary>For a user who has lost both their authenticator and their recovery codes.</summary>
    public Task<Result> RemoveSecondFactorAsync(Viewer viewer, Guid userId) =>
        ChangeAsync(viewer, userId, async (change, user) =>
        {
            if (user.Id == change.Actor.Id)
            {
                return Result.Invalid("Turn off your own authenticator on your account page.");
            }

            await Passwords.RemoveAuthenticatorAsync(change.Db, mail, user);
            return change.Done(AuditLogName.Security, "second-factor-off", $"Removed {user.Name}'s authenticator.");
        });

    private static async Task<string?> AddressProblemAsync(LadrDb db, string email)
    {
        if (EmailAddress.Problem(email) is { } problem)
        {
            return problem;
        }

        var address = User.Normalise(email);
        var isTaken = await db.Users.AnyAsync(user => user.NormalizedEmail == address);
        return isTaken ? AddressTaken : null;
    }

    private static async Task<string?[]> ProblemsAsync(AccountChange change, MemberDetails details) =>
        [
            FormChecks.Line("The user's name", details.Name.Trim()),
            await details.Grant.ProblemAsync(change),
            details is { IsSuperUser: true, Grant.FilterId: not null }
                ? "A super user cannot be confined to a filter, since they could lift it."
                : null,
        ];

    private static void Apply(User user, MemberDetails details)
    {
        user.Name = details.Name.Trim();
        user.IsSuperUser = details.IsSuperUser;
        user.Privileges = details.Grant.Privileges;
        user.FilterId = details.Grant.FilterId;
    }

    private static async Task<string> DescribeAsync(AccountChange change, MemberDetails details) =>
        (details.IsSuperUser ? "super user, " : "") + await details.Grant.DescribeAsync(change);

    private static async Task<IEnumerable<ApiKey>> KeysOfAsync(AccountChange change, User user) =>
        (await change.KeysAsync()).Where(key => key.HolderId == user.Id && key.WorksAt(change.Now));

    /// <summary>An invitation that may never be taken up does not replace a super user who can sign in.</summary>
    private static async Task<string?> LastSuperUserProblemAsync(AccountChange change, User user)
    {
        if (!user.IsSuperUser || user.IsSuspended)
        {
            return null;
        }

        var users = await change.UsersAsync();
        var others = users.Where(other => other != user && other.IsSuperUser && !other.IsSuspended);
        if (others.Any(other => !other.IsInvited || user.IsInvited))
        {
            return null;
        }

        return $"{change.Organisation.Name} must keep a super user who can sign in. Appoint another first.";
    }

    private Task<Result> EndAsync(Viewer viewer, Guid userId, Func<AccountChange, User, Result> end) =>
        ChangeAsync(viewer, userId, async (change, user) =>
        {
            if (await LastSuperUserProblemAsync(change, user) is { } problem)
            {
                return Result.Invalid(problem);
            }

            if (user.Id == change.Actor.Id)
            {
                return Result.Invalid("Another super user has to do this to your account.");
            }

            foreach (var key in await KeysOfAsync(change, user))
            {
                key.EndsAt = change.Now;
                change.Done(AuditLogName.Security, "key-revoked", $"Revoked '{key.Name}' with its holder.");
            }

            await PasswordLinks.WithdrawAsync(change.Db, user.Id);
            user.EndSessions();
            return end(change, user);
        });

    /// <summary>Another organisation's user is, to a super user, one who does not exist.</summary>
    private Task<Result> ChangeAsync(Viewer viewer, Guid userId, Func<AccountChange, User, Task<Result>> apply)
    {
        var home = viewer.IsAdministrator ? roster.Current.Users.GetValueOrDefault(userId)?.OrganisationId : null;
        return changes.ApplyAsync(viewer, home ?? viewer.OrganisationId, Authority.SuperUser, async change =>
        {
            if ((await change.UsersAsync()).Find(known => known.Id == userId) is not { } user)
            {
                return Result.NotFound("There is no such user.");
            }

            user.MarkChanged();
            return await apply(change, user);
        });
    }
}
