using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts;

/// <summary>Requests that wait for the administrator. Once decided, a request lives on only in the audit log.</summary>
internal sealed class AccreditationRequests(AccountChanges changes, Store store, PlainMail mail, TimeProvider clock)
{
    public const int MaxFromOneSource = 5;
    public const int MaxWaiting = 500;

    private static readonly Result Repeated = Result.AlreadyDone("The administrator has this request already.");

    public static Result Decided { get; } = Result.NotFound("That request has been decided already.");

    /// <summary>
    /// Open to anyone, so nothing is mailed to the address given until the administrator has decided.
    /// </summary>
    public async Task<Result> SubmitAsync(Application application, string source)
    {
        application = application with { Scope = application.Scope with { IsAdministrator = false, IsPeer = false } };
        var refusal = FormChecks.Refusal(new ApplicationProblems(application).All);
        if (refusal is not null)
        {
            return refusal;
        }

        var name = ScopeRules.TidyName(application.Scope.Name!);
        var result = await store.WriteAsync(db => AddAsync(db, application, name, source));
        if (result != Repeated && result.IsDone)
        {
            var letter = new Letter(
                "A request for accreditation is waiting",
                $"{name} has applied.",
                "/admin/organisations"
            );
            await mail.TellAdministratorAsync("accreditation-request", letter);
        }

        return result;
    }

    /// <summary>The oldest first.</summary>
    public async Task<List<AccreditationRequest>> WaitingAsync(Viewer viewer)
    {
        if (!changes.Allows(viewer, viewer.OrganisationId, Authority.Accreditor))
        {
            return [];
        }

        return await store.ReadAsync(db => db.Set<AccreditationRequest>().OrderBy(r => r.ReceivedAt).ToListAsync());
    }

    /// <param name="tell">False for junk, whose address may be someone else's.</param>
    public Task<Result> RefuseAsync(Viewer viewer, Guid requestId, string reason, bool tell) =>
        changes.ApplyAsync(viewer, viewer.OrganisationId, Authority.Accreditor, async change =>
        {
            if (await change.Db.FindAsync<AccreditationRequest>(requestId) is not { } request)
            {
                return Decided;
            }

            if (FormChecks.Note("The reason", reason) is { } problem)
            {
                return Result.Invalid(problem);
            }

            var name = request.Application.Scope.Name?.Trim();
            change.Db.Remove(request);
            if (tell)
            {
                mail.Queue(
                    change.Db,
                    request.Application.SuperUserEmail!,
                    new Letter(
                        "Your request for LADR accreditation was refused",
                        $"The request for {name} was refused.\n\n{reason}\n\nYou may apply again.",
                        "/accreditation"
                    )
                );
            }

            return change.Done(AuditLogName.Administrative, "accreditation-refused", $"Refused {name}: {reason}");
        });

    private async Task<Result> AddAsync(LadrDb db, Application application, string name, string source)
    {
        var waiting = db.Set<AccreditationRequest>();
        if ((await waiting.Select(request => request.Application).ToListAsync()).Contains(application))
        {
            return Repeated;
        }

        if (
            await waiting.CountAsync(request => request.Source == source) >= MaxFromOneSource
            || await waiting.CountAsync() >= MaxWaiting
        )
        {
            return Result.Invalid("Too many requests are waiting. Try again once the administrator has seen them.");
        }

        db.Add(
            new AccreditationRequest
            {
                ReceivedAt = clock.Now(),
                Source = source,
                Application = application,
            }
        );
        db.Add(
            new AuditEntry
            {
                At = clock.Now(),
                Log = AuditLogName.Administrative,
                Kind = "accreditation-requested",
                Text = $"{name} applied: {application.Evidence}",
                Actor = source,
            }
        );
        return Result.Done;
    }
}
