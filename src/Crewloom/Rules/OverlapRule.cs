using Crewloom.Model;

namespace Crewloom.Rules;

internal sealed class OverlapRule : ILineRule
{
    public IEnumerable<Violation> Check(Line line)
    {
        foreach (var (index, pairing) in line.Pairings.Index())
        {
            foreach (var later in line.Pairings.Skip(index + 1).TakeWhile(later => later.Time.Overlaps(pairing.Time)))
            {
                yield return Overlap(line, pairing, Wording.Of(later), later.Time, [pairing, later]);
            }

            foreach (var activity in line.Activities.Where(activity => activity.BlocksPairings && activity.Time.Overlaps(pairing.Time)))
            {
                yield return Overlap(line, pairing, Wording.Of(activity, line.Scenario.Calendar), activity.Time, [pairing]);
            }
        }
    }

    private static Violation Overlap(Line line, Pairing pairing, Message other, TimeRange otherTime, Pairing[] involved)
    {
        var shared = Clock.FormatDuration(pairing.Time.MinutesShared(otherTime));
        return new Violation("overlap", new(
            $"{pairing} overlaps {other.English} by {shared}",
            $"{pairing} 与 {other.Chinese} 重叠 {shared}"), line.Person, involved);
    }
}
