namespace LADR.Core.Access;

/// <summary>How much of an event someone sees.</summary>
internal enum Visibility
{
    None,

    /// <summary>The positions that their organisation sent, and what follows from those.</summary>
    OwnPositions,
    Whole,
}

/// <summary>Who is asking: a user, a key, or an organisation as the owner of a shared subscription.</summary>
public sealed class Viewer
{
    internal Viewer() { }

    /// <summary>Someone unknown, suspended or revoked, who sees and may do nothing.</summary>
    public static Viewer Nobody { get; } = new();

    /// <summary>The ID of the user, the key or the organisation.</summary>
    public Guid Id { get; internal init; }

    public string Name { get; internal init; } = "";

    public Guid OrganisationId => Organisation.Id;

    public string OrganisationName => Organisation.Name;

    public Privileges Privileges { get; internal init; }

    public bool IsUser { get; internal init; }

    public bool IsSuperUser { get; internal init; }

    public bool IsAdministrator => Organisation.IsAdministrator;

    public bool IsNobody => this == Nobody;

    /// <summary>As of the roster that this viewer came from. Shared between threads: never change it.</summary>
    internal Organisation Organisation { get; init; } = new() { Id = Guid.Empty, Name = "" };

    internal DateTime? EndsAt { get; init; }

    /// <summary>The tags that show an event whole, to one who does not see everything.</summary>
    internal IReadOnlySet<string> Grants { get; init; } = new HashSet<string>();

    internal TagTest Confinement { get; init; } = TagTest.Everything;

    /// <summary>The tags of the exercises that its organisation takes part in.</summary>
    internal IReadOnlySet<string> Exercises { get; init; } = new HashSet<string>();

    /// <summary>Some exercise is not its own. Never so in production, where queries can then leave that test out.</summary>
    internal bool IsOutsideAnExercise { get; init; }

    /// <summary>Every event but those of other people's exercises.</summary>
    internal bool SeesEverything => Organisation.IsRcc || Organisation.IsAdministrator;

    /// <summary>The tag of the events that it sees in part, if it is a contributor.</summary>
    internal string? OwnTag => Organisation.IsContributor ? Tags.SentBy(OrganisationId) : null;

    public bool May(Privileges privilege) => Privileges.HasFlag(privilege);

    /// <summary>True for null, which stands for all that belongs to no exercise.</summary>
    internal bool TakesPartIn(Guid? exerciseId) => exerciseId is not { } id || Exercises.Contains(Tags.Exercise(id));

    /// <summary>
    /// The one visibility rule. Screens, routes, exports, streams and notifications all come through here.
    /// </summary>
    /// <param name="tags">The event's tags.</param>
    /// <param name="ownTags">The tags that follow from this organisation's own positions alone.</param>
    internal Visibility VisibilityOf(IReadOnlySet<string> tags, Func<IReadOnlySet<string>> ownTags)
    {
        if (!May(Privileges.Read))
        {
            return Visibility.None;
        }

        // An exercise only ever takes sight away: a participant needs the same scope as for a real event.
        var inScope = InScope(tags, ownTags);
        return inScope == Visibility.None || tags.Any(tag => Tags.IsExercise(tag) && !Exercises.Contains(tag))
            ? Visibility.None
            : inScope;
    }

    /// <summary>Whether an open screen can carry on with what it has.</summary>
    internal bool SeesTheSameAs(Viewer other) =>
        (Privileges, SeesEverything, OwnTag) == (other.Privileges, other.SeesEverything, other.OwnTag)
        && Grants.SetEquals(other.Grants)
        && Exercises.SetEquals(other.Exercises)
        && Confinement.Groups.Count == other.Confinement.Groups.Count
        && Confinement.Groups.Zip(other.Confinement.Groups).All(pair => pair.First.SetEquals(pair.Second));

    private Visibility InScope(IReadOnlySet<string> tags, Func<IReadOnlySet<string>> ownTags)
    {
        if (SeesEverything || tags.Any(Grants.Contains))
        {
            return Confinement.Passes(tags) ? Visibility.Whole : Visibility.None;
        }

        return OwnTag is { } own && tags.Contains(own) && Confinement.Passes(ownTags())
            ? Visibility.OwnPositions
            : Visibility.None;
    }
}
