using Crewloom.Scoring;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Annealing;

/// <summary>
/// Bases tied together by a fairness group or a cap on crew at work. Zones do not affect each other,
/// so each keeps its own best roster and its own place in the schedule.
/// </summary>
internal sealed class Zone
{
    private readonly RosterState _state;
    private readonly int[] _groups;
    private double _fairnessFrom;
    private double _lastCoverGain;

    private Zone(RosterState state, CrewBase[] bases)
    {
        (_state, Bases) = (state, bases);
        _groups = [.. bases.SelectMany(home => home.People.All).Select(person => state.Problem.Costs.GroupOf[person]).Distinct()];
    }

    public CrewBase[] Bases { get; }

    public Stage Stage { get; private set; } = Schedule.Construction;

    public Goal Goal => Stage.Goal;

    public Score Best { get; private set; } = new(double.PositiveInfinity, double.PositiveInfinity);

    public static Zone[] Of(RosterState state)
    {
        var problem = state.Problem;
        var zones = new List<(List<CrewBase> Bases, HashSet<int> Ties)>();
        foreach (var home in problem.Bases)
        {
            var (bases, ties) = (new List<CrewBase>(), home.People.All.SelectMany(person => Ties(problem, person)).ToHashSet());
            foreach (var tied in zones.FindAll(zone => zone.Ties.Overlaps(ties)))
            {
                bases.AddRange(tied.Bases);
                ties.UnionWith(tied.Ties);
                zones.Remove(tied);
            }

            zones.Add(([.. bases, home], ties));
        }

        return [.. zones.Select(zone => new Zone(state, [.. zone.Bases]))];
    }

    /// <summary>Scores the zone afresh, and copies its part of the roster if it is the best so far.</summary>
    public void KeepIfBest(GroupSums sums, int[] bestSlots, double fraction)
    {
        var parts = Array.ConvertAll(Bases, _state.ScoreWithoutSpreads);
        var now = new Score(parts.Sum(part => part.OpenHours), parts.Sum(part => part.Cost) + sums.Cost(_groups));
        if (now.IsBetterThan(Best))
        {
            _lastCoverGain = now.OpenHours < Best.OpenHours - Score.Tolerance ? fraction : _lastCoverGain;
            Best = now;
            foreach (var slots in Bases.Select(home => _state.Problem.Teams.SlotsOf(home.Trips)))
            {
                Array.Copy(_state.Slots, slots.Start, bestSlots, slots.Start, slots.Count);
            }
        }
    }

    /// <summary>Sets the stage for the next round. True if that ended the search for cover, and put the state back to the best roster.</summary>
    public bool Advance(LowerBounds bounds, int[] bestSlots, double fraction)
    {
        var leastOpen = Bases.Sum(home => bounds.OpenHoursByBase.GetValueOrDefault(home.Name));
        if (Goal != Goal.Fairness && Best.OpenHours > leastOpen + Score.Tolerance && Schedule.HasTimeForCover(fraction, _lastCoverGain))
        {
            Stage = Schedule.Cover;
            return false;
        }

        var isTurning = Goal != Goal.Fairness;
        if (isTurning)
        {
            _fairnessFrom = fraction;
            _state.Restore(bestSlots, Bases);
        }

        Stage = Schedule.Fairness((fraction - _fairnessFrom) / (1 - _fairnessFrom));
        return isTurning;
    }

    // Groups count up from 1 and caps down from -1, so that one set holds both.
    private static List<int> Ties(Problem problem, int person)
    {
        List<int> ties = problem.Costs.GroupOf[person] == CostTable.Ungrouped ? [] : [problem.Costs.GroupOf[person]];
        foreach (var cell in problem.Caps.FirstCellsOf(person))
        {
            ties.Add(-1 - cell);
        }

        return ties;
    }
}
