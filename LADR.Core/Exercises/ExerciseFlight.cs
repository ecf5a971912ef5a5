using LADR.Core.Geography;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Exercises;

/// <summary>The numbers are stored, so a new one goes at the end.</summary>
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

    /// <summary>Flies on for 100 NM while it loses height, then goes down, and is not heard again.</summary>
    OceanLoss,

    /// <summary>Hits high ground. The crash sensor fires, and the beacon goes on transmitting from the wreck.</summary>
    LandCrash,

    /// <summary>Flies on while its beacon has lost its satellite fix, and repeats the last position.</summary>
    FrozenFix,
}

/// <summary>One simulated flight. Its reports follow from these values alone, so any node can carry it on.</summary>
internal sealed record ExerciseFlight
{
    public Guid Id { get; init; } = Guid.NewGuid();

    /// <summary>Null for a flight that everyone may see: one of the demo's stories, or one from an earlier release.</summary>
    public Guid? ExerciseId { get; init; }

    public Scenario Scenario { get; init; }

    public double Latitude { get; init; }

    public double Longitude { get; init; }

    public double HeadingDeg { get; init; }

    public required string Operator { get; init; }

    /// <summary>Gives the aircraft its callsign, address and beacon.</summary>
    public int Number { get; init; }

    /// <summary>As planned. Each pause of its exercise puts off what had not happened by then.</summary>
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

    /// <summary>An exercise may use a real airline's designator, and the X keeps it from naming one of its flights.</summary>
    public string Callsign => $"{Operator}{100 + (Number % 900)}{(ExerciseId is null ? "" : "X")}";

    private sealed class Table : IEntityTypeConfiguration<ExerciseFlight>
    {
        public void Configure(EntityTypeBuilder<ExerciseFlight> builder) =>
            builder.ToTable("Exercises").Property(flight => flight.Id).ValueGeneratedNever();
    }
}
