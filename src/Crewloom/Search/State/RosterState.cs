using System.Runtime.Intrinsics;
using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.State;

/// <summary>The search's mutable roster, always legal. It starts with the pinned work, and is changed through an <see cref="Edit"/>.</summary>
internal sealed class RosterState
{
    public const int Vacant = -1;

    private readonly CostTable _costs;
    private readonly TeamTable _teams;

    // Each line is its length followed by its trips, so that a short one fits one cache line.
    private readonly int[] _lines;
    private readonly int _stride;

    public RosterState(Problem problem)
    {
        (Problem, _costs, _teams) = (problem, problem.Costs, problem.Teams);
        _stride = 1 + problem.Bases.Select(LongestPossibleLine).DefaultIfEmpty().Max();
        _lines = new int[problem.Crew.Length * _stride];
        Slots = new int[_teams.SlotCount];
        Fits = new TeamFit[problem.Trips.Length];
        Totals = new Vector256<double>[_costs.Starts.Length];
        RequestCosts = new double[problem.Crew.Length];

        var pinned = new int[Slots.Length];
        Array.Fill(pinned, Vacant);
        for (var trip = 0; trip < Fits.Length; trip++)
        {
            problem.Eligibility.PinnedTo(trip).CopyTo(pinned.AsSpan(_teams.SlotsOf(trip).Start));
        }

        Restore(pinned, problem.Bases);
    }

    public Problem Problem { get; }

    /// <summary>No legal line has more trips.</summary>
    public int LongestLine => _stride - 1;

    /// <summary>Every trip's members, or <see cref="Vacant"/>. A copy is a snapshot of the roster.</summary>
    public int[] Slots { get; }

    /// <summary>By trip.</summary>
    public TeamFit[] Fits { get; }

    /// <summary>By person: each measure before scaling.</summary>
    public Vector256<double>[] Totals { get; }

    /// <summary>By person.</summary>
    public double[] RequestCosts { get; }

    /// <summary>The roster of a snapshot, in the order of the scenario's pairings.</summary>
    public static Roster ToRoster(Problem problem, int[] slots) => new(
        from pairing in problem.Scenario.Pairings
        from person in problem.Teams.SlotsOf(problem.TripOf(pairing)).All.Select(slot => slots[slot]).Where(person => person != Vacant).Order()
        select new Assignment(pairing.Id, problem.Crew[person].Id));

    public Roster ToRoster() => ToRoster(Problem, Slots);

    /// <summary>In time order.</summary>
    public ReadOnlySpan<int> LineOf(int person) => _lines.AsSpan((person * _stride) + 1, _lines[person * _stride]);

    public Span<int> SlotsOf(int trip)
    {
        var slots = _teams.SlotsOf(trip);
        return Slots.AsSpan(slots.Start, slots.Count);
    }

    /// <summary>The trip has several options, or a downgrade that could be undone.</summary>
    public bool HasChoiceOfTeam(int trip) => Problem.Teams.ProfileOf(trip).Options.Length > 1 || Fits[trip].Downgrades > 0;

    public void SetLine(int person, ReadOnlySpan<int> trips)
    {
        trips.CopyTo(_lines.AsSpan((person * _stride) + 1, _stride - 1));
        _lines[person * _stride] = trips.Length;
    }

    /// <summary>Takes these people's lines and totals from another state of the same problem.</summary>
    public void CopyPeople(RosterState source, ReadOnlySpan<int> people)
    {
        foreach (var person in people)
        {
            SetLine(person, source.LineOf(person));
            source.Totals.AsSpan(person * _costs.Width, _costs.Width).CopyTo(Totals.AsSpan(person * _costs.Width));
            RequestCosts[person] = source.RequestCosts[person];
        }
    }

    /// <summary>Puts these bases back as a snapshot has them, and counts everything about them afresh.</summary>
    public void Restore(int[] snapshot, IEnumerable<CrewBase> bases)
    {
        var fitter = new TeamFitter(Problem);
        foreach (var home in bases)
        {
            var slots = _teams.SlotsOf(home.Trips);
            Array.Copy(snapshot, slots.Start, Slots, slots.Start, slots.Count);
            foreach (var person in home.People.All)
            {
                SetLine(person, []);
            }

            foreach (var trip in home.Trips.All)
            {
                Fits[trip] = fitter.Fit(trip, SlotsOf(trip));
                foreach (var person in SlotsOf(trip))
                {
                    if (person != Vacant)
                    {
                        _lines[(person * _stride) + ++_lines[person * _stride]] = trip;
                    }
                }
            }

            foreach (var person in home.People.All)
            {
                Recount(person);
            }
        }
    }

    /// <summary>The whole roster's score, summed afresh.</summary>
    public Score Score() => Problem.Bases.Select(ScoreWithoutSpreads).Aggregate(
        new Score(0, new GroupSums(this).Cost(Enumerable.Range(0, _costs.GroupCount))),
        (sum, part) => new Score(sum.OpenHours + part.OpenHours, sum.Cost + part.Cost));

    public Score ScoreWithoutSpreads(CrewBase home)
    {
        var (open, cost) = (0.0, 0.0);
        for (var trip = home.Trips.Start; trip < home.Trips.End; trip++)
        {
            open += Fits[trip].Open * _costs.OpenSeatHours[trip];
            cost += Fits[trip].Downgrades * _costs.DowngradeCost;
        }

        for (var person = home.People.Start; person < home.People.End; person++)
        {
            cost += RequestCosts[person];
            foreach (var trip in LineOf(person))
            {
                cost += _costs.SeatCosts[trip];
            }
        }

        return new Score(open, cost);
    }

    /// <summary>By cell of <see cref="CrewCaps"/>: how many more people may work.</summary>
    public int[] CapRoom()
    {
        int[] room = [.. Problem.Caps.Limits];
        for (var person = 0; person < Problem.Crew.Length && room.Length > 0; person++)
        {
            foreach (var firstCell in Problem.Caps.FirstCellsOf(person))
            {
                var day = 0;
                foreach (var trip in LineOf(person))
                {
                    for (day = Math.Max(day, Problem.Trips[trip].FirstDay); day <= Problem.Trips[trip].LastDay; day++)
                    {
                        room[firstCell + day]--;
                    }
                }
            }
        }

        return room;
    }

    private void Recount(int person)
    {
        var totals = Totals.AsSpan(person * _costs.Width, _costs.Width);
        _costs.Starts.AsSpan(person * _costs.Width, _costs.Width).CopyTo(totals);
        foreach (var trip in LineOf(person))
        {
            _costs.AddTrip(totals, trip, 1);
        }

        _costs.CountDaysOff(totals, person, LineOf(person));
        RequestCosts[person] = Problem.Requests.Cost(person, LineOf(person));
    }

    private int LongestPossibleLine(CrewBase home)
    {
        var rest = home.People.All.Select(person => Problem.Lines.SpacingOf(person).Rest).DefaultIfEmpty().Min();
        var (count, readyAt) = (0, int.MinValue);
        foreach (var trip in home.Trips.All.Select(trip => Problem.Trips[trip]).OrderBy(trip => trip.End))
        {
            if (trip.Start >= readyAt)
            {
                (count, readyAt) = (count + 1, trip.End + rest);
            }
        }

        return count;
    }
}
