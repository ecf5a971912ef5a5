using LADR.Core.Messages;
using LADR.Core.Setup;
using Microsoft.AspNetCore.Components;

namespace LADR.Console.Components.Shared;

/// <summary>A UTC date and time. A time with no date is the one nearest to now, and the field says which that is.</summary>
public sealed class TimeField : ReadField<DateTime>
{
    protected override string Example => "yyyy-mm-dd hh:mm";

    [Inject]
    private TimeProvider Clock { get; set; } = null!;

    protected override (DateTime? Value, string? Problem) Read(string typed) =>
        TypedTime.Read(typed, Clock.Now()) is { } time ? (time, null) : (null, TypedTime.Expected);

    protected override string Write(DateTime value) => TypedTime.Write(value);
}
