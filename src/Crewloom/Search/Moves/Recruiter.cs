using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Moves;

/// <summary>Drafts one more person onto a trip: somebody free if it can, and otherwise whoever has to give up the least.</summary>
internal sealed class Recruiter(Workspace space)
{
    private const int MostEjected = 3;

    private readonly Problem _problem = space.Problem;
    private readonly Edit _edit = space.Edit;
    private readonly Shortlist _free = new();
    private readonly Shortlist _busy = new();
    private readonly Shortlist _spares = new();

    /// <summary>Trips that lost somebody to a recruitment, and wait for a replacement.</summary>
    public List<int> Ejected { get; } = [];

    /// <param name="trip">The trip.</param>
    /// <param name="classes">The seat classes to look among.</param>
    /// <param name="mayEject">Whether the recruit may drop other trips.</param>
    public bool Recruit(int trip, ReadOnlySpan<int> classes, bool mayEject)
    {
        Scan(trip, classes, mayEject);
        for (var checks = 0; checks < K.Checks && _free.TakeLeast() is { } person; checks++)
        {
            if (!Join(trip, person))
            {
                continue;
            }

            if (_edit.LineIsLegal(person))
            {
                return true;
            }

            _edit.Remove(trip, person);
            _busy.Add(person, space.SeatWeights[trip] * space.Random.Uniform() * 2);
        }

        for (var checks = 0; mayEject && checks < K.Checks && _busy.TakeLeast() is { } person; checks++)
        {
            if (MakeRoom(trip, person))
            {
                return true;
            }
        }

        return false;
    }

    private void Scan(int trip, ReadOnlySpan<int> classes, bool mayEject)
    {
        _free.Clear();
        _busy.Clear();
        var everyone = 0;
        foreach (var seatClass in classes)
        {
            everyone += space.Shard.PeopleOf(seatClass).Length;
        }

        foreach (var seatClass in classes)
        {
            var people = space.Shard.PeopleOf(seatClass);
            var downgrades = _edit.Fitter.FitWith(trip, _edit.SlotsOf(trip), -1, seatClass).Downgrades * _problem.Costs.DowngradeCost;
            var at = space.Random.Below(people.Length);
            for (var left = Math.Min(people.Length, 1 + (people.Length * K.Scan / Math.Max(1, everyone))); left > 0; left--)
            {
                Consider(trip, people[at], downgrades, mayEject);
                at = at + 1 == people.Length ? 0 : at + 1;
            }
        }
    }

    private void Consider(int trip, int person, double downgrades, bool mayEject)
    {
        var (trips, spacing, givenUp, clashes) = (_problem.Trips, _problem.Lines.SpacingOf(person), 0.0, 0);
        foreach (var own in _edit.LineOf(person))
        {
            if (spacing.Clash(trips[own], trips[trip]))
            {
                if (!mayEject || own == trip || ++clashes > MostEjected || !MayEject(own, person))
                {
                    return;
                }

                givenUp += space.SeatWeights[own];
            }
        }

        if (!_problem.Eligibility.MayFly(person, trip) || WasTakenOff(trip, person))
        {
            return;
        }

        if (clashes == 0)
        {
            _free.Add(person, downgrades + _problem.Requests.Estimate(person, trip) + _edit.Sums.PriceOfGain(person, _edit.TotalsOf(person), trip));
        }
        else
        {
            _busy.Add(person, givenUp * (1 + (K.Noise * space.Random.Uniform())));
        }
    }

    // A chain never undoes its own steps, or it would go round in circles.
    private bool WasTakenOff(int trip, int person) => _edit.State.SlotsOf(trip).Contains(person);

    private bool MayEject(int trip, int person) => space.MayRemove(trip, person) && _edit.State.SlotsOf(trip).Contains(person);

    private bool Join(int trip, int person)
    {
        if (!_edit.Add(trip, person))
        {
            return false;
        }

        if (!_edit.FitOf(trip).IsLegal)
        {
            _edit.Remove(trip, person);
            return false;
        }

        return true;
    }

    /// <summary>Drops the trips that clash, and then the lightest one more that makes the line legal.</summary>
    private bool MakeRoom(int trip, int person)
    {
        if (!Join(trip, person))
        {
            return false;
        }

        var (before, spacing) = (Ejected.Count, _problem.Lines.SpacingOf(person));
        _spares.Clear();
        foreach (var own in _edit.LineOf(person))
        {
            if (own != trip && spacing.Clash(_problem.Trips[own], _problem.Trips[trip]))
            {
                Ejected.Add(own);
            }
            else if (own != trip && MayEject(own, person))
            {
                _spares.Add(own, space.SeatWeights[own] * (1 + (K.Noise * space.Random.Uniform())));
            }
        }

        for (var at = before; at < Ejected.Count; at++)
        {
            _edit.Remove(Ejected[at], person);
        }

        if (_edit.LineIsLegal(person) || (Ejected.Count - before < 2 && DropSpare(person)))
        {
            return true;
        }

        _edit.Remove(trip, person);
        for (; Ejected.Count > before; Ejected.RemoveAt(Ejected.Count - 1))
        {
            _edit.Add(Ejected[^1], person);
        }

        return false;
    }

    private bool DropSpare(int person)
    {
        for (var checks = 0; checks < K.Checks && _spares.TakeLeast() is { } spare; checks++)
        {
            _edit.Remove(spare, person);
            if (_edit.LineIsLegal(person))
            {
                Ejected.Add(spare);
                return true;
            }

            _edit.Add(spare, person);
        }

        return false;
    }
}
