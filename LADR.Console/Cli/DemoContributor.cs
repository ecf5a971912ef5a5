using System.Net;
using System.Net.Http.Headers;
using LADR.Core.Exercises;
using LADR.Core.Setup;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;

namespace LADR.Console.Cli;

/// <summary>The demo's mission control centre. It uses the real routes with a real key.</summary>
internal sealed class DemoContributor(
    DemoSetup setup,
    IHttpClientFactory clients,
    IServiceProvider services,
    TimeProvider clock
) : ILoop, IUplink
{
    public const string Client = "demo";

    private readonly HttpClient client = clients.CreateClient(Client);
    private readonly TaskCompletionSource listening = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private DemoKeys? keys;
    private bool hasSentIncomplete;

    public string ContributorCode => "001";

    public async Task StartAsync(CancellationToken stopping)
    {
        keys = await setup.PrepareAsync(stopping);
        client.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", keys.Upload);
    }

    public Task AnnounceAsync(TextWriter output, CancellationToken ct)
    {
        // The address that it listens on, not the public one, which a setting may point elsewhere.
        var address = services.GetRequiredService<IServer>().Features.Get<IServerAddressesFeature>()!.Addresses.First();
        client.BaseAddress = new Uri(address);
        listening.SetResult();
        return output.WriteLineAsync(
            $"""

            Open {address} and choose who to sign in as. Every flight is simulated. Ctrl+C stops the demo.
            To try the API, with keys that last until the demo is started again:
              curl -H "Authorization: Bearer {keys!.Read}" {address}/api/v1/events
              Upload as contributor {ContributorCode} with {keys.Upload}
            """.AsMemory(),
            ct
        );
    }

    public Task SendAsync(byte[] message, CancellationToken ct) => PostAsync("api/v1/messages", message, ct);

    public async Task RunAsync(CancellationToken ct)
    {
        await services.GetRequiredService<DemoStories>().TellAsync(ct);
        await PostAsync("api/v1/heartbeat", [], ct);
        await services.GetRequiredService<DemoRescue>().PlayAsync(ct);
        if (!hasSentIncomplete)
        {
            hasSentIncomplete = true;
            await SendAsync(DemoWorld.IncompleteMessage(ContributorCode, clock.Now()), ct);
        }
    }

    private async Task PostAsync(string route, byte[] body, CancellationToken ct)
    {
        await listening.Task.WaitAsync(ct);
        using var reply = await client.PostAsync(route, new ByteArrayContent(body), ct);
        if (reply.StatusCode != HttpStatusCode.UnprocessableEntity)
        {
            reply.EnsureSuccessStatusCode();
        }
    }
}
