using LADR.Core.Access;
using LADR.Core.Messages;
using LADR.Core.Messages.Readers;

namespace LADR.Core.Intake;

/// <summary>The checks on a message that need more than its bytes: who sent it, and what the scanner found.</summary>
internal static class UploadChecks
{
    /// <summary>Reads a message and checks it as an upload by this sender would be, without storing anything.</summary>
    public static Reading Read(Viewer sender, ReadOnlyMemory<byte> body)
    {
        var reading = MessageReader.Read(body);
        var code = reading.Report?.Contributor ?? reading.Salvage.Contributor;
        if (code is null || MayUse(sender.Organisation, code))
        {
            return reading;
        }

        var expected = string.Join(" or ", sender.Organisation.ContributorCodes);
        var text = $"Contributor code {code} is not the sender's; expected {expected}.";
        return Failing(reading, new MessageProblem("contributor-code", text, "contributor"));
    }

    /// <summary>A peer LADR relays any code.</summary>
    public static bool MayUse(Organisation sender, string code) =>
        sender.IsPeer || sender.ContributorCodes.Contains(code);

    public static Reading WithVerdict(Reading reading, Scan scan)
    {
        if (scan.Verdict == ScanVerdict.Infected)
        {
            // Nothing that was read of an infected body is kept, not even an error that quotes it.
            var found = new MessageProblem("virus", $"The virus scanner found {scan.Signature}.");
            return new Reading
            {
                Form = reading.Form,
                IsXml = reading.IsXml,
                Errors = [found],
            };
        }

        if (scan.Verdict == ScanVerdict.Unscanned)
        {
            var unscanned = new MessageProblem("unscanned", "The virus scanner did not answer in time.");
            return reading with { Warnings = [.. reading.Warnings, unscanned] };
        }

        return reading;
    }

    /// <summary>Adds an error. A report that was valid until then is kept whole, as a damaged one.</summary>
    public static Reading Failing(Reading reading, MessageProblem error)
    {
        var failing = reading with { Report = null, Errors = [.. reading.Errors, error] };
        if (reading.Report is not { } report)
        {
            return failing;
        }

        return failing with
        {
            Damaged = new DamagedReport(report, HasTime: true),
            Salvage = new Salvage
            {
                Contributor = report.Contributor,
                Operator = report.Operator,
                Aircraft = report.Aircraft,
                Time = report.Time,
                Point = report.Point,
            },
        };
    }
}
