using LADR.Core.Events.Searching;

namespace LADR.Core.Events.Paging;

/// <summary>How many rows to read at a time to fill a page, when some may fail a test that SQL cannot make.</summary>
internal static class ReadSizes
{
    private const int RowsForEachSpare = 8;
    private const int FirstTopUp = 4;
    private const int LargestTopUp = 500;

    /// <summary>Some tracks only pass a box's corner, and a second read would find and sort all those near it again.</summary>
    public static IEnumerable<int> For(int wanted, EventSearch search) =>
        For(search.Box is null ? wanted : wanted + (wanted / RowsForEachSpare));

    /// <summary>Usually few rows fail, so the second read is small. Reads grow while rows go on failing.</summary>
    public static IEnumerable<int> For(int wanted)
    {
        yield return wanted;
        for (var size = FirstTopUp; ; size = Math.Min(size * 2, LargestTopUp))
        {
            yield return size;
        }
    }
}
