namespace Crewloom.Model;

/// <summary>An assigned pairing or a work activity, whichever is not null.</summary>
internal readonly record struct Work(Timing Timing, Pairing? Pairing, Activity? Activity)
{
    public TimeRange Time => Timing.Time;
}

/// <summary>One person's period: the pairings assigned and what was fixed already, each in order of start.</summary>
internal sealed class Line(Scenario scenario, CrewMember person, IEnumerable<Pairing> pairings)
{
    public Scenario Scenario { get; } = scenario;

    public CrewMember Person { get; } = person;

    public IReadOnlyList<Pairing> Pairings { get; } = [.. pairings.OrderBy(pairing => pairing.Time.Start)];

    public IReadOnlyList<Activity> Activities => Scenario.ActivitiesOf(Person);

    public IReadOnlyList<Work> Work => field ??=
    [
        .. Pairings.Select(pairing => new Work(pairing.Timing, pairing, null))
            .Concat(Activities.Where(activity => activity.IsWork).Select(activity => new Work(activity.Timing, null, activity)))
            .OrderBy(work => work.Time.Start),
    ];

    /// <summary>The days that a pairing or a work activity touches.</summary>
    public IReadOnlySet<int> WorkingDays => field ??= Work.SelectMany(work => work.Timing.Days.All).ToHashSet();

    /// <summary>The days that an assigned pairing touches.</summary>
    public IReadOnlySet<int> PairingDays => field ??= Pairings.SelectMany(pairing => pairing.Days.All).ToHashSet();

    public Line With(Pairing pairing) => new(Scenario, Person, Pairings.Append(pairing));

    public Line Without(Pairing pairing) => new(Scenario, Person, Pairings.Where(own => own != pairing));

    /// <summary>The windows in which an assigned pairing takes part: a breach elsewhere is history's.</summary>
    public IEnumerable<DayRange> WindowsOf(Window window) => Pairings.Count == 0 ? [] : window.Around(PairingDays, Scenario.Period);

    public IEnumerable<Pairing> PairingsIn(DayRange days) => Pairings.Where(pairing => pairing.Days.Overlaps(days));
}
