using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Setup;

namespace LADR.Core.Accounts;

/// <summary>What an organisation keeps up to date by itself. None of it changes what it sees.</summary>
internal sealed class OwnDetails(AccountChanges changes)
{
    public const int MaxContacts = 10;
    public const int MaxCodes = 100;

    /// <summary>Saving the contacts also confirms them, whether or not they have changed.</summary>
    public Task<Result> SetContactsAsync(Viewer viewer, Guid organisationId, IEnumerable<OperationalContact> given) =>
        changes.ApplyAsync(viewer, organisationId, Authority.SuperUser, change =>
        {
            var contacts = given.Select(OrganisationRules.Tidy).ToList();
            var kind = contacts.SequenceEqual(change.Organisation.Contacts) ? "contacts-confirmed" : "contacts-changed";
            change.Organisation.Contacts = contacts;
            change.Organisation.ContactsConfirmedAt = change.Now;
            var text = $"Operational contacts: {string.Join(", ", contacts.Select(contact => contact.Desk))}.";
            return Task.FromResult(
                FormChecks.Refusal([
                    contacts.Count is 0 or > MaxContacts ? $"Give 1 to {MaxContacts} operational contacts." : null,
                    .. contacts.SelectMany(OrganisationRules.Problems),
                ]) ?? change.Done(AuditLogName.Administrative, kind, text)
            );
        });

    /// <param name="given">Null goes back to the default table.</param>
    public Task<Result> SetActivationCodesAsync(
        Viewer viewer,
        Guid organisationId,
        IEnumerable<ActivationCode>? given
    ) => changes.ApplyAsync(viewer, organisationId, Authority.SuperUser, change =>
        {
            var rows = given?.Select(row => row with { Code = row.Code.Trim(), Meaning = row.Meaning.Trim() }).ToList();
            change.Organisation.ActivationCodes = rows;
            var table = rows?.Select(row => $"{row.Code} {row.Meaning}{(row.Cancels ? " (cancels)" : "")}");
            var text = $"Activation codes: {string.Join("; ", table ?? ["the default table"])}.";
            return Task.FromResult(
                FormChecks.Refusal(Problems(change.Organisation, rows ?? []))
                    ?? change.Done(AuditLogName.Administrative, "activation-codes-changed", text)
            );
        });

    private static IEnumerable<string?> Problems(Organisation organisation, List<ActivationCode> rows) =>
        [
            organisation.IsContributor ? null : "Only a contributor has activation codes.",
            rows.Count > MaxCodes ? $"A table holds up to {MaxCodes} codes." : null,
            .. rows.Select(row =>
                FormChecks.Line("A code", row.Code, 40) ?? FormChecks.Line($"The meaning of {row.Code}", row.Meaning)
            ),
            .. rows.GroupBy(row => row.Code, StringComparer.OrdinalIgnoreCase)
                .Where(same => same.Count() > 1)
                .Select(same => $"The code {same.Key} is listed twice."),
        ];
}
