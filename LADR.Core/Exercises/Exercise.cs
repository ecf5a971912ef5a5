using LADR.Core.Geography;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Exercises;

public enum Scenario
{
    /// <summary>Leaves its cruise in a steepening, turning descent, and is not heard again.</summary>
    DescentThenSilence,

    /// <summary>Comes down to 10,000 ft and flies on for half an hour, far enough to cross into another FIR.</summary>
    Diversion,

    /// <summary>A beacon set off on the ground, and cancelled three minutes later.</summary>
    FalseActivation,

    /// <summary>Follows an <see cref="ExerciseTrack"/>, and is not heard again.</summary>
    RecordedTrack,
}

/// <summary>One simulated flight. Its reports follow from these values alone, so any node can carry it on.</summary>
internal sealed record Exercise
{
    public Guid Id { get; init; } = Guid.NewGuid();

    public Scenario Scenario { get; init; }

    public double Latitude { get; init; }

    public double Longitude { get; init; }

    public double HeadingDeg { get; init; }

    public required string Operator { get; init; }

    /// <summary>Gives the aircraft its callsign, address and beacon.</summary>
    public int Number { get; init; }

    public DateTime StartedAt { get; init; }

    public string StartedBy { get; init; } = "";

    /// <summary>Of whoever started it. Null if that was not recorded.</summary>
    public Guid? OrganisationId { get; init; }

    /// <summary>The file that a recorded track came from.</summary>
    public string? TrackName { get; init; }

    /// <summary>
    /// When someone ended it. The beacon then cancels, so that the event leaves the top of the board.
    /// </summary>
    public DateTime? StoppedAt { get; set; }

    public int ReportsSent { get; set; }

    /// <summary>All its reports have been sent.</summary>
    public bool IsFinished { get; set; }

    public GeoPoint Origin => new(Latitude, Longitude);

    public string Callsign => $"{Operator}{100 + (Number % 900)}";

    private sealed class Table : IEntityTypeConfiguration<Exercise>
    {
        public void Configure(EntityTypeBuilder<Exercise> builder) =>
            builder.ToTable("Exercises").Property(exercise => exercise.Id).ValueGeneratedNever();
    }
}
