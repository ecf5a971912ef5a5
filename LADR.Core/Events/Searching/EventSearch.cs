using LADR.Core.Access;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;

namespace LADR.Core.Events.Searching;

internal enum EventOrder
{
    Received,
    Started,
    Operator,
    Positions,
}

/// <summary>Which events are asked for. Everything that is set must hold, and within a list any one value.</summary>
internal sealed record EventSearch
{
    public const int LargestPage = 1000;

    public IReadOnlyCollection<EventStatus> Statuses { get; init; } = [];

    public IReadOnlyCollection<string> Operators { get; init; } = [];

    /// <summary>Whole identifiers, however they are typed, received or added by hand.</summary>
    public IReadOnlyCollection<string> Aircraft { get; init; } = [];

    /// <summary>FIRs that a position lies inside or within 80 NM of.</summary>
    public IReadOnlyCollection<string> Firs { get; init; } = [];

    /// <summary>The start of any identifier, or an operator's or FIR's designator, or several of one event.</summary>
    public string? Text { get; init; }

    /// <summary>A named filter, compiled by the roster.</summary>
    public TagTest Filter { get; init; } = TagTest.Everything;

    /// <summary>Some position lies in this box.</summary>
    public Box? Box { get; init; }

    /// <summary>And that position passes this test, as for a polygon whose bounds the box gives.</summary>
    public Func<GeoPoint, bool>? Within { get; init; }

    /// <summary>It is the last known position that must lie in the box, unless it has no fix.</summary>
    public bool LastKnownOnly { get; init; }

    /// <summary>The track passes this test instead, as for a line that crosses the box between two positions.</summary>
    public Func<IReadOnlyList<Position>, bool>? TrackTest { get; init; }

    /// <summary>The event overlaps this span of position time.</summary>
    public DateTime? From { get; init; }

    public DateTime? To { get; init; }

    public bool LiveOnly { get; init; }

    public EventOrder Order { get; init; }

    public bool Ascending { get; init; }

    /// <summary>Only for the default order, newest receipt first. Other orders page by <see cref="Skip"/>.</summary>
    public EventCursor? After { get; init; }

    public int Skip { get; init; }

    public int Limit { get; init; } = 100;

    public TagTest TagTest
    {
        get
        {
            HashSet<string>[] groups =
            [
                [.. Operators.Select(Tags.Operator)],
                [.. Aircraft.Select(Tags.Aircraft), .. Aircraft.Select(Tags.AddedByHand)],
                [.. Firs.Select(Tags.Fir)],
            ];
            return Filter.And(new TagTest([.. groups.Where(group => group.Count > 0)]));
        }
    }

    /// <summary>The test of place, on the positions that the viewer sees.</summary>
    public bool LiesInBox(EventView view, IReadOnlyList<Position> track)
    {
        if (Box is not { } box)
        {
            return true;
        }

        if (LastKnownOnly)
        {
            return box.Admits(view.LastKnown);
        }

        if (TrackTest is not null)
        {
            return TrackTest(track);
        }

        return track.Any(position => box.Holds(position) && (Within is null || Within(position.Point)));
    }

    /// <summary>The test of everything but place, on what the viewer sees and no more.</summary>
    public Func<EventView, bool> Test(DateTime now)
    {
        var tags = TagTest;
        var text = Text is null ? null : new TextSearch(Text);
        return view =>
            tags.Passes(view.Tags)
            && (text is null || text.FindsEvent(view.Tags))
            && (Statuses.Count == 0 || Statuses.Contains(view.StatusAt(now)))
            && !(view.LastTime < From)
            && !(view.StartedAt > To)
            && (!LiveOnly || view.IsLiveAt(now));
    }
}
