using LADR.Core.Access;
using LADR.Core.Setup;
using MimeKit;

namespace LADR.Core.Notifications.Channels.Email;

internal sealed record KeptMail(string Name, string To, string Subject, DateTime Date, string Text);

/// <summary>The mail that was written to the data folder for want of a mail server.</summary>
internal sealed class UnsentMail(LadrSettings settings)
{
    public string Folder { get; } = Path.Combine(settings.DataDirectory, "mail");

    /// <summary>The latest, for the demo alone: elsewhere it holds other people's events and password links.</summary>
    public IReadOnlyList<KeptMail> Latest(Viewer viewer, int count) =>
        !settings.IsDemo || viewer.IsNobody
            ? []
            : [.. Files().OrderByDescending(file => file.LastWriteTimeUtc).Take(count).Select(Read)];

    public void MakePrivate() => PrivateFiles.RestrictAllIn(Folder, "*.eml");

    public void DeleteBefore(DateTime time)
    {
        foreach (var file in Files().Where(file => file.LastWriteTimeUtc < time))
        {
            file.Delete();
        }
    }

    private static KeptMail Read(FileInfo file)
    {
        using var mail = MimeMessage.Load(file.FullName);
        return new KeptMail(file.Name, $"{mail.To}", mail.Subject ?? "", mail.Date.UtcDateTime, mail.TextBody ?? "");
    }

    private FileInfo[] Files() => Directory.Exists(Folder) ? new DirectoryInfo(Folder).GetFiles("*.eml") : [];
}
