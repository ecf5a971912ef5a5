using LADR.Core.Access;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Events.Searching;

/// <summary>How the database finds events by their tags. Each way gives the same events.</summary>
internal enum TagLookup
{
    /// <summary>Reads every event that has the tags. Best when few do.</summary>
    FromTags,

    /// <summary>Looks up each event's tags. Best when something else narrows the events to a few.</summary>
    ForEachEvent,

    /// <summary>Walks the events in order until a page is full. Best when many have the tags.</summary>
    InOrder,
}

/// <summary>Narrows events by tags in the database.</summary>
internal static class TagPredicates
{
    /// <summary>Whether each group of the test is on many events.</summary>
    public static async Task<bool> AreCommonAsync(this LadrDb db, TagTest test, CancellationToken ct)
    {
        var many = db.ManyEvents;
        foreach (var group in test.Groups)
        {
            if (await RowsOf(db, group).OrderBy(row => row.Tag).Take(many).CountAsync(ct) < many)
            {
                return false;
            }
        }

        return true;
    }

    public static IQueryable<DistressEvent> Passing(
        this IQueryable<DistressEvent> events,
        LadrDb db,
        TagTest test,
        TagLookup lookup
    )
    {
        foreach (var group in test.Groups)
        {
            events = events.WithAnyTag(db, group, lookup);
        }

        return events;
    }

    public static IQueryable<DistressEvent> WithAnyTag(
        this IQueryable<DistressEvent> events,
        LadrDb db,
        IEnumerable<string> tags,
        TagLookup lookup = TagLookup.FromTags
    )
    {
        var rows = RowsOf(db, tags);
        var keys = rows.Select(row => row.EventKey);
        return lookup switch
        {
            TagLookup.ForEachEvent => events.Where(e => rows.Any(row => row.EventKey == e.Key)),

            // The addition keeps the store from fetching the events by key.
            TagLookup.InOrder => events.Where(e => keys.Contains(e.Key + 0)),
            _ => events.Where(e => keys.Contains(e.Key)),
        };
    }

    public static IQueryable<DistressEvent> WithoutOthersExercises(
        this IQueryable<DistressEvent> events,
        LadrDb db,
        Viewer viewer
    )
    {
        if (!viewer.IsOutsideAnExercise)
        {
            return events;
        }

        var own = viewer.Exercises.ToList();
        var others = db.Set<EventTag>()
            .Where(row => row.Tag.StartsWith(Tags.ExercisePrefix) && !EF.Parameter(own).Contains(row.Tag));
        return events.Where(e => !others.Any(row => row.EventKey == e.Key));
    }

    private static IQueryable<EventTag> RowsOf(LadrDb db, IEnumerable<string> tags)
    {
        var list = tags.ToList();
        return db.Set<EventTag>().Where(row => EF.Parameter(list).Contains(row.Tag));
    }
}
