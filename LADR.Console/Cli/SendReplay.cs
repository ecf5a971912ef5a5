using System.CommandLine;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using LADR.Core.Exercises;
using LADR.Core.Exports;
using LADR.Core.Messages;
using LADR.Core.Messages.Json;
using LADR.Core.Messages.Tracks;
using LADR.Core.Setup;

namespace LADR.Console.Cli;

/// <summary>The part of <c>send</c> that replays a recorded track as one aircraft's distress.</summary>
internal sealed class SendReplay
{
    private static readonly TimeSpan ProgressEvery = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan UsualGap = TimeSpan.FromMinutes(15);

    private readonly Option<string?> contributor = Text(
        "--contributor",
        "CODE",
        "your contributor code. [default: 001]"
    );
    private readonly Option<string?> designator = Text("--operator", "ICAO", "the operator. [default: ZGA]");
    private readonly Option<string?> address = Text("--address", "HEX", "the aircraft's 24-bit address.");
    private readonly Option<string?> registration = Text("--registration", "MARK", "its registration.");
    private readonly Option<string?> callsign = Text(
        "--callsign",
        "TEXT",
        "its callsign. [default: REPLAY, if unnamed]"
    );
    private readonly Option<string?> beacon = Text("--beacon", "HEX", "its beacon ID.");
    private readonly Option<string?> source = Text("--data-source", "TEXT", "the kind of device. [default: REPLAY]");
    private readonly Option<string?> altitude = Text(
        "--altitude-source",
        "BARO|GNSS",
        "where its altitudes came from."
    );
    private readonly Option<string?> speed = Text("--speed", "N|max", "times faster than it was flown. [default: 1]");
    private readonly Option<string?> start = Text(
        "--start",
        "TIME|now|recorded",
        "the time of its first position. [default: such that the last is timed as it is sent]"
    );

    private readonly Option<string?> every = Text(
        "--every",
        "SECONDS",
        "send one position in each such span. [default: all]"
    );

    private readonly Option<string?> device = new Option<string?>("--as")
    {
        Description =
            "For a track: send it as a first-generation beacon would, with its schedule, coarse bursts and altitude bands.",
    }.AcceptOnlyFromAmong("elt-dt");

    private readonly Option<string?> last = Text("--last", "SECONDS", "send only this much of its end. [default: all]");

    private readonly Option<string?> dates = MessageFiles.DatesOption();

    public IEnumerable<Option> Options =>
        [
            contributor,
            designator,
            address,
            registration,
            callsign,
            beacon,
            source,
            altitude,
            speed,
            start,
            every,
            last,
            device,
            dates,
        ];

    public Dictionary<string, TrackFile> Read(ParseResult parsed, List<string> files)
    {
        if (files.Count == 0 && Options.FirstOrDefault(option => parsed.GetResult(option) is not null) is { } unused)
        {
            throw new SetupException($"{unused.Name} is for a track. Messages are sent as they are.");
        }

        return files
            .Distinct()
            .ToDictionary(
                file => file,
                file =>
                {
                    try
                    {
                        return Thinned(parsed, Ending(parsed, MessageFiles.ReadTrack(file, parsed.GetValue(dates))));
                    }
                    catch (InvalidDataException wrong)
                    {
                        throw new SetupException($"{file}: {SafeText.Line(wrong.Message, 500)}", wrong);
                    }
                }
            );
    }

    public async Task RunAsync(
        ParseResult parsed,
        string file,
        TrackFile track,
        Func<string, byte[], Task<UploadAnswer>> send,
        CancellationToken ct
    )
    {
        var output = parsed.InvocationConfiguration.Output;
        var factor = Speed(parsed);
        var template = Template(parsed, track.Points[0]);
        var startsAt = Start(parsed, track, factor);
        var reports = IsAsBeacon(parsed) ? AsBeacon(track, template, startsAt) : AsRecorded(track, template, startsAt);
        Introduce(output, file, track, factor);

        var elapsed = Stopwatch.StartNew();
        var nextProgress = TimeSpan.Zero;
        var events = new HashSet<Guid?> { null };
        foreach (var (index, (name, report)) in reports.Index())
        {
            if (((report.Time - startsAt) / factor) - elapsed.Elapsed is { Ticks: > 0 } early)
            {
                await Task.Delay(early, ct);
            }

            var answer = await send($"{file} {name}", JsonUpload.Write(report));

            if (answer.Outcome == MessageOutcome.Quarantined)
            {
                var cause = SafeText.Line(string.Join(' ', answer.Errors.Select(error => error.Message)), 500);
                throw new SetupException($"Stopped at {file} {name}, which was quarantined: {cause}");
            }

            if (events.Add(answer.EventId))
            {
                await output.WriteLineAsync($"  Event {answer.EventId}");
            }

            if (elapsed.Elapsed >= nextProgress || index == reports.Count - 1)
            {
                nextProgress = elapsed.Elapsed + ProgressEvery;
                await output.WriteLineAsync(
                    $"  {index + 1} of {reports.Count}  {report.Time:HH:mm:ss}Z  {report.Point.ToDegreesMinutes()}"
                );
            }
        }
    }

    private static List<(string Name, PositionReport Report)> AsRecorded(
        TrackFile track,
        PositionReport template,
        DateTime startsAt
    ) =>
        [
            .. track.Points.Select(point =>
                (
                    $"line {point.Line}",
                    template with
                    {
                        Time = startsAt + (point.Time - track.Points[0].Time),
                        Point = point.Point,
                        AltitudeFt = point.AltitudeFt,
                        GroundSpeedKt = point.GroundSpeedKt,
                        HeadingDeg = point.HeadingDeg,
                    }
                )
            ),
        ];

    /// <summary>The beacon is activated at the first position, and is destroyed at the last.</summary>
    private static List<(string Name, PositionReport Report)> AsBeacon(
        TrackFile track,
        PositionReport template,
        DateTime startsAt
    )
    {
        var flight = new RecordedFlight(RecordedFlight.PointsOf(track));
        var bursts = new FirstGenerationBeacon().Bursts(flight.At, flight.Seconds);
        return [.. bursts.Select((burst, index) => ($"burst {index + 1}", burst.Fill(template, startsAt)))];
    }

    private static Option<string?> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = $"For a track: {description}" };

    private static void Introduce(TextWriter output, string file, TrackFile track, double factor)
    {
        static string Span(TimeSpan span) => $"{(long)span.TotalHours}:{span:mm\\:ss}";

        var pace = double.IsInfinity(factor) ? "as fast as they are taken" : $"in {Span(track.Duration / factor)}";
        output.WriteLine($"{file}: {track.Points.Count} positions flown in {Span(track.Duration)}, sent {pace}.");
        var gap = track.LongestGap;
        var split =
            $"Its longest gap is {Math.Ceiling(gap.TotalMinutes)} minutes. "
            + "A gap over the server's Events:GapMinutes starts a new event.";
        foreach (var note in gap > UsualGap ? track.Notes.Summary().Append(split) : track.Notes.Summary())
        {
            output.WriteLine($"  {note}");
        }
    }

    private static string? Value(
        ParseResult parsed,
        Option<string?> option,
        Func<string, string?> read,
        string expected
    ) => parsed.GetValue(option) is { } text ? read(text) ?? throw Wrong(option, text, expected) : null;

    private static SetupException Wrong(Option option, string text, string expected) =>
        new($"{option.Name} is {SafeText.Quote(text)}; expected {expected}.");

    private PositionReport Template(ParseResult parsed, TrackPoint first)
    {
        var aircraft = new AircraftIdentity
        {
            Address = Value(parsed, address, FieldSyntax.Address, "six hexadecimal digits"),
            Registration = Value(parsed, registration, FieldSyntax.Registration, "up to 10 letters, digits or hyphens"),
            Callsign = Value(parsed, callsign, FieldSyntax.Callsign, "2 to 16 letters or digits"),
            Beacons = Value(parsed, beacon, FieldSyntax.Beacon, FieldSyntax.BeaconExpected) is { } id ? [id] : [],
        };
        aircraft = aircraft == new AircraftIdentity() ? aircraft with { Callsign = "REPLAY" } : aircraft;
        if (IsAsBeacon(parsed))
        {
            aircraft = aircraft with { Beacons = [FirstGenerationId(aircraft)] };
        }

        return new PositionReport
        {
            Contributor = Value(parsed, contributor, FieldSyntax.Contributor, FieldSyntax.ContributorExpected) ?? "001",
            DataSource = parsed.GetValue(source) ?? (IsAsBeacon(parsed) ? FirstGenerationBeacon.DataSource : "REPLAY"),
            Operator = Value(parsed, designator, FieldSyntax.Operator, FieldSyntax.OperatorExpected) ?? "ZGA",
            Aircraft = aircraft,
            AltitudeSource = Value(parsed, altitude, FieldSyntax.AltitudeSource, "BARO or GNSS"),
            Time = first.Time,
            Point = first.Point,
        };
    }

    private bool IsAsBeacon(ParseResult parsed) => parsed.GetValue(device) is not null;

    /// <summary>Without an address, one of ICAO's temporary ones is made from the name, so that two aircraft stay two.</summary>
    private string FirstGenerationId(AircraftIdentity aircraft)
    {
        if (aircraft.Beacons is [var given])
        {
            return BeaconId.Decode(given) is { Hex.Length: 15, Generation: not 2 }
                ? given
                : throw Wrong(beacon, given, "the 15 digits of a first-generation beacon, since --as is elt-dt");
        }

        var name = SHA256.HashData(Encoding.UTF8.GetBytes($"{aircraft.Registration ?? aircraft.Callsign}"));
        var temporary = 0xF00000 + (BitConverter.ToUInt16(name) % 0x8000);
        return FirstGenerationBeacon.IdFor(aircraft.Address is { } sent ? Convert.ToInt64(sent, 16) : temporary);
    }

    private TrackFile Ending(ParseResult parsed, TrackFile track) =>
        parsed.GetValue(last) switch
        {
            null => track,
            var text => FieldSyntax.Number(text) is >= 1 and <= 86_400 and var seconds
                ? track.Last(TimeSpan.FromSeconds(seconds))
                : throw Wrong(last, text, "a number of seconds from 1 to 86400"),
        };

    private TrackFile Thinned(ParseResult parsed, TrackFile track)
    {
        if (parsed.GetValue(every) is not { } text)
        {
            return track;
        }

        if (IsAsBeacon(parsed))
        {
            throw new SetupException("A beacon keeps its own schedule, so --every cannot go with --as elt-dt.");
        }

        var seconds = FieldSyntax.Number(text);
        return seconds is >= 1 and <= 86_400
            ? track.Every(TimeSpan.FromSeconds(seconds.Value))
            : throw Wrong(every, text, "a number of seconds from 1 to 86400");
    }

    private double Speed(ParseResult parsed) =>
        parsed.GetValue(speed) switch
        {
            null => 1,
            "max" or "0" => double.PositiveInfinity,
            var text => FieldSyntax.Number(text.TrimEnd('x')) is >= 0.1 and var factor
                ? factor
                : throw Wrong(speed, text, "a number from 0.1 up, or max"),
        };

    /// <summary>
    /// Positions keep their spacing, or the aircraft would seem to jump; by default none is in the future.
    /// </summary>
    private DateTime Start(ParseResult parsed, TrackFile track, double factor)
    {
        static DateTime ToSeconds(DateTime time) => time.AddTicks(-(time.Ticks % TimeSpan.TicksPerSecond));

        return parsed.GetValue(start) switch
        {
            null => ToSeconds(DateTime.UtcNow - track.Duration + (track.Duration / factor)),
            "now" => ToSeconds(DateTime.UtcNow),
            "recorded" => track.Points[0].Time,
            var text => TimeSyntax.Read(text)
                ?? throw Wrong(start, text, "now, recorded, or a time like 2026-01-05T10:25:00Z"),
        };
    }
}
