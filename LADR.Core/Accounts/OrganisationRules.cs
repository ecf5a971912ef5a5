using System.Text.RegularExpressions;
using LADR.Core.Access;
using LADR.Core.Setup;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Accounts;

/// <summary>Checks on an organisation beyond its scope: its contacts, and clashes with others.</summary>
internal static partial class OrganisationRules
{
    public static OperationalContact Tidy(OperationalContact contact)
    {
        static string? Given(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

        return new(
            contact.Desk.Trim(),
            Given(contact.Phone),
            Given(contact.Email),
            Given(contact.Aftn)?.ToUpperInvariant()
        );
    }

    public static IEnumerable<string?> Problems(OperationalContact contact) =>
        [
            DeskProblem(contact),
            ReachProblem(contact),
            contact.Phone is null ? null : PhoneProblem(contact.Phone),
            EmailProblem(contact),
            contact.Aftn is null ? null : AftnProblem(contact.Aftn),
        ];

    public static string? DeskProblem(OperationalContact contact) =>
        FormChecks.Line("The name of the desk", contact.Desk);

    public static string? ReachProblem(OperationalContact contact) =>
        contact is { Phone: null, Email: null, Aftn: null } ? "A desk needs a phone, email or AFTN address." : null;

    public static string? EmailProblem(OperationalContact contact) =>
        contact.Email is null || EmailAddress.IsValid(contact.Email)
            ? null
            : "A desk's email must be an address like ops@rcc.example.";

    public static string? PhoneProblem(string phone) =>
        Phone().IsMatch(phone) ? null : "A phone number must be in international form, like +44 20 7946 0001.";

    public static string? AftnProblem(string address) =>
        Aftn().IsMatch(address.ToUpperInvariant()) ? null : "An AFTN address has eight letters.";

    public static async Task<string?> NameClashAsync(LadrDb db, Organisation organisation) =>
        (await OthersAsync(db, organisation)).Exists(other => ScopeRules.IsSameName(other.Name, organisation.Name))
            ? $"An organisation is already named {organisation.Name}."
            : null;

    /// <summary>A code says who sent a position, so a second organisation is not given it.</summary>
    public static async Task<IEnumerable<string>> CodeClashesAsync(
        LadrDb db,
        Organisation organisation,
        IEnumerable<string> heldBefore
    ) =>
        from other in await OthersAsync(db, organisation)
        from code in other.ContributorCodes.Intersect(organisation.ContributorCodes).Except(heldBefore)
        select $"Contributor code {code} belongs to {other.Name}.";

    private static Task<List<Organisation>> OthersAsync(LadrDb db, Organisation organisation) =>
        db.Set<Organisation>().AsNoTracking().Where(other => other.Id != organisation.Id).ToListAsync();

    [GeneratedRegex(@"^\+[0-9][0-9 ().-]{4,28}[0-9]\z")]
    private static partial Regex Phone();

    [GeneratedRegex(@"^[A-Z]{8}\z")]
    private static partial Regex Aftn();
}
