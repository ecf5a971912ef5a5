using System.ComponentModel.DataAnnotations;
using LADR.Core.Setup;
using Microsoft.Extensions.Logging;

namespace LADR.Core.Operations.SelfTesting;

[Settings("Ladr:Watchdog", RefusesUnknownKeys = true)]
internal sealed record WatchdogSettings : IValidatableObject
{
    /// <summary>It often holds a token, so it is never shown or logged.</summary>
    public string? Url { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        var isWeb = Uri.TryCreate(Url, UriKind.Absolute, out var url) && url.Scheme is "https" or "http";
        if (Url is not null && !isWeb)
        {
            yield return context.Wrong("Url must begin with https:// or http://");
        }
    }
}

/// <summary>Calls an outside monitor, which raises its own alarm when the calls stop.</summary>
internal sealed class Watchdog(WatchdogSettings settings, IHttpClientFactory clients, ILogger<Watchdog> log)
{
    public const string Client = "watchdog";
    private static readonly TimeSpan CallTimeout = TimeSpan.FromSeconds(10);

    /// <summary>Why the latest call failed, or null.</summary>
    public string? Problem { get; private set; }

    public async Task CallAsync(CancellationToken ct)
    {
        if (settings.Url is null)
        {
            return;
        }

        var problem = await ProblemOfCallAsync(settings.Url, ct);
        if (problem is not null && Problem is null)
        {
            log.LogWarning("The watchdog could not be called: {Cause}", problem);
        }

        Problem = problem;
    }

    private async Task<string?> ProblemOfCallAsync(string url, CancellationToken ct)
    {
        try
        {
            using var client = clients.CreateClient(Client);
            client.Timeout = CallTimeout;
            using var reply = await client.GetAsync(url, HttpCompletionOption.ResponseHeadersRead, ct);
            return reply.IsSuccessStatusCode ? null : $"It answered {(int)reply.StatusCode}.";
        }
        catch (HttpRequestException error)
        {
            return $"It cannot be reached ({error.HttpRequestError}).";
        }
        catch (OperationCanceledException) when (!ct.IsCancellationRequested)
        {
            return $"It gave no answer in {CallTimeout.TotalSeconds} seconds.";
        }
    }
}
