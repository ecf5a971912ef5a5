using LADR.Core.Operations.Retention;
using LADR.Core.Storage;

namespace LADR.Core.Operations.Reports;

/// <summary>Events by their <see cref="EventOutcome"/>. Each is under one.</summary>
public sealed record OutcomeCounts(
    int Unresolved,
    int Located,
    int Landed,
    int SearchSuspended,
    int Cancelled,
    int FalseActivation,
    int Test,
    int Undetermined
)
{
    public int Total =>
        Unresolved + Located + Landed + SearchSuspended + Cancelled + FalseActivation + Test + Undetermined;

    public int Of(EventOutcome outcome) =>
        outcome switch
        {
            EventOutcome.Unresolved => Unresolved,
            EventOutcome.Located => Located,
            EventOutcome.Landed => Landed,
            EventOutcome.SearchSuspended => SearchSuspended,
            EventOutcome.Cancelled => Cancelled,
            EventOutcome.FalseActivation => FalseActivation,
            EventOutcome.Test => Test,
            _ => Undetermined,
        };

    internal static OutcomeCounts Among(IEnumerable<CountedEvent> events)
    {
        var counts = events.CountBy(e => e.Outcome).ToDictionary();
        return new(
            counts.GetValueOrDefault(EventOutcome.Unresolved),
            counts.GetValueOrDefault(EventOutcome.Located),
            counts.GetValueOrDefault(EventOutcome.Landed),
            counts.GetValueOrDefault(EventOutcome.SearchSuspended),
            counts.GetValueOrDefault(EventOutcome.Cancelled),
            counts.GetValueOrDefault(EventOutcome.FalseActivation),
            counts.GetValueOrDefault(EventOutcome.Test),
            counts.GetValueOrDefault(EventOutcome.Undetermined)
        );
    }
}

public sealed record OperatorEvents(string Operator, OutcomeCounts Events);

/// <summary>The events that an organisation was notified of or acknowledged, and how long it took.</summary>
public sealed record AcknowledgementTimes(
    string Organisation,
    int Events,
    int Acknowledged,
    double? MedianSeconds,
    double? LongestSeconds
);

/// <summary>A contributor's messages, and those of them that failed validation.</summary>
public sealed record ContributorErrors(string Organisation, long Messages, long Errors);

public sealed record MonthTiming(Measure Measure, long Count, double AverageMs, double LongestMs, long OverTarget);

/// <summary>The availability is null for a month in which nothing was measured.</summary>
public sealed record MonthServiceLevels(
    double? AvailabilityPercent,
    double? DownSeconds,
    double? MaintenanceSeconds,
    IReadOnlyList<MonthTiming> Timings
);

/// <summary>One calendar month in UTC. It names organisations, and never a user or an aircraft.</summary>
public sealed record MonthlyReport(
    string Month,
    IReadOnlyList<string> Notes,
    OutcomeCounts Events,
    IReadOnlyList<OperatorEvents> Operators,
    IReadOnlyList<AcknowledgementTimes> Acknowledgements,
    IReadOnlyList<ContributorErrors> Contributors,
    MonthServiceLevels ServiceLevels
)
{
    public int FalseActivations => Events.FalseActivation;
}
