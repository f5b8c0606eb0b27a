using Crewloom.Search.State;

namespace Crewloom.Search.Annealing;

/// <summary>
/// One thread's copy of the shard that it works on. Parts of a base are interleaved in memory,
/// so threads that wrote to the shared state would keep taking each other's cache lines.
/// </summary>
internal sealed class WorkingCopy(RosterState shared)
{
    private readonly int[] _slotsAsTaken = new int[shared.Slots.Length];

    public RosterState State { get; } = new(shared.Problem);

    public void Take(Shard shard)
    {
        var (trips, slots) = (shard.Home.Trips, shared.Problem.Teams.SlotsOf(shard.Home.Trips));
        Array.Copy(shared.Slots, slots.Start, _slotsAsTaken, slots.Start, slots.Count);
        Array.Copy(_slotsAsTaken, slots.Start, State.Slots, slots.Start, slots.Count);
        Array.Copy(shared.Fits, trips.Start, State.Fits, trips.Start, trips.Count);
        State.CopyPeople(shared, shard.People);
    }

    /// <summary>Writes only what the shard changed, as other threads hold the rest of its base.</summary>
    public void GiveBack(Shard shard)
    {
        var (trips, slots) = (shard.Home.Trips, shared.Problem.Teams.SlotsOf(shard.Home.Trips));
        for (var slot = slots.Start; slot < slots.End; slot++)
        {
            if (State.Slots[slot] != _slotsAsTaken[slot])
            {
                shared.Slots[slot] = State.Slots[slot];
            }
        }

        for (var trip = trips.Start; trip < trips.End; trip++)
        {
            if (shard.OwnsTrip(trip))
            {
                shared.Fits[trip] = State.Fits[trip];
            }
        }

        shared.CopyPeople(State, shard.People);
    }
}
