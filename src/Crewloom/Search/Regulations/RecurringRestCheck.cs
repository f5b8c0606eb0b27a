using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Regulations;

/// <summary>The twin of a <see cref="LongRestRule"/>: one walk along the duties.</summary>
internal sealed class RecurringRestCheck : SequenceCheck
{
    private readonly Jagged<Step> _steps;

    public RecurringRestCheck(Problem problem, WorkIndex index, WorkProfile[] items, LongRestRule rule)
    {
        var excused = Enumerable.Range(0, problem.Crew.Length)
            .SelectMany(person => rule.OverdueAnyway(index.FixedOf(person).All.Select(item => items[item]))).ToHashSet(ReferenceEqualityComparer.Instance);
        _steps = new(items.Select(item => item.Duties.Select(duty => new Step(
            duty.Busy.Start,
            excused.Contains(item) ? int.MinValue : rule.Checkpoint(duty) - rule.Reach ?? int.MinValue,
            rule.Rested(duty),
            rule.RestedAfterStrain(duty),
            LongRestRule.IsDisruptive(duty) ? 1 : 0))));
    }

    public override bool Allows(in Sequence line)
    {
        var (since, disruptive, rested, restedAfterStrain) = (0, 0, int.MinValue, int.MinValue);
        foreach (var item in line.Items)
        {
            foreach (ref readonly var step in _steps[item])
            {
                // Whether a gap is a long rest is a toss-up to the branch predictor, so this is arithmetic: all ones if it is not.
                var goesOn = -(step.Start < (disruptive >= LongRestRule.Strain ? restedAfterStrain : rested) ? 1 : 0);
                since = (since & goesOn) | (step.Start & ~goesOn);
                if (since < step.RestNoEarlier)
                {
                    return false;
                }

                disruptive = (disruptive & goesOn) + step.Disruptive;
                (rested, restedAfterStrain) = (Math.Max(rested, step.Rested), Math.Max(restedAfterStrain, step.RestedAfterStrain));
            }
        }

        return true;
    }

    private readonly record struct Step(int Start, int RestNoEarlier, int Rested, int RestedAfterStrain, int Disruptive);
}
