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
            .SelectMany(person => rule.OverdueAnyway(index.FixedOf(person).All.Select(item => items[item])))
            .ToHashSet(ReferenceEqualityComparer.Instance);
        _steps = new(items.Select(item => Steps(item, rule, excused.Contains(item))));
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

    // Duties with no long rest between them make one step, so that nearly every item has just one.
    private static List<Step> Steps(WorkProfile item, LongRestRule rule, bool isExcused)
    {
        var steps = new List<Step>();
        foreach (var duty in item.Duties)
        {
            var restNoEarlier = !isExcused && rule.Checkpoint(duty) is { } checkpoint ? checkpoint - rule.Reach : int.MinValue;
            var disruptive = LongRestRule.IsDisruptive(duty) ? 1 : 0;
            var step = new Step(duty.Busy.Start, restNoEarlier, rule.Rested(duty), rule.RestedAfterStrain(duty), disruptive);
            if (steps.Count > 0 && step.Start < steps[^1].Rested)
            {
                steps[^1] = steps[^1].Then(step);
            }
            else
            {
                steps.Add(step);
            }
        }

        return steps;
    }

    private readonly record struct Step(int Start, int RestNoEarlier, int Rested, int RestedAfterStrain, int Disruptive)
    {
        public Step Then(Step next) => new(
            Start,
            Math.Max(RestNoEarlier, next.RestNoEarlier),
            Math.Max(Rested, next.Rested),
            Math.Max(RestedAfterStrain, next.RestedAfterStrain),
            Disruptive + next.Disruptive);
    }
}
