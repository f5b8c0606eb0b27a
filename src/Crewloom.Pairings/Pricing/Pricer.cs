using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Crewloom.Model;
using Crewloom.Pairings.Crew;
using Crewloom.Pairings.Network;
using Crewloom.Search;

namespace Crewloom.Pairings.Pricing;

/// <summary>
/// Finds, for each base and flight, a pairing of low reduced cost in which that flight starts a duty.
/// A forward pass over the duty network labels the ways out; a backward pass labels the ways home and joins the two at every flight.
/// </summary>
internal sealed class Pricer(Fleet fleet, Horizon horizon, int maxDeadheads, Rng rng)
{
    private const int Bands = 4;
    private const int NoArc = -1;

    // Paid minutes that a pairing must gain to be worth a column.
    private const float LeastGain = 0.5f;

    private readonly Timetable _timetable = fleet.Timetable;
    private readonly DutyNetwork _duties = new(fleet, horizon, maxDeadheads);
    private readonly Front[] _waysOut = new Front[horizon.Count];
    private readonly Front[] _waysHome = new Front[horizon.Count];
    private readonly float[] _dayPriceBefore = new float[fleet.Timetable.Days.Count + 1];
    private readonly List<Step> _steps = [];
    private Vector512<float> _mixes;
    private Vector512<int> _bands;
    private int _bandLength;
    private int _bandPhase;
    private int _home;
    private int _mostDays;
    private float _blockPrice;

    /// <summary>Where the longest pairings may break rules that the network does not know, varying the length lets shorter ones through.</summary>
    public List<Route> FindRoutes(Prices prices, bool variesLength)
    {
        var routes = new List<Route>();
        _duties.Build(prices.Flights);
        for (_home = 0; _home < fleet.Bases.Length; _home++)
        {
            _mostDays = Math.Min(fleet.Bases[_home].Crew.DaysInARow, ((_timetable.Limits.MaxTimeAway - 1) / Clock.MinutesPerDay) + 2);
            _mostDays -= variesLength && _mostDays > 1 ? rng.Below(Math.Max(2, _mostDays - 1)) : 0;
            ReadBasePrices(prices.Allowances);
            DrawLanes();
            LabelWaysOut();
            LabelWaysHome(routes);
        }

        return routes;
    }

    private void ReadBasePrices(float[] prices)
    {
        var (capacity, days) = (fleet.Capacity, _timetable.Days);
        _blockPrice = prices[capacity.OnMostBlock(_home)] - prices[capacity.OnLeastBlock(_home)];
        for (var day = 0; day < days.Count; day++)
        {
            _dayPriceBefore[day + 1] = _dayPriceBefore[day] + prices[capacity.OnDay(_home, days.First + day)] + prices[capacity.OnTeamDays(_home)];
        }
    }

    // The mixes and the edges of the bands are drawn anew each time, so that what one round's lanes miss, another's find.
    private void DrawLanes()
    {
        var longest = Math.Min(_timetable.Limits.MaxTimeAway, _mostDays * Clock.MinutesPerDay);
        _bandLength = (Math.Min(longest, _timetable.Release(horizon.End - 1) - _timetable.Report(horizon.First)) / (Bands - 1)) + 1;
        _bandPhase = rng.Below(_bandLength);
        for (var lane = 0; lane < Front.Lanes; lane++)
        {
            var mix = ((lane / Bands) + rng.Uniform()) / (Front.Lanes / Bands);
            (_mixes, _bands) = (_mixes.WithElement(lane, (float)mix), _bands.WithElement(lane, lane % Bands));
        }
    }

    private void LabelWaysOut()
    {
        Array.Fill(_waysOut, Front.None);
        var (bit, mixes) = (Fleet.BitOf(_home), _mixes);
        for (var flight = horizon.First; flight < horizon.End; flight++)
        {
            ref var here = ref _waysOut[flight - horizon.First];
            if (_timetable.From[flight] == fleet.Bases[_home].Airport)
            {
                here.Take(Start(flight), 0, 0, mixes, int.MaxValue, Vector512.Create(NoArc));
            }

            // A team that could take a flight can as well wait for the next one.
            if (_timetable.NextFromSameAirport[flight] is var next && next < horizon.End)
            {
                _waysOut[next - horizon.First].Take(here, 0, 0, mixes, -_timetable.Release(next), here.Arc);
            }

            for (var (arc, end) = _duties.From(flight); arc < end; arc++)
            {
                ref readonly var duty = ref _duties[arc];
                if (duty.Next < horizon.End && (duty.BarredBases & bit) == 0)
                {
                    var (extra, bound) = (_blockPrice * duty.Block, -_timetable.Departure[duty.Next]);
                    _waysOut[duty.Next - horizon.First].Take(here, duty.Net + extra, extra - duty.Worth, mixes, bound, Vector512.Create(arc));
                }
            }
        }
    }

    private void LabelWaysHome(List<Route> routes)
    {
        for (var flight = horizon.End - 1; flight >= horizon.First; flight--)
        {
            var deadline = _timetable.Deadline(flight, _mostDays);
            ref var here = ref _waysHome[flight - horizon.First];
            here = WaysHomeStartingWith(flight, deadline);
            if (_waysOut[flight - horizon.First].BestWith(here) is var (cost, wayOut, wayHome) && cost < -LeastGain)
            {
                routes.Add(RouteThrough(flight, wayOut, wayHome));
            }

            if (_timetable.NextFromSameAirport[flight] is var next && next < horizon.End)
            {
                here.Take(_waysHome[next - horizon.First], 0, 0, _mixes, deadline, _waysHome[next - horizon.First].Arc);
            }
        }
    }

    // The last duty of a pairing is marked by the complement of its number.
    private Front WaysHomeStartingWith(int flight, int deadline)
    {
        var (front, airport, bit, mixes) = (Front.None, fleet.Bases[_home].Airport, Fleet.BitOf(_home), _mixes);
        for (var (arc, end) = _duties.From(flight); arc < end; arc++)
        {
            ref readonly var duty = ref _duties[arc];
            var extra = _blockPrice * duty.Block;
            if ((duty.BarredBases & bit) != 0)
            {
                continue;
            }

            if (_timetable.To[duty.Last] == airport)
            {
                front.Take(Finish(duty.Last), duty.Net + extra, extra - duty.Worth, mixes, deadline, Vector512.Create(~arc));
            }

            if (duty.Next < horizon.End)
            {
                front.Take(_waysHome[duty.Next - horizon.First], duty.Net + extra, extra - duty.Worth, mixes, deadline, Vector512.Create(arc));
            }
        }

        return front;
    }

    // Time away and the price of the days touched are differences, so each splits into a term for the start and one for the finish.
    private Front Start(int flight) =>
        End(_timetable.Report(flight), _timetable.ReportDay[flight], -1, -_timetable.Deadline(flight, _mostDays));

    private Front Finish(int flight) => End(_timetable.Release(flight), _timetable.ReleaseDay[flight] + 1, 1, _timetable.Release(flight));

    private Front End(int minute, int day, int sign, int reach)
    {
        var sinceFirst = minute - _timetable.Report(horizon.First);
        var (byDuty, away) = (sign * _dayPriceBefore[day - _timetable.Days.First], sign * sinceFirst * Pay.TimeAwayShare);
        var inBand = Vector512.Equals(_bands, Vector512.Create((sinceFirst + _bandPhase) / _bandLength % Bands)).AsSingle();
        var cost = Vector512.ConditionalSelect(inBand, Vector512.Create(byDuty), Vector512.Create(2 * Front.Empty));
        var byTime = cost + Vector512.Create(away);
        return new Front { ByDuty = cost, ByTime = byTime, Mixed = byTime - (_mixes * away), Reach = Vector512.Create(reach) };
    }

    private Route RouteThrough(int flight, int wayOut, int wayHome)
    {
        _steps.Clear();
        for (var arc = _waysOut[flight - horizon.First].Arc[wayOut]; arc != NoArc; arc = _waysOut[_steps[^1].Flight - horizon.First].Arc[wayOut])
        {
            _duties.AddBackward(arc, _steps);
        }

        _steps.Reverse();
        for (var isLast = false; !isLast;)
        {
            var (arc, known) = (_waysHome[flight - horizon.First].Arc[wayHome], _steps.Count);
            (arc, isLast) = arc < 0 ? (~arc, true) : (arc, false);
            _duties.AddBackward(arc, _steps);
            CollectionsMarshal.AsSpan(_steps)[known..].Reverse();
            flight = _duties[arc].Next;
        }

        return new Route(_timetable, _home, [.. _steps]);
    }
}
