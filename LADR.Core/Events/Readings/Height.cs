using System.Globalization;
using System.Text.Json.Serialization;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;

namespace LADR.Core.Events.Readings;

/// <summary>The range in which a reported altitude puts the aircraft.</summary>
/// <param name="HighestFt">Null in a beacon's top band, which is open.</param>
public sealed record Height(double LowestFt, double? HighestFt)
{
    private const double TopLimitM = 10_000;

    /// <summary>A first-generation beacon's altitude may be this wrong, so a smaller change shows nothing.</summary>
    private const double BeaconErrorM = 700;

    /// <summary>A limit that was turned into feet may have been rounded.</summary>
    private const double RoundingM = 15;

    /// <summary>A first-generation beacon says only which two of these it is between. A centre sends either one.</summary>
    private static readonly double[] LimitsM =
    [
        0,
        400,
        800,
        1200,
        1600,
        2200,
        2800,
        3400,
        4000,
        4800,
        5600,
        6600,
        7600,
        8800,
        TopLimitM,
    ];

    [JsonIgnore]
    public bool IsExact => LowestFt == HighestFt;

    /// <summary>As <c>35,000 ft</c> or <c>between 7,200 and 11,200 ft</c>.</summary>
    [JsonIgnore]
    public string Words
    {
        get
        {
            static string Rounded(double feet) =>
                (Math.Round(feet / 100) * 100).ToString("N0", CultureInfo.InvariantCulture);

            return HighestFt switch
            {
                _ when IsExact => string.Create(CultureInfo.InvariantCulture, $"{Math.Round(LowestFt) + 0.0:N0} ft"),
                null => $"above {Rounded(LowestFt)} ft, probably above {Rounded(Feet(TopLimitM))} ft",
                { } highest when LowestFt <= 0 => $"below {Rounded(highest)} ft",
                { } highest => $"between {Rounded(LowestFt)} and {Rounded(highest)} ft",
            };
        }
    }

    /// <summary>The same in less room, for a label on the map.</summary>
    [JsonIgnore]
    public string Label => IsExact ? Words : Words.Split(", probably")[0].Replace("between ", "").Replace(" and ", "–");

    /// <summary>Null if no altitude was reported.</summary>
    public static Height? Of(Position position)
    {
        if (position.AltitudeFt is not { } feet)
        {
            return null;
        }

        if (LimitOf(position) is not { } limit)
        {
            return new Height(feet, feet);
        }

        // A limit that is labelled feet is most likely metres, but the range holds both.
        var highestM = LimitM(limit + 1);
        return new Height(Math.Min(feet, Feet(LimitM(limit - 1))), double.IsFinite(highestM) ? Feet(highestM) : null);
    }

    /// <summary>The climb that must have happened between two reports that have altitudes. A descent is negative.</summary>
    internal static double LeastClimbFt(Position from, Position to)
    {
        if (LimitOf(from) is { } first && LimitOf(to) is { } second)
        {
            var changeM = LeastChangeM(Math.Min(first, second), Math.Max(first, second), from.HasSenderOf(to));
            return changeM > BeaconErrorM ? Math.Sign(second - first) * Feet(changeM) : 0;
        }

        if (!IsFromAnElt(to) && from.HasSenderOf(to) && from.HasDeviceOf(to))
        {
            // One of the two is no limit, so this device sends exact altitudes, and the other lies on a limit by chance.
            return to.AltitudeFt!.Value - from.AltitudeFt!.Value;
        }

        var before = Of(from)!;
        var after = Of(to)!;
        return Math.Max(0, after.LowestFt - before.HighestFt ?? 0)
            - Math.Max(0, before.LowestFt - after.HighestFt ?? 0);
    }

    /// <summary>One centre always sends the lower limit of a band, or always the upper. Two centres may differ.</summary>
    private static double LeastChangeM(int lower, int higher, bool isOneCentre) =>
        isOneCentre
            ? Math.Min(LimitM(higher) - LimitM(lower + 1), LimitM(higher - 1) - LimitM(lower))
            : LimitM(higher - 1) - LimitM(lower + 1);

    /// <summary>Which limit the altitude is, or null if it cannot have come from a band.</summary>
    private static int? LimitOf(Position position)
    {
        if (position.AltitudeFt is not { } feet || !position.Has(PositionMarks.FirstGeneration))
        {
            return null;
        }

        // A tracking provider may list the aircraft's beacon, and its altitudes are exact.
        if (!IsFromAnElt(position) && position.GroundSpeedKt is not null)
        {
            return null;
        }

        var mayBeMislabelled = IsFromAnElt(position);
        for (var limit = 0; limit < LimitsM.Length; limit++)
        {
            var isInMetres = Math.Abs((feet * Units.MetresPerFoot) - LimitsM[limit]) <= RoundingM;
            if (isInMetres || (mayBeMislabelled && feet == LimitsM[limit]))
            {
                return limit;
            }
        }

        return null;
    }

    private static bool IsFromAnElt(Position position) =>
        position.DataSource.Contains("ELT", StringComparison.OrdinalIgnoreCase);

    private static double LimitM(int limit) =>
        limit < LimitsM.Length ? LimitsM[Math.Max(0, limit)] : double.PositiveInfinity;

    private static double Feet(double metres) => metres / Units.MetresPerFoot;
}
