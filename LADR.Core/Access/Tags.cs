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

    public const string ExercisePrefix = "exercise:";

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

    /// <summary>LADR's simulator sent every position of the event, for this exercise.</summary>
    public static string Exercise(Guid exerciseId) => $"{ExercisePrefix}{exerciseId:N}";

    public static bool IsExercise(string tag) => tag.StartsWith(ExercisePrefix, StringComparison.Ordinal);

    public static bool IsOperator(string tag) => tag.StartsWith("op:", StringComparison.Ordinal);

    public static bool IsPlace(string tag) => AreaKey.TryParse(tag, out _);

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

    /// <summary>One identifier may have spaces, as in <c>AAL 106</c> or a beacon ID in groups. Then at most one part looks like a whole one.</summary>
    public static bool NamesSeveralAircraft(string typed)
    {
        var parts = typed
            .Split([' ', '\t', ',', ';', '/', '&', '+', '|'], StringSplitOptions.RemoveEmptyEntries)
            .Select(Normalise)
            .ToList();
        var joined = string.Concat(parts);
        var isBeacon = joined.Length is IdentifierLength or 23 or 30 && joined.All(char.IsAsciiHexDigit);
        var whole = parts.Count(part => part.Length >= 4 || (part.Any(char.IsLetter) && part.Any(char.IsDigit)));
        return !isBeacon && (whole > 1 || (parts.Count > 1 && typed.Trim(',', ';', ' ').AsSpan().ContainsAny(",;&+|")));
    }

    /// <summary>ZGA and ZZZ say that the operator has no designator, or that it is not known.</summary>
    public static bool IsRealOperator(string designator) => OperatorDesignator.NamesAnOperator(designator);
}
