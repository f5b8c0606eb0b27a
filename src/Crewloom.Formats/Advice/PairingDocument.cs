using Crewloom.Advice;
using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Formats.Advice;

/// <summary>What <c>explain --pairing</c> prints.</summary>
internal sealed record PairingDocument(
    string Pairing, string Base, string Start, string End, double BlockHours, string? Option, int OpenSeats,
    IReadOnlyList<ViolationDocument> Violations, IReadOnlyList<SeatDocument> Seats)
{
    public static PairingDocument Of(Evaluation evaluation, Pairing pairing, IEnumerable<SeatAdvice> seats, Language language)
    {
        var (calendar, verdict) = (evaluation.View.Scenario.Calendar, evaluation.VerdictOn(pairing));
        return new(
            pairing.Id, pairing.Base, calendar.Format(pairing.Time.Start), calendar.Format(pairing.Time.End),
            FigureDocument.Round(pairing.BlockHours),
            verdict.Seating?.Option.Name, verdict.OpenSeats,
            ViolationDocument.Of(evaluation.Violations.Where(violation => violation.PairingIds.Contains(pairing.Id)), language),
            [.. seats.Select(seat => SeatDocument.Of(seat, language))]);
    }
}

/// <summary>An open seat has no <see cref="Holder"/>.</summary>
internal sealed record SeatDocument(
    string? Holder, string Summary, IReadOnlyList<ReplacementDocument> Replacements, IReadOnlyList<CauseDocument> Causes,
    IReadOnlyList<RefusalDocument> NearestMisses, IReadOnlyList<ProposalDocument> Chains)
{
    public static SeatDocument Of(SeatAdvice seat, Language language) => new(
        seat.Holder?.Id, seat.Summary.In(language), [.. seat.Replacements.Select(ReplacementDocument.Of)],
        [.. seat.Causes.Select(
            cause => new CauseDocument(cause.Rule, cause.Text.In(language), cause.People.Count, RefusalDocument.Of(cause.People, language)))],
        RefusalDocument.Of(seat.NearestMisses, language), [.. seat.Chains.Select(chain => ProposalDocument.Of(chain, language))]);
}

internal sealed record ReplacementDocument(string Crew, string Name, string Grade, bool FillsSeat, double OpenHoursChange, double CostChange)
{
    public static ReplacementDocument Of(Replacement each) => new(
        each.Person.Id, each.Person.Name, each.Person.GradeName, each.FillsSeat,
        FigureDocument.Round(each.Effect.OpenHoursChange), FigureDocument.Round(each.Effect.CostChange));
}

internal sealed record CauseDocument(string Rule, string Text, int Count, IReadOnlyList<RefusalDocument> People);

internal sealed record RefusalDocument(string Crew, IReadOnlyList<ViolationDocument> Violations)
{
    public static RefusalDocument[] Of(IEnumerable<Refusal> refusals, Language language) =>
        [.. refusals.Select(refusal => new RefusalDocument(refusal.Person.Id, ViolationDocument.Of(refusal.Violations, language)))];
}
