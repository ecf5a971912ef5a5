using LADR.Core.Access;

namespace LADR.Core.Accounts.Provisioning;

internal sealed record ProvisionedOrganisation(string Name)
{
    /// <summary>Null keeps the country that is stored.</summary>
    public string? Country { get; init; }

    public bool Administrator { get; init; }

    public bool Rcc { get; init; }

    /// <summary>The FIRs and search and rescue regions in which a rescue centre is listed as concerned.</summary>
    public ProvisionedRegions? Regions { get; init; }

    public ProvisionedContributor? Contributor { get; init; }

    public ProvisionedAnsp? Ansp { get; init; }

    public ProvisionedOperator? Operator { get; init; }

    public ProvisionedState? State { get; init; }

    public List<OperationalContact>? Contacts { get; init; }

    public List<string> ApiKeys { get; init; } = [];

    public List<ProvisionedUser> Users { get; init; } = [];

    public List<ProvisionedSubscription> Subscriptions { get; init; } = [];
}

internal sealed record ProvisionedRegions(List<string>? Firs = null, List<string>? Srrs = null);

internal sealed record ProvisionedContributor(
    List<string>? Codes = null,
    bool Peer = false,
    bool Developmental = false
);

internal sealed record ProvisionedAnsp(List<string>? Firs = null, List<string>? Uirs = null);

internal sealed record ProvisionedOperator(List<string> Designators, string? State = null);

internal sealed record ProvisionedState(string Country, List<string>? Operators = null);

internal sealed record ProvisionedUser(
    string Email,
    string? Name = null,
    bool SuperUser = false,
    string? Password = null
);

/// <param name="To">For AMQP it may be left out, since the queue is the organisation's own.</param>
internal sealed record ProvisionedSubscription(
    string Channel,
    string? To = null,
    List<string>? Firs = null,
    List<string>? Reasons = null
);
