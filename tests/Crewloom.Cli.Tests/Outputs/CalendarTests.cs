using System.Text;
using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Testing;
using Crewloom.Web.Report;
using Ical.Net.CalendarComponents;

namespace Crewloom.Cli.Tests.Outputs;

public sealed class CalendarTests
{
    [Fact]
    public void TimesAreInUtc()
    {
        var trip = EventOf(new ScenarioBuilder().Crew("A").Trip("P1", "PEK-SHA 5 08:00 2:00, SHA-PEK 5 11:00 2:00"));
        Assert.True(trip.DtStart!.IsUtc);
        Assert.Equal(new DateTime(2027, 3, 4, 23, 0, 0, DateTimeKind.Utc), trip.DtStart.AsUtc);
        Assert.Equal(new DateTime(2027, 3, 5, 5, 0, 0, DateTimeKind.Utc), trip.DtEnd!.AsUtc);
        Assert.Equal("P1 PEK-SHA-PEK", trip.Summary);
    }

    [Fact]
    public void AnIdSurvivesRetimingAndDiffersBetweenMonths()
    {
        var march = EventOf(new ScenarioBuilder().Crew("A").Pairing("P1", "5 08:00", "5 12:00"));
        var retimed = EventOf(new ScenarioBuilder().Crew("A").Pairing("P1", "32 09:00", "32 13:00"));
        var april = EventOf(new ScenarioBuilder("2027-04-01", "2027-04-30").Crew("A").Pairing("P1", "5 08:00", "5 12:00"));
        Assert.Equal(march.Uid, retimed.Uid);
        Assert.NotEqual(march.Uid, april.Uid);
    }

    [Fact]
    public void LongChineseLinesFoldBetweenCharacters()
    {
        var name = string.Concat(Enumerable.Repeat("欧阳𠮷", 30));
        var builder = new ScenarioBuilder().Crew("A", cells: $"name={name}").Pairing("P1", "5 08:00", "5 12:00");
        Assert.All(TextOf(builder, "P1:A").Split("\r\n"), line => Assert.InRange(Encoding.UTF8.GetByteCount(line), 0, 75));
        Assert.Contains(name, EventOf(builder).Description);
    }

    [Fact]
    public void SomeoneWithNoWorkGetsACalendarWithNoEvent() =>
        Assert.Empty(Ical.Net.Calendar.Load(TextOf(new ScenarioBuilder().Crew("A"), ""))!.Events);

    [Fact]
    public void FileNamesAreSafeAndDistinctWhereCaseIsIgnored()
    {
        string[] ids = ["00123", "张三", "ab", "AB", "a/b", "a_b", "a\\b", "..", "../a", "con", "-rf", "é", "e\u0301", new('x', 300), new('x', 301)];
        var names = CalendarNames.Of([.. ids.Select(id => new CrewMember(id, "PEK", Grade.OwnRank("CAP")))]).Select(each => each.FileName).ToList();
        Assert.Equal(["00123.ics", "张三.ics"], names[..2]);
        Assert.Distinct(names, StringComparer.OrdinalIgnoreCase);
        Assert.All(names, name => Assert.Matches(@"^\w[\w~-]{0,60}\.ics$", name));
        Assert.DoesNotContain("con.ics", names);
    }

    private static CalendarEvent EventOf(ScenarioBuilder builder) => Assert.Single(Ical.Net.Calendar.Load(TextOf(builder, "P1:A"))!.Events);

    private static string TextOf(ScenarioBuilder builder, string teams)
    {
        var result = new RosterResult(Evaluation.Of(builder.Build(), Notation.RosterOf(teams)), Language.English);
        return Encoding.UTF8.GetString(RosterFiles.Calendars(result).Single().ToBytes());
    }
}
