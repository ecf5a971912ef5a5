using LADR.Core.Messages.Tracks;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Exercises;

/// <summary>What a flight of <see cref="Scenario.RecordedTrack"/> flies. It never changes.</summary>
internal sealed class ExerciseTrack
{
    public const int MaxPoints = 10_000;

    public Guid FlightId { get; init; }

    public List<FlownPoint> Points { get; init; } = [];

    public static ExerciseTrack Of(Guid flightId, TrackFile track) =>
        new() { FlightId = flightId, Points = RecordedFlight.PointsOf(track) };

    private sealed class Table : IEntityTypeConfiguration<ExerciseTrack>
    {
        public void Configure(EntityTypeBuilder<ExerciseTrack> builder)
        {
            builder.ToTable("ExerciseTracks").HasKey(track => track.FlightId);
            builder.Property(track => track.FlightId).HasColumnName("ExerciseId").ValueGeneratedNever();
            builder.Property(track => track.Points).AsJson();
        }
    }
}
