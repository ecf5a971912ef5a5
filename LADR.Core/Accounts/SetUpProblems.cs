using LADR.Core.Access;
using LADR.Core.Setup;

namespace LADR.Core.Accounts;

/// <summary>What is wrong with each field of the first run's form, or null.</summary>
internal sealed record SetUpProblems(
    string? Organisation = null,
    string? Name = null,
    string? Email = null,
    string? Password = null
)
{
    public IEnumerable<string> All => new[] { Organisation, Name, Email, Password }.OfType<string>();

    public static SetUpProblems Of(string organisation, string name, string email, string password) =>
        new(
            FormChecks.Line("The organisation's name", organisation.Trim()),
            FormChecks.Line("Your name", name.Trim()),
            EmailAddress.Problem(email.Trim()),
            PasswordRules.Problem(password, email)
        );
}
