using LADR.Core.Exercises;
using LADR.Core.Geography;
using LADR.Core.Messages.Tracks;

namespace LADR.Console.Components.Exercises;

/// <summary>What has been typed for one flight of a new exercise.</summary>
public sealed class FlightDraft
{
    public FlightDraft() => Choose(ReadyScenario.All[0].Scenario);

    internal Scenario Scenario { get; private set; }

    internal GeoPoint? Origin { get; set; }

    internal double? HeadingDeg { get; set; }

    internal double? Minute { get; set; } = 0;

    /// <summary>Null until the director types one.</summary>
    internal string? Operator { get; set; }

    internal bool WithMessages { get; set; } = true;

    internal string? TrackName { get; set; }

    internal TrackFile? Track { get; set; }

    /// <summary>A place or heading that the director has typed stays when the scenario changes.</summary>
    internal void Choose(Scenario scenario)
    {
        if (ReadyScenario.Of(scenario) is { } ready)
        {
            if (Origin is null || ReadyScenario.All.Any(one => one.Origin == Origin && one.HeadingDeg == HeadingDeg))
            {
                Origin = ready.Origin;
                HeadingDeg = ready.HeadingDeg;
            }

            Track = null;
        }

        Scenario = scenario;
    }

    internal FlightPlan ToPlan(string usualOperator)
    {
        var designator = Operator ?? usualOperator;
        var plan = Track is null
            ? new FlightPlan(Scenario, designator, Origin ?? default, HeadingDeg ?? 0)
            : FlightPlan.Of(TrackName!, Track, designator);
        return plan with { Minute = Minute ?? 0, WithMessages = WithMessages };
    }
}
