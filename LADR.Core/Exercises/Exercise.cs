using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Exercises;

public enum ExerciseState
{
    Planned,
    Running,
    Paused,
    Stopped,
}

/// <param name="To">Null while it lasts.</param>
public sealed record Pause(DateTime From, DateTime? To)
{
    /// <summary>When something that was planned for this time happens. An open pause puts it off for ever.</summary>
    public static DateTime PutOff(DateTime planned, IReadOnlyList<Pause> pauses)
    {
        var time = planned;
        foreach (var pause in pauses)
        {
            if (time <= pause.From)
            {
                break;
            }

            if (pause.To is not { } end)
            {
                return DateTime.MaxValue;
            }

            time += end - pause.From;
        }

        return time;
    }
}

/// <summary>What the director tells some participants, such as a ship's sighting.</summary>
/// <param name="Minute">Of the exercise, without its pauses. Null for at once.</param>
/// <param name="To">The IDs of organisations.</param>
public sealed record DirectorMessage(Guid Id, double? Minute, string Text, IReadOnlyList<Guid> To)
{
    public DateTime? SentAt { get; init; }
}

/// <summary>Some flights and messages on one clock. Its participants are its <see cref="Access.ExerciseParty"/>.</summary>
internal sealed class Exercise
{
    public Guid Id { get; init; }

    public required string Name { get; init; }

    /// <summary>The user who planned it.</summary>
    public Guid DirectorId { get; init; }

    /// <summary>The director's.</summary>
    public Guid OrganisationId { get; init; }

    public DateTime StartsAt { get; init; }

    public List<Pause> Pauses { get; set; } = [];

    public DateTime? StoppedAt { get; set; }

    public List<DirectorMessage> Messages { get; set; } = [];

    public ExerciseState StateAt(DateTime now) =>
        StoppedAt is not null ? ExerciseState.Stopped
        : Pauses is [.., { To: null }] ? ExerciseState.Paused
        : now < StartsAt ? ExerciseState.Planned
        : ExerciseState.Running;

    /// <summary>How long it ran between two times, without its pauses.</summary>
    public TimeSpan RanBetween(DateTime from, DateTime to)
    {
        var end = StoppedAt < to ? StoppedAt.Value : to;
        var paused = Pauses.Sum(pause =>
            Math.Max(0, Math.Min((pause.To ?? end).Ticks, end.Ticks) - Math.Max(pause.From.Ticks, from.Ticks))
        );
        return TimeSpan.FromTicks(Math.Max(0, (end - from).Ticks - paused));
    }

    public bool IsDue(DirectorMessage message, DateTime now) =>
        message.SentAt is null
        && (
            message.Minute is not { } minute
            || (StoppedAt is null && Pause.PutOff(StartsAt.AddMinutes(minute), Pauses) <= now)
        );

    private sealed class Table : IEntityTypeConfiguration<Exercise>
    {
        public void Configure(EntityTypeBuilder<Exercise> builder)
        {
            builder.ToTable("ExercisePlans").Property(exercise => exercise.Id).ValueGeneratedNever();
            builder.Property(exercise => exercise.Pauses).AsJson();
            builder.Property(exercise => exercise.Messages).AsJson();
        }
    }
}
