using LADR.Core.Events.Coordination;

namespace LADR.Core.Events;

internal static class FamilyMarks
{
    /// <summary>Marks stay with the event to which they were added, so a merge and its undoing move none.</summary>
    public static IQueryable<CaseMark> Of(this IQueryable<CaseMark> marks, IEnumerable<EventRef> family)
    {
        var keys = family.Select(member => member.Key).ToList();
        return marks.Where(mark => keys.Contains(mark.EventKey));
    }
}
