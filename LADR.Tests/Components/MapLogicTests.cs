namespace LADR.Tests.Components;

public sealed class MapLogicTests
{
    [Fact]
    public async Task The_unit_tests_of_the_map_pass()
    {
        using var node = new Daemon("node", [Path.Combine(Needs.RepositoryRoot, "wwwroot-assets/build/test.mjs")]);

        Assert.Matches(@"# pass [1-9]\d*\n# fail 0", await node.Finish());
    }
}
