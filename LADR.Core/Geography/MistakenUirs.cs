namespace LADR.Core.Geography;

/// <summary>
/// Release 1.0 took a UIR for an FIR where a file marked it only in its code, or typed it "FIR". The file is gone, but
/// what was stored shows it: an FIR that is named as a UIR, or one that lies over another.
/// </summary>
internal static class MistakenUirs
{
    /// <summary>The designator of one such FIR, or null.</summary>
    public static string? Find(AreaSet? set, AreaIndex index)
    {
        if (set is null || set.ReaderVersion >= AreaSet.KnowsEveryUir)
        {
            return null;
        }

        var firs = index.Areas.Where(area => area.Key.Kind == AreaKind.Fir).ToList();
        var named = firs.Find(fir => RegionWords.KindOf(fir.Name) == AreaKind.Uir);
        if (named is not null)
        {
            return named.Key.Code;
        }

        foreach (var fir in firs)
        {
            var middle = fir.Shape.InteriorPoint;
            var over = firs.Find(other => other.Key != fir.Key && other.Shape.Contains(middle));
            if (over is not null)
            {
                return (over.Shape.Area > fir.Shape.Area ? over : fir).Key.Code;
            }
        }

        return null;
    }
}
