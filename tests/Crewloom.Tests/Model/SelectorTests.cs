using Crewloom.Model;
using Crewloom.Testing;

namespace Crewloom.Tests.Model;

public sealed class SelectorTests
{
    private static readonly Scenario Sample = new ScenarioBuilder().Grade("C12", "CAP")
        .Crew("00123", "C12", "gender=F; qualifications=EN4/plateau; type_hours=100; birth_date=1968-02-29")
        .Trip("P1", "PEK-CTU 1 08:00 3:00, CTU-PEK 2 08:00 2:30", "tags=redeye/intl; fleet=A320").Build();

    [Theory]
    [InlineData("", true)]
    [InlineData("C15/C12", true)]
    [InlineData("CAP", true)]
    [InlineData("C1/FO", false)]
    [InlineData("id=00123", true)]
    [InlineData("id=123", false)]
    [InlineData("qualifications=EN6/EN4", true)]
    [InlineData("qualifications!=plateau/other", false)]
    [InlineData("qualifications!=other", true)]
    [InlineData("type_hours<100", false)]
    [InlineData("type_hours<=100", true)]
    [InlineData("type_hours>100", false)]
    [InlineData("type_hours >= 100", true)]
    [InlineData("empty<1", false)]
    [InlineData("empty>=0", false)]
    [InlineData("empty!=x", true)]
    [InlineData("CAP & gender=F & base=PEK", true)]
    [InlineData("CAP & gender=M", false)]
    public void PicksCrew(string selector, bool picks) => Assert.Equal(picks, Selector.Parse(selector).Selects(Sample.Crew[0], Sample.Period.First));

    [Theory]
    [InlineData("plateau/intl", true)]
    [InlineData("plateau", false)]
    [InlineData("tags!=redeye", false)]
    [InlineData("fleet=A320 & kind=flight & complement=solo", true)]
    [InlineData("block>=5:30 & layovers=1", true)]
    [InlineData("block>5.5", false)]
    public void PicksPairings(string selector, bool picks) => Assert.Equal(picks, Selector.Parse(selector).Selects(Sample.Pairings[0]));

    [Theory]
    [InlineData("2027-02-28", 58)]
    [InlineData("2027-03-01", 59)]
    [InlineData("2028-02-28", 59)]
    [InlineData("2028-02-29", 60)]
    public void SomebodyBornOnALeapDayAgesOnTheFirstOfMarchInOtherYears(string day, int age) =>
        Assert.Equal(age, Sample.Crew[0].AgeOn(Notation.Day(day)));

    [Fact]
    public void PrintsInTheCleanForm() => Assert.Equal("C1/C2 & age>=60 & id!=A/B", Selector.Parse("C1 / C2&age >= 60&  id != A/B").ToString());
}
