using System.Globalization;

namespace LADR.Console.Components.Shared;

/// <summary>The typed half of a <see cref="DayField"/>. A day such as 03/04/2027 is refused: countries read it differently.</summary>
public sealed class TypedDayField : ReadField<DateTime>
{
    private static readonly string[] Forms = ["yyyy-M-d", "yyyy/M/d", "yyyyMMdd", "d MMM yyyy", "d MMMM yyyy"];

    protected override string Example => "yyyy-mm-dd";

    protected override (DateTime? Value, string? Problem) Read(string typed) =>
        DateOnly.TryParseExact(typed, Forms, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? (day.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc), null)
            : (null, "Give it as yyyy-mm-dd.");

    protected override string Write(DateTime value) => value.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
}
