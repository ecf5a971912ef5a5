using LADR.Core.Notifications.Words;

namespace LADR.Core.Notifications.Outbox;

internal enum OutcomeKind
{
    Delivered,

    /// <summary>The gateway has it, and has not said that it went on.</summary>
    Unconfirmed,

    /// <summary>It may pass by itself.</summary>
    Retry,

    /// <summary>Final: nothing will ever reach this address.</summary>
    WrongAddress,

    /// <summary>The administrator can mend it, so the notification is kept and they are told.</summary>
    WrongSetUp,

    NotSetUp,

    /// <summary>A telephone call reached no person.</summary>
    Unanswered,
}

/// <summary>What came of one attempt. The detail is shown to people, so it never holds a secret.</summary>
internal sealed record Outcome(OutcomeKind Kind, string? Detail = null)
{
    private const int MaxDetail = 300;

    public static Outcome Delivered { get; } = new(OutcomeKind.Delivered);

    /// <summary>The least time before the next attempt.</summary>
    public TimeSpan NotWithin { get; init; }

    /// <summary>The fault would meet a message to any address.</summary>
    public bool BlamesChannel { get; init; }

    /// <summary>The gateway's name for the message, by which to ask what became of it.</summary>
    public string? Receipt { get; init; }

    public bool IsWorthRetrying => Kind is OutcomeKind.Retry or OutcomeKind.WrongSetUp or OutcomeKind.Unanswered;

    public static Outcome Failure(OutcomeKind kind, string why) =>
        new(kind, Wording.OneLine(why, MaxDetail))
        {
            BlamesChannel = kind is OutcomeKind.Retry or OutcomeKind.WrongSetUp,
        };

    public static Outcome Unconfirmed(string why) => new(OutcomeKind.Unconfirmed, why);

    public static Outcome Unanswered(string why) =>
        new(OutcomeKind.Unanswered, why) { NotWithin = TimeSpan.FromSeconds(30) };

    public static Outcome Retry(string why) => Failure(OutcomeKind.Retry, why);

    public static Outcome NotSetUp(string why) => new(OutcomeKind.NotSetUp, why);
}
