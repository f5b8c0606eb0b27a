using Crewloom.Advice;
using Crewloom.Advice.Carry;
using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;
using Crewloom.Testing;

namespace Crewloom.Tests.Advice;

/// <summary>A random period is cut in two. The first half is flown and carried, and the second must then be judged as if there were no cut.</summary>
public sealed class CarriedHistoryTests
{
    [Theory]
    [MemberData(nameof(SeatAdviceTests.Packs), MemberType = typeof(SeatAdviceTests))]
    public void WhatIsLegalAfterACarryIsLegalWithoutTheBoundary(string pack)
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var (flown, next) = Cut(seed, pack);
            var planned = Rosters.RandomLegal(next, seed).View.Roster;

            Assert.Empty(flown.After(new RosterEdit([], planned.Assignments)).Violations.Select(violation => $"seed {seed}: {violation}"));
        }
    }

    [Fact]
    public void ACarryBarsNothingThatIsLegalWithoutTheBoundary()
    {
        var barredByHistory = 0;
        for (var seed = 0; seed < 40; seed++)
        {
            var (flown, next) = Cut(seed, RegulationSettings.NoPack);
            foreach (var (line, pairing) in flown.View.Lines.Where(IsCarriedExactly)
                .SelectMany(_ => next.Pairings.Take(8), (line, pairing) => (line, pairing)))
            {
                var whole = Breaks(line.With(pairing));
                Assert.True(whole == Breaks(new Line(next, line.Person, [pairing])), $"seed {seed}: {line.Person} on {pairing}");
                barredByHistory += whole && !Breaks(new Line(line.Scenario, line.Person, [pairing])) ? 1 : 0;
            }
        }

        Assert.True(barredByHistory > 100, $"History barred only {barredByHistory} assignments.");
    }

    private static bool Breaks(Line line) => Rulebook.For(line.Scenario).CheckLine(line).Any();

    // A layover of a whole day is marked as a working day, which shortens it as a rest. Credit spread over a trip is rounded.
    private static bool IsCarriedExactly(Line line) => line.Pairings.All(pairing =>
        pairing.Timing.Duties.Zip(pairing.Timing.Duties.Skip(1)).All(pair => pair.Second.Time.Start - pair.First.Time.End < Clock.MinutesPerDay));

    // A limit chooses its people on a period's first day, so a birthday would make the halves differ.
    private static bool SpansPeriods(Limit limit) => limit is not ({ Window.Kind: WindowKind.Period } or { Kind: LimitKind.MaxPairings, Value: > 1 })
        && limit.Who.Conditions.All(condition => condition.Column != "age");

    private static (Evaluation Flown, Scenario Next) Cut(int seed, string pack)
    {
        var parts = RandomScenario.Small(seed, builder => builder.Regulation(pack)).Parts;
        parts = parts with
        {
            Pairings = [.. parts.Pairings.OrderBy(pairing => pairing.Time.Start)],
            Limits = [.. parts.Limits.Where(SpansPeriods)],
            Pinned = [],
        };
        var period = parts.Settings.Period;
        var boundary = period.First + (period.Count / 2);
        Scenario Half(DayRange days) => new(parts with
        {
            Settings = parts.Settings with { Period = days },
            Pairings = [.. parts.Pairings.Where(pairing => (pairing.Days.First < boundary) == (days.First < boundary))],
        });

        var roster = Rosters.RandomLegal(Half(period with { Last = boundary - 1 }), seed).View;
        var bare = new Scenario(Half(period with { First = boundary }).Parts with { Activities = [] });
        var history = new CarriedHistory(roster, bare);
        return (Evaluation.Of(new Scenario(parts), roster.Roster), new Scenario(bare.Parts with
        {
            Activities = [.. history.Activities.Select(each => each.Activity)],
            Limits = [.. parts.Limits, .. history.Limits],
        }));
    }
}
