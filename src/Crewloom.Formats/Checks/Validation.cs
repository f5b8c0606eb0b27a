using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;
using static System.FormattableString;

namespace Crewloom.Formats.Checks;

/// <summary>What can be told of a sound scenario without solving it. Each shortage here is certain; their absence promises nothing.</summary>
internal sealed record Validation(
    IReadOnlyList<Message> UnfillableSeats,
    IReadOnlyList<Message> GradesWithoutSeat,
    IReadOnlyList<Message> Shortages,
    Notice IllegalPairings,
    IReadOnlyList<Message> Unjudged)
{
    /// <summary>Those with anything to say, each with the key that programs know it by.</summary>
    public IEnumerable<(string Key, Notice Notice)> Notices => new (string Key, Notice Notice)[]
    {
        ("unfillable_seats", new(new("Seats that nobody can fill", "无人可以担任的席位"), UnfillableSeats)),
        ("grades_without_seat", new(new("Grades in no combination", "不在任何搭配方案中的级别"), GradesWithoutSeat)),
        ("shortages", new(new("Where demand passes supply", "需求超过供给之处"), Shortages)),
        ("illegal_pairings", IllegalPairings),
        ("unjudged", new(new("Rules that cannot be judged, for lack of data", "因缺少数据而无法检查的规则"), Unjudged)),
    }.Where(each => each.Notice.Lines.Count > 0);

    public static Validation Of(Scenario scenario) => new(
        [.. SeatsWithoutGrade(scenario), .. UnfillablePairings.Of(scenario)],
        [.. IdleGrades(scenario)],
        [.. SupplyAndDemand.Of(scenario).SelectMany(ShortagesOf)],
        Summary.IllegalPairings(scenario),
        Rulebook.For(scenario).Unjudged);

    private static IEnumerable<Message> SeatsWithoutGrade(Scenario scenario)
    {
        var grades = scenario.Crew.Select(person => person.Grade).Distinct().ToList();
        return from complement in scenario.Parts.Complements
               from option in complement.Options
               from seat in option.Seats.Where(seat => grades.TrueForAll(grade => seat.Fit(grade) == SeatFit.None)).Take(1)
               let accepts = string.Join('/', seat.Accepts)
               select new Message(
                   $"{complement.Name}, option {option.Name}: nobody has a grade for the {seat.Role} seat ({accepts}), so the option is never full.",
                   $"{complement.Name} 的方案 {option.Name}：没有人的级别可担任 {seat.Role} 席位（{accepts}），该方案无法排满。");
    }

    private static IEnumerable<Message> IdleGrades(Scenario scenario)
    {
        var seats = scenario.Parts.Complements.SelectMany(complement => complement.Options).SelectMany(option => option.Seats).ToList();
        return from people in scenario.Crew.GroupBy(person => person.Grade)
               where seats.TrueForAll(seat => seat.Fit(people.Key) == SeatFit.None)
               let named = $"{people.First().Id}{(people.Count() > 1 ? ", …" : "")}"
               select new Message(
                   $"Grade {people.Key.Name} has no seat in any combination, so its crew ({people.Count()}: {named}) get no pairing.",
                   $"级别 {people.Key.Name} 在所有搭配方案中都没有席位，该级别的 {people.Count()} 人（{named}）不会被排班。");
    }

    private static IEnumerable<Message> ShortagesOf(PoolBalance pool)
    {
        if (pool.BlockHoursNeeded > pool.BlockHoursAvailable + Score.Tolerance)
        {
            var (needed, allowed) = (pool.BlockHoursNeeded, pool.BlockHoursAvailable);
            yield return new(
                Invariant($"{pool.Base} {pool.Pool}: the period needs {needed:0.#} block hours, and the limits allow {allowed:0.#}."),
                Invariant($"{pool.Base} {pool.Pool}：本周期需要 {needed:0.#} 飞行小时，而各项限制只允许 {allowed:0.#} 小时。"));
        }

        foreach (var day in pool.Days.Where(day => day.Shortfall > 0))
        {
            yield return new(
                $"{pool.Base} {pool.Pool}, {Clock.FormatDay(day.Day)}: {day.Needed} needed, {day.Available} available, {day.Shortfall} short.",
                $"{pool.Base} {pool.Pool}，{Clock.FormatDay(day.Day)}：需要 {day.Needed} 人，可用 {day.Available} 人，缺 {day.Shortfall} 人。");
        }
    }
}
