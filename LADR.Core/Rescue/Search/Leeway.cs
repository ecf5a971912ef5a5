using System.Globalization;
using LADR.Core.Events.Coordination;

namespace LADR.Core.Rescue.Search;

/// <summary>One component of the speed at which wind pushes an object through the water, after Breivik and Allen (2008).</summary>
internal readonly record struct LeewayLine(double SlopePercent, double OffsetCmPerS, double SpreadCmPerS)
{
    /// <param name="deviation">How far this object is from the usual one, in standard deviations.</param>
    public double SlopeAt(double deviation) => SlopePercent + (deviation * SpreadCmPerS / 20);

    public double CmPerS(double windMPerS, double deviation) =>
        (SlopeAt(deviation) * windMPerS) + OffsetCmPerS + (deviation * SpreadCmPerS / 2);
}

/// <summary>A row of leeway.csv, whose figures SAROPS and OpenDrift share.</summary>
internal sealed record Leeway(string Name, LeewayLine Downwind, LeewayLine Crosswind)
{
    private static readonly Dictionary<DriftObject, Leeway> Table = Load();

    public static Leeway Of(DriftObject drifting) => Table[drifting];

    private static Dictionary<DriftObject, Leeway> Load()
    {
        static LeewayLine Line(string[] cells)
        {
            var numbers = Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture));
            return new LeewayLine(numbers[0], numbers[1], numbers[2]);
        }

        using var reader = new StreamReader(typeof(Leeway).Assembly.GetManifestResourceStream("leeway.csv")!);
        var rows = reader
            .ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Skip(1)
            .Select(row => row.Split(','));
        return rows.ToDictionary(
            row => Enum.Parse<DriftObject>(row[0]),
            row => new Leeway(row[1], Line(row[2..5]), Line(row[5..]))
        );
    }
}
