using LADR.Core.Access;

namespace LADR.Core.Events.Tracks;

/// <summary>How many of each contributing organisation's reports name each designator.</summary>
internal sealed class OperatorVotes(IReadOnlyDictionary<Guid, Track> parts)
{
    public static OperatorVotes None { get; } = new(new Dictionary<Guid, Track>());

    /// <summary>Whether most reports name this operator, leaving out its own uploads when others have reported too.</summary>
    public bool MostName(Organisation organisation)
    {
        var counted = parts
            .Where(part => parts.Count == 1 || part.Key != organisation.Id)
            .Select(part => part.Value)
            .ToList();
        var naming = counted.Sum(part =>
            organisation.Designators.Sum(one => part.OperatorCounts.GetValueOrDefault(one))
        );
        return naming * 2 > counted.Sum(part => part.Count);
    }
}
