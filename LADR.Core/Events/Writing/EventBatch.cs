using LADR.Core.Access;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Events.Readings;

namespace LADR.Core.Events.Writing;

/// <summary>What one transaction did to one event.</summary>
internal sealed class ChangedEvent(DistressEvent e)
{
    /// <summary>The writer's own object: read it inside the transaction, and keep no reference to it.</summary>
    public DistressEvent Event { get; } = e;

    /// <summary>It was opened in this transaction, so nobody has been told of it.</summary>
    public bool IsNew { get; init; }

    /// <summary>Its notifications are to be planned, even if nothing that they depend on seems to have changed.</summary>
    public bool NeedsReview { get; set; }

    /// <summary>The trace of the request that first changed it, while tracing is on.</summary>
    public string? TraceParent { get; init; }

    public List<Position> Added { get; } = [];

    /// <summary>The areas that it lay in or near until boundaries were imported again.</summary>
    public IReadOnlyList<string> LostAreas { get; set; } = [];

    public HashSet<Summons> Summonses { get; } = [];

    /// <summary>What its coordinating centre has yet to hear.</summary>
    public List<CaseNews> News { get; } = [];
}

/// <summary>
/// The events and positions as one transaction sees them, and what it has done to them. The rules for events are
/// written against this, and hold no query; <see cref="DatabaseBatch"/> supplies the storage.
/// </summary>
internal abstract class EventBatch(DateTime now, RosterSnapshot roster)
{
    private readonly Dictionary<long, ChangedEvent> changes = [];

    public DateTime Now => now;

    public RosterSnapshot Roster => roster;

    /// <summary>The trace of the work that is running now.</summary>
    public string? TraceParent { get; set; }

    /// <summary>It includes events that were just absorbed, whose <see cref="DistressEvent.MergedIntoKey"/> is set.</summary>
    public IReadOnlyCollection<ChangedEvent> Changes => changes.Values;

    /// <summary>The ledger's next number.</summary>
    public abstract long NextNumber();

    public abstract Task<DistressEvent?> GetAsync(long key);

    public abstract Task<List<DistressEvent>> WithAnyTagAsync(IReadOnlyCollection<string> tags);

    /// <summary>The positions of these events, in track order.</summary>
    public abstract Task<List<Position>> TrackAsync(params DistressEvent[] events);

    /// <summary>Its sender's positions of the same time in the event, or, for a position without one, from the same bytes.</summary>
    public abstract Task<List<Position>> CopiesAsync(DistressEvent e, Position position);

    /// <summary>So many of the event's positions up to a time, and so many after it, in track order.</summary>
    public abstract Task<List<Position>> AroundAsync(DistressEvent e, DateTime time, int upTo, int after);

    /// <summary>Shows all the quarantined messages of one event on another.</summary>
    public abstract Task MoveQuarantinedAsync(DistressEvent from, DistressEvent to);

    /// <summary>Moves and counts those quarantined messages whose positions have gone back to <paramref name="to"/>.</summary>
    public abstract Task ReturnQuarantinedAsync(DistressEvent from, DistressEvent to);

    /// <summary>The event with this key, or the one that absorbed it.</summary>
    public async Task<DistressEvent?> SurvivorAsync(long key) => await Survivors.OfAsync(await GetAsync(key), GetAsync);

    /// <summary>The <see cref="TrackReading.Excerpt"/> of the event's track.</summary>
    public async ValueTask<List<Position>> ExcerptAsync(DistressEvent e)
    {
        if (e.Excerpt is null)
        {
            var latest = await AroundAsync(e, e.LastTime, TrackReading.ReportsNeeded, after: 0);
            var upToFix = await AroundAsync(e, e.Reading.LastKnown.OrderTime, TrackReading.ReportsNeeded, after: 0);
            e.Excerpt = [.. upToFix.UnionBy(latest, position => position.Id).OrderBy(p => (p.OrderTime, p.Id))];
        }

        return e.Excerpt;
    }

    public DistressEvent Create(long key, long areasRevision)
    {
        var created = new DistressEvent
        {
            Key = key,
            AreasRevision = areasRevision,
            Excerpt = [],
        };
        changes[key] = new ChangedEvent(created) { IsNew = true, TraceParent = TraceParent };
        return created;
    }

    /// <summary>Has the event's notifications planned, though it has not changed.</summary>
    public ChangedEvent Review(DistressEvent e)
    {
        var change = ChangeOf(e);
        change.NeedsReview = true;
        return change;
    }

    /// <summary>Changes an event's annotations or state. It is saved, published and planned for.</summary>
    public void Change(DistressEvent e, Action change)
    {
        Review(e);
        WillChange(e);
        change();
        e.Refresh();
        HasNewTags(e);
    }

    public void Annotate(DistressEvent e, Func<EventAnnotations, EventAnnotations> change) =>
        Change(e, () => e.Annotations = change(e.Annotations));

    public void AddPosition(DistressEvent e, Position position, TrackReading reading)
    {
        WillChange(e);
        ChangeOf(e).Added.Add(position);
        Insert(position);
        if (e.Add(position, reading))
        {
            HasNewTags(e);
        }
    }

    public void Log(DistressEvent e, EventLogKind kind, string text, Viewer? actor = null)
    {
        Annotate(e, notes => notes with { LogVersion = notes.LogVersion + 1 });
        if (
            e.Rescue.Coordinator is { } centre
            && centre.OrganisationId != actor?.OrganisationId
            && CaseNews.IsMadeOf(kind)
        )
        {
            Review(e).News.Add(new CaseNews(kind, actor?.OrganisationName, text));
        }

        Insert(
            new EventLogEntry
            {
                Id = NextNumber(),
                EventKey = e.Key,
                At = now,
                Kind = kind,
                Text = text,
                Organisation = actor?.OrganisationName,
                Actor = actor?.Name,
            }
        );
    }

    public abstract void Insert(object row);

    /// <summary>Writes the columns in which two versions of one row differ.</summary>
    public abstract void Update<T>(T stored, T changed)
        where T : class;

    protected abstract void WillChange(DistressEvent e);

    protected abstract void HasNewTags(DistressEvent e);

    private ChangedEvent ChangeOf(DistressEvent e)
    {
        if (!changes.TryGetValue(e.Key, out var change))
        {
            change = new ChangedEvent(e) { TraceParent = TraceParent };
            changes[e.Key] = change;
        }

        return change;
    }
}
