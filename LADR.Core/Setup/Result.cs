namespace LADR.Core.Setup;

public enum ResultKind
{
    Done,
    NotFound,
    Forbidden,
    Invalid,

    /// <summary>It was in order, but another's act or the present state stands in its way.</summary>
    Conflict,
}

/// <summary>How an action ended. A refusal carries a sentence for the person who asked.</summary>
public sealed record Result(ResultKind Kind, string Message)
{
    public static Result Done { get; } = new(ResultKind.Done, "");

    public bool IsDone => Kind == ResultKind.Done;

    /// <summary>What was asked for is so already, and nothing more was done.</summary>
    public static Result AlreadyDone(string message) => new(ResultKind.Done, message);

    public static Result NotFound(string message) => new(ResultKind.NotFound, message);

    public static Result Forbidden(string message) => new(ResultKind.Forbidden, message);

    public static Result Invalid(string message) => new(ResultKind.Invalid, message);

    public static Result Conflict(string message) => new(ResultKind.Conflict, message);
}
