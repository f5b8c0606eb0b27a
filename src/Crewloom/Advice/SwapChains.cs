using Crewloom.Model;

namespace Crewloom.Advice;

/// <summary>
/// Fills a seat that nobody is free for: one person gives up a pairing to take it, and another steps in there.
/// The search is breadth first, so that the shortest chains come first, and its work is counted, so that its answer never varies.
/// </summary>
internal sealed class SwapChains
{
    private const int ChainsWanted = 5;
    private const int MostPeople = 3;
    private const int MostChecks = 4000;
    private const int ChecksForOneSeat = 150;

    private readonly List<EditEffect> _found = [];
    private int _checks;

    private bool IsDone => _found.Count >= ChainsWanted || _checks >= MostChecks;

    public static IReadOnlyList<EditEffect> Find(Draft draft, Pairing pairing, int mayStayOpen)
    {
        var search = new SwapChains();
        List<Vacancy> level = [new(draft, pairing, mayStayOpen)];
        for (var people = 2; people <= MostPeople && search._found.Count == 0; people++)
        {
            var next = new List<Vacancy>();
            foreach (var vacancy in level.SelectMany(search.Displace).TakeWhile(_ => !search.IsDone))
            {
                search.Fill(vacancy);
                next.Add(vacancy);
            }

            (level, search._checks) = (next, 0);
        }

        return [.. search._found.BestFirst(effect => effect)];
    }

    private void Fill(Vacancy vacancy)
    {
        var (draft, pairing, _) = vacancy;
        var best = Takers(vacancy).Where(person => !draft.IsBusy(person, pairing)).Take(ChecksForOneSeat)
            .Where(person => Fills(vacancy, draft, person)).Take(ChainsWanted)
            .Select(person => EditJudge.Price(draft.Copy().Add(pairing, person)))
            .Where(effect => effect.IsLegal).BestFirst(effect => effect).Take(1);
        _found.AddRange(best);
    }

    // Each way to fill a vacancy by opening another.
    private IEnumerable<Vacancy> Displace(Vacancy vacancy) =>
        from person in Takers(vacancy).TakeWhile(_ => !IsDone)
        from given in WorthGivingUp(vacancy, person)
        let freed = vacancy.Draft.Copy().Remove(given, person)
        where !freed.IsBusy(person, vacancy.Pairing) && Fills(vacancy, freed, person)
        select new Vacancy(freed.Add(vacancy.Pairing, person), given, vacancy.Draft.VerdictOn(given).OpenSeats);

    private static IEnumerable<CrewMember> Takers(Vacancy vacancy) =>
        SeatExplainer.HoldersOfTheGrade(vacancy.Draft, vacancy.Pairing).Where(person =>
            !vacancy.Draft.Baseline.View.TeamOf(vacancy.Pairing).Contains(person) && !vacancy.Draft.IsAway(person, vacancy.Pairing));

    // Only a pairing that takes part in the first objection can lift it.
    private IEnumerable<Pairing> WorthGivingUp(Vacancy vacancy, CrewMember person)
    {
        _checks++;
        var (draft, pairing, _) = vacancy;
        var involved = draft.Objections(pairing, person).Take(1).SelectMany(objection => objection.Violation.PairingIds).ToList();
        return draft.LineOf(person).Pairings
            .Where(own => involved.Contains(own.Id) && !draft.Baseline.IsPinned(own, person) && !draft.ChangedPairings.Contains(own));
    }

    private bool Fills(Vacancy vacancy, Draft draft, CrewMember person)
    {
        _checks++;
        return !draft.Objections(vacancy.Pairing, person).Any() && draft.VerdictWith(vacancy.Pairing, person).OpenSeats <= vacancy.MayStayOpen;
    }

    private sealed record Vacancy(Draft Draft, Pairing Pairing, int MayStayOpen);
}
