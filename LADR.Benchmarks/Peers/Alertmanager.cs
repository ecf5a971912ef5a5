using System.Net.Http.Json;

namespace LADR.Benchmarks.Peers;

/// <summary>Prometheus Alertmanager, set to mail each alert at once. It makes nothing durable.</summary>
internal sealed class Alertmanager : IDisposable
{
    public const string Mailbox = "watch@alertmanager.example";

    private readonly TempFolder folder = new();
    private readonly int port = Loopback.FreePort();
    private readonly HttpClient client = new(new SocketsHttpHandler { UseProxy = false });
    private readonly Daemon daemon;

    private Alertmanager(int mailPort, IEnumerable<string> mailboxes)
    {
        var receivers = string.Join(", ", mailboxes.Select(to => $"{{to: {to}, html: '', text: 'In distress.'}}"));
        File.WriteAllText(
            folder.File("alertmanager.yml"),
            $$"""
            global:
              smtp_smarthost: '127.0.0.1:{{mailPort}}'
              smtp_from: peer@alertmanager.example
              smtp_require_tls: false
            route: {receiver: mail, group_by: [aircraft], group_wait: 0s, group_interval: 1h}
            receivers:
              - name: mail
                email_configs: [{{receivers}}]
            """
        );
        daemon = new Daemon(
            Needs.Program("prometheus-alertmanager"),
            [
                $"--config.file={folder.File("alertmanager.yml")}",
                $"--storage.path={folder.File("data")}",
                $"--web.listen-address=127.0.0.1:{port}",
                "--cluster.listen-address=",
            ]
        );
    }

    public static async Task<Alertmanager> StartAsync(int mailPort, IEnumerable<string> mailboxes)
    {
        var peer = new Alertmanager(mailPort, mailboxes);
        await peer.daemon.UntilListening(peer.port);
        return peer;
    }

    public async Task AlertAsync(string aircraft)
    {
        var alerts = new[] { new { labels = new { alertname = "distress", aircraft } } };
        using var response = await client.PostAsJsonAsync($"http://127.0.0.1:{port}/api/v2/alerts", alerts);
        response.EnsureSuccessStatusCode();
    }

    public void Dispose()
    {
        daemon.Dispose();
        client.Dispose();
        folder.Dispose();
    }
}
