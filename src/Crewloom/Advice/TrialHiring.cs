using Crewloom.Model;
using Crewloom.Rules;

namespace Crewloom.Advice;

/// <summary>
/// Fills the open seats on paper, in order of time: with present crew where they are free, then with the recruits made so far,
/// then with a new one. The checker passes every step, so the recruits suffice; a new solve may manage with fewer.
/// </summary>
internal sealed class TrialHiring(Baseline baseline)
{
    /// <summary>Beyond this many open seats, an even sample of the pairings and the crew stands for them all.</summary>
    private const int MostSeats = 500;
    private const int PeopleTried = 8;

    private readonly int _scale = Math.Max(1, (baseline.Evaluation.OpenSeats + MostSeats - 1) / MostSeats);
    private readonly Draft _draft = new(baseline);
    private readonly List<Recruit> _recruits = [];
    private readonly List<Pairing> _illegal = [];
    private readonly List<Pairing> _beyondHiring = [];
    private int _seatsWithinReach;

    public Shortage Run()
    {
        _illegal.AddRange(baseline.Evaluation.Uncovered.Where(pairing => baseline.Rules.Terms(pairing).Faults.Count > 0));
        foreach (var open in baseline.Evaluation.Uncovered.Except(_illegal).OrderBy(pairing => pairing.Time.Start).GroupBy(pairing => pairing.Base))
        {
            var pairings = Sample(open);
            var needs = new BaseNeeds(open.Key, Sample(baseline.CrewByBase[open.Key]), RankGrades(pairings), _recruits.Count);
            pairings.ForEach(pairing => Fill(pairing, needs));
        }

        return new Shortage([.. Shortfalls()], _seatsWithinReach * _scale, _illegal, _beyondHiring);
    }

    private List<T> Sample<T>(IEnumerable<T> all) => [.. all.Where((_, index) => index % _scale == 0)];

    // Each grade with the qualifications that its open seats require: most seats first, then the most junior.
    private List<(Grade Grade, string[] Requires)> RankGrades(List<Pairing> pairings)
    {
        var named = pairings.Select(pairing => pairing.Complement).Distinct()
            .SelectMany(complement => complement.Options).SelectMany(option => option.Seats).SelectMany(seat => seat.Accepts);
        var known = baseline.Scenario.Parts.Grades.Concat(baseline.Scenario.Crew.Select(person => person.Grade))
            .DistinctBy(grade => grade.Name).ToList();
        var unheld = named.Except(known.SelectMany(grade => new[] { grade.Name, grade.Rank })).Select(Grade.OwnRank);
        return
        [
            .. from grade in known.Concat(unheld).Reverse()
               let fitting = pairings.Where(pairing =>
                   baseline.Evaluation.VerdictOn(pairing).Seating!.OpenSeats.Any(seat => seat.Fit(grade) == SeatFit.Own)).ToList()
               orderby fitting.Count descending
               select (grade, fitting.SelectMany(pairing => pairing.Requires).Distinct().ToArray()),
        ];
    }

    private void Fill(Pairing pairing, BaseNeeds needs)
    {
        for (var verdict = _draft.VerdictOn(pairing); verdict.OpenSeats > 0; verdict = _draft.VerdictOn(pairing))
        {
            var seats = verdict.Seating!;
            var present = FirstFree(needs.Crew, pairing, seats);
            _seatsWithinReach += present is null ? 0 : 1;
            var recruits = _recruits.Skip(needs.FirstRecruit).Select(recruit => recruit.Person);
            if ((present ?? FirstFree(recruits, pairing, seats) ?? Hire(pairing, seats, needs)) is not { } person)
            {
                return;
            }

            _draft.Add(pairing, person);
        }
    }

    private CrewMember? FirstFree(IEnumerable<CrewMember> people, Pairing pairing, Seating seats)
    {
        var open = seats.OpenSeats.ToList();
        return people.Where(person => open.Exists(seat => seat.Fit(person.Grade) != SeatFit.None) && !_draft.IsBusy(person, pairing))
            .Where(person => pairing.Requires.All(name => person.Holds(name, pairing.Days)))
            .OrderByDescending(person => MinutesClear(_draft.LineOf(person), pairing)).Take(PeopleTried)
            .FirstOrDefault(person => !_draft.Objections(pairing, person).Any() && Closes(pairing, person, seats));
    }

    private static int MinutesClear(Line line, Pairing pairing) => line.Pairings
        .Select(own => Math.Max(own.Time.Start - pairing.Time.End, pairing.Time.Start - own.Time.End)).DefaultIfEmpty(int.MaxValue).Min();

    private bool Closes(Pairing pairing, CrewMember person, Seating seats) =>
        _draft.VerdictWith(pairing, person) is { IsLegal: true } verdict && verdict.OpenSeats < seats.OpenCount;

    private CrewMember? Hire(Pairing pairing, Seating seats, BaseNeeds needs)
    {
        var (tried, lineIsLegal) = (false, false);
        var kinds =
            from each in needs.Grades
            where seats.OpenSeats.Any(seat => seat.Fit(each.Grade) == SeatFit.Own)
            let blank = new CrewMember($"\0{_recruits.Count}", needs.Base, each.Grade)
            {
                Qualifications = [.. each.Requires.Union(pairing.Requires).Select(name => new Qualification(name))],
            }
            from kind in Recruit.Kinds(
                blank, baseline.Scenario.Crew.Where(person => person.GradeName == each.Grade.Name), baseline.Rules.Terms(pairing))
            select kind;
        foreach (var recruit in kinds.Where(kind => Closes(pairing, kind.Person, seats)))
        {
            _draft.Enlist(recruit.Person);
            if (_draft.Objections(pairing, recruit.Person).Take(1).ToList() is not [var objection])
            {
                _recruits.Add(recruit);
                return recruit.Person;
            }

            (tried, lineIsLegal) = (true, lineIsLegal || objection.Rule is null);
        }

        (tried && !lineIsLegal ? _illegal : _beyondHiring).Add(pairing);
        return null;
    }

    private IEnumerable<Shortfall> Shortfalls() =>
        from recruit in _recruits
        let line = _draft.LineOf(recruit.Person)
        let traits = recruit.Traits(line.Pairings)
        let demands = string.Join('&', traits.Qualifications.Concat(traits.Conditions))
        group (line, traits) by (recruit.Person.Base, recruit.Person.GradeName, demands) into alike
        let seats = alike.Sum(each => each.line.Pairings.Count)
        orderby seats descending
        select new Shortfall(
            alike.Key.Base, alike.Key.GradeName, alike.First().traits.Qualifications, alike.First().traits.Conditions, alike.Count() * _scale,
            seats * _scale, [.. alike.SelectMany(each => each.line.PairingDays).Distinct().Order().Select(Clock.ToDate)]);

    private sealed record BaseNeeds(string Base, List<CrewMember> Crew, List<(Grade Grade, string[] Requires)> Grades, int FirstRecruit);
}
