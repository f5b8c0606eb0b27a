using Crewloom.Regulations.Duties;
using Crewloom.Regulations.Lines;
using Crewloom.Search.Compiled;

namespace Crewloom.Search.Regulations;

internal sealed class AgeCheck(Problem problem, WorkIndex index, WorkProfile[] items, AgeRule rule) : SequenceCheck
{
    private readonly int[] _ceilings = Array.ConvertAll(problem.Crew, rule.Ceiling);
    private readonly int[] _lastFlying = Array.ConvertAll(items[..index.FirstFixed], AgeRule.LastFlying);

    public override bool Allows(in Sequence line)
    {
        foreach (var item in line.Added)
        {
            if (item < _lastFlying.Length && _lastFlying[item] > _ceilings[line.Person])
            {
                return false;
            }
        }

        return true;
    }
}
