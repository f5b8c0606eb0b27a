using System.Text;
using Crewloom.Model;

namespace Crewloom.Formats.Tests.Reading;

public sealed class RosterReadingTests
{
    private static readonly Scenario Scenario = Sample.Clean.Load().Require();

    [Theory]
    [InlineData("pairing,crew\nP1,00101\nP2,\nP2,00102")]
    [InlineData("三月排班表\n姓名;工号;任务环号\n甲;00101;p1\n乙;００１０２;Ｐ２")]
    public void OpenSeatsAndOtherColumnsAreSkipped(string text) => Assert.Equal([new("P1", "00101"), new(
        "P2", "00102")], Read(text, Scenario).Assignments);

    [Fact]
    public void ARepeatIsKeptForTheCheckerToJudge() => Assert.Equal(2, Read("pairing,crew\nP1,00101\nP1,00101", Scenario).Assignments.Count);

    [Fact]
    public void UnknownIdsAreErrorsUnlessNoScenarioIsGiven()
    {
        const string Text = "pairing,crew\nP9,00101\nP1,102";

        var problems = Assert.Throws<InputException>(() => Read(Text, Scenario)).Problems;

        Assert.Equal([(2, "P9"), (3, "102")], problems.Select(problem => (problem.Row, problem.Value)));
        Assert.Contains("leading zeros", problems[1].Text.English);
        Assert.Equal([new("P9", "00101"), new("P1", "102")], Read(Text, null).Assignments);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("pairing,pilot\nP1,00101", "\"crew\" is missing")]
    [InlineData("pairing,crwe\nP1,00101", "Did you mean \"crew\"?")]
    public void AFileThatIsNoRosterIsNotAnEmptyRoster(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(text, Scenario)).Message);

    [Fact]
    public void AWorkbookGivesTheFirstSheetWithBothColumns()
    {
        var bytes = Workbooks.Book("Cover", sheet =>
        {
            Workbooks.Put(sheet, ["crew", "hours"], ["00102", 5]);
            Workbooks.Put(sheet.Workbook.AddWorksheet("March"), ["crew", "pairing"], ["00101", "P1"]);
        });

        Assert.Equal([new("P1", "00101")], RosterReader.Read("mine.xlsx", bytes, Scenario).Assignments);
    }

    private static Roster Read(string text, Scenario? scenario) => RosterReader.Read("mine.csv", Encoding.UTF8.GetBytes(text), scenario);
}
