using Crewloom.Regulations.Lines;
using Crewloom.Rules.Limits;

namespace Crewloom.Search.Regulations;

/// <summary>A cap on hours in calendar months or years. Trips touch so few of them that each item's share of each is kept.</summary>
internal sealed class MonthWindowCheck(WorkIndex index, ItemHours hours, CumulativeRule rule) : SequenceCheck
{
    private readonly double _limit = rule.Provision.Value + MaxHoursRule.Tolerance;
    private readonly int _firstFixed = index.FirstFixed;
    private readonly double[][] _shares =
    [
        .. from window in rule.WindowsAround(rule.Calendar.DaysTouched(hours.Flown).All)
           select Enumerable.Range(0, index.Items.Count).Select(item => hours.Within(item, window)).ToArray(),
    ];

    public override bool Allows(in Sequence line)
    {
        foreach (var shares in _shares)
        {
            var total = 0.0;
            foreach (var item in line.Items)
            {
                total += shares[item];
            }

            if (total > _limit && AddsTo(shares, line.Items))
            {
                return false;
            }
        }

        return true;
    }

    private bool AddsTo(double[] shares, ReadOnlySpan<int> items)
    {
        foreach (var item in items)
        {
            if (item < _firstFixed && shares[item] > 0)
            {
                return true;
            }
        }

        return false;
    }
}
