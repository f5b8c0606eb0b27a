using System.Runtime.InteropServices;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Annealing;

/// <summary>
/// The people and trips of one base that one thread may change during a round: the whole base, or a part of it.
/// On a trip that it does not own, a shard may only replace its own people with people alike, which the owner cannot notice.
/// So threads need no locks, and the result does not depend on their timing.
/// </summary>
internal sealed class Shard
{
    private readonly Problem _problem;
    private readonly Ownership _ownership;
    private readonly int[] _people;
    private readonly int[] _classStarts;
    private readonly List<int> _openTrips = [];
    private readonly List<int> _wholeTrips = [];
    private readonly List<int> _changeableTrips = [];
    private readonly Thermostat?[] _thermostats;
    private readonly List<Thermostat> _thermostatsInUse = [];

    public Shard(Problem problem, Ownership ownership, CrewBase home, int part, Rng random)
    {
        (_problem, _ownership, Home, Part, Random) = (problem, ownership, home, part, random);
        _people = new int[home.People.Count];
        _classStarts = new int[problem.Teams.ClassCount + 1];
        _thermostats = new Thermostat?[problem.Costs.GroupCount];
        CapRoom = new int[problem.Caps.Limits.Length];
    }

    public CrewBase Home { get; }

    /// <summary>Its number within the base.</summary>
    public int Part { get; }

    public Rng Random { get; }

    /// <summary>Its share of the room under <c>max_crew_at_work</c> for this round.</summary>
    public int[] CapRoom { get; }

    public Stage Stage { get; private set; }

    public Goal Goal => Stage.Goal;

    public Rota? Rota { get; set; }

    public ReadOnlySpan<int> People => _people.AsSpan(0, _classStarts[^1]);

    /// <summary>Some may have been filled since they were listed.</summary>
    public int OpenTripCount => _openTrips.Count;

    /// <summary>Its trips whose whole team it may change, in time order.</summary>
    public ReadOnlySpan<int> WholeTrips => CollectionsMarshal.AsSpan(_wholeTrips);

    /// <summary>The <see cref="WholeTrips"/> that could be seated otherwise.</summary>
    public ReadOnlySpan<int> ChangeableTrips => CollectionsMarshal.AsSpan(_changeableTrips);

    public ReadOnlySpan<int> PeopleOf(int seatClass) => _people.AsSpan(_classStarts[seatClass].._classStarts[seatClass + 1]);

    public bool OwnsTrip(int trip) => _ownership.PartOfTrip[trip] == Part;

    public bool OwnsPerson(int person) => _ownership.PartOfPerson[person] == Part;

    /// <summary>Collects its people and trips after the base was divided.</summary>
    public void Prepare(RosterState state, Stage stage)
    {
        Stage = stage;
        foreach (var thermostat in _thermostatsInUse)
        {
            thermostat.Aim(stage.ShareAccepted);
        }

        var count = 0;
        Array.Clear(_classStarts);
        foreach (var person in _ownership.PeopleByClass(Home))
        {
            if (OwnsPerson(person))
            {
                _people[count++] = person;
                _classStarts[_problem.Teams.ClassOf[person] + 1] = count;
            }
        }

        for (var seatClass = 1; seatClass < _classStarts.Length; seatClass++)
        {
            _classStarts[seatClass] = Math.Max(_classStarts[seatClass], _classStarts[seatClass - 1]);
        }

        ListTrips(state);
    }

    public void NoteOpen(int trip)
    {
        if (!_openTrips.Contains(trip))
        {
            _openTrips.Add(trip);
        }
    }

    public int? RandomOpenTrip(RosterState state)
    {
        while (_openTrips.Count > 0)
        {
            var at = Random.Below(_openTrips.Count);
            if (state.Fits[_openTrips[at]].Open > 0)
            {
                return _openTrips[at];
            }

            _openTrips[at] = _openTrips[^1];
            _openTrips.RemoveAt(_openTrips.Count - 1);
        }

        return null;
    }

    public Thermostat ThermostatOf(int person) => _thermostats[_problem.Costs.GroupOf[person]] ??= NewThermostat();

    private void ListTrips(RosterState state)
    {
        _openTrips.Clear();
        _wholeTrips.Clear();
        _changeableTrips.Clear();
        for (var trip = Home.Trips.Start; trip < Home.Trips.End; trip++)
        {
            if (!OwnsTrip(trip) || _problem.Teams.ProfileOf(trip).IsBarred)
            {
                continue;
            }

            if (state.Fits[trip].Open > 0)
            {
                _openTrips.Add(trip);
            }

            if (_ownership.IsWhole[trip])
            {
                _wholeTrips.Add(trip);
                if (state.HasChoiceOfTeam(trip))
                {
                    _changeableTrips.Add(trip);
                }
            }
        }
    }

    private Thermostat NewThermostat()
    {
        var thermostat = new Thermostat();
        thermostat.Aim(Stage.ShareAccepted);
        _thermostatsInUse.Add(thermostat);
        return thermostat;
    }
}
