using System.Net.Mail;
using System.Text.RegularExpressions;
using LADR.Core.Notifications.Notices;

namespace LADR.Core.Notifications.Channels;

/// <summary>Gives each address one spelling, so that two subscriptions to it make one delivery.</summary>
internal static partial class Addresses
{
    public const int MaxLength = 500;

    /// <summary>An organisation's queue follows from its ID, so nobody can choose another's.</summary>
    public static string Queue(Guid organisationId) => $"ladr.{organisationId}";

    /// <summary>The address as it is stored, or null if the channel cannot send to it.</summary>
    public static string? Normalise(ChannelKind channel, string? typed)
    {
        var text = typed?.Trim() ?? "";
        if (text.Length > MaxLength || text.Any(char.IsControl))
        {
            return null;
        }

        return channel switch
        {
            ChannelKind.Email => AsEmail(text),
            ChannelKind.Sms or ChannelKind.Voice => AsPhone(text),
            ChannelKind.Aftn => AsAftn(text),
            ChannelKind.Webhook => AsWebhook(text),
            _ => null,
        };
    }

    /// <summary>The address for logs and other people's lists. The path of a webhook often holds a token.</summary>
    public static string ForLists(ChannelKind channel, string address) =>
        channel == ChannelKind.Webhook ? new Uri(address).GetLeftPart(UriPartial.Authority) : address;

    public static string Expected(ChannelKind channel) =>
        channel switch
        {
            ChannelKind.Email => "one email address, such as ops@rcc.example",
            ChannelKind.Sms or ChannelKind.Voice => "a phone number with its country code, such as +44 7700 900123",
            ChannelKind.Aftn => "an AFTN address of 8 letters, such as EGGXZOZX",
            ChannelKind.Webhook => "an https address with no user name, such as https://rcc.example/ladr",
            _ => "the organisation's own queue",
        };

    private static string? AsEmail(string text) =>
        Email().IsMatch(text) && MailAddress.TryCreate(text, out _) ? text.ToLowerInvariant() : null;

    private static string? AsPhone(string text)
    {
        var number = Phone().Match(PhoneSpacing().Replace(text, ""));
        return number.Success ? $"+{number.Groups[1]}" : null;
    }

    private static string? AsAftn(string text) => Aftn().IsMatch(text) ? text.ToUpperInvariant() : null;

    private static string? AsWebhook(string text)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out var url))
        {
            return null;
        }

        var isPlainHttps = url is { Scheme: "https", UserInfo: "", Fragment: "" };
        return isPlainHttps && url.AbsoluteUri.Length <= MaxLength ? url.AbsoluteUri : null;
    }

    [GeneratedRegex(@"^[\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*@[\w-]+(\.[\w-]+)*$")]
    private static partial Regex Email();

    // "+44 (0)20..." carries a trunk zero that is not dialled from abroad.
    [GeneratedRegex(@"\(0\)|[\s().-]")]
    private static partial Regex PhoneSpacing();

    [GeneratedRegex(@"^(?:\+|00)([1-9][0-9]{6,14})$")]
    private static partial Regex Phone();

    [GeneratedRegex("^[A-Za-z]{8}$")]
    private static partial Regex Aftn();
}
