using Crewloom.Advice;
using Crewloom.Formats.Output;
using Crewloom.Model;
using Crewloom.Scoring;
using Crewloom.Web.Store;

namespace Crewloom.Web.Services;

/// <summary>A scenario's tables and a roster. It never changes, so pages, runs and requests share it.</summary>
internal sealed class Snapshot(PlanTables tables, Roster roster)
{
    private readonly Lazy<Evaluation> _evaluation = new(() => Evaluation.Of(tables.Scenario, roster));

    public PlanTables Tables { get; } = tables;

    public Scenario Scenario => Tables.Scenario;

    public Roster Roster { get; } = roster;

    public BlobRow RosterBlob { get; } = Blob.OfRoster(roster);

    public Evaluation Evaluation => _evaluation.Value;

    /// <summary>Whether nothing is rostered but pinned work, as before the first run.</summary>
    public bool IsUnsolved => !Roster.Assignments.Except(Scenario.Parts.Pinned).Any();

    public Advisor Advisor => field ??= new Advisor(Evaluation);

    public Shortage Shortage => field ??= Shortage.Of(Evaluation);

    public Figures Figures => field ??= Figures.Of(Evaluation);

    public RosterResult ResultIn(Language language) => new(Evaluation, language) { Remarks = Tables.LeftOut?.Lines ?? [] };

    /// <summary>Runs the checker now, so that a page need not wait for it while it draws.</summary>
    public Snapshot Judged()
    {
        _ = Figures;
        return this;
    }

    /// <summary>A taken seat or, with no holder, an open one, with its chains of swaps searched for already.</summary>
    public SeatAdvice? ExplainSeat(string pairingId, string? holderId)
    {
        if (Scenario.FindPairing(pairingId) is not { } pairing)
        {
            return null;
        }

        var advice = Advisor.ExplainSeat(pairing, Evaluation.View.TeamOf(pairing).FirstOrDefault(person => person.Id == holderId));
        _ = advice.Chains;
        return advice;
    }

    public Pairing Pairing(string id) => Scenario.FindPairing(id) ?? throw RefusalException.NotFound(new($"pairing {id}", $"任务环 {id}"));

    public CrewMember Person(string id) => Scenario.FindCrew(id) ?? throw RefusalException.NotFound(new($"crew member {id}", $"机组人员 {id}"));
}
