using System.Reflection;
using Crewloom.Advice;
using Crewloom.Model;
using Crewloom.Rules;
using Crewloom.Scoring;

namespace Crewloom.Formats.Output;

/// <summary>How a roster was found. The options are as the user gave them.</summary>
internal sealed record RunRecord(
    SolveOptions Options, StopReason StopReason, long Iterations, long Moves, TimeSpan Elapsed, IReadOnlyList<ProgressPoint> History)
{
    /// <summary>Null where the iterations bounded the run: its files must then be the same on every machine.</summary>
    public double? Seconds => IsRepeatable ? null : Elapsed.TotalSeconds;

    private bool IsRepeatable =>
        (Options.Iterations is not null || Options.Algorithm == Algorithm.Paper) && StopReason is not (StopReason.TimeLimit or StopReason.Cancelled);

    public static RunRecord Of(SolveOptions options, SolveResult result) =>
        new(options, result.StopReason, result.Iterations, result.Moves, result.Elapsed, result.History);
}

/// <summary>A judged roster and all that the outputs say about it. What they share is worked out once, on any thread.</summary>
internal sealed class RosterResult(Evaluation evaluation, Language language)
{
    private readonly Lazy<SeatList> _seats = new(() => new SeatList(evaluation));
    private readonly Lazy<Shortage> _shortage = new(() => Shortage.Of(evaluation));
    private readonly Lazy<Violation[]> _warnings = new(() => [.. Rulebook.For(evaluation.View.Scenario).Warnings(evaluation.View)]);

    public static string Version { get; } =
        typeof(Solver).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    public Evaluation Evaluation => evaluation;

    public Language Language => language;

    public Scenario Scenario => evaluation.View.Scenario;

    public RunRecord? Run { get; init; }

    public LowerBounds? Bounds { get; init; }

    /// <summary>What else the reader should know, such as flights that no pairing holds.</summary>
    public IReadOnlyList<Message> Remarks { get; init; } = [];

    public SeatList Seats => _seats.Value;

    public Shortage Shortage => _shortage.Value;

    /// <summary>What the regulation allows, but a planner should see.</summary>
    public IReadOnlyList<Violation> Warnings => _warnings.Value;

    public string Text(Message message) => message.In(language);
}
