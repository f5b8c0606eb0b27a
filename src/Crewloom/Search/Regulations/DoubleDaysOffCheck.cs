using System.Numerics;
using Crewloom.Model;
using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;

namespace Crewloom.Search.Regulations;

/// <summary>Each month is one word, with a bit for each day on duty.</summary>
internal sealed class DoubleDaysOffCheck : SequenceCheck
{
    private readonly int _least;
    private readonly int _firstFixed;
    private readonly (uint AllDays, uint[] OfItem)[] _months;

    public DoubleDaysOffCheck(WorkIndex index, WorkProfile[] items, DoubleDaysOffRule rule)
    {
        (_least, _firstFixed) = (rule.Provision.Value, index.FirstFixed);
        var days = Array.ConvertAll(items, item => rule.DutyDays(item).ToArray());
        _months =
        [
            .. from month in Window.Month.Around(days[.._firstFixed].SelectMany(own => own).Distinct(), default)
               select ((1U << month.Count) - 1, Array.ConvertAll(days, own => Bits(own, month))),
        ];
    }

    public override bool Allows(in Sequence line)
    {
        foreach (var (allDays, ofItem) in _months)
        {
            var (free, assigned) = (allDays, 0U);
            foreach (var item in line.Items)
            {
                free &= ~ofItem[item];
                assigned |= item < _firstFixed ? ofItem[item] : 0;
            }

            var pairs = 0;
            for (var starts = free & (free >> 1); starts != 0; pairs++)
            {
                starts &= ~(3U << BitOperations.TrailingZeroCount(starts));
            }

            if (assigned != 0 && pairs < _least)
            {
                return false;
            }
        }

        return true;
    }

    private static uint Bits(int[] days, DayRange month) =>
        days.Where(month.Contains).Aggregate(0U, (bits, day) => bits | (1U << (day - month.First)));
}
