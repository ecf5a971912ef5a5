using LADR.Core.Messages.Tracks;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace LADR.Core.Exercises;

/// <summary>What an exercise of <see cref="Scenario.RecordedTrack"/> flies. It never changes.</summary>
internal sealed class ExerciseTrack
{
    public const int MaxPoints = 10_000;

    public Guid ExerciseId { get; init; }

    public List<FlownPoint> Points { get; init; } = [];

    public static ExerciseTrack Of(Guid exerciseId, TrackFile track) =>
        new() { ExerciseId = exerciseId, Points = RecordedFlight.PointsOf(track) };

    private sealed class Table : IEntityTypeConfiguration<ExerciseTrack>
    {
        public void Configure(EntityTypeBuilder<ExerciseTrack> builder)
        {
            builder.ToTable("ExerciseTracks").HasKey(track => track.ExerciseId);
            builder.Property(track => track.ExerciseId).ValueGeneratedNever();
            builder.Property(track => track.Points).AsJson();
        }
    }
}
