using Crewloom.Model;
using Crewloom.Scoring.Bounds;

namespace Crewloom.Scoring;

/// <summary>One pool of one base on one day.</summary>
/// <param name="Day">The day's number.</param>
/// <param name="Needed">People without whom a seat stays open: seats at the busiest instant, or all the day's under "one pairing a day".</param>
/// <param name="Seats">Seats that only this pool can take on pairings that touch the day, in the options with the fewest.</param>
/// <param name="MostSeats">Seats that this pool can take on those pairings, in the options with the most.</param>
/// <param name="Available">People who are not away or resting for the whole day.</param>
internal readonly record struct DayBalance(int Day, int Needed, int Seats, int MostSeats, int Available)
{
    /// <summary>Seats that are sure to stay open.</summary>
    public int Shortfall => Math.Max(0, Needed - Available);
}

/// <summary>What one base asks of a rank, or of some grades together, and what they can give.</summary>
/// <param name="Base">The base.</param>
/// <param name="Pool">A selector of ranks and grades, such as <c>CAP</c>.</param>
/// <param name="IsRank">Whether the pool is exactly one rank. Every person is in one such pool.</param>
/// <param name="People">Its people at this base.</param>
/// <param name="BlockHoursNeeded">Block hours inside the period, over the seats that only this pool can take.</param>
/// <param name="BlockHoursAvailable">The most that their limits allow; null where somebody has no limit on block hours.</param>
/// <param name="Days">Each day of the period.</param>
internal sealed record PoolBalance(
    string Base, string Pool, bool IsRank, int People, double BlockHoursNeeded, double? BlockHoursAvailable, IReadOnlyList<DayBalance> Days);

/// <summary>Supply and demand by base, grade and day. A shortfall here is certain; its absence does not promise full cover.</summary>
internal static class SupplyAndDemand
{
    public static IReadOnlyList<PoolBalance> Of(Scenario scenario)
    {
        var stations = Station.AllOf(scenario);
        var pools = CrewPool.AllOf(scenario, stations);
        return [.. stations.SelectMany(station => pools.Select(pool => Balance(station, pool)))
            .Where(balance => (balance.IsRank && balance.People > 0) || balance.Days.Any(day => day.Needed > 0))];
    }

    private static PoolBalance Balance(Station station, CrewPool pool)
    {
        var people = Array.FindAll(station.People, each => pool.Has(each.Person.Grade));
        var time = station.Scenario.Calendar.TimeOf(station.Scenario.Period);
        var needed = station.Jobs.Sum(job => pool.SeatsNeeded(job.Options) * job.Pairing.Timing.Within(HourKind.Block, time)) / Clock.MinutesPerHour;
        var available = people.Sum(each => each.MinutesInPeriod(HourKind.Block)) / Clock.MinutesPerHour;
        return new(station.Base, pool.Name, pool.IsRank, people.Length, needed, double.IsFinite(available) ? available : null,
            [.. Days(station, pool, people)]);
    }

    private static IEnumerable<DayBalance> Days(Station station, CrewPool pool, Capacity[] people)
    {
        var (period, calendar) = (station.Scenario.Period, station.Scenario.Calendar);
        var offered = station.Jobs.Select(job => job.Options).Distinct().ToDictionary(options => options, pool.SeatsOffered);
        var onDay = station.Jobs.SelectMany(job => job.Pairing.Days.All, (job, day) => (job, day)).ToLookup(each => each.day, each => each.job);
        var (free, oneADay) = (Array.ConvertAll(people, each => each.FreeDays()), Array.TrueForAll(people, each => each.FliesOneADay));
        return from day in period.All
               let seats = onDay[day].Sum(job => pool.SeatsNeeded(job.Options))
               let needed = oneADay ? seats : Busiest(onDay[day], pool, calendar.TimeOf(new(day, day)))
               select new DayBalance(day, needed, seats, onDay[day].Sum(job => offered[job.Options]), free.Count(days => days[day - period.First]));
    }

    private static int Busiest(IEnumerable<Job> jobs, CrewPool pool, TimeRange day)
    {
        var flying = new Occupancy();
        foreach (var job in jobs)
        {
            flying.Add(new(Math.Max(day.Start, job.Pairing.Time.Start), Math.Min(day.End, job.Pairing.Time.End)), pool.SeatsNeeded(job.Options));
        }

        return flying.Steps().Counts.Append(0).Max();
    }
}
