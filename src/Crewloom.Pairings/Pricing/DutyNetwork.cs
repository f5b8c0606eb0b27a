using System.Runtime.InteropServices;
using Crewloom.Pairings.Crew;
using Crewloom.Pairings.Network;

namespace Crewloom.Pairings.Pricing;

/// <summary>
/// The duties worth having at some prices. A busy hub has millions a week, so they are found anew for each set of prices:
/// from each first flight, a sweep over one duty's length keeps at each airport the best few ways to be there with so many legs.
/// </summary>
internal sealed class DutyNetwork(Fleet fleet, Horizon horizon, int maxDeadheads)
{
    private const int None = -1;
    private const int Views = 3;
    private const int MostLegs = 16;

    // A duty's credit counts in full unless a guarantee is paid instead, and then not at all. A view weighs it for one case.
    private static readonly float[] CreditWeights = [1, 0.7f, 0];

    private readonly Timetable _timetable = fleet.Timetable;
    private readonly int _maxLegs = Math.Min(MostLegs, fleet.Timetable.Limits.MaxDutyLegs);
    private readonly List<DutyArc> _arcs = [];
    private readonly List<(int Flight, bool IsDeadhead, int Before)> _trails = [];
    private readonly int[] _firstArc = new int[horizon.Count + 1];
    private readonly int[] _arriving = new int[horizon.Count];
    private readonly int[] _waitingCount = new int[fleet.Timetable.AirportCount];
    private readonly Slot[] _slots = new Slot[fleet.Timetable.AirportCount * MostLegs * Views];
    private readonly int[] _bestArcTo = new int[fleet.Timetable.AirportCount];
    private readonly Dictionary<(int First, int Last, int Block, int Shape), int> _rulings = [];
    private Label[] _labels = new Label[256];
    private int _labelCount;

    public ref readonly DutyArc this[int arc] => ref CollectionsMarshal.AsSpan(_arcs)[arc];

    /// <summary>The numbers of the duties that start with a flight.</summary>
    public (int First, int End) From(int flight) => (_firstArc[flight - horizon.First], _firstArc[flight - horizon.First + 1]);

    /// <summary>Adds the legs of a duty to a route, last first.</summary>
    public void AddBackward(int arc, List<Step> steps)
    {
        for (var trail = this[arc].Trail; trail != None; trail = _trails[trail].Before)
        {
            steps.Add(new Step(_trails[trail].Flight, _trails[trail].IsDeadhead, _trails[trail].Before == None));
        }
    }

    public void Build(float[] prices)
    {
        _arcs.Clear();
        _trails.Clear();
        for (var first = horizon.First; first < horizon.End; first++)
        {
            Sweep(first, prices);
            _firstArc[first - horizon.First + 1] = _arcs.Count;
        }
    }

    private void Sweep(int first, float[] prices)
    {
        var lastArrival = _timetable.Report(first) + _timetable.Limits.MaxDutyLength - _timetable.Settings.ReleaseTime;
        var end = Math.Clamp(_timetable.FirstDeparture(lastArrival), first + 1, horizon.End);
        _arriving.AsSpan(first - horizon.First, end - first).Fill(None);
        Array.Clear(_waitingCount);
        Array.Fill(_bestArcTo, None);
        (_labels[0], _labelCount) = (new Label { Before = None, Trail = None }, 1);
        var (from, arrival) = (_timetable.From, _timetable.Arrival);
        for (var flight = first; flight < end; flight++)
        {
            for (var label = _arriving[flight - horizon.First]; label != None; label = _labels[label].NextArriving)
            {
                Wait(from[flight], label);
            }

            if (arrival[flight] > lastArrival || (flight != first && _waitingCount[from[flight]] == 0))
            {
                continue;
            }

            var fresh = _labelCount;
            if (flight == first)
            {
                Board(0, first, flight, prices[flight]);
            }
            else
            {
                BoardWaiting(first, flight, prices[flight]);
            }

            Land(fresh, flight, end);
        }
    }

    private void Wait(int airport, int label)
    {
        var slots = _slots.AsSpan(airport * MostLegs * Views, MostLegs * Views);
        ref var own = ref _labels[label];
        for (ref var used = ref _waitingCount[airport]; used < own.Legs * Views; used++)
        {
            slots[used] = new Slot(float.MaxValue, None);
        }

        for (var view = 0; view < Views; view++)
        {
            var value = (CreditWeights[view] * own.Credit) - own.Worth;
            ref var slot = ref slots[((own.Legs - 1) * Views) + view];
            if (value < slot.Value)
            {
                slot = new Slot(value, label);
            }
        }
    }

    private void BoardWaiting(int first, int flight, float price)
    {
        var (airport, previous) = (_timetable.From[flight], None);
        foreach (var slot in _slots.AsSpan(airport * MostLegs * Views, _waitingCount[airport]))
        {
            if (slot.Label != None && slot.Label != previous)
            {
                Board(previous = slot.Label, first, flight, price);
            }
        }
    }

    private void Board(int label, int first, int flight, float price)
    {
        var (before, block) = (_labels[label], _timetable.Block[flight]);
        var next = before with { Flight = flight, Before = label, Legs = before.Legs + 1, Trail = None };
        var operates = price >= 0 && before.Block + block <= _timetable.Limits.MaxDutyBlock && Keep(first, next with
        {
            IsDeadhead = false,
            Block = before.Block + block,
            Credit = before.Credit + block,
            Worth = before.Worth + price,
            BarredBases = before.BarredBases | fleet.BarredBases[flight],
        });
        if (before.Deadheads < maxDeadheads && (!operates || price < block * (1 - Pay.DeadheadShare) || fleet.BarredBases[flight] != 0))
        {
            Keep(first, next with { IsDeadhead = true, Deadheads = before.Deadheads + 1, Credit = before.Credit + (block * Pay.DeadheadShare) });
        }
    }

    private bool Keep(int first, in Label label)
    {
        if (_labelCount == _labels.Length)
        {
            Array.Resize(ref _labels, _labelCount * 2);
        }

        ref var kept = ref _labels[_labelCount];
        kept = label;
        kept.Next = fleet.Law.Applies ? Ruling(first, _labelCount) : _timetable.FirstAfterLayover[label.Flight];
        _labelCount += kept.Next == None ? 0 : 1;
        return kept.Next != None;
    }

    // Duties alike in their ends, block time and count of legs are taken to be alike in law, so the pack is asked once for them all.
    private int Ruling(int first, int label)
    {
        ref var own = ref _labels[label];
        var key = (first, own.Flight, own.Block, ((own.Legs - own.Deadheads) * 2) + (own.IsDeadhead ? 1 : 0));
        if (!_rulings.TryGetValue(key, out var next))
        {
            var steps = new Step[own.Legs];
            for (var at = label; at != 0; at = _labels[at].Before)
            {
                steps[_labels[at].Legs - 1] = new Step(_labels[at].Flight, _labels[at].IsDeadhead, _labels[at].Legs == 1);
            }

            _rulings[key] = next = fleet.Law.Allows(steps) ? fleet.Law.FirstAfterLayover(steps) : None;
        }

        return next;
    }

    // The labels that a flight has just carried go on to wait for a connection, and the best of them end their duty here.
    private void Land(int fresh, int flight, int end)
    {
        var (connection, cheapest, worthiest) = (_timetable.FirstConnection[flight], fresh, fresh);
        for (var label = fresh; label < _labelCount; label++)
        {
            ref var own = ref _labels[label];
            cheapest = own.Net < _labels[cheapest].Net ? label : cheapest;
            worthiest = own.Worth > _labels[worthiest].Worth ? label : worthiest;
            if (connection < end && own.Legs < _maxLegs)
            {
                (own.NextArriving, _arriving[connection - horizon.First]) = (_arriving[connection - horizon.First], label);
            }
        }

        if (fresh < _labelCount)
        {
            AddArc(cheapest);
            if (_labels[worthiest].Worth > _labels[cheapest].Worth)
            {
                AddArc(worthiest);
            }
        }
    }

    private void AddArc(int label)
    {
        ref var own = ref _labels[label];
        ref var best = ref _bestArcTo[_timetable.To[own.Flight]];
        var arc = new DutyArc
        {
            Last = own.Flight,
            Next = own.Next,
            Net = own.Net,
            Worth = own.Worth,
            Block = own.Block,
            BarredBases = own.BarredBases,
        };
        if (best == None || !Dominates(this[best], arc))
        {
            best = _arcs.Count;
            _arcs.Add(arc with { Trail = TrailOf(label) });
        }
    }

    private bool Dominates(in DutyArc one, in DutyArc other) => one.Net <= other.Net && one.Worth >= other.Worth && one.Next <= other.Next
        && _timetable.Arrival[one.Last] <= _timetable.Arrival[other.Last] && (one.BarredBases & ~other.BarredBases) == 0;

    private int TrailOf(int label)
    {
        ref var own = ref _labels[label];
        if (label != 0 && own.Trail == None)
        {
            _trails.Add((own.Flight, own.IsDeadhead, TrailOf(own.Before)));
            own.Trail = _trails.Count - 1;
        }

        return own.Trail;
    }

    private readonly record struct Slot(float Value, int Label);

    /// <summary>The first legs of a duty. Label 0 is the report, before any leg.</summary>
    private struct Label
    {
        public int Flight, Before, Legs, Deadheads, Block, Next, NextArriving, Trail;
        public float Credit, Worth;
        public ulong BarredBases;
        public bool IsDeadhead;

        public readonly float Net => (Credit > Pay.DutyGuarantee ? Credit : Pay.DutyGuarantee) - Worth;
    }
}
