using LADR.Core.Events;
using LADR.Core.Events.Queries;

namespace LADR.Core.Debriefs;

/// <summary>Sets LADR's records beside the steps from a distress in flight to the rescue centre.</summary>
internal static class NineSteps
{
    public static List<DebriefStep> Of(EventView view, IReadOnlyList<DebriefRow> rows, IReadOnlyList<EventLogEntry> log)
    {
        DebriefStep Reached(int number, string title, string record, Milestone milestone, Concern? role = null)
        {
            var first = rows.Where(row =>
                    row.At(milestone) is not null && (role is not { } one || row.Roles.Contains(one))
                )
                .MinBy(row => row.At(milestone));
            return new DebriefStep(number, title, record, first?.At(milestone), first?.Organisation);
        }

        var answer = log.FirstOrDefault(entry => entry.Kind is EventLogKind.Validated or EventLogKind.OperatorAnswered);
        return
        [
            new(1, "The device detects the distress", "The time of the first position", view.StartedAt, null)
            {
                IsIndirect = true,
            },
            new(2, "The device starts to transmit", "The time of the first position", view.StartedAt, null),
            new(3, "LADR receives the position", "The first receipt", view.FirstReceivedAt, null),
            Reached(4, "LADR notifies its subscribers", "The first alert that was delivered", Milestone.Delivery),
            new(5, "The operator tries to validate", "The operator's first answer", answer?.At, answer?.Organisation),
            Reached(
                6,
                "The operator informs the air traffic unit",
                "The first acknowledgement by an air traffic unit",
                Milestone.Acknowledgement,
                Concern.AirNavigation
            ) with
            {
                IsIndirect = true,
            },
            Reached(
                7,
                "The air traffic unit decides the emergency phase",
                "The first phase from an air traffic unit",
                Milestone.Phase,
                Concern.AirNavigation
            ),
            Reached(
                8,
                "The air traffic unit contacts the rescue centre",
                "A rescue centre takes coordination",
                Milestone.Coordination
            ) with
            {
                IsIndirect = true,
            },
            Reached(
                9,
                "The rescue centre checks LADR",
                "The first acknowledgement by a rescue centre",
                Milestone.Acknowledgement,
                Concern.RescueCentre
            ),
        ];
    }
}
