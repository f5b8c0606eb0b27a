using Crewloom.Search.Checks;
using Crewloom.Search.Compiled;
using Crewloom.Search.State;

namespace Crewloom.Search.Moves;

/// <summary>Whom a recruiter may take.</summary>
internal enum Recruiting
{
    /// <summary>The free person for whom the trip is fairest.</summary>
    Fairest,

    /// <summary>Any free person.</summary>
    Anybody,

    /// <summary>The fairest free person who was not on the trip before, so that a draft never undoes its own steps.</summary>
    Newcomers,

    /// <summary>As <see cref="Newcomers"/>; failing that, one who drops other trips for it.</summary>
    Ejecting,
}

/// <summary>Drafts one more person onto a trip: somebody free if it can, and otherwise whoever has to give up the least.</summary>
internal sealed class Recruiter(Workspace space)
{
    private const int MostScanned = 32;
    private const int MostChecked = 6;
    private const int MostEjected = 3;
    private const int SparesEachSide = 6;
    private const double Noise = 0.5;

    private readonly Problem _problem = space.Problem;
    private readonly Edit _edit = space.Edit;
    private readonly Shortlist _free = new();
    private readonly Shortlist _busy = new();
    private readonly Shortlist _spares = new();

    /// <summary>Trips that lost somebody to a recruitment, and wait for a replacement.</summary>
    public List<int> Ejected { get; } = [];

    public bool Recruit(int trip, ReadOnlySpan<int> classes, Recruiting recruiting)
    {
        Scan(trip, classes, recruiting);
        for (var checks = 0; checks < MostChecked && _free.TakeLeast() is { } person; checks++)
        {
            if (!Join(trip, person))
            {
                continue;
            }

            if (IsLegal(person))
            {
                return true;
            }

            _edit.Remove(trip, person);
            _busy.Add(person, space.SeatWeights[trip] * space.Random.Uniform() * 2);
        }

        for (var checks = 0; recruiting == Recruiting.Ejecting && checks < MostChecked && _busy.TakeLeast() is { } person; checks++)
        {
            if (MakeRoom(trip, person))
            {
                return true;
            }
        }

        return false;
    }

    private void Scan(int trip, ReadOnlySpan<int> classes, Recruiting recruiting)
    {
        _free.Clear();
        _busy.Clear();
        var everyone = 0;
        foreach (var seatClass in classes)
        {
            everyone += space.Shard.PeopleOf(seatClass).Length;
        }

        foreach (var seatClass in classes)
        {
            var people = space.Shard.PeopleOf(seatClass);
            var downgrades = _edit.Fitter.FitWith(trip, _edit.SlotsOf(trip), -1, seatClass).Downgrades * _problem.Costs.DowngradeCost;
            var at = space.Random.Below(people.Length);
            for (var left = Math.Min(people.Length, 1 + (people.Length * MostScanned / Math.Max(1, everyone))); left > 0; left--)
            {
                Consider(trip, people[at], downgrades, recruiting);
                at = at + 1 == people.Length ? 0 : at + 1;
            }
        }
    }

    private void Consider(int trip, int person, double downgrades, Recruiting recruiting)
    {
        var line = _edit.LineOf(person);
        var clashing = line[Clashes(line, trip, _problem.Lines.SpacingOf(person))];
        if (clashing.Length > (recruiting == Recruiting.Ejecting ? MostEjected : 0) || !_problem.Eligibility.MayFly(person, trip)
            || (recruiting >= Recruiting.Newcomers && _edit.State.SlotsOf(trip).Contains(person)))
        {
            return;
        }

        if (clashing.IsEmpty)
        {
            _free.Add(person, recruiting == Recruiting.Anybody
                ? space.Random.Uniform()
                : downgrades + _problem.Requests.Estimate(person, trip) + _edit.Sums.PriceOfGain(person, _edit.TotalsOf(person), trip));
            return;
        }

        var givenUp = 0.0;
        foreach (var own in clashing)
        {
            if (!MayEject(own, person))
            {
                return;
            }

            givenUp += space.SeatWeights[own];
        }

        _busy.Add(person, Blur(givenUp));
    }

    private Range Clashes(ReadOnlySpan<int> line, int trip, Spacing spacing)
    {
        var trips = _problem.Trips;
        var first = line.IndexOfAnyInRange(trip, int.MaxValue) is >= 0 and var later ? later : line.Length;
        var (end, readyAt) = (first, spacing.ReadyAfter(trips[trip]));
        while (first > 0 && spacing.ReadyAfter(trips[line[first - 1]]) > trips[trip].Start)
        {
            first--;
        }

        while (end < line.Length && trips[line[end]].Start < readyAt)
        {
            end++;
        }

        return first..end;
    }

    // Without noise, the same chain would be tried again and again.
    private double Blur(double weight) => weight * (1 + (Noise * space.Random.Uniform()));

    private bool IsLegal(int person) => _edit.Caps.IsKept && _edit.LineIsLegal(person);

    private bool MayEject(int trip, int person) => space.MayRemove(trip, person) && _edit.State.SlotsOf(trip).Contains(person);

    private bool Join(int trip, int person)
    {
        if (!_edit.Add(trip, person))
        {
            return false;
        }

        if (!_edit.FitOf(trip).IsLegal)
        {
            _edit.Remove(trip, person);
            return false;
        }

        return true;
    }

    /// <summary>Drops the trips that clash, and then the lightest one more that makes the line legal.</summary>
    private bool MakeRoom(int trip, int person)
    {
        var line = _edit.LineOf(person);
        var clashes = Clashes(line, trip, _problem.Lines.SpacingOf(person));
        Span<int> clashing = stackalloc int[line[clashes].Length];
        line[clashes].CopyTo(clashing);
        var (first, end) = (Math.Max(0, clashes.Start.Value - SparesEachSide), Math.Min(line.Length, clashes.End.Value + SparesEachSide));
        ListSpares(person, line[first..clashes.Start], line[clashes.End..end]);
        if (!Join(trip, person))
        {
            return false;
        }

        var before = Ejected.Count;
        Ejected.AddRange(clashing);
        for (var at = before; at < Ejected.Count; at++)
        {
            _edit.Remove(Ejected[at], person);
        }

        if (IsLegal(person) || (Ejected.Count - before < 2 && DropSpare(person)))
        {
            return true;
        }

        _edit.Remove(trip, person);
        for (; Ejected.Count > before; Ejected.RemoveAt(Ejected.Count - 1))
        {
            _edit.Add(Ejected[^1], person);
        }

        return false;
    }

    private void ListSpares(int person, ReadOnlySpan<int> earlier, ReadOnlySpan<int> later)
    {
        _spares.Clear();
        for (var at = 0; at < earlier.Length + later.Length; at++)
        {
            if ((at < earlier.Length ? earlier[at] : later[at - earlier.Length]) is var own && MayEject(own, person))
            {
                _spares.Add(own, Blur(space.SeatWeights[own]));
            }
        }
    }

    private bool DropSpare(int person)
    {
        for (var checks = 0; checks < MostChecked && _spares.TakeLeast() is { } spare; checks++)
        {
            _edit.Remove(spare, person);
            if (IsLegal(person))
            {
                Ejected.Add(spare);
                return true;
            }

            _edit.Add(spare, person);
        }

        return false;
    }
}
