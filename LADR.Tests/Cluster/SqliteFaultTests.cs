using System.Diagnostics;
using System.Net;
using LADR.Console.Hosting;

namespace LADR.Tests.Cluster;

public sealed class SqliteFaultTests
{
    [Fact]
    public async Task Kills_under_load_lose_no_accepted_position_and_no_notification()
    {
        await using var deployment = await Deployment.CreateAsync();
        await deployment.ProvisionAsync();
        var node = deployment.Node();
        await node.StartAsync();
        await using var load = new UploadLoad(deployment.Client(node.Url, deployment.ContributorKey));
        var random = new Random(7);

        for (var kills = 0; kills < 2; kills++)
        {
            await load.UntilMoreAccepted(random.Next(10, 120));
            node.Kill();
            await node.StartAsync();
        }

        await load.AssertNothingIsMissingAsync(
            deployment.Client(node.Url, deployment.RescueCentreKey),
            deployment.Mail
        );
    }

    [SkippableFact]
    public async Task The_files_of_twenty_moments_under_load_each_hold_every_accepted_position_and_notification()
    {
        Needs.That(OperatingSystem.IsLinux(), "Freezing a process takes Linux.");
        await using var deployment = await Deployment.CreateAsync();
        await deployment.ProvisionAsync();
        var node = deployment.Node();
        await node.StartAsync();
        await using var load = new UploadLoad(deployment.Client(node.Url, deployment.ContributorKey));
        var random = new Random(7);
        List<Crash> crashes = [];

        while (crashes.Count < 20)
        {
            await load.UntilMoreAccepted(random.Next(10, 60));
            await node.WhileFrozenAsync(() =>
            {
                var copy = deployment.Own(new TempFolder());
                EmptyStores.WriteKeyFile(copy.Path);
                foreach (var file in Directory.GetFiles(deployment.Data, "ladr.db*"))
                {
                    File.Copy(file, copy.File(Path.GetFileName(file)));
                }

                crashes.Add(new Crash(copy.Path, load.AcceptedSoFar(), deployment.Mail.To(Deployment.Mailbox)));
            });
        }

        await load.DisposeAsync();
        node.Kill();
        foreach (var crash in crashes)
        {
            await using var mail = await MailServer.Started();
            await using var server = await LadrServer.StartAsync(
                new ServerOptions
                {
                    DataDirectory = crash.Data,
                    Urls = "http://127.0.0.1:0",
                    Output = TextWriter.Null,
                    Settings = new Dictionary<string, string?>(mail.Settings)
                    {
                        ["Ladr:Limits:RequestsPerSecond"] = "0",
                    },
                }
            );
            await load.AssertNothingIsMissingAsync(
                crash.Accepted,
                deployment.Client(server.Urls.Single(), deployment.RescueCentreKey),
                () => crash.Mailed.Concat(mail.To(Deployment.Mailbox))
            );
            await server.StopAsync();
        }
    }

    [SkippableFact]
    public async Task With_the_disk_full_uploads_get_503_and_go_on_by_themselves_when_there_is_room()
    {
        using var disk = new TempFolder();
        Needs.That(
            OperatingSystem.IsLinux()
                && Environment.IsPrivilegedProcess
                && Run("mount", "-t", "tmpfs", "-o", "size=48m", "tmpfs", disk.Path),
            "A small disk to fill takes the right to mount one."
        );
        try
        {
            await using var deployment = await Deployment.CreateAsync(data: disk.Path);
            await deployment.ProvisionAsync();
            var node = deployment.Node();
            await node.StartAsync();
            await using var load = new UploadLoad(deployment.Client(node.Url, deployment.ContributorKey));
            var rescueCentre = deployment.Client(node.Url, deployment.RescueCentreKey);
            await load.UntilMoreAccepted(30);

            Assert.Throws<IOException>(() => Fill(disk.File("ballast")));
            await load.Until(HttpStatusCode.ServiceUnavailable, 30);
            Assert.Equal(HttpStatusCode.OK, (await rescueCentre.GetAsync("/api/v1/events")).StatusCode);
            File.Delete(disk.File("ballast"));
            await load.UntilMoreAccepted(60);

            await load.AssertNothingIsMissingAsync(rescueCentre, deployment.Mail);
            Assert.Empty(load.Statuses.Except([HttpStatusCode.Created, HttpStatusCode.ServiceUnavailable]));
        }
        finally
        {
            Run("umount", disk.Path);
        }
    }

    private static void Fill(string path)
    {
        using var ballast = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0);
        for (var pages = 0; pages < 20_000; pages++)
        {
            ballast.Write(new byte[4096]);
        }
    }

    private static bool Run(string program, params string[] arguments)
    {
        using var process = Process.Start(program, arguments);
        process.WaitForExit();
        return process.ExitCode == 0;
    }

    private sealed record Crash(
        string Data,
        List<(string Callsign, DateTime Time)> Accepted,
        IReadOnlyList<ReceivedMail> Mailed
    );
}
