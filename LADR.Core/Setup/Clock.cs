namespace LADR.Core.Setup;

internal static class Clock
{
    /// <summary>The time in UTC, as it will read back from either store.</summary>
    public static DateTime Now(this TimeProvider clock) => clock.GetUtcNow().UtcDateTime.ToMicroseconds();

    /// <summary>PostgreSQL keeps microseconds, so finer times would not equal their stored selves.</summary>
    public static DateTime ToMicroseconds(this DateTime time) =>
        new(time.Ticks - (time.Ticks % TimeSpan.TicksPerMicrosecond), DateTimeKind.Utc);

    public static DateTime ToHour(this DateTime time) => time.Date.AddHours(time.Hour);

    public static DateTime Later(DateTime a, DateTime b) => a > b ? a : b;

    public static DateTime? Later(DateTime? a, DateTime? b) => a is null || b > a ? b : a;

    public static DateTime Earlier(DateTime a, DateTime b) => a < b ? a : b;

    public static DateTime ToMonth(this DateTime time) => new(time.Year, time.Month, 1, 0, 0, 0, DateTimeKind.Utc);
}
