using Crewloom.Model;

namespace Crewloom.Regulations.Duties;

/// <summary>What a cumulative limit adds up.</summary>
internal enum Workload
{
    Block,
    FlightDuty,
    Duty,
}

/// <summary>So many minutes of rest are owed before the next duty that has one of these traits.</summary>
internal readonly record struct RestDue(Provision Provision, int Minutes, DutyTraits Before);

/// <summary>A pairing or an activity as a regulation sees it.</summary>
/// <param name="Work">Which it is.</param>
/// <param name="Duties">In order; none for an activity that only carries hours.</param>
/// <param name="Hours">By <see cref="Workload"/>.</param>
/// <param name="RestsAfter">What is owed from the end of its last duty.</param>
internal sealed record WorkProfile(Work Work, IReadOnlyList<DutyPeriod> Duties, IReadOnlyList<Stretch[]> Hours, IReadOnlyList<RestDue> RestsAfter)
{
    /// <summary>Null for what was fixed already.</summary>
    public Pairing? Pairing => Work.Pairing;

    public bool IsAssigned => Pairing is not null;

    /// <summary>The fixed duties just before a pairing that count in its first flight duty period.</summary>
    public IReadOnlyList<WorkProfile> LeadIn { get; init; } = [];

    public Stretch[] Stretches(Workload workload) => Hours[(int)workload];
}
