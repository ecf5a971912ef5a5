using LADR.Core.Access;
using LADR.Core.Setup;

namespace LADR.Core.Accounts;

/// <summary>What is wrong with each part of a request for accreditation, or null.</summary>
internal sealed class ApplicationProblems(Application application)
{
    private readonly OperationalContact contact = application.Contact;
    private readonly ScopeForm scope = application.Scope;

    public string? Name => ProblemOf(new ScopeForm { Name = scope.Name, IsRcc = true });

    public string? Roles =>
        scope.IsRcc || scope.IsAnsp || scope.IsOperator || scope.IsState || scope.IsContributor
            ? null
            : ProblemOf(NoRole);

    public string? Rcc => scope.IsRcc ? ProblemOf(NoRole with { IsRcc = true }) : null;

    public string? Ansp => scope.IsAnsp ? ProblemOf(NoRole with { IsAnsp = true }) : null;

    public string? Operator => scope.IsOperator ? ProblemOf(NoRole with { IsOperator = true }) : null;

    public string? State => scope.IsState ? ProblemOf(NoRole with { IsState = true }) : null;

    public string? Contributor => scope.IsContributor ? ProblemOf(NoRole with { IsContributor = true }) : null;

    public string? SuperUserName => FormChecks.Line("The super user's name", application.SuperUserName?.Trim() ?? "");

    public string? SuperUserEmail => EmailAddress.Problem(application.SuperUserEmail?.Trim() ?? "");

    public string? Desk => OrganisationRules.DeskProblem(contact);

    public string? DeskPhone =>
        contact.Phone is null ? OrganisationRules.ReachProblem(contact) : OrganisationRules.PhoneProblem(contact.Phone);

    public string? DeskEmail => OrganisationRules.EmailProblem(contact);

    public string? Evidence => FormChecks.Note("The evidence of eligibility", application.Evidence ?? "");

    public string? Assurance =>
        application.ContactsAreCurrent ? null : "Confirm that your contacts with ICAO are up to date.";

    public IEnumerable<string> All =>
        new[]
        {
            Name,
            Roles,
            Rcc,
            Ansp,
            Operator,
            State,
            Contributor,
            SuperUserName,
            SuperUserEmail,
            Desk,
            DeskPhone,
            DeskEmail,
            Evidence,
            Assurance,
        }
            .OfType<string>()
            .Distinct();

    /// <summary>The scope with a sound name and no role, so that each role can be judged alone.</summary>
    private ScopeForm NoRole =>
        scope with
        {
            Name = "Applicant",
            IsRcc = false,
            IsAnsp = false,
            IsOperator = false,
            IsState = false,
            IsContributor = false,
            IsAdministrator = false,
        };

    private static string? ProblemOf(ScopeForm part) =>
        FormChecks.Refusal(part.ApplyTo(new Organisation { Name = "" }, needsCode: false))?.Message;
}
