using Xunit.Abstractions;

// Most tests spend half their time waiting for a server or a browser, so one for each core leaves a small machine idle.
[assembly: CollectionBehavior(MaxParallelThreads = 6)]
[assembly: TestCollectionOrderer("LADR.Tests.SlowestFirst", "LADR.Tests")]

namespace LADR.Tests;

/// <summary>A long test that starts late would end the run alone, with the other cores idle.</summary>
public sealed class SlowestFirst : ITestCollectionOrderer
{
    private static readonly string[] SlowFolders =
    [
        ".DamagedRowTests",
        ".Cluster.",
        ".Browser.",
        ".Channels.",
        ".Api.",
    ];

    public IEnumerable<ITestCollection> OrderTestCollections(IEnumerable<ITestCollection> testCollections) =>
        testCollections.OrderBy(collection =>
            SlowFolders.TakeWhile(folder => !collection.DisplayName.Contains(folder)).Count()
        );
}
