using Crewloom.Advice;
using Crewloom.Model;
using Crewloom.Scoring;

namespace Crewloom.Formats.Advice;

/// <summary>What <c>explain</c> prints when it is asked about neither a pairing nor a person.</summary>
internal sealed record ShortageDocument(
    int OpenSeats, int People, IReadOnlyList<ShortfallDocument> Shortfalls, int SeatsWithinReach, IReadOnlyList<string> IllegalPairings,
    IReadOnlyList<string> BeyondHiring, IReadOnlyList<string> Sentences)
{
    public static ShortageDocument Of(Evaluation evaluation, Shortage shortage, Language language) => new(
        evaluation.OpenSeats, shortage.People, [.. shortage.Shortfalls.Select(ShortfallDocument.Of)], shortage.SeatsWithinReach,
        [.. shortage.IllegalPairings.Select(pairing => pairing.Id)], [.. shortage.BeyondHiring.Select(pairing => pairing.Id)],
        [.. shortage.Sentences.Select(sentence => sentence.In(language))]);
}

internal sealed record ShortfallDocument(
    string Base, string Grade, IReadOnlyList<string> Qualifications, IReadOnlyList<string> Conditions, int People, int Seats,
    IReadOnlyList<string> Days)
{
    public static ShortfallDocument Of(Shortfall each) => new(
        each.Base, each.Grade, each.Qualifications, each.Conditions, each.People, each.Seats,
        [.. each.Days.Select(day => Clock.FormatDay(Clock.ToDay(day)))]);
}
