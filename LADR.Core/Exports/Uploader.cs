using System.Net.Http.Headers;
using System.Text.Json;
using LADR.Core.Messages;
using LADR.Core.Setup;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Exports;

/// <summary>What a LADR made of an upload.</summary>
/// <param name="Outcome">Null if the message is not known to be stored, and then <see cref="Cause"/> says why.</param>
internal sealed record UploadAnswer(MessageOutcome? Outcome)
{
    public Guid? EventId { get; init; }

    public IReadOnlyList<MessageProblem> Errors { get; init; } = [];

    public IReadOnlyList<MessageProblem> Warnings { get; init; } = [];

    public string? Cause { get; init; }

    /// <summary>Set when the fault may pass by itself.</summary>
    public TimeSpan? RetryAfter { get; init; }
}

/// <summary>Uploads messages to a LADR, as any contributor does.</summary>
internal sealed class Uploader
{
    public static readonly TimeSpan UploadTimeout = TimeSpan.FromSeconds(20);

    private const string Route = "/api/v1/messages";

    private readonly HttpClient http;
    private readonly Uri address;

    /// <param name="http">From <see cref="UploadClients.AddUploadClient"/>, and for this uploader alone.</param>
    public Uploader(HttpClient http, string url, string key)
    {
        this.http = http;
        address = AddressOf(url);
        http.Timeout = UploadTimeout;
        http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", key.Trim());
        http.DefaultRequestHeaders.Accept.ParseAdd("application/json");
    }

    /// <exception cref="SetupException">The address, the key or the certificate file cannot be used.</exception>
    public static void Check(string url, string key, string? caFile)
    {
        AddressOf(url);
        if (key.Trim() is not { Length: > 0 } secret || secret.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            throw new SetupException("The key is empty, or has a space or an accent in it.");
        }

        if (ServerTrust.Problem(caFile) is { } problem)
        {
            throw new SetupException($"{problem}.");
        }
    }

    public static Uri AddressOf(string url)
    {
        var root = url.Trim().TrimEnd('/');
        if (
            !Uri.TryCreate(
                root.EndsWith(Route, StringComparison.Ordinal) ? root : root + Route,
                UriKind.Absolute,
                out var full
            ) || full is not { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" }
        )
        {
            throw new SetupException("The address of a LADR is like https://ladr.example, with nothing more.");
        }

        if (full is { Scheme: "http", IsLoopback: false })
        {
            throw new SetupException($"Plain HTTP would show the key on its way to {full.Host}. Use https.");
        }

        return full;
    }

    public async Task<UploadAnswer> SendAsync(byte[] message, CancellationToken ct)
    {
        try
        {
            using var content = new ByteArrayContent(message);
            content.Headers.ContentType = new(message is [(byte)'{', ..] ? "application/json" : "application/xml");
            using var response = await http.PostAsync(address, content, ct);
            return AnswerOf(response, Parse(await response.Content.ReadAsByteArrayAsync(ct)));
        }
        catch (Exception error)
            when (error is HttpRequestException or TaskCanceledException && !ct.IsCancellationRequested)
        {
            var cause = error is TaskCanceledException ? "It timed out." : error.GetBaseException().Message;
            return new UploadAnswer(Outcome: null)
            {
                Cause = $"{address.Authority} did not answer: {cause}",
                RetryAfter = TimeSpan.FromSeconds(1),
            };
        }
    }

    private static Reply? Parse(byte[] body)
    {
        try
        {
            return JsonSerializer.Deserialize<Reply>(body, JsonSerializerOptions.Web);
        }
        catch (JsonException)
        {
            // A proxy's error page, or some other site: the status alone must then tell the cause.
            return null;
        }
    }

    private UploadAnswer AnswerOf(HttpResponseMessage response, Reply? reply)
    {
        var status = (int)response.StatusCode;
        MessageOutcome? outcome = (status, reply?.Outcome) switch
        {
            (201, "accepted") => MessageOutcome.Accepted,
            (409, "duplicate") => MessageOutcome.Duplicate,
            (422, "quarantined") => MessageOutcome.Quarantined,
            _ => null,
        };
        var detail = SafeText.Line(reply?.Detail ?? "That is not a LADR's receipt; check the address.", 300);
        return new UploadAnswer(outcome)
        {
            EventId = reply?.EventId,
            Errors = reply?.Errors ?? [],
            Warnings = reply?.Warnings ?? [],
            Cause = outcome is null ? $"{address.Authority} answered {status}: {detail}" : null,
            RetryAfter = status is 429 or >= 500 ? response.Headers.RetryAfter?.Delta ?? TimeSpan.FromSeconds(1) : null,
        };
    }

    private sealed record Reply(
        string? Outcome,
        Guid? EventId,
        List<MessageProblem>? Errors,
        List<MessageProblem>? Warnings,
        string? Detail
    );
}

internal static class UploadClients
{
    public static IServiceCollection AddUploadClient(
        this IServiceCollection services,
        string name,
        string url,
        string? caFile
    ) => services.AddOutboundClient(name, (handler, _) =>
        {
            handler.UseProxy = !Uploader.AddressOf(url).IsLoopback;
            handler.Trust(caFile);
        });
}
