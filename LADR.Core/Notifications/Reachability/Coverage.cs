using LADR.Core.Access;
using LADR.Core.Geography;
using LADR.Core.Notifications.Subscriptions;

namespace LADR.Core.Notifications.Reachability;

/// <param name="IsPartial">Someone would be told at some of the places tried in it.</param>
internal sealed record CoverageGap(Area Fir, bool IsPartial);

/// <summary>The FIRs in which no rescue centre or air traffic unit would be told at once of just any aircraft.</summary>
internal sealed class Coverage(SubscriptionSurveyor surveyor, Audience audience, Roster roster)
{
    /// <summary>Null for anyone but the administrator.</summary>
    public async Task<List<CoverageGap>?> GapsAsync(Viewer viewer)
    {
        if (!roster.MayInspect(viewer))
        {
            return null;
        }

        var survey = await surveyor.SurveyAsync();
        var areas = survey.Examiner.Areas;
        var working = survey
            .Health.SelectMany(all => all)
            .Where(h => h.Works)
            .Select(h => h.Subscription.Id)
            .ToHashSet();
        var responders = (await audience.CurrentAsync())
            .All.Where(listener => working.Contains(listener.Subscription.Id))
            .Where(listener => listener.Owner.Organisation.IsRcc || listener.Owner.Organisation.IsAnsp)
            .ToList();
        bool IsHeard(HashSet<string> tags) =>
            responders.Exists(listener => listener.AlertingFor(tags, survey.Examiner.Now) == Alerting.AtOnce);

        List<CoverageGap> gaps = [];
        foreach (var fir in areas.Areas.Where(area => area.Key.Kind == AreaKind.Fir))
        {
            if (IsHeard([Tags.Fir(fir.Key.Code)]))
            {
                continue;
            }

            var heard = SamplePlaces.In(fir, areas).Select(IsHeard).ToList();
            if (heard.Contains(false))
            {
                gaps.Add(new CoverageGap(fir, IsPartial: heard.Contains(true)));
            }
        }

        return gaps;
    }
}
