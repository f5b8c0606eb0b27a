using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Search.Compiled;

/// <summary>
/// The objectives as numbers. Measures lie side by side in the lanes of <see cref="Width"/> vectors, and a person's value is
/// (start + the amounts of their trips) × scale. Amounts are whole minutes or counts, so that totals never drift.
/// </summary>
internal sealed class CostTable
{
    public const int Lanes = 4;

    private readonly SpreadTerm[] _terms;
    private readonly Trip[] _trips;
    private readonly ulong[] _freeDays;
    private readonly int _words;

    public CostTable(Problem problem)
    {
        var (scenario, objectives) = (problem.Scenario, problem.Scenario.Parts.Objectives);
        _terms = [.. objectives.Spreads.Where(term => term.Weight > 0)];
        Width = Math.Max(1, (_terms.Length + Lanes - 1) / Lanes);
        DaysOffMeasure = Array.FindIndex(_terms, term => term.Measure.Kind == MeasureKind.DaysOff);
        Weights = Pack([objectives], (_, term) => term.Weight);
        Amounts = Pack(problem.Pairings, (pairing, term) => AmountOf(term.Measure, pairing, scenario.Period));
        Starts = Pack(problem.Crew, (person, term) => StartOf(term.Measure, new Line(scenario, person, [])));
        Scales = Pack(problem.Crew, (person, term) => ScaleOf(term.Measure, scenario, person));

        var groups = new Dictionary<string, int>();
        GroupOf = [.. problem.Crew.Select(person => Measures.GroupOf(scenario, person) is not { } name ? Ungrouped
            : groups.TryGetValue(name, out var known) ? known : groups[name] = groups.Count + 1)];
        GroupCount = groups.Count + 1;
        var members = Enumerable.Range(0, GroupOf.Length).ToLookup(person => GroupOf[person]);
        InverseSizes = Pack([.. Enumerable.Range(0, GroupCount)], (group, term) =>
            members[group].Count(person => Lane(Scales, person, Array.IndexOf(_terms, term)) > 0) is > 0 and var size ? 1.0 / size : 0);

        DowngradeCost = objectives.Downgrades;
        SeatCosts = [.. problem.Pairings.Select(pairing => objectives.CrewHours * pairing.BlockHours)];
        OpenSeatHours = [.. problem.Pairings.Select(pairing => pairing.OpenSeatHours)];
        (_trips, _words) = (problem.Trips, problem.Horizon.Words);
        _freeDays = DaysOffMeasure < 0 ? [] : [.. problem.Crew.SelectMany(person => FreeDays(problem, person))];
    }

    /// <summary>The group of people who are compared with nobody; their scale is zero.</summary>
    public static int Ungrouped => 0;

    public int MeasureCount => _terms.Length;

    public int Width { get; }

    /// <summary>
    /// Or -1. Its amount is minus the trip's days in the period, which overstates the loss where a day is already taken.
    /// </summary>
    public int DaysOffMeasure { get; }

    public Vector256<double>[] Weights { get; }

    /// <summary>By trip.</summary>
    public Vector256<double>[] Amounts { get; }

    /// <summary>By person.</summary>
    public Vector256<double>[] Starts { get; }

    /// <summary>By person; zero where the person is left out.</summary>
    public Vector256<double>[] Scales { get; }

    /// <summary>By group: one over the number of people compared.</summary>
    public Vector256<double>[] InverseSizes { get; }

    public int[] GroupOf { get; }

    public int GroupCount { get; }

    public double DowngradeCost { get; }

    /// <summary>By trip: the <c>crew_hours</c> cost of one member.</summary>
    public double[] SeatCosts { get; }

    public double[] OpenSeatHours { get; }

    public double Lane(ReadOnlySpan<Vector256<double>> rows, int row, int measure) =>
        MemoryMarshal.Cast<Vector256<double>, double>(rows)[(row * Width * Lanes) + measure];

    /// <summary>Adds a trip's amounts to a person's totals; with <paramref name="sign"/> -1, takes them off.</summary>
    public void AddTrip(Span<Vector256<double>> totals, int trip, double sign)
    {
        for (var part = 0; part < totals.Length; part++)
        {
            totals[part] += Amounts[(trip * totals.Length) + part] * sign;
        }
    }

    /// <summary>Replaces the estimate of days off in a person's totals with the true count.</summary>
    public void CountDaysOff(Span<Vector256<double>> totals, int person, ReadOnlySpan<int> line)
    {
        if (DaysOffMeasure < 0)
        {
            return;
        }

        var free = _freeDays.AsSpan(person * _words, _words);
        var (daysOff, counted) = (Lane(Starts, person, DaysOffMeasure), -1);
        foreach (var trip in line)
        {
            var (first, last) = (Math.Max(counted + 1, _trips[trip].FirstDay), _trips[trip].LastDay);
            daysOff -= first <= last ? DayBits.Count(free, first, last) : 0;
            counted = Math.Max(counted, last);
        }

        MemoryMarshal.Cast<Vector256<double>, double>(totals)[DaysOffMeasure] = daysOff;
    }

    private static double AmountOf(Measure measure, Pairing pairing, DayRange period) => measure.Kind == MeasureKind.DaysOff
        ? -pairing.Days.All.Count(period.Contains)
        : Math.Round(Measures.AmountOf(measure, pairing) * UnitsIn(measure));

    // A short binary fraction, so that adding and removing whole amounts is exact even on a fractional prior.
    private static double StartOf(Measure measure, Line empty) => measure.Kind == MeasureKind.DailyBlock
        ? 0
        : Math.ScaleB(Math.Round(Math.ScaleB(Measures.ValueOf(measure, empty)!.Value * UnitsIn(measure), 28)), -28);

    private static double ScaleOf(Measure measure, Scenario scenario, CrewMember person)
    {
        var divisor = UnitsIn(measure) * (measure.Kind == MeasureKind.DailyBlock ? Measures.AvailableDays(scenario, person) : 1);
        return person.CountsInFairness && divisor > 0 ? 1 / divisor : 0;
    }

    private static int UnitsIn(Measure measure) => measure.IsHours ? Clock.MinutesPerHour : 1;

    private static ulong[] FreeDays(Problem problem, CrewMember person)
    {
        var (period, taken) = (new ulong[problem.Horizon.Words], new ulong[problem.Horizon.Words]);
        problem.Horizon.Mark(period, problem.Scenario.Period);
        foreach (var activity in problem.Scenario.ActivitiesOf(person).Where(activity => activity.IsWork || activity.Kind == ActivityKind.Leave))
        {
            problem.Horizon.Mark(taken, activity.Days);
        }

        return [.. period.Zip(taken, (inside, busy) => inside & ~busy)];
    }

    private Vector256<double>[] Pack<T>(T[] rows, Func<T, SpreadTerm, double> value)
    {
        var packed = new Vector256<double>[rows.Length * Width];
        for (var row = 0; row < rows.Length; row++)
        {
            for (var measure = 0; measure < _terms.Length; measure++)
            {
                ref var vector = ref packed[(row * Width) + (measure / Lanes)];
                vector = vector.WithElement(measure % Lanes, value(rows[row], _terms[measure]));
            }
        }

        return packed;
    }
}
