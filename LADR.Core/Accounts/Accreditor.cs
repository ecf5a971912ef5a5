using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Geography;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;

namespace LADR.Core.Accounts;

/// <summary>What only the administrator does: accrediting, setting scope, suspending, verifying contributors.</summary>
internal sealed class Accreditor(
    AccountChanges changes,
    Members members,
    Verification verification,
    PlainMail mail,
    Atlas atlas
)
{
    /// <summary>
    /// Makes the organisation and invites its first super user. A contributor starts as developmental.
    /// </summary>
    /// <param name="requestId">The request that this approves, if there was one.</param>
    public async Task<(Issued Invitation, Guid OrganisationId)> AccreditAsync(
        Viewer viewer,
        Application application,
        Guid? requestId = null
    )
    {
        var id = Guid.NewGuid();
        Issued? invitation = null;
        var result = await changes.ApplyAsync(viewer, viewer.OrganisationId, Authority.Accreditor, async own =>
        {
            if (requestId is not null)
            {
                if (await own.Db.FindAsync<AccreditationRequest>(requestId) is not { } request)
                {
                    return AccreditationRequests.Decided;
                }

                own.Db.Remove(request);
            }

            var organisation = new Organisation
            {
                Id = id,
                Name = "",
                CreatedAt = own.Now,
                Contacts = [application.Contact],
                ContactsConfirmedAt = own.Now,
            };
            var change = own with { Organisation = own.Db.Add(organisation).Entity };
            var problems = await SetScopeAsync(change, application.Scope);
            var first = new MemberDetails(application.SuperUserName ?? "", true, new(organisation.AllowedPrivileges));
            invitation = await members.AddAsync(change, application.SuperUserEmail ?? "", first);
            return FormChecks.Refusal([
                .. problems,
                invitation.Result.IsDone ? null : invitation.Result.Message,
                .. OrganisationRules.Problems(application.Contact),
            ]) ?? change.Done(AuditLogName.Administrative, "accredited", Describe(organisation));
        });
        return (result.IsDone ? invitation! : new Issued(result), id);
    }

    public Task<Result> SetScopeAsync(Viewer viewer, Guid organisationId, ScopeForm scope) =>
        changes.ApplyAsync(viewer, organisationId, Authority.Accreditor, async change =>
            FormChecks.Refusal([
                change.Own == change.Organisation && !scope.IsAdministrator
                    ? "You cannot take the administrator's role from your own organisation."
                    : null,
                .. await SetScopeAsync(change, scope),
            ]) ?? change.Done(AuditLogName.Administrative, "scope-changed", Describe(change.Organisation))
        );

    public Task<Result> SuspendAsync(Viewer viewer, Guid organisationId, string reason) =>
        changes.ApplyAsync(viewer, organisationId, Authority.Accreditor, async change =>
        {
            var refusal = FormChecks.Refusal(
                change.Own == change.Organisation ? "You cannot suspend your own organisation." : null,
                FormChecks.Note("The reason", reason)
            );
            if (refusal is not null)
            {
                return refusal;
            }

            change.Organisation.Accreditation = Accreditation.Suspended;
            return await AnnounceAsync(
                change,
                "organisation-suspended",
                "is suspended",
                $"Its users cannot sign in, its keys do not work, and it is told of no event. Reason: {reason}"
            );
        });

    public Task<Result> ReinstateAsync(Viewer viewer, Guid organisationId) =>
        changes.ApplyAsync(viewer, organisationId, Authority.Accreditor, change =>
        {
            change.Organisation.Accreditation = Accreditation.Accredited;
            return AnnounceAsync(change, "organisation-reinstated", "is reinstated", "Its users and keys work again.");
        });

    /// <summary>Ends a contributor's time as a developmental submitter.</summary>
    /// <param name="evidence">Needed unless every check passes here: tests are often run on another LADR.</param>
    public async Task<Result> AccreditContributorAsync(Viewer viewer, Guid organisationId, string evidence)
    {
        var checks = await verification.ChecklistAsync(viewer, organisationId);
        var passed = checks.Count(check => check.Passed);
        return await changes.ApplyAsync(viewer, organisationId, Authority.Accreditor, async change =>
        {
            var refusal = FormChecks.Refusal(
                change.Organisation.IsDevelopmental ? null : "It is not a developmental submitter.",
                EvidenceProblem(evidence, allPassed: passed == checks.Count)
            );
            if (refusal is not null)
            {
                return refusal;
            }

            change.Organisation.IsDevelopmental = false;
            return await AnnounceAsync(
                change,
                "contributor-accredited",
                "is accredited as a contributor",
                $"{passed} of {checks.Count} checks passed here. {evidence}".Trim()
            );
        });
    }

    public Task<Result> ReaccreditAsync(Viewer viewer, Guid organisationId, string reason) =>
        changes.ApplyAsync(viewer, organisationId, Authority.Accreditor, async change =>
        {
            var refusal = FormChecks.Refusal(
                change.Organisation.IsContributor ? null : "It is not a contributor.",
                FormChecks.Note("The reason", reason)
            );
            if (refusal is not null)
            {
                return refusal;
            }

            change.Organisation.IsDevelopmental = true;
            change.Organisation.VerifyingSince = change.Now;
            return await AnnounceAsync(
                change,
                "contributor-developmental",
                "is a developmental submitter again",
                $"It cannot upload to production until it is verified anew. Reason: {reason}"
            );
        });

    private static string? EvidenceProblem(string evidence, bool allPassed)
    {
        if (evidence.Trim() != "")
        {
            return FormChecks.Note("The evidence", evidence);
        }

        return allPassed ? null : "Not every check has passed here, so say how it was verified.";
    }

    private async Task<IEnumerable<string?>> SetScopeAsync(AccountChange change, ScopeForm scope)
    {
        var organisation = change.Organisation;
        var wasContributor = organisation.IsContributor;
        var codes = organisation.ContributorCodes;
        var places = ScopePlaces.Of(organisation).ToList();
        var problems = scope.ApplyTo(organisation);
        if (organisation.IsContributor != wasContributor)
        {
            organisation.IsDevelopmental = organisation.IsContributor;
            organisation.VerifyingSince = change.Now;
        }

        return
        [
            .. problems,
            atlas.Index.Refusal(ScopePlaces.Of(organisation).Except(places)),
            await OrganisationRules.NameClashAsync(change.Db, organisation),
            .. await OrganisationRules.CodeClashesAsync(change.Db, organisation, codes),
        ];
    }

    private static string Describe(Organisation organisation) =>
        $"{organisation.Name}. " + string.Join(' ', RoleNames.Scopes(organisation).Select(s => $"{s.Role}: {s.Sees}."));

    /// <summary>Tells the organisation's super users, in the same words as the audit log.</summary>
    private async Task<Result> AnnounceAsync(AccountChange change, string kind, string state, string detail)
    {
        var headline = $"{change.Organisation.Name} {state}";
        var users = await change.UsersAsync();
        foreach (var user in users.Where(user => user.IsSuperUser && !user.IsSuspended))
        {
            mail.Queue(change.Db, user.Email!, new Letter(headline, $"{headline}.\n\n{detail}"));
        }

        return change.Done(AuditLogName.Administrative, kind, $"{headline}. {detail}");
    }
}
