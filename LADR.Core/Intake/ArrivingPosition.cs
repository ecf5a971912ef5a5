using System.Buffers.Binary;
using System.Security.Cryptography;
using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Messages;

namespace LADR.Core.Intake;

/// <summary>
/// The position that a message gives. Failing the checks is the contributor's problem, never the aircraft's, so a
/// damaged message gives one too.
/// </summary>
internal static class ArrivingPosition
{
    private const int LongestFaults = 300;

    /// <summary>For a peer, which has no code of its own, when the one that it relays cannot be read.</summary>
    private const string UnknownContributor = "000";

    /// <returns>Null if neither a place nor an aircraft could be read.</returns>
    public static Position? Of(Reading reading, ReadOnlySpan<byte> body, Organisation sender, DateTime receivedAt)
    {
        if (reading.Report is { } report)
        {
            return Of(report, sender, receivedAt);
        }

        if (reading.Damaged is not { } damaged)
        {
            return null;
        }

        var legible = damaged.Report with
        {
            Contributor = CodeFor(damaged.Report.Contributor, sender),
            Time = damaged.HasTime ? damaged.Report.Time : receivedAt,
        };
        var position = Of(legible, sender, receivedAt).With(PositionMarks.FailedChecks, set: true) with
        {
            Faults = SafeText.Line(string.Join(' ', reading.Errors.Select(error => error.Message)), LongestFaults),
        };
        return damaged.HasTime ? position : Untimed(position, body);
    }

    /// <summary>What its receipt should say, so that a contributor finds a wrong clock.</summary>
    public static IEnumerable<MessageProblem> Warnings(Position position)
    {
        var times = FormattableString.Invariant(
            $"It is timed {position.Time:yyyy-MM-ddTHH:mm:ssZ} and was received at {position.ReceivedAt:yyyy-MM-ddTHH:mm:ssZ}."
        );
        if (position.Has(PositionMarks.FutureTime))
        {
            yield return new MessageProblem(
                "future-time",
                $"The position lies in the future. {times} Check your clock.",
                "time"
            );
        }

        if (position.Has(PositionMarks.Late))
        {
            yield return new MessageProblem(
                "late",
                $"The position is late. {times} Unless it was delayed, check your clock.",
                "time"
            );
        }
    }

    private static Position Of(PositionReport report, Organisation sender, DateTime receivedAt) =>
        Position.From(report, sender.Id, receivedAt, Cancels(sender, report)).SentBy(sender);

    private static Position Untimed(Position position, ReadOnlySpan<byte> body)
    {
        var flags = position.Flags | PositionMarks.NoTime;
        return position with
        {
            Flags = flags,
            OrderTime = ArrivalFlags.OrderTime(position.Time, position.ReceivedAt, flags),
            BodyHash = BinaryPrimitives.ReadInt64LittleEndian(SHA256.HashData(body)),
        };
    }

    private static string CodeFor(string given, Organisation sender)
    {
        if (given.Length > 0 && UploadChecks.MayUse(sender, given))
        {
            return given;
        }

        return sender.ContributorCodes.FirstOrDefault() ?? UnknownContributor;
    }

    private static bool Cancels(Organisation sender, PositionReport report)
    {
        if (report.Cancellation)
        {
            return true;
        }

        // A peer relays other contributors' codes, which its own default table cannot be assumed to explain.
        var tableApplies = sender is not { IsPeer: true, ActivationCodes: null };
        return tableApplies && ActivationCode.Find(sender, report.Activation) is { Cancels: true };
    }
}
