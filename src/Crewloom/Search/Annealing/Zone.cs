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
    private const double MostOfRunOnCover = 0.75;
    private const double QuenchFrom = 0.98;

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

    public Goal Goal { get; private set; } = Goal.Construct;

    public Score Best { get; private set; } = new(double.PositiveInfinity, double.PositiveInfinity);

    public Score Now { get; private set; }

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
        Now = new Score(parts.Sum(part => part.OpenHours), parts.Sum(part => part.Cost) + sums.Cost(_groups));
        if (Now.IsBetterThan(Best))
        {
            _lastCoverGain = Now.OpenHours < Best.OpenHours - Score.Tolerance ? fraction : _lastCoverGain;
            Best = Now;
            foreach (var slots in Bases.Select(home => _state.Problem.Teams.SlotsOf(home.Trips)))
            {
                Array.Copy(_state.Slots, slots.Start, bestSlots, slots.Start, slots.Count);
            }
        }
    }

    /// <summary>Moves on to the next goal when it is time. True if the state was put back to the best roster.</summary>
    public bool Advance(LowerBounds bounds, int[] bestSlots, double fraction)
    {
        if (Goal == Goal.Fairness)
        {
            return false;
        }

        var leastOpen = Bases.Sum(home => bounds.OpenHoursByBase.GetValueOrDefault(home.Name));
        if (Best.OpenHours > leastOpen + 1e-6 && fraction < MostOfRunOnCover)
        {
            Goal = Goal.Cover;
            return false;
        }

        (Goal, _fairnessFrom) = (Goal.Fairness, fraction);
        _state.Restore(bestSlots, Bases);
        return true;
    }

    public static double CoverHeat(double fraction) => K.CoverT * Math.Max(0, 1 - (fraction / MostOfRunOnCover));

    /// <summary>The share of worsening moves to accept: it falls geometrically over the time left for fairness.</summary>
    public double ShareAccepted(double fraction)
    {
        var progress = Goal == Goal.Fairness ? (fraction - _fairnessFrom) / Math.Max(1e-9, 1 - _fairnessFrom) : 0;
        return progress >= QuenchFrom ? 0 : K.Hot * Math.Pow(K.Cold / K.Hot, progress);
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
