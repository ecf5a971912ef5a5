using LADR.Core.Access;
using LADR.Core.Audit;
using LADR.Core.Setup;

namespace LADR.Core.Intake;

/// <summary>
/// Scans a file that a user hands in. Unlike a distress message, it can wait for the scanner to come back.
/// </summary>
internal sealed class UploadScan(VirusScanner scanner, RefusalLog refusals, TimeProvider clock)
{
    /// <exception cref="InvalidDataException">It is infected, or a configured scanner could not say.</exception>
    public async Task RequireCleanAsync(Viewer viewer, string name, byte[] file)
    {
        var scan = await scanner.ScanFileAsync(file);
        if (scan.Verdict == ScanVerdict.Infected)
        {
            refusals.Record(
                AuditEntry.By(viewer, clock.Now(), AuditLogName.Security, "infected-file", $"{name}: {scan.Signature}.")
            );
            throw new InvalidDataException($"The virus scanner found {scan.Signature} in the file.");
        }

        if (scan.Verdict == ScanVerdict.Unscanned)
        {
            throw new InvalidDataException("The virus scanner did not answer. Try again.");
        }

        if (scan.Verdict == ScanVerdict.TooLarge)
        {
            throw new InvalidDataException(
                "The file is more than the virus scanner takes. Zip it, or ask the administrator to raise "
                    + "StreamMaxLength and MaxFileSize in clamd.conf."
            );
        }
    }
}
