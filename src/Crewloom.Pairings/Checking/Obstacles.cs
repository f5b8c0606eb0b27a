using Crewloom.Model;
using Crewloom.Pairings.Crew;
using Crewloom.Pairings.Network;

namespace Crewloom.Pairings.Checking;

/// <summary>
/// Says why a flight has no pairing. What <see cref="Certain"/> finds is a proof, as it allows every connection that a pairing could make.
/// </summary>
internal sealed class Obstacles
{
    private const int Never = int.MinValue;

    private readonly Fleet _fleet;
    private readonly Timetable _timetable;
    private readonly (int[] Deadline, int[] Return)[] _reach;

    public Obstacles(Fleet fleet)
    {
        (_fleet, _timetable) = (fleet, fleet.Timetable);
        _reach = [.. Enumerable.Range(0, fleet.Bases.Length).Select(home => (LatestDeadlines(home), EarliestReturns(home)))];
    }

    /// <summary>What keeps every pairing from a flight; null if nothing plainly does.</summary>
    public UncoveredFlight? Certain(int flight) => TooLong(flight) ?? Unreachable(flight);

    /// <summary>The reason for a flight that the search left, after looking for a pairing of that flight alone or before it came to that.</summary>
    public UncoveredFlight Explain(int flight, bool wasSought) => Certain(flight) ?? (wasSought, _fleet.ObjectionTo(flight)) switch
    {
        _ when !_fleet.Law.Allows([new Step(flight, IsDeadhead: false, StartsDuty: true)]) => Because(flight, UncoveredReason.TooLong, new(
            "The regulation pack lets no option of its complement fly it, even as a duty by itself.",
            "即使单独作为一个值勤期，规章也不允许其任何搭配方案执行此航段。")),
        (false, _) => Because(flight, UncoveredReason.Stopped, new(
            "The search stopped before it found a pairing. Give it more time.", "搜索在找到任务环之前已停止。请延长时限。")),
        (_, { } objection) => Because(flight, UncoveredReason.CrewLimits, new(
            $"Every pairing found for it breaks a rule for the crew, such as {objection.English}.",
            $"为其找到的任务环均违反机组规则，例如 {objection.Chinese}。")),
        _ => Because(flight, UncoveredReason.DutyLimits, new(
            "Flights lead there and back, but no way was found that keeps the limits on duties and layovers.",
            "虽有往返航班，但找不到符合值勤和过夜限制的衔接方式。")),
    };

    private UncoveredFlight Because(int flight, UncoveredReason reason, Message text) => new(_timetable.Flights[flight], reason, text);

    private UncoveredFlight? TooLong(int flight)
    {
        var (limits, block, duty) = (_timetable.Limits, _timetable.Block[flight], _timetable.Release(flight) - _timetable.Report(flight));
        return Over("max_duty_block", block, limits.MaxDutyBlock) ?? Over("max_duty_length", duty, limits.MaxDutyLength);

        UncoveredFlight? Over(string setting, int minutes, int most) => minutes <= most ? null : Because(flight, UncoveredReason.TooLong, new(
            $"By itself it takes {Clock.FormatDuration(minutes)}, and {setting} is {Clock.FormatDuration(most)}.",
            $"仅此航段即需 {Clock.FormatDuration(minutes)}，而 {setting} 为 {Clock.FormatDuration(most)}。"));
    }

    private UncoveredFlight? Unreachable(int flight)
    {
        var able = _reach.Where((_, home) => (_fleet.BarredBases[flight] & Fleet.BitOf(home)) == 0).ToList();
        var there = able.FindAll(reach => reach.Deadline[flight] >= _timetable.Release(flight));
        var own = _timetable.Flights[flight];
        if (able.Count == 0)
        {
            var needs = string.Join('/', own.Requires.Prepend(own.Complement.Name));
            return Because(flight, UncoveredReason.NoCrew, new(
                $"No base that the schedule serves has crew for {needs}.", $"航班计划所到的基地均没有符合 {needs} 的机组。"));
        }

        if (there.Count == 0)
        {
            return Because(flight, UncoveredReason.NoWayThere, new(
                $"No flights bring a team from a base to {own.From} in time for it.", $"没有航班能及时把机组从基地送到 {own.From}。"));
        }

        if (there.TrueForAll(reach => reach.Return[flight] == int.MaxValue))
        {
            return Because(flight, UncoveredReason.NoWayBack, new(
                $"No later flights take the team from {own.To} back to its base.", $"此后没有航班能把机组从 {own.To} 送回其基地。"));
        }

        return there.Exists(reach => reach.Return[flight] <= reach.Deadline[flight]) ? null : Because(flight, UncoveredReason.TooLongAway, new(
            "The quickest way there and back exceeds max_time_away or the crew's days in a row.",
            "最快的往返方式也超过 max_time_away 或机组的连续工作天数上限。"));
    }

    // For each flight, the latest deadline of a pairing that can board it.
    private int[] LatestDeadlines(int home)
    {
        var deadlines = new int[_timetable.Count + 1];
        Array.Fill(deadlines, Never);
        foreach (var flight in _timetable.All)
        {
            if (_timetable.From[flight] == _fleet.Bases[home].Airport)
            {
                deadlines[flight] = _fleet.Deadline(home, flight);
            }

            foreach (var next in (ReadOnlySpan<int>)[_timetable.NextFromSameAirport[flight], _timetable.FirstConnection[flight]])
            {
                deadlines[next] = Math.Max(deadlines[next], deadlines[flight]);
            }
        }

        return deadlines;
    }

    // For each flight, the earliest release at base of a team that is on it.
    private int[] EarliestReturns(int home)
    {
        var (returns, waiting) = (new int[_timetable.Count], new int[_timetable.Count + 1]);
        waiting[_timetable.Count] = int.MaxValue;
        foreach (var flight in _timetable.All.Reverse())
        {
            returns[flight] =
                _timetable.To[flight] == _fleet.Bases[home].Airport ? _timetable.Release(flight) : waiting[_timetable.FirstConnection[flight]];
            waiting[flight] = Math.Min(returns[flight], waiting[_timetable.NextFromSameAirport[flight]]);
        }

        return returns;
    }
}
