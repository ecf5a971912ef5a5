using System.Xml.Linq;

namespace LADR.Core.Geography.Import.Aixm;

/// <summary>
/// The airspaces that are wanted and all that they refer to. A reference can point anywhere in any of the files, so
/// these are read through once for each step of reference, and nothing else is kept.
/// </summary>
internal sealed class HeldFeatures
{
    private const int MaxPasses = 8;
    private const int MaxKeys = 10 * ImportLimits.MaxFeatures;
    private const int LongestKey = 200;

    private readonly Dictionary<string, List<XElement>> byKey = [];
    private readonly HashSet<string> sought = [];
    private readonly HashSet<int> heldPlaces = [];
    private long bytes;

    public IReadOnlyList<XElement> this[string key] => byKey.GetValueOrDefault(key) ?? [];

    /// <returns>The keys of the airspaces that are wanted.</returns>
    public List<string> Collect(List<ImportSource> files, IAixmEdition edition, AreaReading reading)
    {
        IEnumerable<(XElement Feature, long Bytes)> Pass(Func<string, bool> isWanted) =>
            files.SelectMany(file => AixmStream.Features(file, reading.CodePage, isWanted));

        var wanted = new HashSet<string>();
        foreach (var (feature, _) in Pass(edition.IsAirspace))
        {
            var keys = edition.WantedIn(feature, reading.Kind).ToList();
            if (keys.Count > 0)
            {
                Seek(keys.Concat(edition.ReferencesOf(feature)));
                wanted.UnionWith(keys.Where(sought.Contains));
                ImportLimits.RequireFeatures(wanted.Count);
            }
        }

        var soughtBefore = 0;
        for (var pass = 1; pass < MaxPasses && sought.Count > soughtBefore; pass++)
        {
            soughtBefore = sought.Count;
            foreach (var (place, (feature, size)) in Pass(edition.IsReferredTo).Index())
            {
                if (edition.KeysOf(feature).Any(sought.Contains) && heldPlaces.Add(place))
                {
                    AixmStream.RequireRoom(bytes += size);
                    Hold(feature, edition);
                }
            }
        }

        return [.. wanted];
    }

    private void Hold(XElement feature, IAixmEdition edition)
    {
        foreach (var key in edition.KeysOf(feature).Distinct())
        {
            byKey.TryAdd(key, []);
            byKey[key].Add(feature);
        }

        Seek(edition.ReferencesOf(feature));
    }

    private void Seek(IEnumerable<string> keys)
    {
        sought.UnionWith(keys.Where(key => key.Length <= LongestKey));
        ImportLimits.Require(sought.Count <= MaxKeys, $"{MaxKeys:N0} references");
    }
}
