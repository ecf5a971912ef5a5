using System.CommandLine;
using System.Text;
using LADR.Core.Messages;
using LADR.Core.Messages.Json;
using LADR.Core.Messages.Readers;
using LADR.Core.Messages.Tracks;
using LADR.Core.Setup;

namespace LADR.Console.Cli;

internal static class ValidateCommand
{
    public static Command Create()
    {
        var paths = MessageFiles.Argument();
        var dates = MessageFiles.DatesOption();
        var show = new Option<bool>("--show") { Description = "Print every value as LADR reads it." };
        var command = new Command(
            "validate",
            "Check messages or a track offline, as the server would, but for whose contributor code it is."
        )
        {
            paths,
            show,
            dates,
            MessageFiles.UnusedDataOption(),
        };
        command.SetAction(parsed =>
        {
            var files = MessageFiles.Expand(parsed.GetRequiredValue(paths));
            var output = parsed.InvocationConfiguration.Output;
            var failed = 0;
            foreach (var file in files)
            {
                var isValid = MessageFiles.IsTrack(file)
                    ? CheckTrack(file, parsed.GetValue(dates), parsed.GetValue(show), output)
                    : CheckMessage(file, parsed.GetValue(show), output);
                if (!isValid)
                {
                    failed++;
                }
            }

            if (failed > 0)
            {
                throw new SetupException($"{failed} of {files.Count} failed.");
            }
        });
        return command;
    }

    private static bool CheckMessage(string file, bool show, TextWriter output)
    {
        var reading = MessageReader.Read(MessageFiles.Read(file));
        output.WriteLine(
            reading.Report is { } report
                ? $"{file}: valid, {report.Operator} at {report.Point.ToDecimal()} on {TimeSyntax.Write(report.Time)}"
                : $"{file}: not valid"
        );
        MessageFiles.Describe(output, reading.Errors, reading.Warnings);
        if (show && reading.Report is not null)
        {
            output.WriteLine($"  {Encoding.UTF8.GetString(JsonUpload.Write(reading.Report))}");
        }

        return reading.Report is not null;
    }

    private static bool CheckTrack(string file, string? dates, bool show, TextWriter output)
    {
        TrackFile track;
        try
        {
            track = MessageFiles.ReadTrack(file, dates);
        }
        catch (InvalidDataException wrong)
        {
            output.WriteLine($"{file}: not valid");
            output.WriteLine($"  error: {SafeText.Line(wrong.Message, 500)}");
            return false;
        }

        var first = TimeSyntax.Write(track.Points[0].Time);
        var last = TimeSyntax.Write(track.Points[^1].Time);
        output.WriteLine($"{file}: valid, {track.Points.Count:N0} positions from {first} to {last}");
        foreach (var line in show ? track.Notes.Concat(track.Points.Select(Describe)) : track.Notes.Summary())
        {
            output.WriteLine($"  {line}");
        }

        return true;
    }

    private static string Describe(TrackPoint p) =>
        $"{TimeSyntax.Write(p.Time)} {p.Point.Latitude} {p.Point.Longitude}"
        + $"{p.AltitudeFt: 0.## 'ft'; -0.## 'ft'}{p.GroundSpeedKt: 0.## 'kt'}{p.HeadingDeg: 0.##°}";
}
