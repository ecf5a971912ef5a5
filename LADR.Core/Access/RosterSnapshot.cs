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
        IEnumerable<OperatorRecord> operators,
        IEnumerable<ExerciseParty>? parties = null
    )
    {
        Revision = revision;
        Organisations = organisations.ToDictionary(o => o.Id);
        Users = users.ToDictionary(user => user.Id);
        Filters = filters.ToDictionary(filter => filter.Id);
        Operators = operators.ToDictionary(o => o.Designator);
        Parties = (parties ?? []).ToDictionary(party => party.ExerciseId);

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

        var exercises = Parties
            .Values.SelectMany(party => party.OrganisationIds, (party, id) => (id, party.ExerciseId))
            .ToLookup(part => part.id, part => Tags.Exercise(part.ExerciseId));
        foreach (var organisation in Accredited)
        {
            AddOrganisation(organisation, [.. exercises[organisation.Id]], TagTest.Everything);
        }

        foreach (var party in Parties.Values)
        {
            HashSet<string> own = [Tags.Exercise(party.ExerciseId)];
            party.StandIns.ForEach(standIn => AddOrganisation(standIn.ToOrganisation(), own, new TagTest([own])));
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

    /// <summary>By the ID of the exercise.</summary>
    public IReadOnlyDictionary<Guid, ExerciseParty> Parties { get; }

    /// <summary>The accredited organisations that take part in the exercise, or all of them if there is none.</summary>
    public IEnumerable<Organisation> AccreditedIn(Guid? exerciseId) =>
        exerciseId is { } id ? OrganisationsOf(Parties.GetValueOrDefault(id)?.OrganisationIds) : Accredited;

    /// <summary>The same with the roles that LADR plays: all who can be called in or offered a case.</summary>
    public IEnumerable<Organisation> ActingIn(Guid? exerciseId)
    {
        var standIns = exerciseId is { } id ? Parties.GetValueOrDefault(id)?.StandIns : null;
        return AccreditedIn(exerciseId).Concat(OrganisationsOf(standIns?.Select(standIn => standIn.Id)));
    }

    /// <summary>An organisation, accredited or not, or a role that LADR plays.</summary>
    public Organisation? ActorOf(Guid id) =>
        Organisations.GetValueOrDefault(id) ?? viewers.GetValueOrDefault(id)?.Organisation;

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

    private IEnumerable<Organisation> OrganisationsOf(IEnumerable<Guid>? ids) =>
        (ids ?? []).Where(viewers.ContainsKey).Select(id => viewers[id].Organisation);

    private void AddOrganisation(Organisation organisation, HashSet<string> exercises, TagTest confinement) =>
        viewers[organisation.Id] = new Viewer
        {
            Id = organisation.Id,
            Name = organisation.Name,
            Organisation = organisation,
            Privileges = organisation.AllowedPrivileges,
            Grants = GrantsOf(organisation),
            Confinement = confinement,
            Exercises = exercises,
            IsOutsideAnExercise = exercises.Count < Parties.Count,
        };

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
                Exercises = organisation.Exercises,
                IsOutsideAnExercise = organisation.IsOutsideAnExercise,
                IsUser = user is not null,
                IsSuperUser = user?.IsSuperUser == true,
                EndsAt = endsAt,
            };
        }
    }
}
