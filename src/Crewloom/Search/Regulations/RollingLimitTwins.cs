using Crewloom.Model;
using Crewloom.Rules.Limits;
using Crewloom.Search.Checks;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Regulations;

/// <summary>The twins of the company's limits in windows of hours.</summary>
internal sealed class RollingLimitTwins(Problem problem)
{
    private WorkIndex Index => field ??= new WorkIndex(problem, [], problem.Crew.Select(problem.Scenario.ActivitiesOf)
        .Select(own => own.Select(activity => new Work(activity.Timing, null, activity))));

    public LineCheck Of(RollingHoursRule rule) => new SequenceChecks(
        Index, new HourWindowCheck(new ItemHours(Index, Index.Items.Select(work => work.Timing.Stretches(rule.Kind))), rule.Minutes, rule.Window));

    public LineCheck Of(RollingLongRestRule rule) => new SequenceChecks(Index, new LongRestInHoursCheck(Index, rule.Minutes, rule.Window.Minutes()));

    public LineCheck Of(RollingPairingsRule rule) => new PairingsInHoursCheck(problem.Trips, rule.Count, rule.Window.Minutes());

    /// <summary>One trip too many in a row fit a window if the first's last minute and the last's first do.</summary>
    private sealed class PairingsInHoursCheck(Trip[] times, int most, int length) : LineCheck
    {
        public override bool Allows(LineProbe line)
        {
            var trips = line.Trips;
            for (var last = most; last < trips.Length; last++)
            {
                if (times[trips[last]].Start < times[trips[last - most]].End - 1 + length)
                {
                    return false;
                }
            }

            return true;
        }
    }

    /// <summary>Between two long rests lie the windows that hold too little of either. None of them may touch a trip.</summary>
    private sealed class LongRestInHoursCheck(WorkIndex index, int least, int length) : SequenceCheck
    {
        private readonly TimeRange[] _trips = [.. index.Items.Take(index.FirstFixed).Select(work => work.Time)];
        private readonly Jagged<TimeRange> _duties = new(index.Items.Select(work =>
            work.Activity is { IsWork: false } ? [] : work.Timing.Stretches(HourKind.Duty).Select(duty => duty.Time)));

        public override bool Allows(in Sequence line)
        {
            if (least == 0 || least > length)
            {
                return least == 0;
            }

            var busy = new TimeRange(0, int.MinValue);
            foreach (var item in line.Items)
            {
                foreach (var duty in _duties[item])
                {
                    var rested = duty.Start - least >= busy.End;
                    if (rested && busy.End > int.MinValue && IsTooLong(busy, line.Items))
                    {
                        return false;
                    }

                    busy = rested ? duty : busy with { End = Math.Max(busy.End, duty.End) };
                }
            }

            return !IsTooLong(busy, line.Items);
        }

        private bool IsTooLong(TimeRange busy, ReadOnlySpan<int> items)
        {
            var unserved = new TimeRange(busy.Start - least + 1, busy.End + least - 1);
            if (unserved.Length < length)
            {
                return false;
            }

            foreach (var item in items)
            {
                if (item < _trips.Length && _trips[item].Overlaps(unserved))
                {
                    return true;
                }
            }

            return false;
        }
    }
}
