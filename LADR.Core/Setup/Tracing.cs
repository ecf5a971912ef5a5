using System.Diagnostics;

namespace LADR.Core.Setup;

/// <summary>The spans by which one upload can be followed to its notifications. They cost nothing until a host listens.</summary>
internal static class Tracing
{
    public static ActivitySource Source { get; } = new("LADR");

    /// <summary>The W3C <c>traceparent</c> for work that goes on elsewhere. Null unless this work is being traced.</summary>
    public static string? CurrentParent => Activity.Current?.Source == Source ? Activity.Current.Id : null;
}
