using System.Text;
using LADR.Core.Access;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Subscriptions;
using LADR.Tests.Simulation.Judging;
using LADR.Tests.Simulation.World;

namespace LADR.Tests.Simulation.Running;

/// <summary>A message that has reached LADR for the first time.</summary>
/// <param name="GavePosition">By its receipt.</param>
internal sealed record Delivered(Message Message, DateTime At, int Moment, bool GavePosition);

/// <summary>An act that LADR accepted, with the row as its author saw it.</summary>
internal sealed record Done<T>(T Step, Row On, int Moment);

/// <summary>The moments between which one row stood for two aircraft.</summary>
/// <param name="ToldBefore">How many notifications had gone before it, some perhaps in its own moment.</param>
internal sealed record WrongMerge(Guid SurvivorId, Guid AbsorbedId, int From, int ToldBefore, int Until = int.MaxValue);

/// <summary>Plays one story, keeps what people were shown and told, and has the promises judged after every step.</summary>
internal sealed class Run(Story story, ISimulatedLadr ladr)
{
    private readonly HashSet<Message> arrived = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, List<(Told Told, int Index)>> toldByAddress = [];
    private readonly List<(Step Step, List<Row> Board)> played = [];

    public Story Story => story;

    public Step Step => story.Steps[Moment - 1];

    public List<Row> Board { get; private set; } = [];

    public List<Row> BoardBefore { get; private set; } = [];

    public DateTime Now { get; private set; }

    public int Moment { get; private set; }

    public List<Delivered> Delivered { get; } = [];

    public List<Told> Told { get; } = [];

    public List<Done<Validates>> Verdicts { get; } = [];

    public List<Done<Works>> Work { get; } = [];

    public List<Subscription> Subscriptions { get; } = [];

    public List<Mute> Mutes { get; } = [];

    public WrongMerge? Merge { get; private set; }

    /// <summary>By link, the last moment at which its row showed cancelled, false, test or closed.</summary>
    public Dictionary<Guid, int> CalledOffAt { get; } = [];

    public bool IsMerged => Merge?.Until == int.MaxValue;

    /// <summary>The message that this step brought, if it was new.</summary>
    public Delivered? Arrival => Delivered is [.., var latest] && latest.Moment == Moment ? latest : null;

    /// <returns>The first broken promise, or null.</returns>
    public async Task<string?> PlayAsync(Func<string?>? alsoJudge = null)
    {
        foreach (var subscription in Stage.Subscriptions)
        {
            await SubscribeAsync(subscription);
        }

        var promises = new Promises(this);
        foreach (var step in story.Steps)
        {
            Moment++;
            Now = step.At;
            await ladr.PassToAsync(step.At);
            if (step is not (Arrives or TimePasses))
            {
                await LookAsync(Moment - 1);
            }

            BoardBefore = Board;
            await TakeAsync(step);
            await LookAsync(Moment);
            played.Add((step, Board));
            if ((promises.BrokenNow() ?? alsoJudge?.Invoke()) is { } broken)
            {
                return broken;
            }
        }

        return promises.BrokenAtTheEnd();
    }

    public bool IsMuted(Subscription subscription, DateTime time) =>
        Mutes.Exists(mute => mute.OwnerId == subscription.OwnerId && mute.StartsAt <= time && time < mute.EndsAt);

    /// <summary>The board as it was after that moment's step.</summary>
    public List<Row> Shown(int moment) => moment == 0 ? [] : played[moment - 1].Board;

    public IEnumerable<Told> ToldTo(string address) => toldByAddress[address].Select(one => one.Told);

    /// <summary>What the address has had that leads to this row, without what may have been about another aircraft.</summary>
    public List<Told> ToldOf(Row row, string address)
    {
        bool IsInDoubt(Told told, int index) =>
            !IsMerged && told.Link == Merge?.SurvivorId && index >= Merge.ToldBefore && told.Moment < Merge.Until;

        return
        [
            .. toldByAddress[address]
                .Where(one => row.Links.Contains(one.Told.Link) && !IsInDoubt(one.Told, one.Index))
                .Select(one => one.Told),
        ];
    }

    /// <summary>The messages about the aircraft that have given positions, in order of arrival.</summary>
    public List<Delivered> Of(Aircraft aircraft) =>
        Delivered.FindAll(one => one.GavePosition && one.Message.Aircraft == aircraft);

    /// <summary>The story so far, for whoever has to find out why a promise broke.</summary>
    public string Describe()
    {
        var text = new StringBuilder();
        var shown = "";
        foreach (var (index, (step, board)) in played.Index())
        {
            var told = Told.Where(one => one.Moment == index + 1)
                .GroupBy(one => $"{$"{one.Link}"[..4]} {one.Cause}")
                .ToList();
            var rows = string.Join(
                " | ",
                board.Select(row =>
                    $"{$"{row.Id}"[..4]} {row.Says.Status} {row.Says.Validation[..3]} {row.Says.Closure} "
                    + $"{row.Place?.Point.Longitude} {string.Join('+', row.Place?.Flags ?? [])}{(row.HasUnconfirmed ? "?" : "")}"
                )
            );
            if (step is not TimePasses || told.Count > 0)
            {
                text.AppendLine(
                    $"{step.At:HH:mm:ss} {(step is Restarts or TimePasses or UndoesMerge ? step.GetType().Name : step)}{(rows == shown ? "" : $" -> {rows}")}"
                );
                shown = rows;
            }

            foreach (var alike in told)
            {
                text.AppendLine(
                    $"           {alike.Key}: {string.Join(' ', alike.Select(one => one.Address[..^".example".Length]))}"
                );
            }
        }

        return text.ToString();
    }

    /// <summary>Only its own centre may merge or part a case.</summary>
    private static Organisation CentreOf(params Row?[] rows) =>
        Stage.Everyone.FirstOrDefault(
            centre => Array.Exists(rows, row => row?.Says.Coordinator == centre.Name),
            Stage.Centre
        );

    private async Task TakeAsync(Step step)
    {
        switch (step)
        {
            case Arrives { Message: var message }:
                var gavePosition = await ladr.UploadAsync(message.Contributor, message.Body);
                if (arrived.Add(message) || gavePosition)
                {
                    Delivered.Add(new Delivered(message, Now, Moment, gavePosition));
                }

                break;
            case Validates verdict
                when RowOf(verdict.Aircraft) is { } row
                    && await ladr.ValidateAsync(verdict.By, row.Id, verdict.Verdict):
                Verdicts.Add(new(verdict, row, Moment));
                break;
            case Acknowledges acknowledgement when RowOf(acknowledgement.Aircraft) is { } row:
                await ladr.AcknowledgeAsync(acknowledgement.By, row.Id);
                break;
            case Merges merge when RowOf(merge.Survivor) is { } survivor && RowOf(merge.Absorbed) is { } absorbed:
                var isMerged = await ladr.MergeAsync(CentreOf(survivor, absorbed), survivor.Id, absorbed.Id);
                Merge = isMerged ? new WrongMerge(survivor.Id, absorbed.Id, Moment, Told.Count) : null;
                break;
            case UndoesMerge when Merge is { } wrong:
                var centre = CentreOf(Board.Find(row => row.Links.Contains(wrong.SurvivorId)));
                Merge = await ladr.UndoMergeAsync(centre, wrong.SurvivorId, wrong.AbsorbedId)
                    ? wrong with
                    {
                        Until = Moment,
                    }
                    : wrong;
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
                await SubscribeAsync(subscription);
                break;
            case Works work when RowOf(work.Aircraft) is { } row && await ladr.WorkAsync(work, row.Id):
                Work.Add(new(work, row, Moment));
                break;
            case Restarts:
                await ladr.RestartAsync();
                break;
        }
    }

    private Task SubscribeAsync(Subscription subscription)
    {
        Subscriptions.Add(subscription);
        toldByAddress[subscription.Address] = [];
        return ladr.AddAsync(subscription);
    }

    private Row? RowOf(Aircraft aircraft) => Board.Where(row => row.IsOf(aircraft)).MaxBy(row => row.LastReceivedAt);

    /// <param name="after">The moment of the last step that has been taken.</param>
    private async Task LookAsync(int after)
    {
        Board = (await ladr.BoardAsync()).ConvertAll(view => Row.Of(view, Now));
        Dictionary<string, Notice> read = new(ReferenceEqualityComparer.Instance);
        foreach (var delivery in await ladr.SentAsync())
        {
            var notice = read[delivery.Content!] = read.GetValueOrDefault(delivery.Content!)
                ?? Notice.FromJson(delivery.Content!);
            toldByAddress[delivery.Address].Add((Running.Told.Of(delivery, notice, Moment), Told.Count));
            Told.Add(toldByAddress[delivery.Address][^1].Told);
        }

        // A centre that reopens what it had closed has seen no new sign, and alerts only those who were told of the closure.
        var wasReopened =
            Work is [.., { Step.Deed: Deed.Reopen, On.Says.Closure: not null } latest] && latest.Moment == Moment;
        foreach (var row in Board)
        {
            foreach (var link in row.Links)
            {
                if (row.Says.IsCalledOff)
                {
                    CalledOffAt[link] = after;
                }
                else if (wasReopened && row.Id == Work[^1].On.Id)
                {
                    CalledOffAt.Remove(link);
                }
            }
        }
    }
}
