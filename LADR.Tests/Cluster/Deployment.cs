using System.Net.Http.Headers;
using System.Text.Json;

namespace LADR.Tests.Cluster;

/// <summary>
/// Real LADR processes on one database, with a mail server, a contributor and a subscribed rescue centre.
/// </summary>
internal sealed class Deployment : IAsyncDisposable
{
    public const string Mailbox = "ops@rcc.example";

    public static readonly string AdministratorsMailbox = Cast.Email(Cast.Admin);

    private readonly TempFolder folder = new();
    private readonly List<IDisposable> owned = [];
    private readonly string? postgres;
    private JsonElement keys;

    private Deployment(MailServer mail, string? postgres, string? data) =>
        (Mail, this.postgres, Data) = (mail, postgres, data ?? folder.Path);

    public MailServer Mail { get; }

    public string Data { get; }

    private string? KeyFile { get; init; }

    public string ContributorKey => keys.GetProperty("mcc/key").GetString()!;

    public string RescueCentreKey => keys.GetProperty("rcc/key").GetString()!;

    public static async Task<Deployment> CreateAsync(string? postgres = null, string? data = null) =>
        new(await MailServer.Started(), postgres, data);

    /// <summary>For nodes that something else runs.</summary>
    public static Deployment Around(MailServer mail, string postgres, string keyFile) =>
        new(mail, postgres, data: null) { KeyFile = keyFile };

    public static string File(string name) => Path.Combine(Needs.RepositoryRoot, "deploy", name);

    /// <summary>A node that is not yet started. On PostgreSQL each has a data folder of its own.</summary>
    public LadrProcess Node(Dictionary<string, string?>? more = null) =>
        Own(
            new LadrProcess(
                postgres is null ? Data : EmptyStores.WriteKeyFile(folder.File($"node-{owned.Count}")),
                new(
                    (more ?? []).UnionBy(Mail.Settings.Append(new("Ladr:Backup:IntervalMinutes", "0")), setting =>
                        setting.Key
                    )
                )
                {
                    ["Ladr:Postgres"] = postgres,
                    ["Ladr:Limits:MessagesPerSecond"] = "0",
                    ["Ladr:Limits:RequestsPerSecond"] = "0",
                }
            )
        );

    public async Task ProvisionAsync()
    {
        EmptyStores.WriteKeyFile(Data);
        await System.IO.File.WriteAllTextAsync(
            Path.Combine(Data, "ladr.json"),
            JsonSerializer.Serialize(new { Ladr = new { Postgres = postgres, KeyFile } })
        );
        await System.IO.File.WriteAllTextAsync(
            folder.File("organisations.json"),
            $$"""
            {"organisations": [
              {"name": "admin", "administrator": true, "users": [{"email": "{{AdministratorsMailbox}}", "superUser": true}]},
              {"name": "mcc", "contributor": {"codes": ["001"]}, "apiKeys": ["key"]},
              {"name": "rcc", "rcc": true, "apiKeys": ["key"],
               "subscriptions": [{"channel": "email", "to": "{{Mailbox}}", "reasons": ["new-event", "fir-transit", "cancelled"]}],
               "users": [{"email": "{{Cast.Email(Cast.Rcc)}}", "superUser": true, "password": "{{Cast.Password}}"}]}
            ]}
            """
        );
        keys = JsonElement.Parse(await RunAsync("provision", folder.File("organisations.json"))).GetProperty("apiKeys");
    }

    /// <summary>Runs a command on this data, and gives its output.</summary>
    public async Task<string> RunAsync(params string[] arguments)
    {
        var (exitCode, output, error) = await LadrProcess.RunAsync([.. arguments, "--data", Data]);
        Assert.True(exitCode == 0, error);
        return output;
    }

    public HttpClient Client(string url, string key) =>
        Own(
            new HttpClient(new SocketsHttpHandler { UseProxy = false })
            {
                BaseAddress = new Uri(url),
                DefaultRequestHeaders = { Authorization = new AuthenticationHeaderValue("Bearer", key) },
            }
        );

    public T Own<T>(T thing)
        where T : IDisposable
    {
        owned.Add(thing);
        return thing;
    }

    public async ValueTask DisposeAsync()
    {
        owned.ForEach(thing => thing.Dispose());
        await Mail.DisposeAsync();
        folder.Dispose();
    }
}
