using Crewloom.Search;
using Crewloom.Search.Compiled;

namespace Crewloom.Advice.Repair;

/// <summary>How one attempt weighs its choices, in people changed.</summary>
/// <param name="VacancyPrice">What opening another seat is reckoned to cost; infinite to forbid it.</param>
/// <param name="Noise">How far chance may tip a choice; at 0, cost breaks ties.</param>
/// <param name="RegroupChance">How readily a team is moved to another option where no cheap placement is at hand.</param>
internal readonly record struct Tactic(double VacancyPrice, double Noise, double RegroupChance)
{
    public static Tactic Direct => new(double.PositiveInfinity, 0, 0);

    public static Tactic Draw(Rng random) =>
        new(random.Pick([0.2, 0.45, 0.8, 1.1, 1.1, 2.1]), random.Pick([0, 0.05, 0.05, 0.5, 1.5]), random.Pick([0, 0, 0.1, 0.5]));
}

/// <summary>A person for a seat, the trips that they give up for it, and how much upset that is reckoned to bring.</summary>
internal sealed record Placement(int Person, int[] Given, double Price);

/// <summary>Finds the least upsetting way to put one more person on a trip.</summary>
internal sealed class Placer(RepairState state, Rng random)
{
    private const int MostGiven = 2;
    private const int MostTiesPriced = 64;
    private const double CostWeight = 0.01;

    private readonly Problem _problem = state.Problem;
    private readonly bool[] _isWanted = new bool[state.Problem.Teams.ClassCount];
    private readonly Dictionary<int, int> _refills = [];
    private readonly HashSet<(int Trip, int Person)> _barred = [];
    private Tactic _tactic;
    private Placement? _best;
    private double _toBeat;
    private int _priced;

    public void Begin(Tactic tactic)
    {
        _tactic = tactic;
        _refills.Clear();
        _barred.Clear();
    }

    /// <summary>Makes a trip dearer to open again in this attempt, so that a chain does not run in a circle.</summary>
    public void NoteRefill(int trip) => _refills[trip] = _refills.GetValueOrDefault(trip) + 1;

    public void Bar(int trip, int person) => _barred.Add((trip, person));

    /// <summary>A placement that fits the given option or, with none given, leaves fewer seats open.</summary>
    public Placement? Find(int trip, SeatPlan? option)
    {
        MarkWantedClasses(trip, option);
        (_best, _toBeat, _priced) = (null, double.MaxValue, 0);
        var people = _problem.Bases[_problem.Trips[trip].Base].People;
        var first = random.Below(people.Count);
        for (var step = 0; step < people.Count; step++)
        {
            var person = people.Start + ((first + step) % people.Count);
            if (_isWanted[state.SeatClass(person)] && _problem.Eligibility.MayFly(person, trip))
            {
                Examine(trip, person, mustClose: option is null);
            }
        }

        return _best;
    }

    private void MarkWantedClasses(int trip, SeatPlan? option)
    {
        var slots = state.Roster.SlotsOf(trip);
        int[] classes = option is null ? [] : [0, .. state.Members(trip).Select(state.SeatClass)];
        for (var joining = 0; joining < _isWanted.Length; joining++)
        {
            if (option is null)
            {
                _isWanted[joining] = state.Fitter.FitWith(trip, slots, -1, joining).Open < state.OpenSeats(trip);
            }
            else
            {
                classes[0] = joining;
                _isWanted[joining] = classes.Length <= option.Size && option.Downgrades(classes) >= 0;
            }
        }
    }

    private void Examine(int trip, int person, bool mustClose)
    {
        Span<int> given = stackalloc int[MostGiven];
        var clashes = CollectClashes(trip, person, given);
        if (clashes < 0)
        {
            return;
        }

        var noise = _tactic.Noise * random.Uniform();
        if (Reckon(trip, person, given[..clashes]) + noise >= _toBeat || _barred.Contains((trip, person))
            || state.OpenSeatsWith(trip, person) is not { } open || (mustClose && open >= state.OpenSeats(trip))
            || Offer(trip, person, given[..clashes], noise) || clashes == MostGiven)
        {
            return;
        }

        // Nothing else is in the way, so a limit is: any one more trip might make room under it.
        foreach (var own in state.Roster.LineOf(person))
        {
            if (!state.IsLocked(own, person) && !given[..clashes].Contains(own))
            {
                given[clashes] = own;
                Offer(trip, person, given[..(clashes + 1)], noise);
            }
        }
    }

    // The number of the person's trips that lie too close, or -1 if they cannot all be given up.
    private int CollectClashes(int trip, int person, Span<int> clashing)
    {
        var (spacing, count) = (_problem.Lines.SpacingOf(person), 0);
        foreach (var own in state.Roster.LineOf(person))
        {
            if (spacing.Clash(_problem.Trips[own], _problem.Trips[trip]))
            {
                if (own == trip || count == clashing.Length || state.IsLocked(own, person))
                {
                    return -1;
                }

                clashing[count++] = own;
            }
        }

        return count;
    }

    // Short trips are cheaper to open: they are easier to place, and leave fewer hours open if they find nobody.
    private double Reckon(int trip, int person, ReadOnlySpan<int> given)
    {
        var (hours, price) = (_problem.Costs.OpenSeatHours, (double)state.PeopleChange(person, trip, given));
        foreach (var own in given)
        {
            price += _tactic.VacancyPrice * (1 + _refills.GetValueOrDefault(own)) * (0.5 + (hours[own] / (hours[own] + hours[trip])));
        }

        return price;
    }

    private bool Offer(int trip, int person, ReadOnlySpan<int> given, double noise)
    {
        var reckoned = Reckon(trip, person, given) + noise;
        if (reckoned >= _toBeat || state.Price(person, trip, given) is not { } cost)
        {
            return false;
        }

        var price = reckoned + (CostWeight * (1 + (cost / (1 + Math.Abs(cost)))));
        if (_best is null || price < _best.Price)
        {
            _best = new Placement(person, given.ToArray(), price);
        }

        _toBeat = ++_priced < MostTiesPriced ? _best.Price : _best.Price - (2 * CostWeight);
        return true;
    }
}
