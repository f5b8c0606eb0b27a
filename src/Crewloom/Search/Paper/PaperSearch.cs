using Crewloom.Search.State;

namespace Crewloom.Search.Paper;

/// <summary>The VNS-SA of Gong et al. (2022), section 2.3. An iteration is one pass of a neighbourhood over all crew.</summary>
internal sealed class PaperSearch
{
    private readonly RosterState _state;
    private readonly RunControl _run;
    private readonly Edit _edit;
    private readonly Rng _random;
    private readonly Partners _partners;
    private readonly QueueAssignment _assignment;
    private readonly Acceptance _acceptance;
    private readonly Neighbourhood[] _neighbourhoods;

    private PaperSearch(RosterState state, RunControl run)
    {
        (_state, _run, _edit, _random) = (state, run, new Edit(state), new Rng((ulong)run.Options.Seed));
        (_partners, _assignment, _acceptance) = (new Partners(state.Problem), new QueueAssignment(_edit), new Acceptance(run.Options.Paper, _random));
        _neighbourhoods = [new MoveNeighbourhood(_edit, _random), new SwapNeighbourhood(_edit, _random), new RebuildNeighbourhood(_edit)];
    }

    public static SearchOutcome Run(RosterState start, RunControl run) => new PaperSearch(start, run).Search();

    private SearchOutcome Search()
    {
        var (best, bestSlots) = (_state.Score(), _state.Slots.ToArray());
        var (iterations, idle, k) = (0L, 0L, 0);
        bool KeepIfBest()
        {
            var score = _state.Score();
            var isBest = score.IsBetterThan(best);
            if (isBest)
            {
                best = score;
                _state.Slots.CopyTo(bestSlots, 0);
            }

            _run.Record(_state, bestSlots, best, iterations, _neighbourhoods.Sum(each => each.Tries));
            return isBest;
        }

        _assignment.AssignAll(() => _run.IsInterrupted);
        KeepIfBest();
        _acceptance.Calibrate(SampleCostChanges());
        StopReason? reason;
        while ((reason = _run.ReasonToStop(iterations, best)) is null && idle < _run.Options.Paper.MaxIterationsWithoutImprovement)
        {
            Pass(_neighbourhoods[k]);
            _acceptance.Cool();
            iterations++;
            (k, idle) = KeepIfBest() ? (0, 0) : ((k + 1) % _neighbourhoods.Length, idle + 1);
        }

        MoveCount[] moves = [.. _neighbourhoods.Select(each => new MoveCount(each.Name, each.Tries, each.Accepted))];
        return _run.Finish(_state, bestSlots, best, reason ?? StopReason.NoImprovement, iterations, moves);
    }

    private void Pass(Neighbourhood neighbourhood)
    {
        _assignment.ListOpenTrips();
        for (var person = 0; person < _state.Problem.Crew.Length && (person % 256 != 0 || !_run.IsInterrupted); person++)
        {
            var partner = _partners.Pick(person, _random);
            neighbourhood.Tries++;
            if (partner != person && neighbourhood.Draft(person, partner) && _acceptance.Accepts(_edit.Price()) && _edit.CommitIfLegal())
            {
                neighbourhood.Accepted++;
                _assignment.OfferOpenTrips(person);
                _assignment.OfferOpenTrips(partner);
            }

            _edit.Discard();
        }
    }

    private List<double> SampleCostChanges()
    {
        var changes = new List<double>();
        for (var person = 0; person < _state.Problem.Crew.Length; person++)
        {
            foreach (var neighbourhood in _neighbourhoods.OfType<WindowNeighbourhood>())
            {
                if (_partners.Pick(person, _random) is var partner && partner != person && neighbourhood.Draft(person, partner))
                {
                    changes.Add(_edit.Price().Cost);
                }

                _edit.Discard();
            }
        }

        return changes;
    }
}
