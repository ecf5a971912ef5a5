using LADR.Core.Events;
using LADR.Core.Events.Claims;
using LADR.Core.Events.Coordination;
using LADR.Core.Rescue.Flights;
using LADR.Core.Setup;

namespace LADR.Core.Rescue;

/// <summary>Recording the phase and the flight details.</summary>
internal static class Recording
{
    public static Result Phase(RecordedAct act, EmergencyPhase phase)
    {
        var rescue = act.Event.Rescue;
        if (rescue.Closure is { } closure)
        {
            return Result.Conflict($"{closure.By.Organisation} has closed this event. It must be reopened first.");
        }

        if (rescue.Phase?.Value == phase)
        {
            return Result.Done;
        }

        act.Set(rescue with { Phases = [new RecordedPhase(phase, act.Signed())] });
        return act.Record(EventLogKind.PhaseRecorded, $"{phase.Words()}.");
    }

    public static Result FlightDetails(
        RecordedAct act,
        IReadOnlyDictionary<FlightField, string> typed,
        AtsReading? source
    )
    {
        var rescue = act.Event.Rescue;
        var flight = rescue.Flight;
        var by = act.Signed();
        List<FlightDetail> changed = [];
        foreach (var (field, text) in typed.OrderBy(detail => detail.Key))
        {
            var (value, problem) = field.Read(text);
            if (problem is not null)
            {
                return Result.Invalid(problem);
            }

            var known = flight.FirstOrDefault(detail => detail.Field == field);
            var message =
                source is { Type: { } type } && source.Details.GetValueOrDefault(field) == text
                    ? new PastedMessage(type, source.Callsign)
                    : null;

            // Someone has typed it since the message was read, and a message removes only what another one gave.
            if (message is not null && value == "" && known?.Message is null)
            {
                continue;
            }

            var isOfNewMessage = message is not null && known?.Message is not null && known.Message != message;
            if (value != (known?.Value ?? "") || known is { IsInDoubt: true } || isOfNewMessage)
            {
                changed.Add(new FlightDetail(field, value, by) { Message = message });
            }
        }

        if (changed.Count == 0)
        {
            return Result.Done;
        }

        var kept = rescue.Details.Where(detail => !changed.Exists(other => other.Field == detail.Field));
        act.Set(rescue with { Details = [.. kept, .. changed.Where(detail => detail.Value.Length > 0)] });
        var from = source is null ? "" : $" from the {source.Type} of {source.Callsign ?? "an unnamed flight"}";
        var values = changed.Select(detail =>
            $"{detail.Field.Name()}: {(detail.Value.Length == 0 ? "removed" : detail.Shown())}"
        );
        return act.Record(EventLogKind.FlightDetailsGiven, $"Flight details{from}. {string.Join(". ", values)}.");
    }
}
