using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Coordination;
using LADR.Core.Events.Positions;
using LADR.Core.Geography;
using LADR.Core.Messages;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Outbox;
using LADR.Core.Notifications.Planning;
using LADR.Core.Notifications.Subscriptions;
using LADR.Core.Storage;
using Microsoft.EntityFrameworkCore;

namespace LADR.Core.Mending;

/// <summary>How much is looked over.</summary>
internal enum CheckScope
{
    /// <summary>What every alert depends on: the roster, the live events and the head of the outbox.</summary>
    Alerting,

    /// <summary>The areas, and the positions, logs and deliveries of live events.</summary>
    LiveDetails,
    Everything,

    /// <summary>Everything in a database that is being upgraded, whose rows can be read but not yet used.</summary>
    OldRows,
}

/// <summary>Finds the rows that LADR could not read or use.</summary>
internal static class DataCheck
{
    /// <summary>So many are mended at once. The next check finds any others.</summary>
    private const int MaxFound = 200;

    private const int MaxPendingChecked = 2000;

    public static async Task<List<StoredRow>> FindAsync(LadrDb db, CheckScope scope, DateTime now, CancellationToken ct)
    {
        await db.Database.OpenConnectionAsync(ct);
        var liveKeys = db.LiveEventsAt(now).Select(e => e.Key);
        var tags = scope == CheckScope.Alerting ? await TagsAsync(db, liveKeys, ct) : null;
        List<StoredRow> found = [];
        foreach (var row in RowsIn(db, scope, now).SelectMany(rows => rows))
        {
            ct.ThrowIfCancellationRequested();
            if (row.Unreadable.Count > 0 || (scope != CheckScope.OldRows && !IsUsable(row, tags)))
            {
                found.Add(row);
            }

            if (found.Count == MaxFound)
            {
                break;
            }
        }

        return found;
    }

    public static async Task<ILookup<long, string>> TagsAsync(
        LadrDb db,
        IQueryable<long> eventKeys,
        CancellationToken ct
    ) =>
        (
            await db.Set<EventTag>().AsNoTracking().Where(tag => eventKeys.Contains(tag.EventKey)).ToListAsync(ct)
        ).ToLookup(tag => tag.EventKey, tag => tag.Tag);

    /// <summary>Whether a row whose columns could all be read also makes sense.</summary>
    /// <param name="tags">The stored tags of events, if those are to be checked too.</param>
    public static bool IsUsable(StoredRow row, ILookup<long, string>? tags = null)
    {
        try
        {
            return row.Entity switch
            {
                DistressEvent e => e.MergedIntoKey is not null
                    || (AgreesWithItself(row, e) && (tags is null || e.IndexTags.SetEquals(tags[e.Key]))),
                Position position => GeoPoint.IsValid(position.Latitude, position.Longitude),
                CaseMark mark => GeoPoint.IsValid(mark.Latitude, mark.Longitude),
                RawMessage message => message.Unpack().Length == message.BodyLength,
                Delivery delivery => IsUsable(delivery),
                Subscription subscription => IsUsable(subscription.Channel, subscription.Address),
                StoredArea area => area.ToArea() is not null,
                CustomArea area => area.ToArea() is not null,
                _ => true,
            };
        }
        catch (Exception error) when (DamageGuard.MayBeDamage(error))
        {
            return false;
        }
    }

    private static bool IsUsable(Delivery delivery)
    {
        var hasNotice = delivery.Content is { } content
            ? Notice.FromJson(content).Reason == delivery.Reason
            : delivery.State != DeliveryState.Pending;
        var hasState = delivery is not { IsNotification: true, EventState: null, State: not DeliveryState.Withdrawn };
        return hasNotice && hasState && IsUsable(delivery.Channel, delivery.Address);
    }

    private static bool IsUsable(ChannelKind channel, string address) =>
        channel != ChannelKind.Webhook || Uri.TryCreate(address, UriKind.Absolute, out _);

    /// <summary>Many of an event's columns are copies, such as whether it is cancelled. Working them out again must change none.</summary>
    private static bool AgreesWithItself(StoredRow row, DistressEvent e)
    {
        List<object?> Values() => [.. row.Table.GetProperties().Select(column => column.PropertyInfo!.GetValue(e))];

        var stored = Values();
        e.Refresh();
        return stored.SequenceEqual(Values())
            && EventState.Of(e, e.LastReceivedAt).PositionId is not null
            && e.WholeView.Tags.Count > 0;
    }

    private static IEnumerable<IEnumerable<StoredRow>> RowsIn(LadrDb db, CheckScope scope, DateTime now)
    {
        var live = db.LiveEventsAt(now);
        var keys = live.Select(e => e.Key);
        IQueryable[] alerting =
        [
            db.Set<Organisation>(),
            db.Users,
            db.Set<ApiKey>(),
            db.Set<NamedFilter>(),
            db.Set<ExerciseParty>(),
            db.Set<Subscription>(),
            db.Set<Mute>(),
            live,
            db.Set<Reminder>().Where(reminder => !reminder.HasEnded),
            db.Set<Delivery>()
                .Where(d => d.State == DeliveryState.Pending)
                .OrderBy(d => d.DueAt)
                .Take(MaxPendingChecked),
        ];
        IQueryable[] details =
        [
            db.Set<AreaSet>(),
            db.Set<StoredArea>(),
            db.Set<CustomArea>(),
            db.Set<Delivery>().Where(d => keys.Contains(d.EventKey!.Value)),
            db.Set<EventLogEntry>().Where(entry => keys.Contains(entry.EventKey)),
            db.Set<CaseMark>().Where(mark => keys.Contains(mark.EventKey)),
            db.Set<Position>().Where(p => keys.Contains(p.EventKey)),
        ];
        return scope switch
        {
            CheckScope.Alerting => alerting.Select(rows => RowScan.Of(db, rows)),
            CheckScope.LiveDetails => details.Select(rows => RowScan.Of(db, rows)),
            _ => db.Model.GetEntityTypes().Select(table => RowScan.Of(db, table)),
        };
    }
}
