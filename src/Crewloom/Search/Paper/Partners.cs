using Crewloom.Search.Compiled;

namespace Crewloom.Search.Paper;

/// <summary>For each person, the people of their base whose grade shares a seat with theirs: nobody else could take over their work.</summary>
internal sealed class Partners
{
    private readonly int[][] _of;

    public Partners(Problem problem)
    {
        var (classOf, teams) = (problem.Teams.ClassOf, problem.Teams);
        _of = new int[problem.Crew.Length][];
        foreach (var home in problem.Bases)
        {
            foreach (var alike in home.People.All.GroupBy(person => classOf[person]))
            {
                int[] partners = [.. home.People.All.Where(other => teams.RelatedTo(alike.Key).Contains(classOf[other]))];
                foreach (var person in alike)
                {
                    _of[person] = partners;
                }
            }
        }
    }

    /// <summary>It may be the person themselves.</summary>
    public int Pick(int person, Rng random) => _of[person].Length == 0 ? person : random.Pick<int>(_of[person]);
}
