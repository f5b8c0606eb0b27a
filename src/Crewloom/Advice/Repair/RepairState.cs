using Crewloom.Model;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Advice.Repair;

/// <summary>A point that a <see cref="RepairState"/> can be taken back to.</summary>
internal readonly record struct Mark(int Steps, Upset Upset);

/// <summary>The search's roster, always legal, with how far each line is from the original and a journal for taking steps back.</summary>
internal sealed class RepairState
{
    private readonly Past _past;
    private readonly Edit _edit;
    private readonly Jagged<int> _originalTeams;
    private readonly Jagged<int> _originalLines;
    private readonly bool[] _isPast;
    private readonly bool[] _isInBreach;
    private readonly int[] _differences;
    private readonly HashSet<(int Trip, int Person)> _pins = [];
    private readonly List<(int Trip, int Person, bool Joined)> _journal = [];

    public RepairState(Past past)
    {
        (_past, Problem) = (past, new Problem(past.ScenarioToSearch()));
        Roster = new RosterState(Problem);
        _edit = new Edit(Roster);
        _isPast = Array.ConvertAll(Problem.Pairings, past.Holds);
        _isInBreach = Array.ConvertAll(Problem.Crew, past.IsInBreach);
        var original = Problem.Resolve(past.Original.Assignments).Where(seat => !_isPast[seat.Trip]).ToList();
        var (teams, lines) = (original.ToLookup(seat => seat.Trip, seat => seat.Person), original.ToLookup(seat => seat.Person, seat => seat.Trip));
        _originalTeams = new(Enumerable.Range(0, Problem.Trips.Length).Select(trip => teams[trip]));
        _originalLines = new(Enumerable.Range(0, Problem.Crew.Length).Select(person => lines[person]));

        // Whoever lost a cancelled pairing has a changed line whatever the search does.
        var bereft = past.Original.Assignments.Where(each => Problem.Scenario.FindPairing(each.PairingId) is null).Select(each => each.CrewId)
            .ToHashSet();
        _differences = [.. Problem.Crew.Select((member, person) => _originalLines[person].Length + (bereft.Contains(member.Id) ? 1 : 0))];
        var score = Roster.Score();
        Upset = new Upset(score.OpenHours, _differences.Count(count => count > 0), score.Cost);
    }

    public Problem Problem { get; }

    public RosterState Roster { get; }

    public TeamFitter Fitter => _edit.Fitter;

    public Upset Upset { get; private set; }

    public Mark Mark => new(_journal.Count, Upset);

    public IEnumerable<int> FutureTrips => Enumerable.Range(0, _isPast.Length).Where(trip => !_isPast[trip]);

    public ReadOnlySpan<int> OriginalLine(int person) => _originalLines[person];

    public bool IsOriginal(int trip, int person) => _originalTeams[trip].Contains(person);

    public bool IsChanged(int person) => _differences[person] > 0;

    public bool IsPast(int trip) => _isPast[trip];

    public bool IsLocked(int trip, int person) => _isPast[trip] || (_pins.Count > 0 && _pins.Contains((trip, person)));

    public bool IsOn(int trip, int person) => Roster.SlotsOf(trip).Contains(person);

    public int OpenSeats(int trip) => Roster.Fits[trip].Open;

    public IEnumerable<int> Members(int trip) => Roster.SlotsOf(trip).ToArray().Where(person => person != RosterState.Vacant);

    public int[] MovableMembers(int trip) => [.. Members(trip).Where(person => !IsLocked(trip, person))];

    public int SeatClass(int person) => Problem.Teams.ClassOf[person];

    public void Pin(int trip, int person) => _pins.Add((trip, person));

    /// <summary>How many more people would have a changed line, -1 to 1, if one person took a trip and gave up others.</summary>
    public int PeopleChange(int person, int taken, ReadOnlySpan<int> given)
    {
        var differences = _differences[person] + (IsOriginal(taken, person) ? -1 : 1);
        foreach (var trip in given)
        {
            differences += IsOriginal(trip, person) ? 1 : -1;
        }

        return Math.Sign(differences) - Math.Sign(_differences[person]);
    }

    /// <summary>The trip's open seats if the person joined its team, or null if that team is illegal.</summary>
    public int? OpenSeatsWith(int trip, int person)
    {
        var fit = _edit.Add(trip, person) ? _edit.FitOf(trip) : TeamFit.Illegal;
        _edit.Discard();
        return fit.IsLegal ? fit.Open : null;
    }

    /// <summary>The change in cost if the person took a trip and gave up others, or null if that is illegal.</summary>
    public double? Price(int person, int taken, ReadOnlySpan<int> given)
    {
        double? price = Draft(person, taken, given) ? _edit.Price().Cost : null;
        _edit.Discard();
        return price;
    }

    public bool TryAdd(int trip, int person) => TryTake(person, trip, []);

    public bool TryTake(int person, int taken, ReadOnlySpan<int> given)
    {
        if (!Commit(Draft(person, taken, given)))
        {
            return false;
        }

        foreach (var trip in given)
        {
            Record(trip, person, joined: false);
        }

        Record(taken, person, joined: true);
        return true;
    }

    public void Remove(int trip, int person)
    {
        if (Commit(_edit.Remove(trip, person) && _edit.IsLegal()))
        {
            Record(trip, person, joined: false);
        }
    }

    public void RollBack(Mark mark)
    {
        for (var step = _journal.Count - 1; step >= mark.Steps; step--)
        {
            var (trip, person, joined) = _journal[step];
            _ = joined ? _edit.Remove(trip, person) : _edit.Add(trip, person);
            _differences[person] -= IsOriginal(trip, person) == joined ? -1 : 1;
        }

        _edit.Commit();
        _journal.RemoveRange(mark.Steps, _journal.Count - mark.Steps);
        Upset = mark.Upset;
    }

    /// <summary>Makes the steps so far final, which voids every mark.</summary>
    public void Keep() => _journal.Clear();

    public IEnumerable<Assignment> FutureAssignments() =>
        Roster.ToRoster().Assignments.Where(assignment => !_past.Holds(Problem.Scenario.FindPairing(assignment.PairingId)!));

    private bool Draft(int person, int taken, ReadOnlySpan<int> given)
    {
        foreach (var trip in given)
        {
            _edit.Remove(trip, person);
        }

        return _edit.Add(taken, person) && _edit.IsLegal() && (!_isInBreach[person] || AddsNoBreach(person));
    }

    private bool AddsNoBreach(int person) =>
        _past.Tolerates(Problem.Crew[person].Id, _edit.LineOf(person).ToArray().Select(trip => Problem.Pairings[trip]));

    private bool Commit(bool isLegal)
    {
        if (isLegal)
        {
            var price = _edit.Price();
            Upset = Upset with { OpenHours = Upset.OpenHours + price.OpenHours, Cost = Upset.Cost + price.Cost };
            _edit.Commit();
        }

        _edit.Discard();
        return isLegal;
    }

    private void Record(int trip, int person, bool joined)
    {
        var before = _differences[person];
        _differences[person] += IsOriginal(trip, person) == joined ? -1 : 1;
        Upset = Upset with { People = Upset.People + Math.Sign(_differences[person]) - Math.Sign(before) };
        _journal.Add((trip, person, joined));
    }
}
