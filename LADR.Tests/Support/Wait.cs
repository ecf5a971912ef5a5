using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace LADR.Tests.Support;

/// <summary>Waits on a condition. The limit only stops a hung test; it says nothing about speed.</summary>
internal static class Wait
{
    /// <summary>LADR_TESTS_WAIT_SECONDS shortens it, for work on a test that is failing.</summary>
    public static readonly TimeSpan Limit = TimeSpan.FromSeconds(
        int.TryParse(Environment.GetEnvironmentVariable("LADR_TESTS_WAIT_SECONDS"), out var seconds) ? seconds : 90
    );

    public static Task Until(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        Until(() => Task.FromResult(condition()), what);

    public static async Task Until(
        Func<Task<bool>> condition,
        [CallerArgumentExpression(nameof(condition))] string what = ""
    )
    {
        var waited = Stopwatch.StartNew();
        while (!await condition())
        {
            Assert.True(waited.Elapsed < Limit, $"Gave up waiting until {what}");
            await Task.Delay(25);
        }
    }
}
