using LADR.Core.Geography;

namespace LADR.Core.Access;

/// <summary>Every organisation, user, key and filter at one revision, with what each may see worked out.</summary>
internal sealed class RosterSnapshot
{
    private readonly Dictionary<Guid, Viewer> viewers = [];
    private readonly Dictionary<string, ApiKey> secrets = [];
    private readonly Dictionary<string, ApiKey> certificates = [];
    private readonly Dictionary<string, string> operatorStates = [];
    private readonly ILookup<string, string> stateOperators;

    public RosterSnapshot(
        long revision,
        IEnumerable<Organisation> organisations,
        IEnumerable<User> users,
        IEnumerable<ApiKey> apiKeys,
        IEnumerable<NamedFilter> filters,
        IEnumerable<OperatorRecord> operators
    )
    {
        Revision = revision;
        Organisations = organisations.ToDictionary(o => o.Id);
        Users = users.ToDictionary(user => user.Id);
        Filters = filters.ToDictionary(filter => filter.Id);
        Operators = operators.ToDictionary(o => o.Designator);

        foreach (var listed in Operators.Values.Where(o => o.State is not null))
        {
            operatorStates[listed.Designator] = listed.State!;
        }

        // An accreditation outranks the imported list. A mere request says nothing yet.
        foreach (
            var accredited in Organisations.Values.Where(o =>
                o is { OperatorState: not null, Accreditation: Accreditation.Accredited or Accreditation.Suspended }
            )
        )
        {
            accredited.Designators.ForEach(designator => operatorStates[designator] = accredited.OperatorState!);
        }

        stateOperators = operatorStates
            .Where(pair => Tags.IsRealOperator(pair.Key))
            .ToLookup(pair => pair.Value, pair => pair.Key, StringComparer.OrdinalIgnoreCase);

        foreach (var organisation in Accredited)
        {
            viewers[organisation.Id] = new Viewer
            {
                Id = organisation.Id,
                Name = organisation.Name,
                Organisation = organisation,
                Privileges = organisation.AllowedPrivileges,
                Grants = GrantsOf(organisation),
            };
        }

        foreach (var user in Users.Values.Where(user => !user.IsSuspended))
        {
            AddMember(user.OrganisationId, user.Id, user.Name, user.Privileges, user.FilterId, user, endsAt: null);
        }

        foreach (var key in apiKeys)
        {
            KeysOfKind(key.IsCertificate)[key.Hash] = key;
            AddMember(key.OrganisationId, key.Id, key.Name, key.Privileges, key.FilterId, user: null, key.EndsAt);
        }
    }

    public static RosterSnapshot Empty { get; } = new(-1, [], [], [], [], []);

    public long Revision { get; }

    public IReadOnlyDictionary<Guid, Organisation> Organisations { get; }

    public IEnumerable<Organisation> Accredited =>
        Organisations.Values.Where(o => o.Accreditation == Accreditation.Accredited);

    public IReadOnlyDictionary<Guid, User> Users { get; }

    public IReadOnlyDictionary<Guid, NamedFilter> Filters { get; }

    /// <summary>The imported list, by designator.</summary>
    public IReadOnlyDictionary<string, OperatorRecord> Operators { get; }

    /// <summary>The user, key or organisation with this ID, or nobody.</summary>
    public Viewer ViewerOf(Guid id, DateTime now) =>
        viewers.TryGetValue(id, out var viewer) && !(viewer.EndsAt <= now) ? viewer : Viewer.Nobody;

    /// <summary>The key with this hash, even one that no longer works.</summary>
    public ApiKey? Key(string hash, bool isCertificate) => KeysOfKind(isCertificate).GetValueOrDefault(hash);

    public string? StateOf(string designator) => operatorStates.GetValueOrDefault(designator);

    public TagTest Compile(Criteria criteria) => criteria.Compile(state => stateOperators[state]);

    /// <summary>A filter that has gone passes nothing: losing a confinement must not widen anyone's sight.</summary>
    public TagTest Compile(Guid? filterId) =>
        filterId switch
        {
            null => TagTest.Everything,
            { } id when Filters.TryGetValue(id, out var filter) => Compile(filter.Criteria),
            _ => TagTest.Nothing,
        };

    private Dictionary<string, ApiKey> KeysOfKind(bool isCertificate) => isCertificate ? certificates : secrets;

    private HashSet<string> GrantsOf(Organisation organisation)
    {
        var ofState = organisation.StateCountry is { } country ? stateOperators[country] : [];
        if (organisation.StateOperators.Count > 0)
        {
            ofState = ofState.Intersect(organisation.StateOperators);
        }

        return
        [
            .. organisation.Designators.Concat(ofState).Where(Tags.IsRealOperator).Select(Tags.Operator),
            .. organisation.AirspaceTags,
            .. organisation.AirspaceTags.Select(area => Tags.KeptInSight(area, organisation.Id)),
        ];
    }

    private void AddMember(
        Guid organisationId,
        Guid id,
        string name,
        Privileges privileges,
        Guid? filterId,
        User? user,
        DateTime? endsAt
    )
    {
        if (viewers.TryGetValue(organisationId, out var organisation))
        {
            viewers[id] = new Viewer
            {
                Id = id,
                Name = name,
                Organisation = organisation.Organisation,
                Privileges = privileges & organisation.Privileges,
                Grants = organisation.Grants,
                Confinement = Compile(filterId),
                IsUser = user is not null,
                IsSuperUser = user?.IsSuperUser == true,
                EndsAt = endsAt,
            };
        }
    }
}
