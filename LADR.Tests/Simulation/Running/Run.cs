using System.Text;
using LADR.Core.Events;
using LADR.Core.Notifications;
using LADR.Core.Notifications.Subscriptions;
using LADR.Tests.Simulation.Judging;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Running;

/// <summary>A message that has reached LADR. Moments count the steps, since several can share a time.</summary>
internal sealed record Delivered(Message Message, DateTime At, int Moment, long? PositionId);

/// <summary>A notification as its recipient reads it.</summary>
internal sealed record Told(string Address, long EventKey, int Moment, Notice Notice)
{
    public EventFacts Facts => Notice.Event!;
}

internal sealed record GivenVerdict(Validates Step, long EventKey, int Moment);

internal sealed record DoneWork(Works Step, long EventKey, int Moment, Guid? FormerCoordinator);

/// <summary>The moments between which one event stood for two aircraft.</summary>
/// <param name="ToldBefore">How many notifications had gone before it, some perhaps in its own moment.</param>
internal sealed record WrongMerge(
    long SurvivorKey,
    long AbsorbedKey,
    int From,
    int ToldBefore,
    int Until = int.MaxValue
);

/// <summary>Plays one story, keeps a record of it, and has the promises judged after every step.</summary>
internal sealed class Run(Story story, ISimulatedLadr ladr)
{
    private readonly List<(Step Step, int Moment)> played = [];
    private long seenThrough;

    public Story Story => story;

    public Picture Picture { get; private set; } = null!;

    public DateTime Now { get; private set; }

    public int Moment { get; private set; }

    public List<Delivered> Delivered { get; } = [];

    public List<Told> Told { get; } = [];

    public List<GivenVerdict> Verdicts { get; } = [];

    public List<DoneWork> Work { get; } = [];

    /// <summary>By event, the last moment at which a screen showed it as closed, unless a centre reopened it.</summary>
    public Dictionary<long, int> ClosedAt { get; } = [];

    public List<Subscription> Subscriptions { get; } = [];

    public List<Mute> Mutes { get; } = [];

    public WrongMerge? Merge { get; private set; }

    /// <summary>By event, the last moment at which a screen showed it as cancelled, false or a test.</summary>
    public Dictionary<long, int> StoodDownAt { get; } = [];

    public bool IsMerged => Merge?.Until == int.MaxValue;

    /// <returns>The first broken promise, or null.</returns>
    public async Task<string?> PlayAsync()
    {
        foreach (var subscription in Stage.Subscriptions)
        {
            Subscriptions.Add(subscription);
            await ladr.AddAsync(subscription);
        }

        foreach (var step in story.Steps)
        {
            Moment++;
            Now = step.At;
            played.Add((step, Moment));
            await ladr.PassToAsync(step.At);
            await TakeAsync(step);
            await LookAsync();
            if (Promises.BrokenNow(this) is { } broken)
            {
                return broken;
            }
        }

        return Promises.BrokenAtTheEnd(this);
    }

    public DistressEvent EventOf(Delivered delivered) =>
        Picture.Events[Picture.Positions[delivered.PositionId!.Value].EventKey];

    public bool IsMuted(Subscription subscription, DateTime time) =>
        Mutes.Exists(mute => mute.OwnerId == subscription.OwnerId && mute.StartsAt <= time && time < mute.EndsAt);

    /// <summary>What the address has had about the event, without what may have been about another aircraft.</summary>
    public List<Told> ToldOf(DistressEvent e, string address)
    {
        bool IsInDoubt(Told told, int index) =>
            !IsMerged && told.EventKey == Merge?.SurvivorKey && index >= Merge.ToldBefore && told.Moment < Merge.Until;
        return
        [
            .. Told.Where(
                (told, index) =>
                    told.Address == address
                    && e.Family.Any(member => member.Key == told.EventKey)
                    && !IsInDoubt(told, index)
            ),
        ];
    }

    /// <summary>The story so far, for whoever has to find out why a promise broke.</summary>
    public string Describe()
    {
        var text = new StringBuilder();
        foreach (var (step, moment) in played)
        {
            var told = Told.Where(one => one.Moment == moment)
                .GroupBy(one => (one.EventKey, one.Notice.Cause))
                .ToList();
            if (step is TimePasses && told.Count == 0)
            {
                continue;
            }

            var position = Delivered.Find(one => one.Moment == moment)?.PositionId is { } id
                ? Picture.Positions[id]
                : null;
            var outcome = position is null ? "" : $" -> event {position.HomeKey} [{position.Flags}]";
            text.AppendLine(
                $"{step.At:HH:mm:ss} {(step is Restarts or TimePasses or UndoesMerge ? step.GetType().Name : step)}{outcome}"
            );
            foreach (var alike in told)
            {
                text.AppendLine(
                    $"           {alike.Key}: {string.Join(' ', alike.Select(one => one.Address[..^".example".Length]))}"
                );
            }
        }

        return text.ToString();
    }

    private async Task TakeAsync(Step step)
    {
        switch (step)
        {
            case Arrives { Message: var message }:
                Delivered.Add(
                    new Delivered(message, Now, Moment, await ladr.UploadAsync(message.Contributor, message.Body))
                );
                break;
            case Validates verdict when LatestEventOf(verdict.Aircraft) is { } e:
                if (await ladr.ValidateAsync(verdict.By, e, verdict.Verdict))
                {
                    Verdicts.Add(new GivenVerdict(verdict, e.Key, Moment));
                }

                break;
            case Disowns { Aircraft: var aircraft, By: var by } when IsConfirmedByItsOperator(aircraft):
                await TakeAsync(new Validates(Now, aircraft, by, EventValidation.FalseActivation));
                break;
            case Merges merge
                when LatestEventOf(merge.Survivor) is { } survivor && LatestEventOf(merge.Absorbed) is { } absorbed:
                await ReadOutboxAsync();
                Merge = await ladr.MergeAsync(survivor, absorbed)
                    ? new WrongMerge(survivor.Key, absorbed.Key, Moment, Told.Count)
                    : null;
                break;
            case UndoesMerge when Merge is { } wrong:
                if (await ladr.UndoMergeAsync(Picture.Events[wrong.SurvivorKey], Picture.Events[wrong.AbsorbedKey]))
                {
                    Merge = wrong with { Until = Moment };
                }

                break;
            case Mutes mute:
                Mutes.Add(
                    new Mute
                    {
                        OrganisationId = mute.Owner.Id,
                        StartsAt = Now,
                        EndsAt = mute.Until,
                        Author = "Officer",
                        Why = "Busy",
                    }
                );
                await ladr.AddAsync(Mutes[^1]);
                break;
            case Subscribes { Subscription: var subscription }:
                Subscriptions.Add(subscription);
                await ladr.AddAsync(subscription);
                break;
            case Works work when LatestEventOf(work.Aircraft) is { } e:
                await WorkAsync(work, e);
                break;
            case Restarts:
                await ladr.RestartAsync();
                break;
        }
    }

    private async Task WorkAsync(Works step, DistressEvent e)
    {
        var before = e.Rescue;
        if (!await ladr.WorkAsync(step, e))
        {
            return;
        }

        Work.Add(new DoneWork(step, e.Key, Moment, before.Coordinator?.OrganisationId));
        if (step.Deed == Deed.Reopen && before.IsClosed)
        {
            foreach (var member in e.Family)
            {
                ClosedAt.Remove(member.Key);
            }
        }
    }

    private bool IsConfirmedByItsOperator(Aircraft aircraft) =>
        LatestEventOf(aircraft)?.Annotations.Validation is { Value: EventValidation.Genuine, By: { } by }
        && by.OrganisationId == aircraft.Operator.Id;

    private DistressEvent? LatestEventOf(Aircraft aircraft) =>
        Delivered.FindLast(one => one.PositionId is not null && ReferenceEquals(one.Message.Aircraft, aircraft))
            is { } latest
            ? EventOf(latest)
            : null;

    private async Task ReadOutboxAsync()
    {
        Picture = await ladr.LookAsync();
        foreach (var row in Picture.Outbox.Where(row => row.Sequence > seenThrough && row.IsTold))
        {
            Told.Add(new Told(row.Address, row.EventKey!.Value, Moment, Notice.FromJson(row.Content!)));
            seenThrough = row.Sequence;
        }
    }

    private async Task LookAsync()
    {
        await ReadOutboxAsync();
        var closed = Picture.Events.Values.Where(e => e.MergedIntoKey is null && e.Rescue.IsClosed);
        foreach (var member in closed.SelectMany(e => e.Family))
        {
            ClosedAt[member.Key] = Moment;
        }

        foreach (var e in Picture.Events.Values.Where(e => e.MergedIntoKey is null && Screen.StandsDown(e)))
        {
            foreach (var member in e.Family)
            {
                StoodDownAt[member.Key] = Moment;
            }
        }
    }
}
