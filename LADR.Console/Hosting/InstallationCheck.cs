using System.Text.Json;
using LADR.Console.Auth;
using LADR.Core.Geography.Import;
using LADR.Core.Operations.Readiness;

namespace LADR.Console.Hosting;

/// <summary>Core's checklist and the directory: all that the Checklist page and <c>ladr check</c> report.</summary>
internal sealed class InstallationCheck(
    Checklist checklist,
    DirectorySettings directory,
    [FromKeyedServices(ImportSource.Client)] HttpClient http
)
{
    public async Task<Findings> RunAsync(CancellationToken ct)
    {
        var ofDirectory = DirectoryAsync(ct);
        var found = await checklist.RunAsync(ct);
        return found with { Others = [.. found.Others, await ofDirectory] };
    }

    private async Task<Finding> DirectoryAsync(CancellationToken ct)
    {
        const string Subject = "Directory";
        if (!directory.IsSetUp)
        {
            return new(Subject, Grade.Note, "Not set up.");
        }

        return await ServerProbes.ProblemOfAsync(DiscoverAsync, ct) is { } problem
            ? new(Subject, Grade.Fault, problem, "Check the directory and Ladr:Directory. Passwords still work.")
            : new(Subject, Grade.Good, "It describes itself. LADR's secret is tried only by a sign-in.");
    }

    private async Task<string?> DiscoverAsync(CancellationToken ct)
    {
        var authority = directory.AuthorityOrDefault!.TrimEnd('/');
        var issuer = directory.TenantId is null ? authority : $"{authority}/{directory.TenantId}/v2.0";

        var body = await http.GetByteArrayAsync($"{issuer}/.well-known/openid-configuration", ct);
        using var description = JsonDocument.Parse(body);
        return description.RootElement.TryGetProperty("authorization_endpoint", out _)
            ? null
            : "It answers, but not as an OpenID Connect directory.";
    }
}
