using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using LADR.Core.Notifications.Notices;
using LADR.Core.Notifications.Words;
using LADR.Core.Setup;

namespace LADR.Core.Notifications.Channels.Webhooks;

/// <summary>A notice as JSON, and its signature as Standard Webhooks defines it.</summary>
internal static class WebhookMessage
{
    private const string SecretPrefix = "whsec_";

    public static string NewSecret() => SecretPrefix + Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));

    public static string Sign(string secret, string id, long timestamp, byte[] body)
    {
        byte[] signed = [.. Encoding.UTF8.GetBytes($"{id}.{timestamp}."), .. body];
        var key = Convert.FromBase64String(secret[SecretPrefix.Length..]);
        return $"v1,{Convert.ToBase64String(HMACSHA256.HashData(key, signed))}";
    }

    public static byte[] Write(Envelope envelope)
    {
        var words = new Wording(envelope);
        var notice = envelope.Notice;
        var data = notice.Event is not { } facts
            ? null
            : new
            {
                EventId = facts.Id,
                Url = words.Link,
                Status = notice.IsOutOfSight ? null : facts.Status,
                facts.Receiving,
                facts.StoodDown,
                facts.CancelledBy,
                facts.WentBackTo,
                Validation = notice.IsOutOfSight ? null : facts.Validation,
                facts.ValidatedBy,
                facts.ValidationReason,
                OperatorAnswers = facts.Remarks.Select(one => new
                {
                    Answer = ApiNames.Of(one.Answer),
                    one.Organisation,
                    one.Reason,
                }),
                Motion = new
                {
                    facts.Motion.TrackDeg,
                    facts.Motion.SpeedKt,
                    facts.Motion.VerticalFtPerMin,
                    Derived = facts.Motion.IsDerived,
                },
                AltitudeRange = facts.Height is { } height ? new { height.LowestFt, height.HighestFt } : null,
                ImpactSignAt = facts.ImpactSign?.At,
                News = notice.News?.Select(one => new
                {
                    Kind = ApiNames.Of(one.Kind),
                    one.From,
                    one.Text,
                }),
                MuteUrl = words.MuteLink,
                facts.Operator,
                facts.Aircraft,
                facts.TestBeacon,
                Phase = facts.Rescue?.Phase is { } phase ? ApiNames.Of(phase) : null,
                facts.Rescue?.Coordinator,
                facts.Rescue?.PersonsOnBoard,
                Closure = facts.Rescue?.Closure is { } outcome
                    ? new { Outcome = ApiNames.Of(outcome), Reason = facts.Rescue.ClosureReason }
                    : null,
                Summons = notice.Summons is { } summons ? ApiNames.Of(summons.Kind) : null,
                SituationReport = notice.Summons?.Text,
                notice.NearbyCase,
                EnteredFir = notice.Fir,
                Cause = notice.Cause is { } cause ? ApiNames.Of(cause) : null,
                Doubtful = notice.IsDoubtful,
                OtherOpenEventId = notice.OtherOpenEvent,
                Unconfirmed = facts.Unconfirmed is not { } place
                    ? null
                    : new
                    {
                        place.Time,
                        place.Point.Latitude,
                        place.Point.Longitude,
                        Coarse = place.IsCoarse,
                        place.Firs,
                        place.NearbyFirs,
                    },
                LastKnown = new
                {
                    Time = facts.PositionTime,
                    facts.Point?.Latitude,
                    facts.Point?.Longitude,
                    facts.AltitudeFt,
                    facts.GroundSpeedKt,
                    facts.UncertaintyM,
                    facts.ReceivedAt,
                    facts.Flags,
                    facts.Faults,
                    facts.Firs,
                    facts.NearbyFirs,
                },
            };
        var body = new
        {
            words.Marking,
            Type = Wording.Name(notice.Reason),
            Timestamp = notice.IssuedAt,
            Text = words.Subject,
            Data = data,
        };
        return JsonSerializer.SerializeToUtf8Bytes(body, JsonSerializerOptions.Web);
    }
}
