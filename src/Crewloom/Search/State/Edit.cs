using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Crewloom.Scoring;
using Crewloom.Search.Checks;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.State;

/// <summary>
/// A change to the roster, drafted apart from it: add, remove and replace; ask for the price; if that is good, ask whether it is legal;
/// then commit or discard. Each thread reuses one. Callers keep pinned work in place.
/// </summary>
internal sealed class Edit
{
    private const int Vacant = RosterState.Vacant;

    private readonly Problem _problem;
    private readonly LineProbe _probe;
    private readonly LineDraft?[] _lineOf;
    private readonly TeamDraft?[] _teamOf;
    private readonly List<LineDraft> _lines = [];
    private readonly List<TeamDraft> _teams = [];
    private int _lineCount;
    private int _teamCount;
    private bool _isPriced;

    public Edit(RosterState state)
    {
        (State, _problem) = (state, state.Problem);
        (_probe, Fitter, Sums, Caps) = (new LineProbe(_problem), new TeamFitter(_problem), new GroupSums(state), new CapLedger(_problem));
        (_lineOf, _teamOf) = (new LineDraft?[_problem.Crew.Length], new TeamDraft?[_problem.Trips.Length]);
        Caps.SetRoom(state.CapRoom());
    }

    public RosterState State { get; }

    public TeamFitter Fitter { get; }

    public GroupSums Sums { get; }

    public CapLedger Caps { get; }

    public ReadOnlySpan<LineDraft> Lines => CollectionsMarshal.AsSpan(_lines)[.._lineCount];

    public ReadOnlySpan<TeamDraft> Teams => CollectionsMarshal.AsSpan(_teams)[.._teamCount];

    /// <summary>Catches up after the state was changed by anything but this edit.</summary>
    public void Refresh()
    {
        Discard();
        Sums.Recount();
        Caps.SetRoom(State.CapRoom());
    }

    /// <summary>As drafted. The span is good until the person's line changes.</summary>
    public ReadOnlySpan<int> LineOf(int person) => _lineOf[person] is { } draft ? draft.Trips : State.LineOf(person);

    public ReadOnlySpan<Vector256<double>> TotalsOf(int person) =>
        _lineOf[person] is { } draft ? draft.Totals : State.Totals.AsSpan(person * _problem.Costs.Width, _problem.Costs.Width);

    /// <summary>As drafted, with <see cref="RosterState.Vacant"/> in unused slots.</summary>
    public ReadOnlySpan<int> SlotsOf(int trip) => _teamOf[trip] is { } draft ? draft.Slots : State.SlotsOf(trip);

    public TeamFit FitOf(int trip) =>
        _teamOf[trip] is { IsReshaped: true } draft ? draft.KnownFit ??= Fitter.Fit(trip, draft.Slots) : State.Fits[trip];

    /// <summary>False, with nothing changed, if the person is on the trip already or it has no slot left.</summary>
    public bool Add(int trip, int person) => Replace(trip, Vacant, person);

    public bool Remove(int trip, int person) => Replace(trip, person, Vacant);

    public bool Replace(int trip, int leaving, int joining)
    {
        var areAlike = leaving != Vacant && joining != Vacant && _problem.Teams.AreAlike(trip, leaving, joining);
        if (!DraftTeam(trip).Replace(leaving, joining, areAlike))
        {
            return false;
        }

        if (leaving != Vacant)
        {
            var line = DraftLine(leaving);
            line.Delete(trip);
            Caps.Count(leaving, trip, line.Trips, -1);
        }

        if (joining != Vacant)
        {
            var line = DraftLine(joining);
            Caps.Count(joining, trip, line.Trips, 1);
            line.Insert(trip);
        }

        _isPriced = false;
        return true;
    }

    /// <summary>The change in open hours and cost; both are infinite if a team is illegal. Lines are not checked.</summary>
    public Score Price()
    {
        var (costs, open, cost) = (_problem.Costs, 0.0, 0.0);
        foreach (var team in Teams)
        {
            if (team.IsReshaped)
            {
                var (before, after) = (State.Fits[team.Trip], FitOf(team.Trip));
                if (!after.IsLegal)
                {
                    return new Score(double.PositiveInfinity, double.PositiveInfinity);
                }

                open += (after.Open - before.Open) * costs.OpenSeatHours[team.Trip];
                cost += ((after.Downgrades - before.Downgrades) * costs.DowngradeCost) + (team.Growth * costs.SeatCosts[team.Trip]);
            }
        }

        Sums.Unstage();
        foreach (var line in Lines)
        {
            costs.CountDaysOff(line.Totals, line.Person, line.Trips);
            Sums.Stage(line.Person, line.Totals);
            line.RequestCost = _problem.Requests.Cost(line.Person, line.Trips);
            cost += line.RequestCost - State.RequestCosts[line.Person];
        }

        _isPriced = true;
        return new Score(open, cost + Sums.StagedCostChange());
    }

    /// <summary>Every rule on this one person's drafted line, eligibility included.</summary>
    public bool LineIsLegal(int person) => _lineOf[person] is not { } draft || IsLegal(draft);

    public bool IsLegal()
    {
        foreach (var team in Teams)
        {
            if (team.IsReshaped && !FitOf(team.Trip).IsLegal)
            {
                return false;
            }
        }

        foreach (var line in Lines)
        {
            if (!IsLegal(line))
            {
                return false;
            }
        }

        return Caps.IsKept;
    }

    /// <summary>Commits the edit if it is legal, and otherwise discards it.</summary>
    public bool CommitIfLegal()
    {
        var isLegal = IsLegal();
        if (isLegal)
        {
            Commit();
        }

        Discard();
        return isLegal;
    }

    public void Commit()
    {
        Debug.Assert(IsLegal(), "Only a legal edit may be committed.");
        if (!_isPriced)
        {
            Price();
        }

        Sums.ApplyStaged();
        foreach (var line in Lines)
        {
            State.SetLine(line.Person, line.Trips);
            line.Totals.CopyTo(State.Totals.AsSpan(line.Person * line.Totals.Length));
            State.RequestCosts[line.Person] = line.RequestCost;
        }

        foreach (var team in Teams)
        {
            team.WriteTo(State);
            if (team.IsReshaped)
            {
                State.Fits[team.Trip] = FitOf(team.Trip);
            }
        }

        Caps.Keep();
        Discard();
    }

    public void Discard()
    {
        foreach (var line in Lines)
        {
            _lineOf[line.Person] = null;
        }

        foreach (var team in Teams)
        {
            _teamOf[team.Trip] = null;
        }

        Caps.Undo();
        (_lineCount, _teamCount, _isPriced) = (0, 0, false);
    }

    private bool IsLegal(LineDraft line) =>
        line.IsKnownLegal = line.IsKnownLegal || _probe.IsLegal(line.Person, line.Buffer, line.Count, State.LineOf(line.Person));

    private LineDraft DraftLine(int person)
    {
        if (_lineOf[person] is not { } draft)
        {
            if (_lineCount == _lines.Count)
            {
                _lines.Add(new LineDraft(_problem.Costs));
            }

            _lineOf[person] = draft = _lines[_lineCount++];
            draft.Load(State, person);
        }

        return draft;
    }

    private TeamDraft DraftTeam(int trip)
    {
        if (_teamOf[trip] is not { } draft)
        {
            if (_teamCount == _teams.Count)
            {
                _teams.Add(new TeamDraft());
            }

            _teamOf[trip] = draft = _teams[_teamCount++];
            draft.Load(State, trip);
        }

        return draft;
    }
}
