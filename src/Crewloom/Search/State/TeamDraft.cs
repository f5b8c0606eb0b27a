using Crewloom.Model;

namespace Crewloom.Search.State;

/// <summary>One trip's team within an edit.</summary>
internal sealed class TeamDraft
{
    private readonly int[] _slots = new int[TeamOption.MaxSeats];
    private int _count;

    public int Trip { get; private set; }

    public ReadOnlySpan<int> Slots => _slots.AsSpan(0, _count);

    /// <summary>Members gained, less members lost.</summary>
    public int Growth { get; private set; }

    /// <summary>False while members have only been replaced by people alike, which leaves the fit as it was.</summary>
    public bool IsReshaped { get; private set; }

    public TeamFit? KnownFit { get; set; }

    public void Load(RosterState state, int trip)
    {
        var slots = state.SlotsOf(trip);
        for (var slot = 0; slot < slots.Length; slot++)
        {
            _slots[slot] = slots[slot];
        }

        (Trip, _count, Growth, IsReshaped, KnownFit) = (trip, slots.Length, 0, false, null);
    }

    /// <summary>Either may be <see cref="RosterState.Vacant"/>. False if the one is not there or the other already is.</summary>
    public bool Replace(int leaving, int joining, bool areAlike)
    {
        var found = -1;
        for (var slot = 0; slot < _count; slot++)
        {
            if (_slots[slot] == joining && joining != RosterState.Vacant)
            {
                return false;
            }

            found = _slots[slot] == leaving ? slot : found;
        }

        if (found < 0)
        {
            return false;
        }

        _slots[found] = joining;
        Growth += (leaving == RosterState.Vacant ? 1 : 0) - (joining == RosterState.Vacant ? 1 : 0);
        if (!areAlike)
        {
            (IsReshaped, KnownFit) = (true, null);
        }

        return true;
    }

    public void WriteTo(RosterState state) => Slots.CopyTo(state.SlotsOf(Trip));
}
