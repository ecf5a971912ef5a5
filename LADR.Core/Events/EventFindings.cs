using LADR.Core.Geography;

namespace LADR.Core.Events;

/// <summary>Why an event alerts a second time. The numbers are stored.</summary>
internal enum Overturn
{
    CancellationLapsed = 0,
    TestProvedReal = 1,
    FalseActivationReset = 2,
    HeardAgain = 3,

    /// <summary>Its last fresh alert was given while it was merged with another aircraft's event.</summary>
    Parted = 4,
    Reopened = 5,
}

/// <param name="Number">From the ledger. An address whose latest alert has a lower one is owed another.</param>
internal sealed record FreshAlert(long Number, DateTime At, Overturn Why);

/// <summary>The ledger numbers between which this event stood for two aircraft, until the merge was undone.</summary>
internal sealed record UndoneMerge(long EventKey, long From, long To);

/// <summary>The data was restored from a backup, so what happened to the event after this time is missing.</summary>
/// <param name="Number">From the ledger. What has a lower one is from before the restore.</param>
internal sealed record WentBack(long Number, DateTime To);

/// <summary>What LADR has concluded about an event as it went on, which its reports alone do not give.</summary>
internal sealed record EventFindings
{
    public FreshAlert? FreshAlert { get; init; }

    public WentBack? WentBack { get; init; }

    /// <summary>Where its beacon was heard again after a long silence.</summary>
    public GeoPoint? RestingAt { get; init; }

    public bool IsRestingPlaceCoarse { get; init; }

    /// <summary>It was stood down or off the board until an upgrade made it open again, and alerts nobody until it is heard.</summary>
    public bool IsOldNews { get; init; }

    /// <summary>The latest few positions that were the last known, and so may have been told, and then proved wrong.</summary>
    public IReadOnlyList<long> Disproved { get; init; } = [];

    /// <summary>Its log says that another beacon has its ID.</summary>
    public bool HasSecondBeacon { get; init; }

    /// <summary>How many other events of its aircraft had begun at its place in the hour before it.</summary>
    public int EarlierActivations { get; init; }

    public IReadOnlyList<UndoneMerge> UndoneMerges { get; init; } = [];

    /// <summary>Tags by which those who were told keep sight of it, though its areas have changed.</summary>
    public IReadOnlyList<string> KeptInSight { get; init; } = [];

    /// <summary>Whether what was noted under this event's key and ledger number may have been about another aircraft.</summary>
    public bool IsFromUndoneMerge(long? eventKey, long number) =>
        UndoneMerges.Any(merge => merge.EventKey == eventKey && merge.From < number && number < merge.To);

    /// <summary>For the event that absorbs the other.</summary>
    public EventFindings And(EventFindings other) =>
        this with
        {
            FreshAlert =
                FreshAlert is null || other.FreshAlert?.Number > FreshAlert.Number ? other.FreshAlert : FreshAlert,
            WentBack = WentBack ?? other.WentBack,
            RestingAt = RestingAt ?? other.RestingAt,
            IsRestingPlaceCoarse = RestingAt is null ? other.IsRestingPlaceCoarse : IsRestingPlaceCoarse,
            IsOldNews = IsOldNews && other.IsOldNews,
            Disproved = [.. Disproved.Union(other.Disproved)],
            UndoneMerges = [.. UndoneMerges.Union(other.UndoneMerges)],
            KeptInSight = [.. KeptInSight.Union(other.KeptInSight)],
        };
}
