using System.Text.RegularExpressions;
using LADR.Console.Hosting;
using LADR.Core;
using LADR.Core.Access;
using LADR.Core.Storage;

namespace LADR.Tests.Hosting;

/// <summary>The direction of dependencies that docs/architecture.md describes, as the compiler sees it.</summary>
public sealed class DependencyTests
{
    /// <summary>Each of Core's folders may use those before it, and none after it. Deeper folders count as their parent.</summary>
    private static readonly List<string> CoreFolders =
    [
        .. """
            Setup Storage Storage.Migrations Files Geography Geography.Import
            Messages.Codes Messages Messages.Xml Messages.Json Messages.Damaged Messages.Readers Messages.Tracks Audit Access
            Events.Positions Events.Readings Events.Tracks Events.Coordination Events Events.Writing Events.Claims
            Events.Correlation Events.Actions Events.Searching Events.Paging Events.Queries Events.Watching
            Intake Rescue.Flights Rescue.Search Rescue Rescue.Marks
            Notifications.Notices Notifications.Words Notifications.Subscriptions Notifications.Outbox Notifications.Channels
            Notifications.Planning Notifications.Sending Notifications.Subscribing Notifications.Reachability Notifications
            Accounts Accounts.Provisioning Reference Mending Upgrades
            Operations Operations.Retention Operations.Reports Operations.Backups Operations.Sites
            Operations.Readiness Operations.SelfTesting
            Exports Exports.Features Exports.Peers Papers Exercises Debriefs
            """.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

    /// <summary>Identity wants the type of its users in the context's base class.</summary>
    private static readonly TypeUse TheOneException = new(typeof(LadrDb).FullName!, typeof(User).FullName!);

    private static readonly CompiledTypes InCore = CompiledTypes.InAssemblyOf(typeof(CoreServices));
    private static readonly CompiledTypes InConsole = CompiledTypes.InAssemblyOf(typeof(LadrServer));

    [Fact]
    public void A_folder_of_Core_uses_only_those_before_it()
    {
        var backward = InCore
            .Uses.Where(use => IsIn("LADR.Core", use.User) && IsIn("LADR.Core", use.Used))
            .Where(use => PlaceOf(use.Used) > PlaceOf(use.User) && !RegistersItsOwnFolder(use));

        AssertNone(backward.Except([TheOneException]));
        Assert.Contains(TheOneException, backward);
    }

    [Fact]
    public void Every_type_of_Core_is_in_a_listed_folder()
    {
        var unlisted = InCore.Names.Where(name => IsIn("LADR", name) && !CoreFolders.Contains(FolderOf(name)));

        Assert.Equal([typeof(CoreServices).FullName!, typeof(Schedule).FullName!], unlisted.Order());
    }

    [Theory]
    [InlineData("LADR.Core")]
    [InlineData("LADR.Console")]
    public void A_file_declares_the_namespace_of_its_folder(string project)
    {
        var files = Directory
            .GetFiles(Path.Combine(Needs.RepositoryRoot, project), "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(Needs.RepositoryRoot, file))
            .Where(file => !Regex.IsMatch(file, @"[/\\](obj[/\\]|bin[/\\]|Program\.cs$)"))
            .ToList();

        Assert.NotEmpty(files);
        AssertNone(files.Where(file => !DeclaresNamespaceOfItsFolder(file)));
    }

    [Theory]
    [InlineData("LADR.Core", "Microsoft.AspNetCore.Http")]
    [InlineData("LADR.Core", "Microsoft.AspNetCore.Components")]
    [InlineData("LADR.Core", "Microsoft.AspNetCore.Mvc")]
    [InlineData("LADR.Core", "Hangfire")]
    [InlineData("LADR.Console.Api", "LADR.Console.Components")]
    [InlineData("LADR.Console.Api", "LADR.Console.Cli")]
    [InlineData("LADR.Console.Api", "Microsoft.EntityFrameworkCore")]
    [InlineData("LADR.Console.Components", "LADR.Console.Api")]
    [InlineData("LADR.Console.Components", "LADR.Console.Cli")]
    [InlineData("LADR.Console.Components", "Microsoft.EntityFrameworkCore")]
    [InlineData("LADR.Console.Hosting", "LADR.Console.Cli")]
    public void A_part_knows_nothing_of(string part, string forbidden)
    {
        var uses = InCore.Uses.Concat(InConsole.Uses).Where(use => IsIn(part, use.User)).ToList();

        Assert.NotEmpty(uses);
        AssertNone(uses.Where(use => IsIn(forbidden, use.Used)));
    }

    [Theory]
    [InlineData(typeof(Uri))]
    [InlineData(typeof(Version))]
    [InlineData(typeof(Random))]
    [InlineData(typeof(TimeZoneInfo))]
    [InlineData(typeof(FormatException))]
    public void A_use_is_seen_however_deep_in_a_method_it_lies(Type hidden)
    {
        var uses = CompiledTypes.InAssemblyOf(typeof(HiddenUses)).Uses;

        Assert.Contains(new TypeUse(typeof(HiddenUses).FullName!, hidden.FullName!), uses);
    }

    private static bool IsIn(string space, string typeName) =>
        typeName.StartsWith(space + ".", StringComparison.Ordinal);

    private static bool RegistersItsOwnFolder(TypeUse use) =>
        use.User.EndsWith("Services", StringComparison.Ordinal)
        && IsIn(use.User[..use.User.LastIndexOf('.')], use.Used);

    private static string FolderOf(string typeName) =>
        string.Join('.', typeName.Split('.').SkipLast(1).Skip(2).Take(2));

    /// <summary><see cref="CoreServices"/> and <see cref="Schedule"/> are in no folder, and come after them all.</summary>
    private static int PlaceOf(string typeName)
    {
        var place = CoreFolders.IndexOf(FolderOf(typeName));
        return place >= 0 ? place : CoreFolders.Count;
    }

    private static bool DeclaresNamespaceOfItsFolder(string file)
    {
        var expected = Path.GetDirectoryName(file)!.Replace(Path.DirectorySeparatorChar, '.');
        var text = File.ReadAllText(Path.Combine(Needs.RepositoryRoot, file));
        var declared = Regex.Match(text, @"^namespace ([\w.]+)", RegexOptions.Multiline);
        return !declared.Success || declared.Groups[1].Value == expected;
    }

    private static void AssertNone<T>(IEnumerable<T> offenders) =>
        Assert.False(offenders.Any(), string.Join('\n', offenders));
}

/// <summary>Names types that appear in none of its signatures.</summary>
internal static class HiddenUses
{
    public static Func<object> InALambda() => () => new Uri("https://ladr.example");

    public static IEnumerable<object> InAnIterator()
    {
        yield return new Version();
    }

    public static object AsATypeArgument() => new List<TimeZoneInfo[]>();

    public static async Task<object?> InAStateMachine()
    {
        try
        {
            await Task.Yield();
            return Random.Shared;
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
