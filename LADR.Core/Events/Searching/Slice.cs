namespace LADR.Core.Events.Searching;

/// <summary>One page of a list.</summary>
/// <param name="Next">Null on the last page.</param>
internal sealed record Slice<T>(IReadOnlyList<T> Items, Cursor? Next);
