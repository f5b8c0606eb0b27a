using Crewloom.Model;
using Crewloom.Rules;
using NodaTime;

namespace Crewloom.Advice;

/// <summary>How near a person comes to one limit, in the window where they come nearest.</summary>
/// <param name="Rule">The rule's name, as in <see cref="Violation.Rule"/>.</param>
/// <param name="Label">What is limited, such as "block in a month". It does not hold the limit, so it suits a column heading.</param>
/// <param name="Value">The person's figure.</param>
/// <param name="Limit">The most or the least allowed.</param>
/// <param name="IsMinimum">Whether <paramref name="Limit"/> is the least allowed.</param>
/// <param name="IsHours">Whether the figures are hours rather than counts.</param>
/// <param name="First">The window's first day.</param>
/// <param name="Last">The window's last day.</param>
public sealed record LimitUsage(string Rule, Message Label, double Value, double Limit, bool IsMinimum, bool IsHours, LocalDate First, LocalDate Last)
{
    /// <summary>What is left before the limit is broken; negative where it is.</summary>
    public double Room => IsMinimum ? Value - Limit : Limit - Value;

    /// <summary>The article of the regulation; null for the scenario's own limits.</summary>
    public string? Source { get; init; }

    /// <summary>One of this limit's figures as text: <c>H:MM</c> or a count.</summary>
    public string Format(double figure) => IsHours ? Clock.FormatDuration(figure * 60) : Phrases.Number(figure);
}

/// <summary>A person's place in their fairness group by one measure.</summary>
/// <param name="Measure">The measure's name, such as <c>block</c> or <c>tag:redeye</c>.</param>
/// <param name="Label">The name for people.</param>
/// <param name="Value">The person's value, with what they carried in.</param>
/// <param name="Mean">The group's mean.</param>
/// <param name="Place">1 for the highest value; equal values share a place.</param>
/// <param name="People">The people compared.</param>
public sealed record Standing(string Measure, Message Label, double Value, double Mean, int Place, int People);

/// <summary>What became of a request.</summary>
/// <param name="Request">The request in words.</param>
/// <param name="IsGranted">Whether the roster meets it.</param>
/// <param name="Reasons">Why it does not.</param>
public sealed record RequestOutcome(Message Request, bool IsGranted, IReadOnlyList<Message> Reasons);

/// <summary>One person's period, explained.</summary>
/// <param name="Person">The person.</param>
/// <param name="Pairings">Their pairings, in order of start.</param>
/// <param name="Violations">The rules that their line breaks.</param>
/// <param name="Limits">Their room under each limit.</param>
/// <param name="Group">Their fairness group; null where they are compared with nobody.</param>
/// <param name="Standings">Their place in that group.</param>
/// <param name="Requests">Their requests.</param>
public sealed record CrewAdvice(
    CrewMember Person, IReadOnlyList<Pairing> Pairings, IReadOnlyList<Violation> Violations, IReadOnlyList<LimitUsage> Limits,
    string? Group, IReadOnlyList<Standing> Standings, IReadOnlyList<RequestOutcome> Requests);
