using System.Runtime.CompilerServices;
using Crewloom.Model;

namespace Crewloom.Search.Compiled;

/// <summary>Each person's requests, priced in units of cost.</summary>
internal sealed class RequestTable
{
    private readonly Trip[] _trips;
    private readonly Jagged<Wish> _wishes;

    public RequestTable(Problem problem)
    {
        _trips = problem.Trips;
        var weight = problem.Scenario.Parts.Objectives.DeniedRequests;
        var matches = new Dictionary<(string Selector, int Base), bool[]>();
        _wishes = new(problem.Crew.Select((person, index) => problem.Scenario.RequestsOf(person).Where(_ => weight > 0).Select(request =>
        {
            var home = problem.Eligibility.BaseOf(index);
            var trips = problem.Bases[home].Trips;
            var key = (request.Pairings.ToString(), home);
            if (request.Kind != RequestKind.Off && !matches.ContainsKey(key))
            {
                matches[key] = [.. trips.All.Select(trip => request.Pairings.Selects(problem.Pairings[trip]))];
            }

            return new Wish(request.Kind, request.Time, request.Kind == RequestKind.Off ? null : matches[key], trips.Start, weight * request.Weight);
        })));
    }

    public double Cost(int person, ReadOnlySpan<int> line)
    {
        var cost = 0.0;
        foreach (ref readonly var wish in _wishes[person])
        {
            var concerned = 0;
            foreach (var trip in line)
            {
                concerned += Concerns(wish, trip) ? 1 : 0;
            }

            cost += wish.Cost * Request.TimesDenied(wish.Kind, concerned);
        }

        return cost;
    }

    /// <summary>What the trip adds to the cost if no other trip of the line concerns the same request.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Estimate(int person, int trip)
    {
        var cost = 0.0;
        foreach (ref readonly var wish in _wishes[person])
        {
            if (Concerns(wish, trip))
            {
                cost += wish.Kind == RequestKind.Want ? -wish.Cost : wish.Cost;
            }
        }

        return cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Concerns(in Wish wish, int trip) => wish.Matches is { } matches
        ? (uint)(trip - wish.FirstTrip) < (uint)matches.Length && matches[trip - wish.FirstTrip]
        : _trips[trip].Start < wish.Time.End & wish.Time.Start < _trips[trip].End;

    private readonly record struct Wish(RequestKind Kind, TimeRange Time, bool[]? Matches, int FirstTrip, double Cost);
}
