using System.Net.Http.Headers;
using System.Security.Cryptography.X509Certificates;

namespace LADR.Tests.Cluster.Drills;

/// <summary>The two sites and the witness that deploy/trial/run brings up. They end with the test process at the latest.</summary>
internal sealed class Trial : IAsyncDisposable
{
    public static readonly string[] Sites = ["site-a", "site-b"];

    private static readonly string Script = Deployment.File("trial/run");

    private readonly string folder = Path.Combine(Path.GetTempPath(), $"ladr-trial-{Guid.NewGuid():N}");
    private readonly int port = Loopback.FreePort();
    private readonly MailServer mail;
    private readonly Daemon up;

    private Trial(MailServer mail)
    {
        this.mail = mail;
        up = new Daemon(Script, ["up"], Variables);
    }

    public Deployment Deployment { get; private set; } = null!;

    public string Url => $"https://127.0.0.1:{port}";

    private Dictionary<string, string> Variables =>
        new()
        {
            ["LADR_TRIAL"] = folder,
            ["LADR_TRIAL_PORT"] = $"{port}",
            ["LADR_TRIAL_MAIL_PORT"] = $"{mail.Port}",
            ["LADR_PROGRAM"] = $"dotnet {LadrProcess.ThisProgram}",
            ["Ladr__Limits__MessagesPerSecond"] = "0",
            ["Ladr__Limits__RequestsPerSecond"] = "0",
        };

    public static async Task<Trial> StartAsync()
    {
        Needs.That(OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess, "Network namespaces take root.");
        foreach (var program in new[] { "patroni", "etcd", "etcdctl", "haproxy", "ip" })
        {
            Needs.Program(program);
        }

        // The script gives up by itself.
        var trial = new Trial(await MailServer.Started());
        while (!trial.up.Output.Contains("The trial is up", StringComparison.Ordinal))
        {
            Assert.False(trial.up.HasExited, trial.up.Output);
            await Task.Delay(250);
        }

        trial.Deployment = Deployment.Around(
            trial.mail,
            trial.DatabaseOf(await trial.MemberThatIsAsync("primary")),
            Path.Combine(trial.folder, "ladr.key")
        );
        await trial.Deployment.ProvisionAsync();
        return trial;
    }

    /// <summary>A site's own address, which leads there whatever its state.</summary>
    public string UrlOf(string site) => $"https://127.0.{NumberOf(site)}.1:{port}";

    public string DatabaseOf(string site) =>
        $"Host=127.0.{NumberOf(site)}.2:{port};Database=ladr;Username=ladr;"
        + $"Password={File.ReadAllText(Path.Combine(folder, "ladr.password")).Trim()}";

    public HttpClient Client(string url, string key)
    {
        var trust = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
        };
        trust.CustomTrustStore.ImportFromPemFile(Path.Combine(folder, "ca.pem"));
        var handler = new SocketsHttpHandler
        {
            SslOptions = { CertificateChainPolicy = trust },
            UseCookies = false,
            UseProxy = false,
        };
        return Deployment.Own(
            new HttpClient(handler)
            {
                BaseAddress = new Uri(url),

                // The certificates name the public address.
                DefaultRequestHeaders =
                {
                    Authorization = new AuthenticationHeaderValue("Bearer", key),
                    Host = new Uri(Url).Authority,
                },
            }
        );
    }

    public async Task<string> RunAsync(params string[] arguments)
    {
        using var command = new Daemon(Script, arguments, Variables);
        return await command.Finish();
    }

    /// <summary>Waits until there is a primary, a standby in step with it and a witness, and names one of them.</summary>
    public async Task<string> MemberThatIsAsync(string role)
    {
        ILookup<string, string> byRole = null!;
        await Wait.Until(
            async () =>
            {
                var lines = (await RunAsync("status")).Split('\n', StringSplitOptions.RemoveEmptyEntries);
                byRole = lines.Select(line => line.Split(' ')).ToLookup(words => words[1], words => words[0]);
                return byRole.Contains("primary") && byRole.Contains("standby") && byRole.Contains("witness");
            },
            "all three members are in step"
        );
        return byRole[role].Single();
    }

    public Task UntilPatroniSays(string site, string words)
    {
        var log = Path.Combine(folder, "logs", $"{site}-patroni.log");
        var earlier = File.ReadAllText(log).Length;
        return Wait.Until(
            () => File.ReadAllText(log).IndexOf(words, earlier, StringComparison.Ordinal) >= 0,
            $"Patroni at {site} says '{words}'"
        );
    }

    public async ValueTask DisposeAsync()
    {
        var kept = Directory.CreateDirectory(Path.Combine(Needs.RepositoryRoot, "artifacts", "failover-logs"));
        foreach (var log in new DirectoryInfo(Path.Combine(folder, "logs")).GetFiles())
        {
            log.CopyTo(Path.Combine(kept.FullName, log.Name), overwrite: true);
        }

        await Deployment.DisposeAsync();
        up.CloseInput();
        await up.Finish();
        up.Dispose();
    }

    private static int NumberOf(string site) => Array.IndexOf(Sites, site) + 1;
}
