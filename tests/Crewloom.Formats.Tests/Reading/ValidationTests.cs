using Crewloom.Formats.Checks;

namespace Crewloom.Formats.Tests.Reading;

public sealed class ValidationTests
{
    [Fact]
    public void AScenarioThatCanBeCoveredHasNoFindings() => Assert.Empty(Of(Sample.Clean).Notices);

    [Fact]
    public void ASeatForAGradeThatNobodyHoldsIsNamed() => Assert.StartsWith(
        "two, option 3: nobody has a grade for the FO seat (F4/F3)",
        Assert.Single(Of(Sample.Clean.Adding("combinations", "two,3,CAP,,F4/F3")).UnfillableSeats).English);

    [Fact]
    public void APairingThatNoTeamCanFlyIsNamedWithTheCauses()
    {
        // P2 needs the plateau qualification, which the first officer lacks. With one captain away, the other cannot fill both seats.
        var found = Of(Sample.Clean.Adding("activities", "00102,leave,2027-03-19 00:00,2027-03-20 00:00"));

        Assert.Equal(
            "P2: no option of two can be filled. Crew at SHA with a grade for FO (FO): 2; ruled out by qualification 1.",
            Assert.Single(found.UnfillableSeats).English);
    }

    [Fact]
    public void ATeamThatNeedsADowngradeCanBeFilled() =>
        Assert.Empty(Of(Sample.Clean.With("combinations", "complement,option,CAP,FO\ntwo,1,CAP,FO")).UnfillableSeats);

    [Fact]
    public void ATeamRuleThatNobodyMeetsIsNamed() => Assert.Equal(
        "P2: team rule R3 needs 1 of type_hours<100, and 0 at SHA can fly it.",
        Assert.Single(Of(Sample.Clean.Adding("team_rules", "R3,,at_least,type_hours<100,1")).UnfillableSeats).English);

    [Fact]
    public void AGradeInNoCombinationIsNamed() => Assert.StartsWith(
        "Grade F4 has no seat in any combination, so its crew (1: 00301)",
        Assert.Single(Of(Sample.Clean.Replacing("combinations", ",,FO", ",,F2").Adding("crew", "00301,,SHA,F4")).GradesWithoutSeat).English);

    [Fact]
    public void ADayOnWhichDemandPassesSupplyIsNamed()
    {
        var sample = Sample.Clean.Adding("pairings", string.Join('\n', "ABC".Select(id => $"{id},SHA,,2027-03-05 08:00,2027-03-05 12:00,3:00,two")));

        Assert.Contains("SHA CAP, 2027-03-05: 3 needed, 2 available, 1 short.", Of(sample).Shortages.Select(line => line.English));
    }

    [Fact]
    public void APairingIllegalInItselfAndRulesWithoutDataAreNamed()
    {
        var found = Of(Sample.Clean.Without("pinned").Adding("settings", "regulation,ccar-121")
            .Adding("legs", "P1,1,XX3,SHA,PEK,2027-03-14 14:30,2027-03-14 23:55,"));

        Assert.Contains("P1", found.IllegalPairings.Lines[0].English);
        Assert.NotEmpty(found.Unjudged);
    }

    private static Validation Of(Sample sample) => Validation.Of(sample.Load().Require());
}
