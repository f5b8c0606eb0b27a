using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Annealing;

/// <summary>A shard, and the part of one thread's round that it gets.</summary>
internal readonly record struct Shift(Shard Shard, double Share);

/// <summary>Shares the bases out among the threads, splitting a base only where it is too large for one.</summary>
internal sealed class RoundPlanner(RosterState state, int threads, Rng random)
{
    private const int FewestPeopleInPart = 12;
    private const double CoverPriority = 4;

    private readonly Ownership _ownership = new(state);
    private readonly Dictionary<(string Base, int Part), Shard> _shards = [];

    /// <summary>The shifts of each thread that has any.</summary>
    public List<Shift[]> Plan(Zone[] zones)
    {
        var wanted = (from zone in zones
                      from home in zone.Bases
                      where home.People.Count > 0 && home.Trips.Count > 0
                      select (zone, home, Weight: home.People.Count * (zone.Goal == Goal.Cover ? CoverPriority : 1))).ToList();
        var fairShare = wanted.Sum(each => each.Weight) / threads;
        var shifts = new List<Shift>();
        foreach (var (zone, home, weight) in wanted)
        {
            var mostParts = zone.Goal == Goal.Construct ? 1 : Math.Clamp(home.People.Count / FewestPeopleInPart, 1, Ownership.MostParts);
            var parts = Math.Clamp((int)Math.Round(weight / fairShare), 1, mostParts);
            _ownership.Divide(home, parts, random);
            for (var part = 0; part < parts; part++)
            {
                var shard = ShardOf(home, part);
                shard.Prepare(state, zone.Stage);
                shifts.Add(new Shift(shard, weight / parts));
            }
        }

        ShareCapRoom([.. shifts.Select(shift => shift.Shard)]);
        return Balance(shifts);
    }

    private Shard ShardOf(CrewBase home, int part) => _shards.TryGetValue((home.Name, part), out var shard)
        ? shard
        : _shards[(home.Name, part)] = new Shard(state.Problem, _ownership, home, part, new Rng(random.Next64()));

    // Largest first to the least busy thread; then each thread's shares are scaled to fill its round.
    private List<Shift[]> Balance(List<Shift> shifts)
    {
        var lanes = Enumerable.Range(0, Math.Min(threads, shifts.Count)).Select(_ => new List<Shift>()).ToList();
        foreach (var shift in shifts.OrderByDescending(shift => shift.Share))
        {
            lanes.MinBy(lane => lane.Sum(own => own.Share))!.Add(shift);
        }

        return [.. from lane in lanes let total = lane.Sum(own => own.Share) select lane.Select(own => own with { Share = own.Share / total }).ToArray()];
    }

    // Systematic sampling: each shard gets its share of a day's room by headcount, rounded up or down at random.
    private void ShareCapRoom(Shard[] shards)
    {
        var (room, days) = (state.CapRoom(), state.Problem.Horizon.Days.Count);
        for (var firstCell = 0; firstCell < room.Length; firstCell += days)
        {
            var counted = Array.ConvertAll(shards, shard => CountedBy(firstCell, shard));
            var everyone = Math.Max(1, counted.Sum());
            for (var cell = firstCell; cell < firstCell + days; cell++)
            {
                long reached = random.Below(everyone);
                foreach (var (index, shard) in shards.Index())
                {
                    var before = reached / everyone;
                    reached += (long)room[cell] * counted[index];
                    shard.CapRoom[cell] = (int)((reached / everyone) - before);
                }
            }
        }
    }

    private int CountedBy(int firstCell, Shard shard)
    {
        var count = 0;
        foreach (var person in shard.People)
        {
            count += state.Problem.Caps.FirstCellsOf(person).Contains(firstCell) ? 1 : 0;
        }

        return count;
    }
}
