using System.Net;
using System.Net.Sockets;
using LADR.Core.Events.Positions;
using LADR.Core.Intake;
using LADR.Core.Messages;
using Microsoft.Extensions.Logging.Abstractions;

namespace LADR.Tests.Intake;

public sealed class VirusScanTests
{
    private const string Marker = "HARMLESS-TEST-MARKER";

    [SkippableFact]
    public async Task Clamd_quarantines_an_infected_message_and_its_absence_holds_back_no_position()
    {
        var program = Needs.Program("clamd");
        using var folder = new TempFolder();
        var port = Loopback.FreePort();
        await File.WriteAllTextAsync(
            folder.File("test.ndb"),
            $"Marker:0:*:{Convert.ToHexString(System.Text.Encoding.ASCII.GetBytes(Marker))}\n"
        );
        await File.WriteAllTextAsync(
            folder.File("clamd.conf"),
            $"DatabaseDirectory {folder.Path}\nTCPSocket {port}\nTCPAddr 127.0.0.1\nForeground yes\n"
        );
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(Scanner(mail, port, timeoutMs: 60_000));

        using (var clamd = new Daemon(program, ["-c", folder.File("clamd.conf")]))
        {
            await clamd.UntilListening(port);
            var clean = await site.SendAsync(site.Report());
            var infected = await site.SendAsync(site.Report().After(1) with { DataSource = Marker });

            Assert.Equal((MessageOutcome.Accepted, 0), (clean.Outcome, clean.Warnings.Count));
            Assert.Equal(
                (MessageOutcome.Quarantined, "virus"),
                (infected.Outcome, Assert.Single(infected.Errors).Code)
            );
            Assert.Equal((null, new Salvage()), (infected.EventId, infected.Salvage));
            Assert.Equal(1, (await site.SingleEventAsync()).PositionCount);
            Assert.Equal(
                HttpStatusCode.Forbidden,
                (await site.Client(Cast.Admin).GetAsync($"/api/v1/messages/{infected.Id}/raw")).StatusCode
            );
            Assert.Equal(
                ScanVerdict.Infected,
                (
                    await site.Get<VirusScanner>().ScanFileAsync(System.Text.Encoding.ASCII.GetBytes($"a,{Marker}"))
                ).Verdict
            );
        }

        await AssertPassesUnscannedAsync(site, mail);
    }

    [SkippableTheory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task With_debians_settings_clamd_scans_and_a_file_over_its_limit_is_no_outage(bool bySocket)
    {
        var program = Needs.Program("clamd");
        const string debians = "/etc/clamav/clamd.conf";
        Needs.That(File.Exists(debians), $"There is no {debians}.");
        using var folder = new TempFolder();
        var port = Loopback.FreePort();
        var marker = System.Text.Encoding.ASCII.GetBytes(Marker);
        await File.WriteAllTextAsync(folder.File("test.ndb"), $"Marker:0:*:{Convert.ToHexString(marker)}\n");

        // Only its places and its user are changed.
        string[] changed = ["LocalSocket", "LocalSocketGroup", "User", "DatabaseDirectory", "LogFile", "Foreground"];
        await File.WriteAllLinesAsync(
            folder.File("clamd.conf"),
            [
                .. (await File.ReadAllLinesAsync(debians)).Where(line => !changed.Contains(line.Split(' ')[0])),
                bySocket ? $"LocalSocket {folder.File("clamd.ctl")}" : $"TCPSocket {port}\nTCPAddr 127.0.0.1",
                $"DatabaseDirectory {folder.Path}",
                "Foreground yes",
            ]
        );
        var settings = bySocket
            ? new ScannerSettings { Socket = folder.File("clamd.ctl") }
            : new ScannerSettings { Host = "127.0.0.1", Port = port };
        var scanner = new VirusScanner(settings with { TimeoutMs = 60_000 }, NullLogger<VirusScanner>.Instance);
        Assert.Equal(ScanVerdict.Unscanned, (await scanner.ScanFileAsync(marker)).Verdict);
        Assert.True(scanner.IsFailing);

        using var clamd = new Daemon(program, ["-c", folder.File("clamd.conf")]);
        await Wait.Until(async () => (await scanner.ScanFileAsync(marker)).Verdict == ScanVerdict.Infected);
        List<string?> alarms = [];
        scanner.StateChanged += alarms.Add;

        Assert.Equal(ScanVerdict.TooLarge, (await scanner.ScanFileAsync(new byte[26 * 1024 * 1024])).Verdict);
        Assert.Equal(ScanVerdict.Clean, (await scanner.ScanAsync("{}"u8.ToArray())).Verdict);
        Assert.Empty(alarms);
    }

    [Fact]
    public async Task A_scanner_that_never_answers_holds_back_no_position()
    {
        using var mute = new TcpListener(IPAddress.Loopback, Loopback.FreePort());
        mute.Start();
        await using var mail = await MailServer.Started();
        await using var site = await TestSite.StartAsync(
            Scanner(mail, ((IPEndPoint)mute.LocalEndpoint).Port, timeoutMs: 50)
        );

        await AssertPassesUnscannedAsync(site, mail);
    }

    private static Dictionary<string, string?> Scanner(MailServer mail, int port, int timeoutMs) =>
        new(mail.Settings)
        {
            ["Ladr:Scanner:Host"] = "127.0.0.1",
            ["Ladr:Scanner:Port"] = $"{port}",
            ["Ladr:Scanner:TimeoutMs"] = $"{timeoutMs}",
        };

    private static async Task AssertPassesUnscannedAsync(TestSite site, MailServer mail)
    {
        var receipt = await site.SendAsync(site.Report().After(10));

        Assert.Equal((MessageOutcome.Accepted, "unscanned"), (receipt.Outcome, Assert.Single(receipt.Warnings).Code));
        Assert.Equal(PositionMarks.Unscanned, (await site.SingleEventAsync()).LastKnown.Flags);
        await mail.WaitFor(Cast.Email(Cast.Admin), "scanner");
    }
}
