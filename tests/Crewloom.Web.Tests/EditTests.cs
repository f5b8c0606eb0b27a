using System.Net.Http.Json;
using static System.Net.HttpStatusCode;
using static Crewloom.Web.Tests.Support.ApiClient;

namespace Crewloom.Web.Tests;

public sealed class EditTests : ServerTest
{
    private const string Loaded = "P1:A P2:B P3:C";

    [Fact]
    public async Task JudgingShowsTheEffectOnFairnessAndStoresNothing()
    {
        var plan = await Api.CreateAsync();

        var verdict = await Api.PostAsync($"{plan}/edits/judge", Move(1, "P3", "C", "B"));

        // Block hours go from 4, 2, 6 to 4, 8, 0.
        var spread = verdict["figures"]!.AsArray().Single(figure => figure.At("name") == "spread:block");
        Assert.Equal("true", verdict.At("legal"));
        Assert.Equal(Math.Sqrt(8 / 3.0), spread.Number("before"), 5);
        Assert.Equal(Math.Sqrt(32 / 3.0), spread.Number("after"), 5);
        Assert.Equal(Loaded, await Api.RosterAsync(plan));
    }

    [Fact]
    public async Task AnIllegalEditIsRefusedWithTheRuleThatItBreaks()
    {
        var plan = await Api.CreateAsync();

        var problem = await Api.PostAsync($"{plan}/edits", Move(1, "P2", "B", "A"), UnprocessableEntity);

        Assert.Equal(("illegal", "min_rest", "A"), (problem.At("code"), problem.At("violations.0.rule"), problem.At("violations.0.crew")));
        Assert.Equal(Loaded, await Api.RosterAsync(plan));
    }

    [Fact]
    public async Task TheSecondOfTwoEditsIsToldOfTheFirst()
    {
        var plan = await Api.CreateAsync();
        await Api.PostAsync($"{plan}/edits", Move(1, "P3", "C", "B"));

        var problem = await Api.PostAsync($"{plan}/edits", Move(1, "P1", "A", "C"), Conflict);

        Assert.Equal(("stale", "2"), (problem.At("code"), problem.At("current_revision")));
        Assert.Contains("B takes P3 from C", problem.At("detail"), StringComparison.Ordinal);
        Assert.Equal("P1:A P2:B P3:B", await Api.RosterAsync(plan));
    }

    [Fact]
    public async Task OfEditsSentTogetherExactlyOneIsStored()
    {
        var plan = await Api.CreateAsync();
        var takers = Enumerable.Range(0, 12).Select(place => place % 2 == 0 ? "A" : "B").ToList();

        var answers = await Task.WhenAll(takers.Select(taker => Api.Http.PostAsJsonAsync($"{plan}/edits", Move(1, "P3", "C", taker))));

        var winner = Assert.Single(answers.Index(), answer => answer.Item.StatusCode != Conflict);
        Assert.Equal(OK, winner.Item.StatusCode);
        Assert.Equal($"P1:A P2:B P3:{takers[winner.Index]}", await Api.RosterAsync(plan));
        Assert.Equal(["2", "1"], (await Api.GetAsync($"{plan}/history")).Each("number"));
    }

    [Fact]
    public async Task UndoAndRedoWalkTheEditsAndAreThemselvesInTheHistory()
    {
        var (plan, began) = (await Api.CreateAsync(), DateTime.UtcNow.AddMinutes(-10));
        await Api.PostAsync($"{plan}/edits", Move(1, "P3", "C", "B"));
        await Api.PostAsync($"{plan}/edits", Move(2, "P1", "A", "C"));
        (string Verb, string Roster)[] steps =
            [("undo", "P1:A P2:B P3:B"), ("undo", Loaded), ("redo", "P1:A P2:B P3:B"), ("redo", "P1:C P2:B P3:B"), ("undo", "P1:A P2:B P3:B")];

        foreach (var (place, (verb, roster)) in steps.Index())
        {
            await Api.PostAsync($"{plan}/{verb}", new { revision = place + 3 });
            Assert.Equal(roster, await Api.RosterAsync(plan));
        }

        var history = await Api.GetAsync($"{plan}/history");
        Assert.Equal(
            ["Undo: C takes P1 from A", "Redo: C takes P1 from A", "Redo: B takes P3 from C", "Undo: B takes P3 from C", "Undo: C takes P1 from A"],
            history.Each("summary").Take(5));
        Assert.All(history.AsArray(), entry => Assert.InRange((DateTime)entry!["at"]!, began, DateTime.UtcNow.AddMinutes(10)));
    }

    [Fact]
    public async Task ANewEditEndsRedoButWhatWasUndoneCanStillBeRestored()
    {
        var plan = await Api.CreateAsync();
        await Api.PostAsync($"{plan}/undo", new { revision = 1 }, Conflict);
        await Api.PostAsync($"{plan}/edits", Move(1, "P3", "C", "B"));
        await Api.PostAsync($"{plan}/undo", new { revision = 2 });
        await Api.PostAsync($"{plan}/edits", Move(3, "P3", "C", "A"));

        await Api.PostAsync($"{plan}/redo", new { revision = 4 }, Conflict);
        await Api.PostAsync($"{plan}/restore", new { revision = 4, to = 2 });

        Assert.Equal("P1:A P2:B P3:B", await Api.RosterAsync(plan));
    }

    [Fact]
    public async Task APinHoldsAgainstEditsRestartsAndRunsUntilItIsFreed()
    {
        var plan = await Api.CreateAsync();
        var assignments = new[] { new { pairing = "P3", crew = "B" }, new { pairing = "P2", crew = "B" } };
        await Api.PostAsync($"{plan}/edits", Move(1, "P3", "C", "B"));
        await Api.PostAsync($"{plan}/pins", new { revision = 2, assignments });
        await RestartAsync();

        Assert.Equal("pinned", (await Api.PostAsync($"{plan}/edits", Move(3, "P3", "B", "C"), UnprocessableEntity)).At("violations.0.rule"));
        await Api.EndOfAsync(await Api.StartRunAsync(plan, seconds: 1, revision: 3));
        Assert.EndsWith("P2:B P3:B", await Api.RosterAsync(plan), StringComparison.Ordinal);

        await Api.PostAsync($"{plan}/pins", new { revision = 4, assignments, pinned = false });
        await Api.PostAsync($"{plan}/edits", Move(5, "P3", "B", "C"));
    }

    [Fact]
    public async Task AnEditOfWhatIsNotThereIsRefused()
    {
        var edits = $"{await Api.CreateAsync()}/edits";

        Assert.Equal("A is not on P3.", (await Api.PostAsync(edits, Move(1, "P3", "A", "B"), Conflict)).At("detail"));
        Assert.Equal("There is no crew member Z.", (await Api.PostAsync(edits, Move(1, "P3", "C", "Z"), NotFound)).At("detail"));
    }

    [Fact]
    public async Task ARepairChangesNothingUntilItIsAcceptedAndThenStoresTheSickness()
    {
        var plan = await Api.CreateAsync();
        await Api.PostAsync($"{plan}/pins", new { revision = 1, assignments = new[] { new { pairing = "P3", crew = "C" } } });

        var offer = await Api.PostAsync(
            $"{plan}/repairs", new { revision = 2, sick = new List<string> { "C" }, from = "2027-03-03", until = "2027-03-04" });
        Assert.Equal(["B", "C"], offer["diff"]!["changes"].Each("crew"));
        Assert.Equal("C is unpinned from P3.", offer.At("notes.0"));
        Assert.Equal(Loaded, await Api.RosterAsync(plan));

        // B has the fewer hours, so giving P3 to B is the fairer of the two repairs.
        await Api.PostAsync($"{plan}/repairs/{offer["id"]}/accept");
        Assert.Equal("P1:A P2:B P3:B", await Api.RosterAsync(plan));
        Assert.Equal(
            """["C","leave","2027-03-03 00:00","2027-03-05 00:00"]""", (await Api.GetAsync($"{plan}/tables/activities"))["rows"]![1]!.ToJsonString());
    }

    [Fact]
    public async Task SomeoneWhoFallsSickOnAPairingFinishesItSoThatTheRosterStaysLegal()
    {
        var plan = await Api.CreateAsync(Tiny.Files().Replacing("2027-03-03 16:00", "2027-03-04 10:00"));

        var offer = await Api.PostAsync($"{plan}/repairs", new { revision = 1, sick = new List<string> { "C" }, from = "2027-03-04" });

        Assert.Equal((0, 0), (offer.Number("figures.violations"), offer.Number("diff.people_changed")));
        Assert.Contains("counts from 2027-03-04 10:00", offer.At("notes.0"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task ARepairCannotBeAcceptedOverALaterEdit()
    {
        var plan = await Api.CreateAsync();
        var offer = await Api.PostAsync($"{plan}/repairs", new { revision = 1, sick = new List<string> { "C" }, from = "2027-03-03" });
        await Api.PostAsync($"{plan}/edits", Move(1, "P3", "C", "A"));

        Assert.Equal("stale", (await Api.PostAsync($"{plan}/repairs/{offer["id"]}/accept", status: Conflict)).At("code"));
    }
}
