namespace LADR.Core.Operations.Readiness;

public enum Grade
{
    Good,

    /// <summary>Worth knowing, though no distress would go untold for it.</summary>
    Note,
    Fault,
}

/// <summary>One line of the checklist and of <c>ladr check</c>.</summary>
/// <param name="Page">Where in the console it can be put right.</param>
public sealed record Finding(string Subject, Grade Grade, string Text, string? Remedy = null, string? Page = null)
{
    /// <summary>The findings that this line stands for, if it is a group.</summary>
    public IReadOnlyList<Finding> Members { get; init; } = [];
}

/// <summary>Findings of one kind, which become one line when many organisations have them.</summary>
/// <param name="Text">What is true of them all.</param>
/// <param name="Page">A list of them, if the console has one.</param>
internal sealed record FindingGroup(string Text, string Remedy, string? Page = null)
{
    private const int MaxNamed = 3;

    /// <summary>The first few names, and the number of the others.</summary>
    public static string Names(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(MaxNamed))
        + (names.Count > MaxNamed ? $" and {names.Count - MaxNamed:N0} more" : "");

    /// <summary>A fault is never put in a group with notes.</summary>
    public static IEnumerable<Finding> Gather(IEnumerable<(FindingGroup Group, Finding Finding)> findings) =>
        findings
            .GroupBy(one => (one.Group, one.Finding.Grade), one => one.Finding)
            .SelectMany(same => same.Key.Group.Lines([.. same]));

    private List<Finding> Lines(List<Finding> members)
    {
        if (members.Count <= MaxNamed)
        {
            return members;
        }

        var names = members.Select(member => member.Subject).Distinct().ToList();
        var subject = names.Count == 1 ? names[0] : $"{names.Count:N0} organisations";
        return [new(subject, members[0].Grade, $"{Text}: {Names(names)}.", Remedy, Page) { Members = members }];
    }
}
