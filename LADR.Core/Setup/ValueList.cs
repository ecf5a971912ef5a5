using System.Collections.ObjectModel;

namespace LADR.Core.Setup;

/// <summary>A list that equals another of the same items, so that a record which holds it compares by value.</summary>
internal sealed class ValueList<T>(IEnumerable<T> items) : ReadOnlyCollection<T>([.. items])
{
    public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => Count;
}
