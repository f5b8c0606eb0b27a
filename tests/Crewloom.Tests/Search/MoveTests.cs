using Crewloom.Model;
using Crewloom.Search;
using Crewloom.Search.Annealing;
using Crewloom.Search.Compiled;
using Crewloom.Search.Moves;
using Crewloom.Search.State;
using Crewloom.Testing;

namespace Crewloom.Tests.Search;

/// <summary>For each move, a case worked on paper that it solves alone, with no worsening allowed.</summary>
public sealed class MoveTests
{
    [Fact]
    public void RecombiningExchangesSeveralBlocksAtOnce()
    {
        // A has 21 hours and B 19. Each exchange alone moves 3 or 4 hours, and is worse; the two together move 1.
        var scenario = new ScenarioBuilder().Crew("A/B").Objectives("spread:block=1")
            .Pairing("P1", "1 06:00", "1 23:00", "14:00").Pairing("P2", "1 06:00", "1 23:00", "10:00")
            .Pairing("P3", "3 06:00", "3 23:00", "2:00").Pairing("P4", "3 06:00", "3 23:00", "5:00")
            .Pairing("P5", "5 06:00", "5 23:00", "5:00").Pairing("P6", "7 06:00", "7 23:00", "4:00").Pin("P5", "A").Pin("P6", "B").Build();

        var roster = After(scenario, "P1:A P2:B P3:A P4:B", Goal.Fairness, space => new RecombineLines(space));

        Assert.Equal("P1:B P2:A P3:B P4:A P5:A P6:B", roster);
    }

    [Fact]
    public void AChainFreesTheOnlyQualifiedPerson()
    {
        var scenario = new ScenarioBuilder().Crew("A", "CAP", "qualifications=plateau/EN4").Crew("B", "CAP", "qualifications=EN4").Crew("C")
            .Pairing("P1", "5 08:00", "5 12:00", "1:00", "requires=plateau")
            .Pairing("P2", "5 08:00", "5 12:00", "3:00", "requires=EN4")
            .Pairing("P3", "5 08:00", "5 12:00", "3:00").Build();

        var roster = After(scenario, "P2:A P3:B", Goal.Fairness, space => new FillOpenSeats(space, new TeamBuilder(space)));

        Assert.Equal("P1:A P2:B P3:C", roster);
    }

    [Fact]
    public void ATeamChangesToTheSmallerOptionWhereHoursCost()
    {
        var scenario = new ScenarioBuilder().Complement("narrow", "JUNIOR,FO,FO", "SENIOR,FO").Objectives("crew_hours=1")
            .Crew("J", "JUNIOR").Crew("S", "SENIOR").Crew("F/G", "FO")
            .Pairing("P1", "5 08:00", "5 12:00", "3:00").Pin("P1", "F").Build();

        var roster = After(scenario, "P1:J/G", Goal.Fairness, space => new ChangeOption(space, new TeamBuilder(space)));

        Assert.Equal("P1:F/S", roster);
    }

    [Fact]
    public void PricingByPoolsUndoesADowngradeThatTheJoltWouldKeep()
    {
        // Giving P1 to F takes 3 hours from one captain and gives them to one first officer, which raises each spread by 1.5.
        var scenario = new ScenarioBuilder().Grade("F", "FO").Grade("C", "CAP", "F").Complement("one", "FO").Objectives("spread:block=1; downgrades=1")
            .Crew("C1", "C").Crew("C2", "C", "prior_block=3:00").Crew("F1/F2", "F", "")
            .Pairing("P1", "5 08:00", "5 12:00", "3:00").Activity("F2", "off", "5", "6").Activity("C2", "off", "5", "6").Build();
        static Move Change(Workspace space) => new ChangeOption(space, new TeamBuilder(space));

        Assert.Equal("P1:C1", After(scenario, "P1:C1", Goal.Fairness, Change));
        Assert.Equal("P1:F1", After(scenario, "P1:C1", Goal.Fairness, Change, isPooling: true));
    }

    [Fact]
    public void RebuildingMovesTheOnePlaceUnderTheCapToTheLongerTrip()
    {
        var scenario = new ScenarioBuilder().Crew("A").Crew("B", "CAP", "qualifications=plateau").Limit("max_crew_at_work", "1")
            .Pairing("P1", "5 08:00", "5 12:00", "1:00").Pairing("P2", "5 08:00", "5 12:00", "3:00", "requires=plateau").Build();

        var roster = After(scenario, "P1:A", Goal.Cover, space => new RebuildTeams(space, new TeamBuilder(space)));

        Assert.Equal("P2:B", roster);
    }

    private static string After(Scenario scenario, string start, Goal goal, Func<Workspace, Move> create, bool isPooling = false)
    {
        var state = new RosterState(new Problem(scenario));
        RosterLoader.LoadLegalPart(state, Notation.RosterOf(start));
        var ownership = new Ownership(state);
        ownership.Divide(state.Problem.Bases[0], parts: 1, new Rng(1));
        var shard = new Shard(state.Problem, ownership, state.Problem.Bases[0], 0, new Rng(1));
        shard.Prepare(state, new Stage(goal, ShareAccepted: 0, isPooling));
        state.CapRoom().CopyTo(shard.CapRoom, 0);
        var space = new Workspace(state, new Urgency(state.Problem.Costs), new PoolTotals(state));
        space.Enter(shard, new GroupSums(state));

        var move = create(space);
        for (var tries = 0; tries < 200; tries++)
        {
            move.Try();
        }

        EditAgreement.AssertEqualsRecount(state);
        return Notation.TextOf(state.ToRoster());
    }
}
