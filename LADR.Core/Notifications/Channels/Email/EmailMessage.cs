using System.Net;
using System.Text;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Words;
using MimeKit;

namespace LADR.Core.Notifications.Channels.Email;

/// <summary>A notice as an email, in text and in HTML that loads nothing from outside.</summary>
internal static class EmailMessage
{
    /// <param name="isShared">It goes to several, and so names none of them.</param>
    public static MimeMessage Write(Envelope envelope, MailboxAddress from, bool isShared = false)
    {
        var words = new Wording(envelope);
        var domain = from.GetAddress(idnEncode: true).Split('@')[^1];
        var body = new BodyBuilder { TextBody = Text(words, envelope.Notice), HtmlBody = Html(words, envelope.Notice) };
        var message = new MimeMessage([new Header(HeaderId.MessageId, $"<{envelope.TextId ?? envelope.Id}@{domain}>")])
        {
            Subject = words.Subject,
            Date = new DateTimeOffset(envelope.Notice.IssuedAt.Ticks, TimeSpan.Zero),
            Body = body.ToMessageBody(),
        };
        // An address holds on to every message that it is put in.
        message.From.Add(from.Clone());
        message.To.Add(
            isShared ? new GroupAddress("undisclosed-recipients") : new MailboxAddress(null, envelope.Address)
        );

        // Keeps out-of-office replies away.
        message.Headers.Add("Auto-Submitted", "auto-generated");
        if (envelope.Notice.Event is { } facts)
        {
            // Every mail about an event answers one ID, so they thread even if the first never arrived.
            message.InReplyTo = $"event-{facts.Id}@{domain}";
            message.References.Add(message.InReplyTo);
            message.Importance = words.Marking is null ? MessageImportance.High : MessageImportance.Normal;
        }

        return message;
    }

    private static string Text(Wording words, Notice notice)
    {
        string?[] paragraphs =
        [
            Warning(words, notice),
            words.Explanation,
            notice.Summons?.Text?.ReplaceLineEndings("\n"),
            string.Join('\n', words.Facts().Select(fact => $"{fact.Label + ":", -15} {fact.Value}")),
            words.Link,
            words.MuteLink is { } mute ? $"To mute this aircraft: {mute}" : null,
        ];
        return string.Join("\n\n", paragraphs.Where(paragraph => !string.IsNullOrEmpty(paragraph))) + "\n";
    }

    private static string Html(Wording words, Notice notice)
    {
        var html = new StringBuilder("""<!DOCTYPE html><html lang="en"><body style="font:16px/1.4 sans-serif">""");
        if (Warning(words, notice) is { } warning)
        {
            Add("""<p style="background:#ffe9a8;color:#000;padding:8px;font-weight:bold">""", warning, "</p>");
        }

        Add("""<h1 style="font-size:20px">""", Wording.Summary(notice), "</h1>");
        Add("""<p style="white-space:pre-line">""", words.Explanation, "</p>");
        if (notice.Summons?.Text is { } report)
        {
            Add("<pre>", report, "</pre>");
        }

        html.Append("<table>");
        foreach (var (label, value) in words.Facts())
        {
            Add("""<tr><th style="text-align:left;font-weight:normal;padding-right:16px">""", label, "</th>");
            Add("<td><b>", value, "</b></td></tr>");
        }

        html.Append("</table>");
        if (words.Link is { } link)
        {
            Add("<p><a href=\"", link, "\">");
            Add("", notice.Event is null ? link : "Open the live track in LADR", "</a></p>");
        }

        if (words.MuteLink is { } mute)
        {
            Add("<p><a href=\"", mute, "\">Mute this aircraft</a></p>");
        }

        return html.Append("</body></html>").ToString();

        void Add(string before, string text, string after) =>
            html.Append(before).Append(WebUtility.HtmlEncode(text)).Append(after).Append('\n');
    }

    private static string? Warning(Wording words, Notice notice) =>
        words.Marking is null ? null
        : notice.Letter is null ? $"{words.Marking}. This is not a real distress notification."
        : $"{words.Marking}. This LADR is not the one in operational use.";
}
