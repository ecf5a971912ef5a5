using System.Text.Json.Serialization;
using LADR.Core.Access;
using LADR.Core.Messages;

namespace LADR.Core.Events.Positions;

internal enum Likeness
{
    /// <summary>The sent addresses differ, so only a person joins them.</summary>
    Conflict,

    /// <summary>One beacon, but other addresses. On one track an address is wrong; otherwise the beacon has been moved.</summary>
    SharedBeacon,

    /// <summary>One address, but other registrations. An address can be set wrongly, so only a person joins them.</summary>
    SharedAddress,
    Unrelated,
    Same,
}

/// <summary>Everything that some reports say about which aircraft they are of, without placeholders.</summary>
internal sealed class Identity
{
    private static readonly HashSet<string> Placeholders =
    [
        "",
        "UNKNOWN",
        "UNKNOW",
        "UNKN",
        "UNK",
        "NIL",
        "NONE",
        "NULL",
        "NA",
        "TBD",
        "TBA",
        "TBN",
        "ZZZZ",
        "ZZZZZZZ",
    ];

    /// <summary>Each identifier, with the time of the latest position that gave it.</summary>
    public Dictionary<Identifier, DateTime> Entries { get; init; } = [];

    /// <summary>Each address that was sent, with the number of reports that gave it.</summary>
    public Dictionary<string, int> AddressCounts { get; init; } = [];

    [JsonIgnore]
    public bool IsEmpty => Entries.Count == 0;

    [JsonIgnore]
    public IEnumerable<string> AircraftTags => Entries.Keys.Select(id => Tags.Aircraft(id.Plain));

    /// <summary>The identifiers as the audit search reads them, or null if there are none.</summary>
    [JsonIgnore]
    public string? SearchText => IsEmpty ? null : string.Join(' ', Entries.Keys.Select(id => id.Plain).Distinct());

    public static bool IsPlaceholder(string identifier)
    {
        var plain = Tags.Normalise(identifier);
        return Placeholders.Contains(plain)
            || !plain.ContainsAnyExcept('0')
            || (plain.Length >= 6 && !plain.ContainsAnyExcept('F'));
    }

    public static Identity Of(AircraftIdentity aircraft, string? designator, DateTime time)
    {
        var identity = new Identity();
        Add(IdentifierType.SentAddress, aircraft.Address);
        Add(IdentifierType.Registration, aircraft.Registration);
        Add(IdentifierType.Callsign, aircraft.Callsign, designator ?? "");
        Add(IdentifierType.Selcal, aircraft.Selcal, designator ?? "");
        foreach (var beacon in aircraft.Beacons.Where(id => !IsPlaceholder(id)))
        {
            Add(IdentifierType.Beacon, beacon);
            Add(IdentifierType.DecodedAddress, BeaconId.Decode(beacon).Address);
        }

        if (aircraft.Address is { } address && !IsPlaceholder(address))
        {
            identity.AddressCounts[address] = 1;
        }

        return identity;

        void Add(IdentifierType type, string? value, string? ofOperator = null)
        {
            if (value is not null && !IsPlaceholder(value))
            {
                identity.Entries[new Identifier(type, value, ofOperator)] = time;
            }
        }
    }

    /// <summary>The same-aircraft rule. Two aircraft shown as one is worse than one shown as two.</summary>
    public Likeness CompareWith(Identity other)
    {
        var sharesBeacon = Shares(other, IdentifierType.Beacon);
        if (Differs(other, IdentifierType.SentAddress))
        {
            return sharesBeacon ? Likeness.SharedBeacon : Likeness.Conflict;
        }

        if (sharesBeacon)
        {
            return Likeness.Same;
        }

        var registrationsDiffer = Differs(other, IdentifierType.Registration);
        if (Shares(other, IdentifierType.SentAddress, IdentifierType.DecodedAddress))
        {
            return registrationsDiffer ? Likeness.SharedAddress : Likeness.Same;
        }

        if (registrationsDiffer || Differs(other, IdentifierType.SentAddress, IdentifierType.DecodedAddress))
        {
            return Likeness.Unrelated;
        }

        var sharesAName =
            Shares(other, IdentifierType.Registration)
            || Shares(other, IdentifierType.Callsign)
            || Shares(other, IdentifierType.Selcal);
        return sharesAName ? Likeness.Same : Likeness.Unrelated;
    }

    /// <summary>Whether both have one value among the identifiers of these types.</summary>
    public bool Shares(Identity other, params ReadOnlySpan<IdentifierType> types)
    {
        foreach (var mine in Entries.Keys)
        {
            foreach (var theirs in other.Entries.Keys)
            {
                if (
                    mine.Plain == theirs.Plain
                    && mine.Operator == theirs.Operator
                    && IsAny(mine, types)
                    && IsAny(theirs, types)
                )
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Whether both have identifiers of these types, and none in common.</summary>
    public bool Differs(Identity other, params ReadOnlySpan<IdentifierType> types) =>
        Has(types) && other.Has(types) && !Shares(other, types);

    public void Add(Identity other)
    {
        Entries.KeepLatest(other.Entries);
        AddressCounts.AddCounts(other.AddressCounts);
    }

    /// <summary>Whether the other has only addresses that few of these reports gave, which may be another aircraft's.</summary>
    public bool RarelyGivesAddressOf(Identity other) =>
        AddressCounts.Count > 1
        && other.AddressCounts.Count > 0
        && other.AddressCounts.Keys.All(address =>
            AddressCounts.GetValueOrDefault(address) < AddressCounts.Values.Max()
        );

    /// <summary>The latest real value of each kind, but the address that most reports sent. One that was decoded comes last.</summary>
    public AircraftIdentity Show() =>
        new()
        {
            Address = MostSentAddress() ?? Latest(IdentifierType.DecodedAddress),
            Registration = Latest(IdentifierType.Registration),
            Callsign = Latest(IdentifierType.Callsign),
            Selcal = Latest(IdentifierType.Selcal),
            Beacons =
            [
                .. Entries
                    .Keys.Where(id => id.Type == IdentifierType.Beacon)
                    .Select(id => id.Value)
                    .Order(StringComparer.Ordinal),
            ],
        };

    private static bool IsAny(Identifier id, ReadOnlySpan<IdentifierType> types) => types.Contains(id.Type);

    private bool Has(ReadOnlySpan<IdentifierType> types)
    {
        foreach (var id in Entries.Keys)
        {
            if (IsAny(id, types))
            {
                return true;
            }
        }

        return false;
    }

    private string? MostSentAddress() =>
        LatestFirst(IdentifierType.SentAddress).MaxBy(address => AddressCounts.GetValueOrDefault(address));

    private string? Latest(IdentifierType type) => LatestFirst(type).FirstOrDefault();

    private IEnumerable<string> LatestFirst(IdentifierType type) =>
        Entries
            .Where(entry => entry.Key.Type == type)
            .OrderByDescending(entry => entry.Value)
            .ThenBy(entry => entry.Key.Value, StringComparer.Ordinal)
            .Select(entry => entry.Key.Value);
}
