using NodaTime;

namespace Crewloom.Model;

/// <summary>A scenario's tables as values. Whoever builds one has checked that its ids are unique and its references hold.</summary>
internal sealed record ScenarioParts(Settings Settings, IReadOnlyList<CrewMember> Crew, IReadOnlyList<Pairing> Pairings)
{
    /// <summary>Highest first.</summary>
    public IReadOnlyList<Grade> Grades { get; init; } = [];

    public IReadOnlyList<Complement> Complements { get; init; } = [];

    public IReadOnlyList<TeamRule> TeamRules { get; init; } = [];

    public IReadOnlyList<Activity> Activities { get; init; } = [];

    public IReadOnlyList<Limit> Limits { get; init; } = [];

    public IReadOnlyList<Assignment> Pinned { get; init; } = [];

    public IReadOnlyList<Request> Requests { get; init; } = [];

    public Objectives Objectives { get; init; } = Objectives.Default;

    public IReadOnlyList<Airport> Airports { get; init; } = [];

    public IReadOnlyList<Flight> Flights { get; init; } = [];
}

/// <summary>One planning period: crew, pairings and rules. It never changes, so threads may share it.</summary>
public sealed class Scenario
{
    private readonly Dictionary<string, CrewMember> _crewById;
    private readonly Dictionary<string, Pairing> _pairingsById;
    private readonly Dictionary<string, Activity[]> _activities;
    private readonly Dictionary<string, Request[]> _requests;

    internal Scenario(ScenarioParts parts)
    {
        Parts = parts;
        _crewById = parts.Crew.ToDictionary(person => person.Id);
        _pairingsById = parts.Pairings.ToDictionary(pairing => pairing.Id);
        _activities = parts.Activities.OrderBy(activity => activity.Time.Start).GroupBy(activity => activity.CrewId)
            .ToDictionary(own => own.Key, own => own.ToArray());
        _requests = parts.Requests.GroupBy(request => request.CrewId).ToDictionary(own => own.Key, own => own.ToArray());
    }

    /// <summary>The first day of the period.</summary>
    public LocalDate Start => Clock.ToDate(Period.First);

    /// <summary>The last day of the period.</summary>
    public LocalDate End => Clock.ToDate(Period.Last);

    /// <summary>The zone in which days are counted.</summary>
    public DateTimeZone Zone => Calendar.Zone;

    /// <summary>The people to roster, in the order given.</summary>
    public IReadOnlyList<CrewMember> Crew => Parts.Crew;

    /// <summary>The pairings to cover, in the order given.</summary>
    public IReadOnlyList<Pairing> Pairings => Parts.Pairings;

    internal ScenarioParts Parts { get; }

    internal Settings Settings => Parts.Settings;

    internal DayRange Period => Settings.Period;

    internal ZoneCalendar Calendar => Settings.Calendar;

    /// <summary>The person with this id, or null.</summary>
    public CrewMember? FindCrew(string id) => _crewById.GetValueOrDefault(id);

    /// <summary>The pairing with this id, or null.</summary>
    public Pairing? FindPairing(string id) => _pairingsById.GetValueOrDefault(id);

    /// <summary>In order of their start.</summary>
    internal IReadOnlyList<Activity> ActivitiesOf(CrewMember person) => _activities.GetValueOrDefault(person.Id, []);

    internal IReadOnlyList<Request> RequestsOf(CrewMember person) => _requests.GetValueOrDefault(person.Id, []);
}
