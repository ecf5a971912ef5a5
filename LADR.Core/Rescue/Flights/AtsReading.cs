using LADR.Core.Events.Coordination;

namespace LADR.Core.Rescue.Flights;

/// <summary>What could be read of an ATS message, and what could not.</summary>
internal sealed class AtsReading
{
    private readonly SortedDictionary<FlightField, string> typed = [];
    private readonly List<string> problems = [];
    private readonly List<string> unread = [];

    /// <summary>FPL, SPL or ALR. Null if the text holds no such message.</summary>
    public string? Type { get; init; }

    public string? Callsign { get; set; }

    /// <summary>From CODE/ in field 18.</summary>
    public string? Address { get; set; }

    /// <summary>From REG/ in field 18. A formation has several.</summary>
    public IReadOnlyList<string> Registrations { get; set; } = [];

    /// <summary>What an ALR declares. Reading it sets nothing.</summary>
    public EmergencyPhase? Phase { get; set; }

    /// <summary>Each is valid, in the form in which it would be typed. An empty one removes its detail.</summary>
    public IReadOnlyDictionary<FlightField, string> Details => typed;

    /// <summary>A sentence for each part that is missing, damaged or doubtful.</summary>
    public IReadOnlyList<string> Problems => problems;

    /// <summary>The parts that are sound, but that LADR has no place for.</summary>
    public IReadOnlyList<string> NotRead => unread;

    public static AtsReading Refused(string problem)
    {
        var reading = new AtsReading();
        reading.Note(problem);
        return reading;
    }

    public void Note(string problem) => problems.Add(problem);

    /// <summary>For a problem that puts every value in doubt.</summary>
    public void NoteFirst(string problem) => problems.Insert(0, problem);

    public void PassOver(string part) => unread.Add(part);

    public void Remove(FlightField field) => typed[field] = "";

    public void Add(FlightField field, string text)
    {
        var (value, problem) = field.Read(text);
        if (problem is not null)
        {
            Note(problem);
        }
        else if (value.Trim('?').Length > 0)
        {
            typed[field] = field.Typed(value);
        }
    }
}
