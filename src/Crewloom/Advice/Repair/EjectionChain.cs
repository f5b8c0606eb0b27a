using System.Runtime.InteropServices;
using Crewloom.Search;
using Crewloom.Search.Compiled;

namespace Crewloom.Advice.Repair;

/// <summary>
/// One attempt at a time: seats are filled one by one, and where somebody gives up a trip to take one, that trip joins the queue.
/// The attempt ends at the best roster on its way, or back where it began.
/// </summary>
internal sealed class EjectionChain(RepairState state, Rng random)
{
    private const int MostRegroups = 2;
    private const int SeatsSampled = 50;

    private readonly Problem _problem = state.Problem;
    private readonly Placer _placer = new(state, random);
    private readonly List<int> _queue = [];
    private readonly Dictionary<int, (SeatPlan Option, int Count)> _regrouped = [];
    private Tactic _tactic;
    private Mark _start;

    public void Begin(Tactic tactic)
    {
        (_tactic, _start) = (tactic, state.Mark);
        _placer.Begin(tactic);
        _queue.Clear();
        _regrouped.Clear();
    }

    public void Enqueue(int trip)
    {
        if (_problem.Costs.OpenSeatHours[trip] > 0 && !_queue.Contains(trip))
        {
            _queue.Add(trip);
        }
    }

    /// <summary>Gives a person their original line back as far as the rules allow, and queues what that leaves open.</summary>
    public void Restore(int person)
    {
        foreach (var trip in state.Roster.LineOf(person).ToArray().Where(trip => !state.IsLocked(trip, person) && !state.IsOriginal(trip, person)))
        {
            Vacate(trip, person);
        }

        foreach (var trip in state.OriginalLine(person))
        {
            if (!state.IsOn(trip, person) && _problem.Eligibility.MayFly(person, trip) && !state.TryAdd(trip, person))
            {
                Reseat(trip, person);
            }
        }
    }

    /// <summary>Works off the queue. The outcome stays if it is better than the start or, where allowed, merely dearer.</summary>
    public void Finish(int steps, Deadline deadline, bool mayCostMore = false)
    {
        var best = state.Mark;
        for (var step = 0; step < steps && _queue.Count > 0 && !deadline.HasPassed; step++)
        {
            var trip = _queue[random.Below(_queue.Count)];
            if (state.OpenSeats(trip) == 0 || !Advance(trip))
            {
                _queue.Remove(trip);
            }

            best = state.Upset.IsBetterThan(best.Upset) ? state.Mark : best;
        }

        var stays = mayCostMore ? !_start.Upset.Outranks(best.Upset) : best.Upset.IsBetterThan(_start.Upset);
        state.RollBack(stays ? best : _start);
        state.Keep();
    }

    private bool Advance(int trip)
    {
        var (option, regroups) = _regrouped.GetValueOrDefault(trip);
        var placement = _placer.Find(trip, option);
        var mayRegroup = regroups < MostRegroups && double.IsFinite(_tactic.VacancyPrice);
        if (mayRegroup && (placement is null || (placement.Price > 1 && random.Chance(_tactic.RegroupChance))))
        {
            _regrouped[trip] = (Regroup(trip), regroups + 1);
            if (placement is null && _problem.Caps.Limits.Length > 0)
            {
                StandSomebodyDown(trip);
            }

            return true;
        }

        if (placement is null || !state.TryTake(placement.Person, trip, placement.Given))
        {
            return false;
        }

        _placer.NoteRefill(trip);
        Array.ForEach(placement.Given, Enqueue);
        return state.OpenSeats(trip) > 0;
    }

    // Aims the team at a random option. Who does not fit leaves; now and then one more does, as a team rule may be what bars all comers.
    private SeatPlan Regroup(int trip)
    {
        var option = random.Pick<SeatPlan>(_problem.Teams.ProfileOf(trip).Options);
        var movable = state.MovableMembers(trip);
        random.Shuffle<int>(movable);
        List<int> classes = [.. state.Members(trip).Except(movable).Select(state.SeatClass)];
        var dropsOne = random.Chance(0.3);
        foreach (var person in movable)
        {
            classes.Add(state.SeatClass(person));
            if ((dropsOne && person == movable[0]) || classes.Count > option.Size || option.Downgrades(CollectionsMarshal.AsSpan(classes)) < 0)
            {
                classes.RemoveAt(classes.Count - 1);
                Vacate(trip, person);
                _placer.Bar(trip, person);
            }
        }

        return option;
    }

    // Under a limit on people at work, a seat may be filled only by opening another on the same day.
    private void StandSomebodyDown(int trip)
    {
        var own = _problem.Trips[trip];
        var trips = random.Chance(0.5) ? _problem.Bases[own.Base].Trips : new(0, _problem.Trips.Length);
        for (var sample = 0; sample < SeatsSampled; sample++)
        {
            var other = trips.Start + random.Below(trips.Count);
            var sharesDay = _problem.Trips[other].FirstDay <= own.LastDay && own.FirstDay <= _problem.Trips[other].LastDay;
            if (other != trip && sharesDay && state.MovableMembers(other) is [_, ..] members)
            {
                Vacate(other, random.Pick<int>(members));
                return;
            }
        }
    }

    // Makes room in a team for one of its original members: newcomers leave first.
    private void Reseat(int trip, int person)
    {
        var (before, members) = (state.Mark, state.MovableMembers(trip));
        random.Shuffle<int>(members);
        foreach (var member in members.OrderBy(member => state.IsOriginal(trip, member)))
        {
            Vacate(trip, member);
            if (state.TryAdd(trip, person))
            {
                return;
            }
        }

        state.RollBack(before);
    }

    private void Vacate(int trip, int person)
    {
        state.Remove(trip, person);
        Enqueue(trip);
    }
}
