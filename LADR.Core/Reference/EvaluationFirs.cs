using System.ComponentModel.DataAnnotations;
using System.Security.Cryptography;
using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Geography.Import;
using LADR.Core.Setup;
using Microsoft.Extensions.DependencyInjection;

namespace LADR.Core.Reference;

[Settings("Ladr:EvaluationFirs")]
internal sealed record EvaluationFirsSettings : IValidatableObject
{
    /// <summary>EUROCONTROL's file at one commit. A network without the internet names its own copy.</summary>
    public string Url { get; init; } =
        "https://raw.githubusercontent.com/euctrl-pru/pruatlas/54002d8/inst/extdata/ir-524.geojson";

    public string Sha256 { get; init; } = "d8f6fe52e2038d7c5538402576d8c12f2659a4719468847d5ba340ba9b53a0a1";

    public IEnumerable<ValidationResult> Validate(ValidationContext context)
    {
        if (!Uri.TryCreate(Url, UriKind.Absolute, out var url) || url.Scheme is not ("http" or "https"))
        {
            yield return context.Wrong("Url must begin with https:// or http://");
        }
    }
}

/// <summary>The public set of FIRs that is recommended for trying LADR. It is fetched only when someone asks.</summary>
internal sealed class EvaluationFirs(
    EvaluationFirsSettings settings,
    [FromKeyedServices(ImportSource.Client)] HttpClient http,
    ImportPlanner planner,
    ReferenceData data,
    Atlas atlas,
    Roster roster
)
{
    public const string Source = "EUROCONTROL's pruatlas, an old cycle, for evaluation only";

    public string Host => new Uri(settings.Url).Host;

    /// <summary>It comes with no preview, so it never replaces FIRs that are loaded.</summary>
    public bool IsOffered => atlas.SetOf(AreaKind.Fir) is null;

    public async Task<Result> ImportAsync(Viewer viewer, CancellationToken ct)
    {
        var loaded = Result.Invalid("FIRs are loaded already. Replace them under Reference data.");
        if (!roster.MayAdminister(viewer))
        {
            return Administration.Refused;
        }

        if (!IsOffered)
        {
            return loaded;
        }

        try
        {
            var plan = await PlanAsync(ct);

            // A colleague may have imported the real ones during the download.
            return IsOffered ? await data.ApplyAsync(viewer, plan, ct) : loaded;
        }
        catch (InvalidDataException failed)
        {
            return Result.Invalid($"{failed.Message} Nothing was changed.");
        }
    }

    /// <exception cref="InvalidDataException">It cannot be had, or is not the file that was expected.</exception>
    public async Task<ImportPlan> PlanAsync(CancellationToken ct)
    {
        var file = await ImportSource.DownloadAsync(http, settings.Url, ct);
        var checksum = Convert.ToHexString(SHA256.HashData(file.Bytes));
        if (!checksum.Equals(settings.Sha256, StringComparison.OrdinalIgnoreCase))
        {
            throw new InvalidDataException($"{file.Name} is not the file that was expected: its checksum differs.");
        }

        return await planner.PlanAsync(new ImportRequest(ReferenceKind.Firs, file) { Publisher = Source }, ct);
    }
}
