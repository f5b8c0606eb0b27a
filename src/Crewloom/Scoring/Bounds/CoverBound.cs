namespace Crewloom.Scoring.Bounds;

/// <summary>The least open hours of one base.</summary>
internal sealed class CoverBound
{
    private readonly double _shortHours;

    public CoverBound(Station station, IReadOnlyList<CrewPool> pools)
    {
        Station = station;
        Unfillable = Array.ConvertAll(station.Jobs, new UnfillableSeats(station).Of);
        List<string?> qualifications = [null, .. station.Jobs.SelectMany(job => job.Pairing.Requires).Distinct()];
        var hours = pools.ToDictionary(pool => pool, pool => qualifications.Max(name => ShortHours(pool, name)));
        var worstFirst = pools.OrderByDescending(pool => hours[pool]).ToList();

        // Pools with no grade in common leave different seats open, so their hours add up.
        _shortHours = worstFirst.Select(first => Apart(worstFirst.Prepend(first)).Sum(pool => hours[pool])).Append(0).Max();
        OpenHours = _shortHours + station.Jobs.Select((job, index) => Unfillable[index] * job.Pairing.OpenSeatHours).Sum();
    }

    public Station Station { get; }

    /// <summary>For each job, the seats that are open in every legal roster.</summary>
    public int[] Unfillable { get; }

    public double OpenHours { get; }

    /// <summary>Whether a roster with just <see cref="OpenHours"/> open leaves only the unfillable seats of this job open.</summary>
    public bool MustFill(Job job) => _shortHours == 0 && job.Pairing.OpenSeatHours > Score.Tolerance;

    private static List<CrewPool> Apart(IEnumerable<CrewPool> pools)
    {
        var chosen = new List<CrewPool>();
        foreach (var pool in pools.Where(pool => !chosen.Exists(pool.Overlaps)))
        {
            chosen.Add(pool);
        }

        return chosen;
    }

    private double ShortHours(CrewPool pool, string? qualification)
    {
        var needs = new List<Need>();
        for (var index = 0; index < Station.Jobs.Length; index++)
        {
            var job = Station.Jobs[index];
            var seats = pool.SeatsNeeded(job.Options) - Unfillable[index];
            if (seats > 0 && (qualification is null || job.Pairing.Requires.Contains(qualification)))
            {
                needs.Add(new Need(job, seats));
            }
        }

        var people = Array.FindAll(Station.People, each =>
            pool.Has(each.Person.Grade) && (qualification is null || each.Person.Qualifications.Any(held => held.Name == qualification)));
        return new PoolLoad(Station.Scenario, people, [.. needs]).OpenHours();
    }
}
