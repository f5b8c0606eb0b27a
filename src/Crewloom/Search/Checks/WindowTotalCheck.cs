using Crewloom.Model;
using Crewloom.Rules.Limits;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Checks;

/// <summary>For each period, month or year: what every trip adds to a total, and what every person has in it already.</summary>
internal sealed record WindowShares((double[] OfTrip, double[] OfPerson)[] Windows)
{
    public static WindowShares OfHours(
        Problem problem, Window window, Func<int, IReadOnlyList<Stretch>> ofTrip, Func<int, IReadOnlyList<Stretch>> ofPerson) => Of(
        problem,
        window,
        (trip, time) => Within(ofTrip(trip), window.Kind == WindowKind.Period ? new TimeRange(int.MinValue, int.MaxValue) : time),
        (person, time) => Within(ofPerson(person), time));

    public static WindowShares OfPairings(Problem problem, Window window) =>
        Of(problem, window, (trip, time) => window.Kind == WindowKind.Period || problem.Pairings[trip].Time.Overlaps(time) ? 1 : 0, (_, _) => 0);

    private static WindowShares Of(Problem problem, Window window, Func<int, TimeRange, double> ofTrip, Func<int, TimeRange, double> ofPerson) => new(
    [
        .. from days in window.Around(problem.Horizon.Days.All, problem.Scenario.Period)
           let time = problem.Scenario.Calendar.TimeOf(days)
           let shares = Enumerable.Range(0, problem.Trips.Length).Select(trip => ofTrip(trip, time)).ToArray()
           where shares.Any(share => share > 0)
           select (shares, Enumerable.Range(0, problem.Crew.Length).Select(person => ofPerson(person, time)).ToArray()),
    ]);

    private static double Within(IReadOnlyList<Stretch> stretches, TimeRange time)
    {
        var total = 0.0;
        for (var index = 0; index < stretches.Count; index++)
        {
            total += stretches[index].Within(time);
        }

        return total;
    }
}

/// <summary>A cap on hours or pairings in the period, a month or a year.</summary>
internal sealed class WindowTotalCheck(WindowShares shares, int most) : LineCheck
{
    public override bool Allows(LineProbe line)
    {
        foreach (var (ofTrip, ofPerson) in shares.Windows)
        {
            var assigned = 0.0;
            foreach (var trip in line.Trips)
            {
                assigned += ofTrip[trip];
            }

            if (assigned + ofPerson[line.Person] > most + MaxHoursRule.Tolerance && assigned > 0)
            {
                return false;
            }
        }

        return true;
    }
}
