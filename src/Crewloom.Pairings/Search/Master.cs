using System.Runtime.InteropServices;
using Crewloom.Pairings.Crew;
using Crewloom.Pairings.Network;
using Crewloom.Pairings.Pricing;
using Crewloom.Search;

namespace Crewloom.Pairings.Search;

/// <summary>
/// The linear relaxation of a window: cover each open flight, within the allowances, at least cost. Every row may be broken at a penalty.
/// It is solved by the augmented Lagrangian method: coordinate descent on the columns, and after each pass a step of the multipliers.
/// </summary>
internal sealed class Master
{
    /// <summary>Paid minutes that covering one more flight is worth: more than any pairing of usual length pays.</summary>
    public const float UncoveredPenalty = 6000;

    // Minutes by which a row's price answers a whole unit of lack. Every column of a base shares its allowances, so those answer less.
    private const float Stiffness = 30;
    private const float AllowanceStiffness = 9;
    private const float DualStep = 0.1f;
    private const float Negligible = 1e-7f;

    // Between scans of all columns, a pass visits only those in use or within so many minutes of entering.
    private const float Nearness = 15;
    private const int Passes = 24;
    private const int PassesPerScan = 8;
    private const int ColumnsPerRow = 8;
    private const int SpareColumns = 400;

    private readonly Fleet _fleet;
    private readonly int[] _flights;
    private readonly Rng _rng;
    private readonly int[] _rowOf;
    private readonly Row[] _rows;
    private readonly HashSet<Route> _known = [];
    private readonly List<Column> _active = [];

    public Master(Fleet fleet, int[] flights, double[] room, Prices prices, Rng rng)
    {
        (_fleet, _flights, _rng, Prices) = (fleet, flights, rng, new Prices(new float[fleet.Timetable.Count], [.. prices.Allowances]));
        _rowOf = new int[fleet.Timetable.Count];
        Array.Fill(Prices.Flights, Prices.Closed);
        foreach (var (row, flight) in flights.Index())
        {
            (_rowOf[flight], Prices.Flights[flight]) = (row, prices.Flights[flight]);
        }

        // "At most the room" is held as "minus the use is at least minus the room", so that all rows are alike.
        _rows =
        [
            .. flights.Select(flight => new Row { Lack = 1, Multiplier = prices.Flights[flight], Ceiling = UncoveredPenalty }),
            .. fleet.Capacity.Allowances.Select((allowance, place) => new Row
            {
                Lack = (float)-room[place],
                Multiplier = prices.Allowances[place],
                Ceiling = allowance.Penalty,
                Stiffness = AllowanceStiffness / (allowance.Unit * allowance.Unit),
            }),
        ];
        OpenFlights = flights.Length;
    }

    public List<Column> Columns { get; } = [];

    public Prices Prices { get; }

    public int OpenFlights { get; private set; }

    public bool IsOpen(int flight) => Prices.Flights[flight] >= 0;

    /// <summary>Adds the routes that are new.</summary>
    public void Add(IEnumerable<Route> routes, float value = 0)
    {
        foreach (var route in routes.Where(route => route.Operated.Length > 0 && _known.Add(route)))
        {
            Columns.Add(ColumnOf(route));
            Move(Columns[^1], value);
        }
    }

    /// <summary>Takes columns out for good: their routes stay known, and so are never added again.</summary>
    public void Ban(HashSet<Column> columns)
    {
        Columns.RemoveAll(columns.Contains);
        foreach (var column in columns)
        {
            Move(column, 0);
        }
    }

    /// <summary>Makes routes part of the solution. Other columns ride as deadheads on the flights that these operate.</summary>
    public void Fix(IReadOnlyList<Route> routes)
    {
        foreach (var flight in routes.SelectMany(route => route.Operated))
        {
            Prices.Flights[flight] = Prices.Closed;
            _rows[_rowOf[flight]] = default;
            OpenFlights--;
        }

        foreach (var (allowance, amount) in routes.SelectMany(_fleet.Capacity.UseBy))
        {
            _rows[_flights.Length + allowance].Lack += amount;
        }

        var stale = Columns.FindAll(column => !Array.TrueForAll(column.Route.Operated, IsOpen));
        var inUse = stale.Where(column => column.Value > 0).Select(column => (column.Route, column.Value)).ToList();
        Ban([.. stale]);
        _known.ExceptWith(stale.Select(column => column.Route));
        inUse.ForEach(used => Add([used.Route.Deadheading(_fleet.Timetable, flight => !IsOpen(flight))], used.Value));
    }

    /// <summary>
    /// Improves values and prices. A <paramref name="pull"/> above 0 makes a column cheaper the more it is used, which favours whole values.
    /// </summary>
    public void Relax(float pull)
    {
        SetStiffness();
        for (var pass = 0; pass < Passes; pass++)
        {
            var scans = pass % PassesPerScan == 0;
            foreach (var column in CollectionsMarshal.AsSpan(scans ? Columns : _active))
            {
                Descend(column, pull);
            }

            if (scans)
            {
                _active.Clear();
                _active.AddRange(Columns.Where(column => column.Value > 0 || column.ReducedCost < Nearness));
                _rng.Shuffle(CollectionsMarshal.AsSpan(_active));
            }

            StepMultipliers();
        }

        PublishPrices();
        DropDearest();
    }

    // A price left to fade would become a subnormal number, on which processors are very slow.
    private void StepMultipliers()
    {
        foreach (ref var row in _rows.AsSpan())
        {
            var multiplier = row.Multiplier + (DualStep * (row.Price - row.Multiplier));
            row.Multiplier = multiplier < Negligible ? 0 : multiplier;
        }
    }

    private Column ColumnOf(Route route)
    {
        var (use, operated) = (_fleet.Capacity.UseBy(route), route.Operated.Length);
        var column = new Column(route, new int[operated + use.Length], new float[operated + use.Length]);
        for (var place = 0; place < column.Rows.Length; place++)
        {
            (column.Rows[place], column.Weights[place]) = place < operated
                ? (_rowOf[route.Operated[place]], 1)
                : (_flights.Length + use[place - operated].Allowance, -use[place - operated].Amount);
        }

        return column;
    }

    // A dear flight gets a stiffer row, so that the price of one that is hard to cover rises geometrically.
    private void SetStiffness()
    {
        for (var row = 0; row < _flights.Length; row++)
        {
            _rows[row].Stiffness = Stiffness * Math.Max(1, _rows[row].Multiplier / (_fleet.Timetable.Block[_flights[row]] + Pay.DutyGuarantee));
        }

        foreach (var column in Columns)
        {
            var curvature = 0f;
            for (var place = 0; place < column.Rows.Length; place++)
            {
                curvature += _rows[column.Rows[place]].Stiffness * column.Weights[place] * column.Weights[place];
            }

            column.Curvature = curvature;
        }
    }

    private void Descend(Column column, float pull)
    {
        var (rows, weights) = (column.Rows, column.Weights);
        var reducedCost = column.Route.Paid - (pull * column.Value * column.Route.Operated.Length);
        for (var place = 0; place < rows.Length; place++)
        {
            reducedCost -= weights[place] * _rows[rows[place]].Price;
        }

        column.ReducedCost = reducedCost;
        if (reducedCost < 0 || column.Value > 0)
        {
            Move(column, Math.Clamp(column.Value - (reducedCost / column.Curvature), 0, 2));
        }
    }

    private void Move(Column column, float value)
    {
        var (rows, weights, change) = (column.Rows, column.Weights, value - column.Value);
        column.Value = value;
        for (var place = 0; place < rows.Length; place++)
        {
            _rows[rows[place]].Lack -= weights[place] * change;
        }
    }

    private void PublishPrices()
    {
        for (var row = 0; row < _rows.Length; row++)
        {
            if (row >= _flights.Length)
            {
                Prices.Allowances[row - _flights.Length] = _rows[row].Multiplier;
            }
            else if (IsOpen(_flights[row]))
            {
                Prices.Flights[_flights[row]] = _rows[row].Multiplier;
            }
        }
    }

    private void DropDearest()
    {
        var keep = (ColumnsPerRow * OpenFlights) + SpareColumns;
        if (Columns.Count > keep)
        {
            var costs = Columns.ConvertAll(column => column.ReducedCost);
            costs.Sort();
            var dearest = costs[keep];
            Columns.RemoveAll(column => column.Value == 0 && column.ReducedCost >= dearest && _known.Remove(column.Route));
        }
    }

    private struct Row
    {
        /// <summary>The demand less what the columns supply.</summary>
        public float Lack;
        public float Multiplier;
        public float Stiffness;
        public float Ceiling;

        public readonly float Price => float.MinNative(float.MaxNative(Multiplier + (Stiffness * Lack), 0), Ceiling);
    }
}
