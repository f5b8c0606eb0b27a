using Crewloom.Pairings.Crew;
using Crewloom.Pairings.Network;

namespace Crewloom.Pairings.Search;

/// <summary>
/// Covers most flights in an instant, with no deadheads: each team takes the next free flight, and stops at the return that wastes least.
/// </summary>
internal static class FirstPlan
{
    public static Plan Build(Fleet fleet, IReadOnlyList<int> flights, RunLimit limit)
    {
        var (plan, free) = (new Plan(fleet), flights.ToHashSet());
        foreach (var flight in flights.Where(free.Contains).TakeWhile(_ => !limit.IsReached))
        {
            var returns = Follow(Walk.Start(fleet, flight, isDeadhead: false), free).Where(walk => walk.IsHome).Select(walk => walk.ToRoute());
            if (returns.OrderBy(route => route.Paid / route.Block).FirstOrDefault(fleet.CanFly) is { } best)
            {
                plan.Add(best);
                free.ExceptWith(best.Operated);
            }
        }

        return plan;
    }

    private static IEnumerable<Walk> Follow(Walk? walk, HashSet<int> free)
    {
        for (; walk is not null; walk = walk.Onward(free.Contains, mayDeadhead: false).FirstOrDefault())
        {
            yield return walk;
        }
    }
}
