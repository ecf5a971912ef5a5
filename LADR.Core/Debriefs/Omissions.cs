using LADR.Core.Events;
using LADR.Core.Events.Queries;

namespace LADR.Core.Debriefs;

/// <summary>Names what did not happen. Whether that was a fault is for people to judge.</summary>
internal static class Omissions
{
    private const int MaxNamed = 10;

    public static IEnumerable<string> Of(EventView view, IReadOnlyList<DebriefRow> rows, DateTime now) =>
        OfTheCase(view, rows, now).Concat(OfOrganisations(rows));

    private static IEnumerable<string> OfTheCase(EventView view, IReadOnlyList<DebriefRow> rows, DateTime now)
    {
        bool Nobody(Milestone milestone) => rows.All(row => row.At(milestone) is null);

        var unneeded =
            !view.Rescue.IsClosed && view.IsStoodDownAt(now) ? " The distress was cancelled or marked as false." : "";
        if (Nobody(Milestone.Delivery))
        {
            yield return "No alert was delivered to anyone.";
        }

        if (Nobody(Milestone.Validation))
        {
            yield return rows.Any(row => row.Roles.Contains(Concern.Operator))
                ? "The operator did not say whether the distress is genuine."
                : $"Nobody validated the distress. No operator with the designator {view.Operator} took part.";
        }

        if (Nobody(Milestone.Phase))
        {
            yield return $"Nobody recorded an emergency phase.{unneeded}";
        }
        else if (!rows.Any(row => row.Roles.Contains(Concern.AirNavigation) && row.At(Milestone.Phase) is not null))
        {
            yield return "No air traffic unit recorded an emergency phase.";
        }

        if (Nobody(Milestone.Coordination))
        {
            yield return $"No rescue centre took coordination.{unneeded}";
        }

        if (view.Rescue.Offer is { } offer)
        {
            yield return $"{offer.To} did not answer the handover from {offer.By.Organisation}.";
        }

        if (view.IsUnresolved)
        {
            yield return "Nobody closed the case.";
        }
    }

    private static IEnumerable<string> OfOrganisations(IReadOnlyList<DebriefRow> rows)
    {
        var concerned = rows.Where(row => row.Roles.Count > 0).ToList();
        foreach (
            var same in concerned
                .Where(row => !row.IsPlayed && row.WhyNotTold() is not null)
                .GroupBy(row => row.WhyNotTold())
        )
        {
            yield return $"Not told, because {same.Key}: {Names([.. same])}.";
        }

        var silent = concerned.FindAll(row => !row.CannotSee && row.At(Milestone.Acknowledgement) is null);
        if (silent.Count > 0)
        {
            yield return $"No acknowledgement from {Names(silent)}.";
        }
    }

    private static string Names(List<DebriefRow> rows) =>
        string.Join(", ", rows.Take(MaxNamed).Select(row => row.Organisation))
        + (rows.Count > MaxNamed ? $" and {rows.Count - MaxNamed} more" : "");
}
