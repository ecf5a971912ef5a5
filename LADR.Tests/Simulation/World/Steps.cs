using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Tests.Simulation.World;

/// <summary>One thing that happens to LADR. An act falls on the row that last heard the aircraft.</summary>
internal abstract record Step(DateTime At);

internal sealed record Arrives(DateTime At, Message Message) : Step(At)
{
    public override string ToString() => Message.ToString();
}

internal sealed record Validates(DateTime At, Aircraft Aircraft, Organisation By, EventValidation Verdict) : Step(At)
{
    public override string ToString() => $"{By.Name} calls {Aircraft.Registration} {Verdict}";
}

internal sealed record Acknowledges(DateTime At, Aircraft Aircraft, Organisation By) : Step(At)
{
    public override string ToString() => $"{By.Name} acknowledges {Aircraft.Registration}";
}

/// <summary>A rescue centre takes two aircraft for one.</summary>
internal sealed record Merges(DateTime At, Aircraft Survivor, Aircraft Absorbed) : Step(At)
{
    public override string ToString() => $"{Absorbed.Registration} is merged into {Survivor.Registration}";
}

internal sealed record UndoesMerge(DateTime At) : Step(At);

internal sealed record Mutes(DateTime At, Organisation Owner, DateTime Until) : Step(At)
{
    public override string ToString() => $"{Owner.Name} mutes until {Until:HH:mm:ss}";
}

internal sealed record Subscribes(DateTime At, Subscription Subscription) : Step(At)
{
    public override string ToString() => $"{Subscription.Address} subscribes";
}

internal sealed record Restarts(DateTime At) : Step(At);

internal sealed record TimePasses(DateTime At) : Step(At);

internal sealed record Story(int Seed, Troubles Troubles, IReadOnlyList<Step> Steps);
