using LADR.Core.Access;
using LADR.Core.Events;
using LADR.Core.Events.Actions;
using LADR.Core.Notifications.Channels.Voice;
using LADR.Core.Setup;
using LADR.Core.Storage;

namespace LADR.Core.Notifications.Sending;

/// <summary>Acts on what Twilio reports of a call: its end, or the key that was pressed.</summary>
internal sealed class CallAnswers(
    VoiceChannel voice,
    Confirmations confirmations,
    Courier courier,
    EventActions actions,
    Store store,
    Roster roster,
    LadrSettings settings
)
{
    /// <param name="step">The last part of the address that Twilio called.</param>
    /// <returns>What Twilio is to say next, in its markup. Null unless Twilio has signed the request.</returns>
    public async Task<string?> TakeAsync(
        Guid id,
        string step,
        Dictionary<string, string> fields,
        string signature,
        CancellationToken ct
    )
    {
        var url = VoiceChannel.CallbackUrl(new Uri(settings.PublicUrl!), id, step);
        if (!voice.IsSetUp || !voice.Account.HasSigned(url, fields, signature))
        {
            return null;
        }

        var key = fields.GetValueOrDefault("Digits");
        var outcome =
            step == "key"
                ? VoiceChannel.KeyPressed
                : VoiceChannel.OutcomeOf(
                    fields.GetValueOrDefault("CallStatus"),
                    fields.GetValueOrDefault("AnsweredBy")
                );
        var delivery = await confirmations.TakeCallReportAsync(id, fields.GetValueOrDefault("CallSid"), outcome, ct);
        if (step != "key" || delivery is not { IsNotification: true, Content: not null })
        {
            return CallScript.Closing("Thank you. Goodbye.");
        }

        if (key != "1")
        {
            return CallScript.Write(courier.EnvelopeOf(delivery), url);
        }

        var isDone =
            await store.ReadAsync(db => db.SurvivorAsync(delivery.EventKey)) is { } e
            && (await actions.AcknowledgeAsync(roster.ViewerOf(delivery.OrganisationId), e.Id)).IsDone;
        return CallScript.Closing(
            isDone
                ? "You have acknowledged for your organisation. Goodbye."
                : "Your acknowledgement was not recorded. Please acknowledge on the screen."
        );
    }
}
