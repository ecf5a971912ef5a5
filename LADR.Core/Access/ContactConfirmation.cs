namespace LADR.Core.Access;

/// <summary>An organisation confirms its operational contacts twice a year.</summary>
internal static class ContactConfirmation
{
    public const int EveryMonths = 6;

    /// <summary>Contacts that nobody has confirmed are of unknown age, so they count as old.</summary>
    public static bool IsOld(DateTime? confirmedAt, DateTime now) => !(confirmedAt > now.AddMonths(-EveryMonths));

    /// <summary>Whether LADR asks for a confirmation by itself. A new organisation has six months for its first.</summary>
    public static bool IsDue(Organisation organisation, DateTime now) =>
        organisation.Id != Organisation.SimulatorId
        && IsOld(organisation.ContactsConfirmedAt ?? organisation.CreatedAt, now);
}
