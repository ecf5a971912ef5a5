using System.Buffers;
using LADR.Core.Geography;
using LADR.Core.Messages;

namespace LADR.Core.Access;

/// <summary>
/// The words that an event is indexed by. Scopes, filters and searches are all sets of tags, so one test serves in
/// memory and one index serves in the database.
/// </summary>
internal static class Tags
{
    /// <summary>A beacon ID is unique in this many digits, and no other identifier is longer.</summary>
    public const int IdentifierLength = 15;

    private static readonly SearchValues<char> CapitalsAndDigits = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
    );

    public static string Operator(string designator) => "op:" + designator.ToUpperInvariant();

    /// <summary>An identifier of the aircraft that a contributor sent, or that its beacon ID holds.</summary>
    public static string Aircraft(string identifier) => "id:" + Normalise(identifier);

    /// <summary>An identifier that a person added. It is searched, but never correlates or widens access.</summary>
    public static string AddedByHand(string identifier) => "hand:" + Normalise(identifier);

    /// <summary>Reports of this contributor and operator that hold only placeholders.</summary>
    public static string Unidentified(string contributor, string designator) => $"anon:{contributor}:{designator}";

    public static bool IsUnidentified(string tag) => tag.StartsWith("anon:", StringComparison.Ordinal);

    /// <summary>The event began with a message that failed its checks, from this sender and at this very place.</summary>
    public static string OpenedByDamagedReport(Guid organisationId, GeoPoint point) =>
        FormattableString.Invariant($"damaged:{organisationId:N}:{point.Latitude:0.00000}:{point.Longitude:0.00000}");

    /// <summary>The organisation was told of the event while it lay in or near this area, which has since been redrawn.</summary>
    public static string KeptInSight(string area, Guid organisationId) => $"kept:{area}:{organisationId:N}";

    public static string SentBy(Guid organisationId) => $"from:{organisationId:N}";

    /// <summary>A position lies inside the area or within 80 NM of it.</summary>
    public static string Area(AreaKind kind, string code) => new AreaKey(kind, code).ToString();

    public static string Fir(string designator) => Area(AreaKind.Fir, designator.Trim().ToUpperInvariant());

    /// <summary>An identifier however it was typed: <c>xa bjh</c> and <c>XA-BJH</c> are both XABJH.</summary>
    public static string Normalise(string identifier)
    {
        if (identifier.Length <= IdentifierLength && !identifier.ContainsAnyExcept(CapitalsAndDigits))
        {
            return identifier;
        }

        return new([.. identifier.Where(char.IsLetterOrDigit).Select(char.ToUpperInvariant).Take(IdentifierLength)]);
    }

    /// <summary>ZGA and ZZZ say that the operator has no designator, or that it is not known.</summary>
    public static bool IsRealOperator(string designator) => OperatorDesignator.NamesAnOperator(designator);
}
