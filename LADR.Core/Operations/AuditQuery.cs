using LADR.Core.Audit;
using LADR.Core.Messages;

namespace LADR.Core.Operations;

/// <summary>An entry must fit all that is given. <see cref="To"/> is the first instant left out.</summary>
internal sealed record AuditQuery
{
    public DateTime? From { get; init; }

    public DateTime? To { get; init; }

    public AuditLogName? Log { get; init; }

    public string? Kind { get; init; }

    public Guid? OrganisationId { get; init; }

    /// <summary>One whole identifier, however it is typed.</summary>
    public string? Aircraft { get; init; }

    /// <summary>
    /// Looked for in the text and in the actor's name, in any letter case. Stored messages run to millions, so they
    /// are searched for it only when <see cref="Kind"/> asks for them.
    /// </summary>
    public string? Text { get; init; }

    /// <summary>Reads the parameters of an address, which may have been edited by hand.</summary>
    public static (AuditQuery Query, string? Problem) Read(Func<string, string?> parameter)
    {
        string? Given(string name) => string.IsNullOrWhiteSpace(parameter(name)) ? null : parameter(name)!.Trim();
        DateTime? Time(string name) => Given(name) is { } text ? TimeSyntax.Read(text, zoneIsUtc: true) : null;

        var query = new AuditQuery
        {
            From = Time("from"),
            To = Time("to"),
            Log = Enum.TryParse<AuditLogName>(Given("log"), ignoreCase: true, out var log) ? log : null,
            Kind = Given("kind"),
            OrganisationId = Guid.TryParse(Given("organisation"), out var id) ? id : null,
            Aircraft = Given("aircraft"),
            Text = Given("text"),
        };
        if (query.From >= query.To)
        {
            return (query, "The search ends before it begins.");
        }

        if ((Given("from") is not null && query.From is null) || (Given("to") is not null && query.To is null))
        {
            return (query, "A time in the address could not be read. Give it as 2026-01-05T10:25:00Z.");
        }

        if (Given("log") is { } name && !(query.Log is { } known && Enum.IsDefined(known)))
        {
            return (query, $"There is no log named '{name}'.");
        }

        if (Given("organisation") is not null && query.OrganisationId is null)
        {
            return (query, "The organisation in the address could not be read. Choose it from the list.");
        }

        return (query, null);
    }
}
