namespace LADR.Core.Access;

public enum OrganisationRole
{
    RescueCentre,
    AirTrafficUnit,
    Operator,
    State,
    Contributor,
    Administrator,
}

internal static class OrganisationRoles
{
    public static bool Has(this Organisation organisation, OrganisationRole role) =>
        role switch
        {
            OrganisationRole.RescueCentre => organisation.IsRcc,
            OrganisationRole.AirTrafficUnit => organisation.IsAnsp,
            OrganisationRole.Operator => organisation.IsOperator,
            OrganisationRole.State => organisation.IsState,
            OrganisationRole.Contributor => organisation.IsContributor,
            _ => organisation.IsAdministrator,
        };

    public static string Words(this OrganisationRole role) =>
        role switch
        {
            OrganisationRole.RescueCentre => "Rescue centre",
            OrganisationRole.AirTrafficUnit => "Air traffic unit",
            _ => $"{role}",
        };
}
