using System.Text;
using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Notifications.Channels;
using MailKit.Net.Smtp;
using MailKit.Security;

namespace LADR.Core.Operations.SelfTesting;

/// <summary>Takes a trial alert through the SMTP client, to a script in memory. No connection is made.</summary>
internal static class TrialMail
{
    /// <returns>The script's answer to the mail.</returns>
    public static async Task<string> HandOverAsync(DateTime now, CancellationToken ct)
    {
        var alerts = TrialDistress.Alerts(TrialDistress.ReadInMemory(now), RosterSnapshot.Empty, AreaIndex.Empty, now);
        using var message = TrialWording.MailOf(alerts.First(alert => alert.Channel == ChannelKind.Email));
        using var client = new SmtpClient();
        await client.ConnectAsync(new Script(), "ladr.invalid", 25, SecureSocketOptions.None, ct);
        return await client.SendAsync(message, ct);
    }

    /// <summary>Gives the next answer at each read. What is written goes no further.</summary>
    private sealed class Script : MemoryStream
    {
        private readonly Queue<string> answers = new([
            "220 Ready",
            "250-Hello\r\n250-SIZE\r\n250 8BITMIME",
            "250 Sender taken",
            "250 Recipient taken",
            "354 Go on",
            "250 Dropped",
        ]);

        public override async Task<int> ReadAsync(
            byte[] buffer,
            int offset,
            int count,
            CancellationToken cancellationToken
        ) => await ReadAsync(buffer.AsMemory(offset, count), cancellationToken);

        public override async ValueTask<int> ReadAsync(
            Memory<byte> buffer,
            CancellationToken cancellationToken = default
        )
        {
            // A real server never answers at once, and waiting is among the code to run.
            await Task.Yield();
            return answers.TryDequeue(out var answer) ? Encoding.ASCII.GetBytes($"{answer}\r\n", buffer.Span) : 0;
        }
    }
}
