using LADR.Core.Events;
using LADR.Tests.Notifications;

namespace LADR.Tests.Operations;

/// <summary>
/// One story, as versions 1 and 2 each stored it. An aircraft's callsign says what became of it, and the cases are
/// only in version 2's. ARCHIVED and ARCHCASE are in an archive, and those that begin with OLD are three days old.
/// The desk wants every reason, the east wants KZWY, and the chief of KZDC is to hear after 15 minutes.
/// </summary>
internal static class OldStory
{
    /// <summary>Half a minute after the release was stopped.</summary>
    public static readonly DateTime Now = TestLadr.Start.AddDays(38).AddHours(1);

    public static TheoryData<StoreKind, int> StoresAndFormats =>
        new()
        {
            { StoreKind.Sqlite, 1 },
            { StoreKind.Sqlite, 2 },
            { StoreKind.Postgres, 1 },
            { StoreKind.Postgres, 2 },
        };

    public static string Dump(int format) => $"{format}.story.sql";

    /// <summary>An installation with no data, which has not started.</summary>
    public static async Task<Timeline> EmptyAsync(StoreKind store)
    {
        var mail = await MailServer.Started();
        return new Timeline(TestLadr.WithoutData(store, Now, mail.Settings), mail);
    }

    /// <summary>The data as the release left it. Nothing has started.</summary>
    public static async Task<Timeline> InstallAsync(StoreKind store, int format)
    {
        var t = await EmptyAsync(store);
        await ReleasedData.InstallAsync(t.Ladr, Dump(format));
        return t;
    }

    public static async Task<Timeline> OpenAsync(StoreKind store, int format)
    {
        var t = await InstallAsync(store, format);
        await t.Ladr.RestartAsync();
        return t;
    }

    public static async Task<Dictionary<string, EventView>> EventsAsync(Timeline t) =>
        (await t.Ladr.EventsAsync()).ToDictionary(e => e.Aircraft.Callsign!);

    /// <summary>Every notification since the upgrade, once nothing is owed: to whom, what, and of which aircraft.</summary>
    public static async Task<string[]> NewsAsync(Timeline t, params string[] callsigns)
    {
        await t.ToldAsync();
        var news =
            from mail in t.Mail.Received
            where mail.To != Cast.Email(Cast.Admin)
            let headline = mail.Subject["LADR ".Length..].Split(": ")
            let callsign = headline[1].Split(' ')[0]
            where callsigns.Length == 0 || callsigns.Contains(callsign)
            select $"{callsign} {mail.To.Split('@')[0]}: {headline[0]}";
        return [.. news.Order(StringComparer.Ordinal)];
    }
}
