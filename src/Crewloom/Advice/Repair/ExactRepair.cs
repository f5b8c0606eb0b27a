namespace Crewloom.Advice.Repair;

/// <summary>Branch and bound over every team of every future trip, for repairs small enough to be proved.</summary>
internal sealed class ExactRepair
{
    private const int MostChoices = 80;
    private const int MostNodes = 500_000;

    private readonly RepairState _state;
    private readonly Deadline _deadline;
    private readonly (int Trip, int Person)[] _choices;
    private readonly int[] _departures;
    private bool[]? _bestSeats;
    private Upset _best;
    private int _nodes;

    private ExactRepair(RepairState state, (int Trip, int Person)[] choices, Deadline deadline) =>
        (_state, _choices, _deadline, _best, _departures) = (state, choices, deadline, state.Upset, new int[state.Problem.Crew.Length]);

    private bool IsExhausted => _nodes > MostNodes || _deadline.HasPassed;

    /// <summary>Leaves the state at the best repair found, and says whether it is proved the best.</summary>
    public static bool Solve(RepairState state, Deadline deadline)
    {
        var problem = state.Problem;
        (int Trip, int Person)[] choices =
        [
            .. state.FutureTrips.SelectMany(trip => problem.Bases[problem.Trips[trip].Base].People.All, (trip, person) => (trip, person))
                .Where(seat => problem.Eligibility.MayFly(seat.person, seat.trip) && !state.IsLocked(seat.trip, seat.person)).Take(MostChoices + 1),
        ];
        return choices.Length <= MostChoices && new ExactRepair(state, choices, deadline).Run();
    }

    private bool Run()
    {
        var start = _state.Mark;
        Array.ForEach(_choices, choice => _state.Remove(choice.Trip, choice.Person));
        var undecided = _choices.Select(choice => choice.Trip).Distinct().Sum(OpenHours);
        Branch(0, _state.Upset.OpenHours - undecided, 0);
        var isProved = !IsExhausted;
        if (_bestSeats is null)
        {
            _state.RollBack(start);
        }

        foreach (var (trip, person) in _choices.Where((_, index) => _bestSeats?[index] == true))
        {
            _state.TryAdd(trip, person);
        }

        _state.Keep();
        return isProved;
    }

    private double OpenHours(int trip) => _state.OpenSeats(trip) * _state.Problem.Costs.OpenSeatHours[trip];

    // Open hours and people count only what the choices before this one have settled, so they never fall along a branch.
    private void Branch(int next, double openHours, int people)
    {
        _nodes++;
        if (_best.Outranks(new Upset(openHours, people, 0)) || IsExhausted)
        {
            return;
        }

        if (next == _choices.Length)
        {
            if (_state.Upset.IsBetterThan(_best))
            {
                (_best, _bestSeats) = (_state.Upset, Array.ConvertAll(_choices, choice => _state.IsOn(choice.Trip, choice.Person)));
            }

            return;
        }

        var (trip, person) = _choices[next];
        var endsTeam = next + 1 == _choices.Length || _choices[next + 1].Trip != trip;
        foreach (var departs in (ReadOnlySpan<int>)[0, 1])
        {
            var mark = _state.Mark;
            if (_state.IsOriginal(trip, person) == (departs == 1) || _state.TryAdd(trip, person))
            {
                var isNewlyChanged = departs == 1 && _departures[person] == 0;
                _departures[person] += departs;
                Branch(next + 1, openHours + (endsTeam ? OpenHours(trip) : 0), people + (isNewlyChanged ? 1 : 0));
                _departures[person] -= departs;
                _state.RollBack(mark);
            }
        }
    }
}
