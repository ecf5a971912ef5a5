using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Messages.Tracks;

namespace LADR.Core.Exercises;

/// <summary>One flight as the director asks for it.</summary>
internal sealed record FlightPlan(Scenario Scenario, string Operator, GeoPoint Origin, double HeadingDeg)
{
    /// <summary>The minute of the exercise at which its beacon starts.</summary>
    public double Minute { get; init; }

    /// <summary>The ready messages of its scenario are sent too.</summary>
    public bool WithMessages { get; init; } = true;

    public string? TrackName { get; init; }

    public TrackFile? Track { get; init; }

    public static FlightPlan Of(string name, TrackFile track, string designator) =>
        new(Scenario.RecordedTrack, designator, track.Points[0].Point, HeadingDeg: 0)
        {
            TrackName = name,
            Track = track,
        };

    public ExerciseFlight ToFlight() =>
        new()
        {
            Scenario = Scenario,
            Operator = Operator.Trim().ToUpperInvariant(),
            Latitude = Origin.Latitude,
            Longitude = Origin.Longitude,
            HeadingDeg = HeadingDeg,
            TrackName = TrackName,
        };

    public List<FlownPoint> Points() =>
        Track is null ? SimulatedFlight.Planned(ToFlight()) : RecordedFlight.PointsOf(Track);

    /// <summary>The tags of its operator, and of the areas that it will lie in or near.</summary>
    public HashSet<string> TagsIn(AreaIndex areas)
    {
        var points = Points();
        var sample = points.Where((_, index) => index % (1 + (points.Count / 100)) == 0).Concat(points.TakeLast(1));
        var hits = sample
            .Select(point => new GeoPoint(point.Latitude, point.Longitude))
            .Distinct()
            .Select(areas.Locate);
        return
        [
            Tags.Operator(Operator.Trim()),
            .. hits.SelectMany(hit => hit.Inside.Concat(hit.Nearby)).Select(key => $"{key}"),
        ];
    }

    public string? Problem()
    {
        if (!OperatorDesignator.IsValid(Operator.Trim().ToUpperInvariant()))
        {
            return "The operator must be a designator of three letters.";
        }

        if (HeadingDeg is not (>= 0 and <= 360))
        {
            return "The heading must be from 0 to 360.";
        }

        if (Scenario == Scenario.RecordedTrack && Track is null)
        {
            return "Choose the file of the recorded track.";
        }

        if (Track?.Points.Count > ExerciseTrack.MaxPoints || Track?.Duration > TimeSpan.FromDays(1))
        {
            return $"A flight can have {ExerciseTrack.MaxPoints:N0} positions over 24 hours. Choose a part of the track.";
        }

        return ExercisePlan.MinuteProblem(Minute);
    }
}

/// <summary>An exercise as the director asks for it.</summary>
/// <param name="Id">Chosen by the form, so that sending the form twice plans one exercise.</param>
internal sealed record ExercisePlan(Guid Id, string Name)
{
    public const int LongestName = 100;
    public const int LongestMessage = 1000;
    public const int MaxFlights = 10;
    public const int MaxParticipants = 200;
    public const int MaxMessages = 200;
    public const int LastMinute = 7 * 24 * 60;

    /// <summary>Null for now.</summary>
    public DateTime? StartsAt { get; init; }

    /// <summary>The director's organisation takes part whether or not it is listed.</summary>
    public IReadOnlyList<Guid> Participants { get; init; } = [];

    public IReadOnlyList<PlayedRole> Played { get; init; } = [];

    public IReadOnlyList<FlightPlan> Flights { get; init; } = [];

    public static string? MinuteProblem(double? minute) =>
        minute is null or (>= 0 and <= LastMinute) ? null : $"The minute must be from 0 to {LastMinute:N0}.";

    public static string? NameProblem(string name) => TextProblem(name, "The name", LongestName);

    public static string? MessageProblem(string text) => TextProblem(text, "A message", LongestMessage);

    public string? Problem(RosterSnapshot roster, DateTime now)
    {
        if (NameProblem(Name) is { } problem)
        {
            return problem;
        }

        if (StartsAt < now.AddMinutes(-1) || StartsAt > now.AddYears(1))
        {
            return "The start must lie between now and a year from now. Leave it empty to start at once.";
        }

        if (Participants.Count > MaxParticipants)
        {
            return $"An exercise can have {MaxParticipants} participants.";
        }

        if (
            Participants.Any(id =>
                roster.Organisations.GetValueOrDefault(id)?.Accreditation != Accreditation.Accredited
            )
        )
        {
            return "One of the participants is not an accredited organisation.";
        }

        if (Flights.Count is 0 or > MaxFlights)
        {
            return $"An exercise needs from 1 to {MaxFlights} flights.";
        }

        return Flights
            .Select((flight, index) => flight.Problem() is { } wrong ? $"Flight {index + 1}: {wrong}" : null)
            .FirstOrDefault(wrong => wrong is not null);
    }

    private static string? TextProblem(string text, string what, int longest) =>
        text.Trim() switch
        {
            "" => $"{what} needs some text.",
            { Length: var length } when length > longest =>
                $"{what} holds at most {longest} characters; this has {length}.",
            _ when text.Contains('\0', StringComparison.Ordinal) => $"{what} cannot hold a NUL character.",
            _ => null,
        };
}
