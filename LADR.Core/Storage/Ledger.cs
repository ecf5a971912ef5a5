namespace LADR.Core.Storage;

/// <summary>
/// The one row that every ordered write locks first. Its counters therefore rise in commit order, on any number of
/// nodes, and whoever has seen a value has missed nothing below it.
/// </summary>
internal sealed record Ledger
{
    public const int CurrentFormat = 3;

    public int Id { get; init; } = 1;

    /// <summary>The storage format that every row has been brought to.</summary>
    public int Format { get; init; } = CurrentFormat;

    /// <summary>The last number given to a message or to a change of an event.</summary>
    public long Sequence { get; set; }

    /// <summary>Rises with each change to an entity marked <see cref="InRosterAttribute"/>.</summary>
    public long RosterRevision { get; set; }

    public long AreasRevision { get; set; }

    /// <summary>Rises when events are deleted or restored, which a cache cannot see from the sequence.</summary>
    public long PurgeRevision { get; set; }

    public required string Environment { get; init; }

    /// <summary>Tells this installation's backups from any other's. A restore makes a new installation.</summary>
    public Guid InstallationId { get; init; }

    /// <summary>The <see cref="KeyFile.Id"/> under which the secrets are encrypted. Null until they are.</summary>
    public string? KeyId { get; init; }

    /// <summary>Numbers between these two were given out, if at all, in the time that the latest restore lost.</summary>
    public long LostAfter { get; init; }

    public long LostUntil { get; init; }
}

/// <summary>Marks an entity that nodes keep in memory: saving one makes every node read them again.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class InRosterAttribute : Attribute;
