namespace LADR.Core.Events.Positions;

/// <summary>Names with the time or the count of each, combined so that the order of arrival does not matter.</summary>
internal static class TimedNames
{
    public static void KeepLatest<T>(this Dictionary<T, DateTime> into, Dictionary<T, DateTime> from)
        where T : notnull
    {
        foreach (var (name, time) in from)
        {
            if (!into.TryGetValue(name, out var held) || time > held)
            {
                into[name] = time;
            }
        }
    }

    public static void AddCounts(this Dictionary<string, int> into, Dictionary<string, int> from)
    {
        foreach (var (name, count) in from)
        {
            into[name] = into.GetValueOrDefault(name) + count;
        }
    }

    public static IEnumerable<string> LatestFirst(this IEnumerable<KeyValuePair<string, DateTime>> names) =>
        names
            .OrderByDescending(name => name.Value)
            .ThenBy(name => name.Key, StringComparer.Ordinal)
            .Select(name => name.Key);
}
